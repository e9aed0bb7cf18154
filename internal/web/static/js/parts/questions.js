// @ts-check
// The overview's card of open questions: is a pattern spelling, or a misreading?
/** @import {Context, SpellingPattern} from '../types.js' */

import { h } from '../dom.js';
import { count } from '../format.js';
import { button } from './forms.js';
import { card } from './layout.js';
import { ANSWERS, example, extent, fullName, recordAnswer } from './spellings.js';

const QUESTIONS_SHOWN = 5;
const EXAMPLES_SHOWN = 3;

/**
 * Null if nothing is open, and no answer awaits a run.
 * @param {Context} context
 * @param {SpellingPattern[]} patterns
 * @param {() => Promise<unknown>} refresh
 */
export function questionsCard(context, patterns, refresh) {
  const open = patterns.filter((p) => p.verdict === 'open');
  const waiting = patterns.filter((p) => p.awaits_run && p.decision).length;
  if (!open.length && !waiting) return null;
  return card('Spelling or misreading?',
    h('a', { href: context.link('spelling') }, open.length > QUESTIONS_SHOWN ? `All ${open.length} questions` : 'All spelling'),
    open.length > 0 && h('p', { class: 'muted' }, 'The evidence cannot decide these, so their words are left as they are. One answer settles each, from the next run on.'),
    h('ul', { class: 'questions' }, open.slice(0, QUESTIONS_SHOWN).map((p) => question(context, p, refresh))),
    waiting > 0 && h('p', { class: 'callout', role: 'status' }, `The next run applies ${count(waiting, 'new answer')}.`));
}

/**
 * @param {Context} context
 * @param {SpellingPattern} p
 * @param {() => Promise<unknown>} refresh
 */
function question(context, p, refresh) {
  return h('li', { class: 'row' },
    h('div', {},
      h('p', {}, h('a', { class: 'plain', href: context.link('spelling', { pattern: p.pattern }) }, fullName(p)), `: ${extent(p)}`),
      h('p', {}, p.examples.slice(0, EXAMPLES_SHOWN).map((form, i) => [i > 0 && ', ', example(context, form)])),
      p.reasons_for.length > 0 && h('small', {}, `For spelling: ${p.reasons_for.join('; ')}. `),
      p.reasons_against.length > 0 && h('small', {}, `For a misreading: ${p.reasons_against.join('; ')}.`)),
    context.can('reviewer') && h('div', { class: 'row push' },
      ANSWERS.map(({ answer, label }) => button(label, () => recordAnswer(context, p, answer, refresh), { class: 'small' }))));
}
