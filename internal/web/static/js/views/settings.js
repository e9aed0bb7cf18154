// @ts-check
// A corpus's language, limits, images and lists, and its deletion.
/** @import {Context, Corpus, Language} from '../types.js' */

import { Api } from '../api.js';
import { h } from '../dom.js';
import { count } from '../format.js';
import { ask, button, field, form, wordInput } from '../parts/forms.js';
import { card, pageHead } from '../parts/layout.js';
import { notify } from '../parts/notices.js';
import { resourcesCard } from '../parts/resources.js';
import { term } from '../parts/terms.js';

const LIMITS = [
  ['min_frequency', 'Fewest tokens of a focus', 'For a word that no lexicon has.', '2'],
  ['max_frequency', 'Most tokens of a focus', '', 'No limit'],
  ['min_length', 'Fewest letters of a focus', '', '1'],
  ['max_length', 'Most letters of a focus', '', '40'],
  ['distance', 'Edit distance', 'Letters by which a variant may differ.', '2'],
  ['long_distance', 'Edit distance for long words', '', 'One more'],
  ['long_length', 'Letters of a long word', '', '10'],
  ['memory_mb', 'Memory of the model, in MB', '', '1024'],
];

/** @param {Context} context */
export async function settingsView(context) {
  const { api, can } = context;
  /** @type {[Corpus, Language[]]} */
  const [corpus, languages] = await Promise.all([api.get(''), new Api('v1', context.signal).all('/languages')]);
  const disabled = !can('admin');
  /** @type {(fields: import('../dom.js').Child[], label: string, change: () => object, message: string) => HTMLElement} */
  const saving = (fields, label, change, message) => form(fields, can('admin') && h('button', {}, label), async () => {
    await api.send('PATCH', '', change());
    notify(message);
  });

  const language = wordInput({ value: corpus.language, placeholder: 'Detected', list: 'languages', disabled });
  const limits = LIMITS.map(([name, , , placeholder]) => h('input', { type: 'number', min: 1, name, placeholder, value: corpus.settings?.[name], disabled }));
  const settings = () => Object.fromEntries(Object.entries({ ...corpus.settings, ...Object.fromEntries(limits.map((box) => [box.name, Number(box.value)])) })
    .filter(([, value]) => value));
  const iiif = wordInput({ value: corpus.iiif, placeholder: 'https://images.example.org/iiif/{stem}', disabled });

  /** @param {boolean} startRun */
  async function onChange(startRun) {
    if (startRun) await api.post('/runs', {});
  }

  return h('div', {},
    pageHead('Settings', ['The defaults suit most collections. A change counts from the next ', term('run'), ' on.']),
    h('div', { class: 'with-aside' },
      h('div', { class: 'stack' },
        card('Language and limits', null, saving([
          field('Languages', language, 'Codes such as de or de,fr. With none, Emend learns from the documents alone.'),
          h('datalist', { id: 'languages' }, languages.map(({ code, name }) => h('option', { value: code }, name))),
          h('small', {}, 'A ', term('focus'), ' is a word that others may be corrected to.'),
          h('div', { class: 'halves' }, LIMITS.map(([, label, hint], i) => field(label, limits[i], hint))),
        ], 'Save', () => ({ language: language.value.trim(), settings: settings() }), 'Saved for the next run.')),
        card('Scans', null, saving([
          h('p', { class: 'muted' }, 'Images that you add with ALTO, hOCR or PAGE files are shown beside the words. So are those on a IIIF server, which your browser loads.'),
          field('IIIF address of a page', iiif, 'It may hold {name}, {folder}, {stem}, {image} and {page}.'),
        ], 'Set the address', () => ({ iiif: iiif.value.trim() }), 'Saved.'))),
      h('div', { class: 'stack' }, await resourcesCard(context, onChange),
        can('admin') && card('Deletion', null, h('div', { class: 'stack' },
          h('small', {}, 'One document is removed on its own page.'), h('div', {}, button('Delete this corpus…', () => askToDelete(context, corpus))))))));
}

/**
 * @param {Context} context
 * @param {Corpus} corpus
 */
function askToDelete({ api }, { name, documents }) {
  const typed = wordInput({ required: true });
  ask(`Delete ${name}?`, 'Delete for good', [
    h('p', {}, `Its ${count(documents, 'document')} go, with all decisions, transcriptions and releases. This cannot be undone.`),
    field('Type its name', typed),
  ], async () => {
    if (typed.value.trim() !== name) throw new Error(`That is not its name, ${name}`);
    await api.send('DELETE', '');
    notify(`${name} was deleted.`);
    location.hash = '#/';
  });
}
