// @ts-check
// One document: its text beside its scan, the tools to proofread it, and its files.
/** @import {Context, Rewritten} from '../types.js' */

import { ApiError } from '../api.js';
import { h } from '../dom.js';
import { policies } from '../format.js';
import { bindKeys } from '../keys.js';
import { ask, button, filters, select } from '../parts/forms.js';
import { card, pageHead } from '../parts/layout.js';
import { notify } from '../parts/notices.js';
import { policyNote } from '../parts/policy.js';
import { PageScan, sheetsOf } from '../parts/scans.js';
import { Proofreader } from './proofreader.js';
import { Reader } from './reader.js';

/** @param {Context} context */
export async function documentView(context) {
  const path = `/documents/${Number(context.item)}`;
  const policy = context.query.get('policy') ?? 'confident';
  /** @returns {Promise<Rewritten>} */
  const load = () => context.api.get(`${path}/edits`, { policy, proposals: true });
  const [first, sheets, { suspects }] = await Promise.all([load(), sheetsOf(context, Number(context.item)),
    context.api.get(`${path}/suspects`, { alpha: 0.8 }).catch((error) => {
      if (error instanceof ApiError && error.status === 409) return { suspects: [] }; // No run has finished.
      throw error;
    })]);
  const reader = new Reader(context, first, load);
  const scan = sheets.length ? new PageScan(context, first.document.id, sheets) : undefined;
  const proofreader = new Proofreader(context, reader, policy, suspects, scan);
  const keys = bindKeys(context.signal, [...proofreader.shortcuts, ...reader.shortcuts]);
  const { name } = first.document;
  const file = name.split('/').pop() ?? name;

  const chosen = select(policies, policy, { 'aria-label': 'Edits to apply' });
  const show = select([['edits', 'Show the edits'], ['corrected', 'Corrected text'], ['original', 'Original text']], '', {
    'aria-label': 'Text to show', onchange: () => { reader.page.dataset.show = show.value; },
  });
  const remove = () => ask('Remove this document?', 'Remove', [h('p', {}, `${name} leaves the corpus and its counts. Decisions stay.`)], async () => {
    await context.api.send('DELETE', path);
    notify(`${name} was removed.`);
    location.hash = context.link('documents');
  });

  return h('div', { class: scan && 'with-scan' },
    pageHead(name, reader.tally, show, filters(() => context.link(path.slice(1), { policy: chosen.value }), chosen)),
    h('div', { class: 'with-aside' },
      h('div', { class: 'beside' }, h('div', { class: 'stack' }, reader.pager, reader.page, proofreader.end), scan?.element),
      h('aside', { class: 'stack sticky' }, card('Proofread', keys, proofreader.element), reader.details, card('File', null, policyNote(policy), h('div', { class: 'row' },
        button('Download corrected', () => context.api.download(file, `${path}/rewritten`, { policy }), { class: 'small' }),
        button('Original', () => context.api.download(file, `${path}/original`, {}), { class: 'small' }),
        context.can('admin') && button('Remove…', remove, { class: 'small quiet' }))))));
}
