// @ts-check
// How good the result is, which pages to scan again or to correct, and the corrected pages themselves.
/** @import {Context, Doc, Interval, Quality} from '../types.js' */

import { fill, h } from '../dom.js';
import { count, percent } from '../format.js';
import { ask, button, checkField, field } from './forms.js';
import { card, table } from './layout.js';
import { term } from './terms.js';
import { failureList, summary, upload } from './upload.js';

const PAGES_SHOWN = 5;

/** @param {Interval} interval */
const within = ({ value, low, high }) => `${percent(value, 1)} (${percent(low, 1)} to ${percent(high, 1)})`;

/**
 * @param {Context} context
 * @param {Element} status keeps the outcome of an upload while the card is drawn anew
 * @param {(startRun: boolean) => Promise<void>} onChange
 */
export async function qualityCard(context, status, onChange) {
  const { api, link, can } = context;
  /** @type {[Quality, {items: unknown[]}]} */
  const [{ estimate, measured, warnings, worst, suggested }, transcribed] =
    await Promise.all([api.get('/quality', { worst: PAGES_SHOWN }), api.get('/transcriptions', { limit: 1 })]);
  /** @type {(title: string, documents: Doc[]) => HTMLElement | false} */
  const pages = (title, documents) => documents.length > 0 && table(documents.slice(0, PAGES_SHOWN), [
    { title, cell: (d) => h('a', { href: link(`documents/${d.id}`) }, d.name) },
    { title: 'Errors left', class: 'number', cell: (d) => percent(d.estimate?.after ?? 0, 1) },
  ]);
  return card('How good is the result?', h('a', { href: link('documents', { order: 'errors' }) }, 'All estimates'), h('div', { class: 'stack' },
    h('p', {}, estimate
      ? ['Emend estimates ', term('word error', 'word errors'), ` at ${percent(estimate.before, 1)} before cleaning, and ${percent(estimate.after, 1)} after.`]
      : 'The next run will estimate the word errors.'),
    measured
      ? h('p', { class: 'callout' }, `Measured on ${count(measured.pages, 'corrected page')}: ${within(measured.before)} before, and ${within(measured.after)} after. `,
        measured.learnt ? `Without what they taught it is ${percent(measured.unaided.value, 1)}.` : 'What they taught did no better there, and is not used.')
      : h('p', { class: 'muted' }, 'That is a rough figure. With ', term('transcription', 'transcriptions'), ' of some pages, about 3,000 words, Emend measures it and corrects better.'),
    failureList(warnings.map(({ name, warning }) => ({ name, error: warning })), 'not learnt from'),
    h('div', { class: 'halves' }, pages('Worst pages, to scan again', worst), pages('Most worth correcting', suggested)),
    h('div', { class: 'row' },
      can('reviewer') && button('Add transcriptions…', () => askForTranscriptions(context, status, onChange), { class: 'small' }),
      transcribed.items.length > 0 && button('Download ground truth', () => api.download(`${context.corpus}-truth.zip`, '/transcriptions/archive', {}), { class: 'small' })),
    status));
}

/**
 * @param {Context} context
 * @param {Element} status
 * @param {(startRun: boolean) => Promise<void>} onChange
 */
function askForTranscriptions(context, status, onChange) {
  const files = h('input', { type: 'file', multiple: true, required: true });
  const startRun = h('input', { type: 'checkbox', checked: context.can('admin') });
  ask('Add transcriptions', 'Add', [
    field('Files or archives', files, 'Each is named as its document, in any format. Keep the printer’s spelling. Part of a page will do.'),
    context.can('admin') && checkField('Start a run afterwards', startRun),
  ], async () => {
    const total = await upload(context, '/transcriptions', Array.from(files.files ?? [], (file) => ({ name: file.name, file })), {}, status);
    fill(status, summary(total, 'transcription'));
    await onChange(startRun.checked && total.added + total.replaced > 0);
  });
}
