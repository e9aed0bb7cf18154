// @ts-check
// A corpus at a glance: its figures, its runs, and where to add documents.
/** @import {Confusion, Context, Corpus, Doc, Page, SpellingPattern, Stats} from '../types.js' */

import { fill, h } from '../dom.js';
import { count, number, percent } from '../format.js';
import { growthChart } from '../parts/chart.js';
import { bar, card, emptyState, pageHead, table } from '../parts/layout.js';
import { pattern } from '../parts/letters.js';
import { qualityCard } from '../parts/quality.js';
import { questionsCard } from '../parts/questions.js';
import { resourcesCard } from '../parts/resources.js';
import { runsCard } from '../parts/runs.js';
import { term } from '../parts/terms.js';
import { dropZone } from '../parts/upload.js';

const ROWS = 7;
const SPELLINGS_READ = 1000;

/** @param {Context} context */
export async function overviewView(context) {
  const head = h('div');
  const results = h('div', { class: 'stack' });
  const transcribed = h('div', { class: 'transcription-status', role: 'status' });

  // Counts refreshes, so that a slow answer cannot replace a later one.
  let asked = 0;

  async function refresh() {
    const turn = ++asked;
    /** @type {[Corpus, Stats]} */
    const [corpus, stats] = await Promise.all([context.api.get(''), context.api.get('/stats')]);
    const content = stats.run ? await findings(context, stats, refresh, () => qualityCard(context, transcribed, onChange)) : firstSteps(corpus);
    if (turn !== asked) return;
    fill(head, pageHead(corpus.name, ['A ', term('corpus'), ` of ${count(corpus.documents, 'document')}. Each `, term('run'), ' cleans them all.'],
      stats.run ? h('a', { class: 'button primary', href: context.link('review') }, 'Start reviewing') : null));
    fill(results, content);
  }

  // The runs are read first: one that is published meanwhile is then still news to the card.
  const runs = await runsCard(context, refresh);
  await refresh();
  /** @param {boolean} startRun */
  async function onChange(startRun) {
    if (startRun) await runs.start();
    await refresh();
  }
  const upload = context.can('admin') && card('Add documents', null, dropZone(context, onChange));
  const aside = h('div', { class: 'stack' }, upload, runs.element, await resourcesCard(context, onChange));
  return h('div', {}, head, h('div', { class: 'with-aside' }, results, aside));
}

/** @param {Corpus} corpus */
function firstSteps({ documents }) {
  return documents
    ? emptyState('No run has finished yet', 'The figures appear here when the first run has read the documents.')
    : emptyState('This corpus is empty', 'Add its pages, or a type list. A run then learns how the OCR misread them, and proposes corrections for you to review.');
}

/**
 * @param {Context} context
 * @param {Stats} stats
 * @param {() => Promise<void>} refresh
 * @param {() => Promise<HTMLElement>} quality
 */
async function findings(context, stats, refresh, quality) {
  /** @type {[Page<Confusion>, Page<Doc>, Page<SpellingPattern>]} */
  const [confusions, documents, spellings] = await Promise.all([
    context.api.get('/confusions', { limit: ROWS }),
    context.api.get('/documents', { order: 'noise', limit: ROWS }),
    context.api.get('/spellings', { limit: SPELLINGS_READ }),
  ]);
  // A run on a type list has cleaned no text, so there is no before and after.
  const hasPages = documents.items.length > 0;
  return [
    figures(stats, hasPages),
    hasPages && await quality(),
    questionsCard(context, spellings.items, refresh),
    ...hasPages ? [
      card('Vocabulary growth', h('small', {}, 'Misreadings add types that the language does not have'), growthChart(stats.before, stats.after)),
      h('div', { class: 'halves' }, confusionsCard(context, confusions.items), noisiestCard(context, documents.items)),
    ] : [confusionsCard(context, confusions.items)],
    errorKindsCard(stats),
  ];
}

/**
 * @param {Stats} stats
 * @param {boolean} hasPages
 */
function figures({ before, after, edits, review }, hasPages) {
  /** @type {(label: string | Node, value: string, note: string, extra?: Node) => HTMLElement} */
  const figure = (label, value, note, extra) =>
    h('div', {}, h('dt', {}, label), h('dd', {}, h('strong', {}, value), extra, h('small', {}, note)));
  return h('dl', { class: 'card figures' },
    figure(term('token', 'Tokens'), number(before.tokens), `in ${count(before.types, 'type')}`),
    hasPages && figure(term('edit', 'Edits'), number(edits), `${percent(edits / Math.max(1, before.tokens), 1)} of the tokens`),
    figure(term('type', 'Types seen once'), percent(after.hapax_rate, 1), hasPages ? `${percent(before.hapax_rate, 1)} before cleaning` : 'in the type list'),
    figure('Decided', percent(review.decided_share),
      `${number(review.decided_tokens)} of ${count(review.suspect_tokens, 'suspect token')}`, bar(review.decided_share)));
}

/**
 * @param {Context} context
 * @param {Confusion[]} confusions
 */
function confusionsCard({ link }, confusions) {
  const most = Math.max(...confusions.map((c) => c.count));
  return card('Commonest confusions', h('a', { href: link('patterns') }, 'All patterns'), confusions.length
    ? table(confusions, [
      { title: term('confusion', 'Confusion'), cell: (c) => h('a', { class: 'plain', href: link('patterns', { pattern: c.pattern }) }, pattern(c.pattern)) },
      { title: 'Tokens', class: 'with-bar', cell: (c) => h('div', {}, bar(c.count / most), h('span', {}, number(c.count))) },
    ])
    : h('p', { class: 'muted' }, 'No misreading recurs in these documents.'));
}

/**
 * @param {Context} context
 * @param {Doc[]} documents
 */
function noisiestCard({ link }, documents) {
  const noisy = documents.filter((d) => d.edits > 0);
  const most = Math.max(...noisy.map((d) => d.noise));
  return card('Noisiest documents', h('a', { href: link('documents', { order: 'noise' }) }, 'All documents'), noisy.length
    ? table(noisy, [
      { title: 'Document', cell: (d) => h('a', { href: link(`documents/${d.id}`) }, d.name) },
      { title: 'Tokens edited', class: 'with-bar', cell: (d) => h('div', {}, bar(d.noise / most), h('span', {}, percent(d.noise, 1))) },
    ])
    : h('p', { class: 'muted' }, 'The run edited no document.'));
}

/** @param {Stats} stats */
function errorKindsCard({ error_kinds: cells }) {
  if (!cells.length) return null;
  const distances = [...new Set(cells.map((cell) => cell.distance))].sort((a, b) => a - b);
  /** @type {(kind: string, distance: number) => number | undefined} */
  const tokens = (kind, distance) => cells.find((cell) => cell.kind === kind && cell.distance === distance)?.tokens;
  return card('Kinds of error', h('small', {}, 'Tokens of the confident ', term('mapping', 'mappings'), ', by the letters that differ'), table([...new Set(cells.map((cell) => cell.kind))], [
    { title: 'Kind', cell: (kind) => kind[0].toUpperCase() + kind.slice(1) },
    ...distances.map((distance) => ({
      title: `Distance ${distance}`, class: 'number', cell: (/** @type {string} */ kind) => tokens(kind, distance)?.toLocaleString('en') ?? '·',
    })),
  ]));
}
