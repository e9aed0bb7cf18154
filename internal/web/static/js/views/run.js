// @ts-check
// One run: what is new, changed and gone since the run before it.
/** @import {Context, Language, Run} from '../types.js' */

import { Api } from '../api.js';
import { h } from '../dom.js';
import { date, number, percent } from '../format.js';
import { changesTable } from '../parts/changes.js';
import { filters, select } from '../parts/forms.js';
import { card, pageHead } from '../parts/layout.js';
import { runBadge } from '../parts/runs.js';
import { failureList } from '../parts/upload.js';

/**
 * Names the run's language, or each of several with its share.
 * @param {Context} context
 * @param {Run} run
 */
async function languagesOf({ signal }, { language, languages = [] }) {
  if (!language) return '';
  if (language === 'none') return 'No built-in lexicon';
  /** @type {Language[]} */
  const known = await new Api('v1', signal).all('/languages');
  /** @param {string} code */
  const name = (code) => known.find((l) => l.code === code)?.name ?? code;
  return languages.length > 1 ? languages.map(({ code, share }) => `${name(code)} ${percent(share)}`).join(', ') : name(language);
}

/** @param {Context} context */
export async function runView(context) {
  const path = `/runs/${Number(context.item)}`;
  /** @type {Run} */
  const run = await context.api.get(path);
  const only = context.query.get('change');
  const change = select([
    ['', 'All changes'], ['new', `New (${number(run.new)})`],
    ['changed', `Changed (${number(run.changed)})`], ['gone', `Gone (${number(run.gone)})`],
  ], only, { 'aria-label': 'Kind of change' });
  const facts = [date(run.created_at), await languagesOf(context, run), run.trigger && `started by ${run.trigger}`];

  return h('div', {},
    pageHead(`Run ${run.id}`, [runBadge(run), ' ', facts.filter(Boolean).join(' · ')],
      run.published && run.new + run.changed > 0 &&
        h('a', { class: 'button primary', href: context.link('clusters', { changed: true }) }, 'Review just these')),
    h('div', { class: 'stack' },
      run.error && h('p', { class: 'form-error' }, run.error),
      run.notes?.map((note) => h('p', {}, note)),
      failureList(run.set_aside ?? [], 'set aside'),
      run.state === 'done' && card('Against the run before',
        filters(() => context.link(`runs/${run.id}`, { change: change.value }), change),
        await changesTable(context, `${path}/changes`, { change: only }))));
}
