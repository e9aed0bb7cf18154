// @ts-check
// Patterns that may be the printer's spelling: how they read, and how they are answered.
/** @import {Context, SpellingPattern} from '../types.js' */

import { h } from '../dom.js';
import { count, visible } from '../format.js';
import { settle } from './decisions.js';
import { word } from './letters.js';

/** @typedef {'spelling' | 'misreading'} Answer */

/** @type {{answer: Answer, label: string, key: string}[]} */
export const ANSWERS = [
  { answer: 'spelling', label: 'Printer’s spelling', key: 's' },
  { answer: 'misreading', label: 'Misreading', key: 'm' },
];

/** @param {string} text */
const letters = (text) => h('bdi', { class: 'pattern' }, visible(text));

/** @param {SpellingPattern} p */
export const shortName = (p) => h('span', {}, letters(p.printed), ' for ', letters(p.standard));

/** @param {SpellingPattern} p */
export const fullName = (p) =>
  h('span', {}, letters(p.printed), p.listed ? ' where the lexicon has ' : ' where the corpus usually has ', letters(p.standard));

/** @param {SpellingPattern} p */
export const extent = (p) => count(p.count, 'word') + (p.documents ? ` in ${count(p.documents, 'document')}` : '');

/**
 * @param {Context} context
 * @param {SpellingPattern['examples'][number]} form
 */
export const example = ({ link }, { printed, standard }) =>
  h('a', { class: 'plain', href: link('words', { word: printed }) }, word(printed), h('span', { class: 'muted' }, ' for '), word(standard));

/**
 * Records an answer. If a colleague has answered otherwise meanwhile, it shows that instead.
 * @param {Context} context
 * @param {SpellingPattern} p
 * @param {Answer} answer
 * @param {() => Promise<unknown>} refresh
 */
export async function recordAnswer(context, p, answer, refresh) {
  const outcome = await context.api.post('/decisions', { decisions: [p.answers[answer]] })
    .catch((error) => refresh().then(() => Promise.reject(error)));
  await settle(context, outcome, refresh);
}

/**
 * Says that a run is needed, and how to get one.
 * @param {Context} context
 */
export const runHint = ({ can }) => `An answer changes the text with the next run, which ${can('admin') ? 'you' : 'an admin'} can start on the overview.`;
