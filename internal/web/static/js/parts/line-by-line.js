// @ts-check
// Warns before a variant is changed everywhere, and lets a reviewer decide its lines one by one instead.
/** @import {Context, Explanation, Line, Page, Ruling} from '../types.js' */

import { fill, h } from '../dom.js';
import { count, oneLine, percent } from '../format.js';
import { keyCap } from '../keys.js';
import { lineItem } from './concordance.js';
import { settle } from './decisions.js';
import { button, form, showDialog } from './forms.js';
import { LIKELY } from './sight.js';

const LINES_AT_ONCE = 6;
/** How many of a variant's lines a queue shows. */
export const LINES_SHOWN = 3;

/**
 * Says why it is risky to change every occurrence, or returns "".
 * @param {{variant: string, listed: boolean, tokens: number, share: number}} mapping share is of the lines where it should be right
 * @param {number} shown how many of its lines the reviewer has before them
 */
export function risk({ variant, listed, tokens, share }, shown) {
  if (listed) return `“${variant}” is a word too. Accepting changes it everywhere, also where it is right, and in pages that come later.`;
  if (tokens <= shown || share >= LIKELY) return '';
  return `Accepting changes all ${count(tokens, 'line')}, and Emend expects that to be right in only ${percent(share)} of them.`;
}

/**
 * Shows a risk with the way round it, or empties the element.
 * @param {HTMLElement} element
 * @param {string | false} warning
 * @param {() => unknown} decideLines
 */
export function showRisk(element, warning, decideLines) {
  if (warning) fill(element, h('span', {}, warning), button(['Line by line', keyCap('l')], decideLines, { class: 'small' }));
  else fill(element);
}

/**
 * Accepts at once where that is safe, and otherwise asks first.
 * @param {Context} context
 * @param {string} variant
 * @param {string} focus
 * @param {() => Promise<unknown>} accept
 * @param {() => Promise<unknown>} [refresh]
 */
export async function acceptWithCare(context, variant, focus, accept, refresh) {
  /** @type {Explanation} */
  const { model, mapping } = await context.api.get('/explain', { word: variant });
  const warning = risk({ variant, listed: model.listed, tokens: model.count, share: mapping?.focus === focus ? mapping.confidence : 1 }, 1);
  if (!warning) return accept();
  /** @type {(work: () => Promise<unknown>) => () => Promise<unknown>} */
  const instead = (work) => () => {
    dialog.close();
    return work();
  };
  const dialog = showDialog(`Change every “${variant}”?`, form([h('p', { class: 'warning' }, warning)],
    [h('button', { class: 'primary' }, 'Line by line'), button('Change all', instead(accept)), button('Cancel', () => dialog.close())],
    instead(() => lineByLine(context, variant, focus, refresh))));
  return undefined;
}

/**
 * Gives a type the case of the word that it replaces.
 * @param {string} type
 * @param {string} printed
 */
function inCaseOf(type, printed) {
  const [upper, lower] = [/\p{Lu}/gu, /\p{Ll}/gu].map((letters) => printed.match(letters)?.length ?? 0);
  if (upper > 1 && upper > lower) return type.toUpperCase();
  return /^\P{L}*\p{Lu}/u.test(printed) ? type.replace(/\p{L}/u, (letter) => letter.toUpperCase()) : type;
}

/**
 * The decision that a line's word should read as given. A word that goes takes its space along.
 * @param {Line} line
 * @param {string} text
 * @returns {Ruling}
 */
export function overrule({ document, start_byte, match, right }, text) {
  return { kind: 'overrule', document, start_byte, variant: !text && right.startsWith(' ') ? `${match} ` : match, focus: text };
}

/**
 * @param {Context} context
 * @param {string} variant
 * @param {string} focus
 * @param {() => Promise<unknown>} [refresh]
 */
export async function lineByLine(context, variant, focus, refresh = async () => {}) {
  const list = h('ul');
  /** @type {Map<Line, string>} */
  const chosen = new Map();
  /** @type {string | undefined} */
  let cursor;

  async function turn() {
    /** @type {Page<Line>} */
    const page = await context.api.get('/concordance', { word: variant, limit: LINES_AT_ONCE, cursor });
    const items = await Promise.all(page.items.map(async (line, i) => {
      /** @type {(text: string, label: string) => HTMLElement} */
      const option = (text, label) => h('label', { class: 'check' }, h('input', { type: 'radio', name: `line-${i}`, onchange: () => chosen.set(line, text) }), label);
      const [item, other] = [await lineItem(context, line), inCaseOf(focus, line.match)];
      item.append(h('div', { class: 'row choices', role: 'radiogroup', 'aria-label': `Line ${i + 1}` },
        option(line.match, `Keep “${oneLine(line.match)}”`), option(other, other ? `Write “${other}”` : 'Remove it')));
      return item;
    }));
    chosen.clear();
    cursor = page.next;
    fill(list, items.length ? items : h('li', {}, 'It does not occur in the documents.')).querySelector('input')?.focus();
  }

  await turn();
  const dialog = showDialog(`“${variant}”, line by line`, form(
    [h('p', { class: 'muted' }, 'A line that you pass over stays undecided.'), h('div', { class: 'concordance' }, list)],
    [h('button', { class: 'primary' }, 'Record and go on'), button('Close', () => dialog.close())],
    async () => {
      const decisions = Array.from(chosen, ([line, text]) => overrule(line, text));
      if (decisions.length) await settle(context, await context.api.post('/decisions', { decisions }), refresh);
      if (cursor) await turn();
      else dialog.close();
    }));
  dialog.classList.add('wide');
}
