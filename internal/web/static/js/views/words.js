// @ts-check
// Any word: what happens to it and why, its lines, and decisions made by hand.
/** @import {Context, Explanation, Lookup} from '../types.js' */

import { h } from '../dom.js';
import { count, number, percent } from '../format.js';
import { concordance } from '../parts/concordance.js';
import { decide, describe, undoButton } from '../parts/decisions.js';
import { ask, button, field, filters, wordInput } from '../parts/forms.js';
import { askForImport } from '../parts/import.js';
import { badge, card, noRunYet, pageHead, pagedTable, table } from '../parts/layout.js';
import { correction, statusBadge, word } from '../parts/letters.js';
import { acceptWithCare } from '../parts/line-by-line.js';
import { term } from '../parts/terms.js';

const LINES_SHOWN = 15;
const NEIGHBOURS_SHOWN = 12;

/** @param {Context} context */
export async function wordsView(context) {
  const typed = context.query.get('word')?.trim() ?? '';
  const search = wordInput({ type: 'search', value: typed, placeholder: 'Any word', 'aria-label': 'Word to look up', 'data-start': !typed });
  const head = pageHead('Words', 'Look up a word to see its lines, and why it is changed or left alone.',
    filters(() => context.link('words', { word: search.value }), search, h('button', {}, 'Look up')),
    context.can('reviewer') && button('Import a list…', () => askForImport(context)));
  if (!(await context.api.get('')).published_run) return h('div', {}, head, noRunYet(context));
  return h('div', {}, head, typed ? await entry(context, typed) : await commonest(context));
}

/**
 * @param {Context} context
 * @param {string} type
 */
const wordLink = ({ link }, type) => h('a', { class: 'plain', href: link('words', { word: type }) }, word(type));

/** @param {Context} context */
async function commonest(context) {
  return card('Commonest types', null, await pagedTable(context, '/types', {}, [
    { title: term('type', 'Type'), cell: (/** @type {{type: string, count: number, documents: number}} */ t) => wordLink(context, t.type) },
    { title: term('token', 'Tokens'), class: 'number', cell: (t) => number(t.count) },
    { title: 'Documents', class: 'number', cell: (t) => number(t.documents) },
  ]));
}

/**
 * @param {Context} context
 * @param {string} typed
 */
async function entry(context, typed) {
  /** @type {[Lookup, Explanation]} */
  const [lookup, { summary, decision }] = await Promise.all([
    context.api.get('/lookup', { word: typed, limit: NEIGHBOURS_SHOWN }),
    context.api.get('/explain', { word: typed }),
  ]);
  const { type, mapping } = lookup;
  const neighbours = lookup.neighbours.filter((n) => n.distance > 0);

  return h('div', { class: 'with-aside' },
    h('div', { class: 'stack' },
      h('section', { class: 'card stack' },
        h('div', { class: 'row' },
          h('h2', { class: 'large' }, mapping ? correction(type, mapping.focus) : word(type)),
          mapping && [statusBadge(mapping), badge(`${percent(mapping.confidence)} sure`)],
          h('small', { class: 'push' }, count(lookup.count, 'token'))),
        h('p', {}, summary),
        decision && h('p', { class: 'row callout' }, h('span', {}, 'In force: ', describe(decision), `, by ${decision.reviewer}`),
          undoButton(context, `decisions/${decision.id}`)),
        context.can('reviewer') && decisionButtons(context, lookup, decision?.id)),
      card('In its lines', null, concordance(context, typed, LINES_SHOWN))),
    card('Similar types', null, neighbours.length
      ? table(neighbours, [
        { title: 'Type', cell: (n) => wordLink(context, n.type) },
        { title: 'Distance', class: 'number', cell: (n) => n.distance },
        { title: 'Tokens', class: 'number', cell: (n) => number(n.count) },
      ])
      : h('p', { class: 'muted' }, 'The corpus has none within two edits.')));
}

/**
 * @param {Context} context
 * @param {Lookup} lookup
 * @param {number} [replaces] the decision in force
 */
function decisionButtons(context, { type: variant, mapping }, replaces) {
  function askForFocus() {
    const focus = wordInput({ name: 'focus', required: true, value: mapping?.focus });
    ask(`Map “${variant}”`, 'Add the mapping', [field('It should read', focus, 'This holds for every occurrence.')],
      () => acceptWithCare(context, variant, focus.value, () => decide(context, { kind: 'map', variant, focus: focus.value, replaces })));
  }
  return h('div', { class: 'row' },
    mapping && [
      button('Accept', () => acceptWithCare(context, variant, mapping.focus, () => decide(context, { kind: 'accept', variant, focus: mapping.focus, replaces }))),
      button('Reject', () => decide(context, { kind: 'reject', variant, replaces })),
    ],
    button('Map by hand…', askForFocus),
    button('Protect', () => decide(context, { kind: 'protect', variant, replaces })));
}
