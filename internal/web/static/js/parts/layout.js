// @ts-check
// Headings, cards, tables and lists.
/** @import {Child} from '../dom.js' */
/** @import {Context, Page, Query} from '../types.js' */

import { h } from '../dom.js';
import { button } from './forms.js';

/**
 * @param {string} title
 * @param {Child} lead
 * @param {...Child} tools
 */
export function pageHead(title, lead, ...tools) {
  return h('div', { class: 'page-head' },
    h('div', {}, h('h1', {}, title), h('p', { class: 'muted' }, lead)),
    h('div', { class: 'row' }, ...tools));
}

/**
 * @param {string} title
 * @param {Child} tools
 * @param {...Child} content
 */
export function card(title, tools, ...content) {
  return h('section', { class: 'card', 'aria-label': title },
    h('div', { class: 'card-head' }, h('h2', {}, title), h('div', { class: 'row' }, tools)), ...content);
}

/**
 * Says why there is nothing to show, and what to do about it.
 * @param {string} title
 * @param {string} text
 * @param {...Child} actions
 */
export function emptyState(title, text, ...actions) {
  return h('div', { class: 'empty' }, h('h2', {}, title), h('p', {}, text), h('div', { class: 'row' }, ...actions));
}

/** @param {Context} context */
export function noRunYet({ link }) {
  return emptyState('No run has finished yet', 'Add documents and start a run. What it finds will appear here.',
    h('a', { class: 'button primary', href: link('overview') }, 'Go to the overview'));
}

/**
 * @param {string} text
 * @param {string} [tone] good, bad or doubt
 */
export const badge = (text, tone = '') => h('span', { class: `badge ${tone}` }, text);

/**
 * A bar that repeats a figure given beside it.
 * @param {number} share
 */
export function bar(share) {
  const filled = h('span');
  filled.style.width = `${100 * Math.min(1, share)}%`;
  return h('span', { class: 'bar', 'aria-hidden': 'true' }, filled);
}

/**
 * @template T
 * @typedef {{title: string | Node, cell: (item: T) => Child, class?: string}} Column
 */

/**
 * @template T
 * @param {Column<T>[]} columns
 * @param {T} item
 */
const tableRow = (columns, item) => h('tr', {}, columns.map((column) => h('td', { class: column.class }, column.cell(item))));

/**
 * @template T
 * @param {T[]} items
 * @param {Column<T>[]} columns
 */
export function table(items, columns) {
  return h('div', { class: 'table', tabindex: 0 }, h('table', {},
    h('thead', {}, h('tr', {}, columns.map((column) => h('th', { scope: 'col', class: column.class }, column.title)))),
    h('tbody', {}, items.map((item) => tableRow(columns, item)))));
}

/**
 * A button that fetches the following pages of a list, until there are none.
 * @template T
 * @param {string | undefined} cursor
 * @param {(cursor: string | undefined) => Promise<Page<T>>} load
 * @param {(items: T[]) => void} add
 */
export function moreButton(cursor, load, add) {
  const element = button('Show more', async () => {
    const page = await load(cursor);
    add(page.items);
    cursor = page.next;
    element.hidden = !cursor;
  }, { class: 'more', hidden: !cursor });
  return element;
}

/**
 * A table of one of the API's lists, or null if the list is empty.
 * @template T
 * @param {Context} context
 * @param {string} path
 * @param {Query} query
 * @param {Column<T>[]} columns
 */
export async function pagedTable({ api }, path, query, columns) {
  /** @type {(cursor?: string) => Promise<Page<T>>} */
  const load = (cursor) => api.get(path, { ...query, cursor });
  const first = await load();
  if (!first.items.length) return null;
  const element = table(first.items, columns);
  const body = element.querySelector('tbody');
  return h('div', {}, element,
    moreButton(first.next, load, (items) => body?.append(...items.map((item) => tableRow(columns, item)))));
}
