// @ts-check
// A word's occurrences, each in its line, aligned on the word.
/** @import {Context, Line, Page} from '../types.js' */

import { fill, h } from '../dom.js';
import { oneLine } from '../format.js';
import { moreButton } from './layout.js';
import { explain } from './notices.js';
import { lineScans } from './scans.js';
import { whenSeen } from './sight.js';

const MORE_LINES = 10;

/**
 * Fetches the lines when they come near the screen, since a cluster may have
 * dozens of members.
 * @param {Context} context
 * @param {string} word
 * @param {number} limit how many lines to show at first
 * @param {() => void} [seen] called when they have been on the screen
 */
export function concordance(context, word, limit, seen) {
  const element = h('div', { class: 'concordance loading' }, h('p', { class: 'muted' }, 'Finding its lines…'));
  element.style.minHeight = seen ? `${1.6 * limit}rem` : '';
  const watcher = new IntersectionObserver(async (entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    try {
      fill(element, await lines(context, word, limit));
      if (seen) whenSeen(element, seen);
    } catch (error) {
      fill(element, h('p', { class: 'form-error' }, explain(error)));
    }
    element.classList.remove('loading');
  }, { rootMargin: '400px' });
  watcher.observe(element);
  return element;
}

/**
 * One line, under its image if the corpus has one.
 * @param {Context} context
 * @param {Line} line
 */
export async function lineItem(context, line) {
  return h('li', {}, await lineScans(context, line.document_id, line),
    h('span', { class: 'in-line', dir: 'auto' },
      h('span', { class: 'left' }, h('span', {}, oneLine(line.left))),
      h('b', {}, oneLine(line.match)),
      h('span', { class: 'after' }, oneLine(line.right))),
    h('a', { href: context.link(`documents/${line.document_id}`, { at: line.start_byte }), title: line.document },
      line.document.split('/').pop()));
}

/**
 * @param {Context} context
 * @param {string} word
 * @param {number} limit
 */
async function lines(context, word, limit) {
  /** @type {(limit: number, cursor?: string) => Promise<Page<HTMLElement>>} */
  const load = async (limit, cursor) => {
    /** @type {Page<Line>} */
    const page = await context.api.get('/concordance', { word, limit, cursor });
    return { ...page, items: await Promise.all(page.items.map((line) => lineItem(context, line))) };
  };
  const first = await load(limit);
  if (!first.items.length) return [h('p', { class: 'muted' }, 'It does not occur in the documents.')];
  const list = h('ul', { 'aria-label': `Lines with ${word}` }, first.items);
  return [list, moreButton(first.next, (cursor) => load(Math.max(limit, MORE_LINES), cursor), (items) => list.append(...items))];
}
