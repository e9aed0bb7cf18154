// @ts-check
// The list of a corpus's documents.
/** @import {Context, Doc} from '../types.js' */

import { h } from '../dom.js';
import { number, percent } from '../format.js';
import { filters, select, wordInput } from '../parts/forms.js';
import { badge, emptyState, pageHead, pagedTable } from '../parts/layout.js';

/** @param {Context} context */
export async function documentsView(context) {
  const { query, link } = context;
  const search = wordInput({ type: 'search', value: query.get('q'), placeholder: 'Find by name', 'aria-label': 'Find by name' });
  const order = select([['name', 'By name'], ['errors', 'Most errors left first'], ['noise', 'Most edited first']], query.get('order'), { 'aria-label': 'Order' });
  const list = await pagedTable(context, '/documents', { q: search.value, order: order.value }, [
    { title: 'Document', cell: (/** @type {Doc} */ d) => h('a', { href: link(`documents/${d.id}`) }, d.name) },
    { title: 'Format', cell: (d) => d.format },
    { title: 'Tokens', class: 'number', cell: (d) => number(d.tokens) },
    { title: 'Edits', class: 'number', cell: (d) => number(d.edits) },
    { title: 'Tokens edited', class: 'number', cell: (d) => percent(d.noise, 1) },
    { title: 'Errors left', class: 'number', cell: (d) => (d.transcribed ? badge('Corrected', 'good') : d.estimate && `about ${percent(d.estimate.after, 1)}`) },
  ]);
  const nothing = search.value
    ? emptyState('No document matches', `No name holds “${search.value}”.`)
    : emptyState('No documents yet', 'Add them on the overview.', h('a', { class: 'button primary', href: link('overview') }, 'Go to the overview'));
  return h('div', {},
    pageHead('Documents', 'Open one to see each edit in its place, or to proofread it. The figures are those of the last run.',
      filters(() => link('documents', { q: search.value, order: order.value }), search, order)),
    list ? h('div', { class: 'card' }, list) : nothing);
}
