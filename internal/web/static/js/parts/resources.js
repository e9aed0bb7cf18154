// @ts-check
// What a corpus is given besides documents: a type list, word pairs, lexicons, background text and a ranker.
/** @import {Context, Resource} from '../types.js' */

import { fill, h } from '../dom.js';
import { ask, button, checkField, field, select } from './forms.js';
import { card } from './layout.js';
import { notify } from './notices.js';
import { term } from './terms.js';

/** @type {Record<string, {label: string, hint: string, several?: boolean}>} */
const KINDS = {
  typelist: { label: 'Type list', hint: 'A word and its count in each row. It stands in for pages that you cannot share.' },
  pairs: { label: 'Word pairs', hint: 'Two words and their count in each row. With them a type list corrects nearly as well as pages.' },
  lexicon: { label: 'Lexicon', hint: 'Words that are known to be right: a list, or a Hunspell .dic with its .aff.', several: true },
  background: { label: 'Background text', hint: 'Clean text of the same kind, as files or an archive. Only its counts are kept.', several: true },
  ranker: { label: 'Ranker', hint: 'A file that emend train wrote, in place of the built-in one.' },
};

/** @type {(kind: string, name: string) => string} */
const pathOf = (kind, name) => (KINDS[kind].several ? `/${kind}s/${encodeURIComponent(name)}` : `/${kind}`);

/**
 * @param {Context} context
 * @param {(startRun: boolean) => Promise<void>} onChange
 */
export async function resourcesCard({ api, can }, onChange) {
  const list = h('ul', { class: 'runs resources' });

  async function draw() {
    /** @type {Resource[]} */
    const resources = await api.all('/resources');
    fill(list, resources.length
      ? resources.map(({ kind, name }) => h('li', {}, h('div', { class: 'row' }, h('span', {}, name), h('small', { class: 'push' }, KINDS[kind].label),
        can('admin') && button('Remove', () => remove(kind, name), { class: 'small', 'aria-label': `Remove ${name}` }))))
      : h('li', { class: 'muted' }, 'A type list can stand in for pages. A ', term('lexicon'), ' or clean background text helps with names and old words.'));
  }

  /** @type {(kind: string, name: string) => Promise<void>} */
  async function remove(kind, name) {
    await api.send('DELETE', pathOf(kind, name));
    notify(`The next run will do without ${name}.`);
    await draw();
  }

  function add() {
    const kind = select(Object.entries(KINDS).map(([value, { label }]) => [value, label]), 'typelist', { name: 'kind', onchange: () => describe() });
    const files = h('input', { type: 'file', name: 'file', required: true });
    const hint = h('small', { class: 'muted' });
    const startRun = h('input', { type: 'checkbox', checked: true });
    const describe = () => {
      fill(hint, KINDS[kind.value].hint);
      files.multiple = Boolean(KINDS[kind.value].several);
    };
    describe();
    ask('Add a list', 'Add', [field('Kind', kind), hint, field('File', files), checkField('Start a run afterwards', startRun)], async () => {
      const chosen = Array.from(files.files ?? []);
      const body = new FormData();
      for (const file of chosen) body.append('file', file);
      await api.send('PUT', pathOf(kind.value, chosen[0].name), body);
      notify(`The next run will use ${chosen[0].name}.`);
      await draw();
      await onChange(startRun.checked);
    });
  }

  await draw();
  return card('Lists and lexicons', can('admin') && button('Add a list…', add, { class: 'small' }), list);
}
