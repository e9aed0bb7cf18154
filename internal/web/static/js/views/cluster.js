// @ts-check
// Draws the current cluster of the review queue.
/** @import {Item} from '../cluster-queue.js' */
/** @import {Explanation, Mapping} from '../types.js' */
/** @import {Review} from './clusters.js' */

import { fill, h } from '../dom.js';
import { capital, count, number, percent } from '../format.js';
import { keyCap } from '../keys.js';
import { concordance } from '../parts/concordance.js';
import { button } from '../parts/forms.js';
import { badge } from '../parts/layout.js';
import { correction, isPending, pattern, statusBadge, word } from '../parts/letters.js';
import { LINES_SHOWN, risk, showRisk } from '../parts/line-by-line.js';
import { report } from '../parts/notices.js';
import { LIKELY } from '../parts/sight.js';

const FATES = { accept: '', reject: 'To be rejected', leave: 'Undecided' };

/**
 * @typedef {object} Panel
 * @property {HTMLElement} element
 * @property {() => void} update shows the queue's choices and its current member
 * @property {() => void} reveal scrolls to the current member
 * @property {() => void} moreLines lengthens the current member's concordance
 */

/**
 * @param {Review} review
 * @param {Item} cluster
 * @returns {Panel}
 */
export function clusterPanel(review, cluster) {
  const { queue, context } = review;
  const rows = cluster.members.map((member, i) => memberRow(review, cluster, i, update));
  const verdict = h('span');
  const hidden = cluster.pending - queue.open().length;

  function update() {
    rows.forEach((row) => row.update());
    const [accept, reject] = [queue.open('accept').length, queue.open('reject').length];
    const parts = [accept && `accept ${accept}`, reject && `reject ${reject}`].filter(Boolean);
    fill(verdict, capital(parts.join(', ') || 'next'));
  }
  update();

  const element = h('section', { class: 'card cluster', 'aria-label': `Cluster ${cluster.focus}` },
    h('header', {},
      h('p', { class: 'eyebrow' }, 'Focus'),
      h('h2', {}, word(cluster.focus)),
      h('p', { class: 'muted' },
        h('a', { href: context.link('words', { word: cluster.focus }) }, `Occurs ${count(cluster.focus_count, 'time')}`),
        `, and may be misread in ${count(cluster.tokens, 'more token')}, as ${count(cluster.size, 'variant')}.`)),
    h('ul', { class: 'members' }, rows.map((row) => row.element)),
    hidden > 0 && h('p', { class: 'muted rest' }, `${number(hidden)} more will follow once these are decided.`),
    h('footer', { class: 'row' },
      context.can('reviewer') && [
        button([verdict, keyCap('Enter')], () => review.confirm(), { class: 'primary' }),
        button(['Reject those shown', keyCap('r')], () => review.rejectAll(), { disabled: !cluster.pending }),
      ],
      button(['Skip', keyCap('s')], () => review.goTo(queue.index + 1)),
      context.can('reviewer') && button(['Undo', keyCap('u')], () => review.undo(), { class: 'quiet push', disabled: !queue.recorded.length })));

  return {
    element,
    update,
    reveal() {
      rows[queue.row]?.element.focus({ preventScroll: true });
      rows[queue.row]?.element.scrollIntoView({ block: 'nearest' });
    },
    moreLines() {
      const more = rows[queue.row]?.element.querySelector('.more:not([hidden])');
      if (more instanceof HTMLElement) more.click();
    },
  };
}

/**
 * @param {Review} review
 * @param {Item} cluster
 * @param {number} row
 * @param {() => void} changed
 */
function memberRow(review, cluster, row, changed) {
  const { queue, context } = review;
  const member = cluster.members[row];
  const open = isPending(member);
  let caution = '';
  const warning = h('p', { class: 'warning row', role: 'status' });

  // A member is ticked only once it has been seen, and only if it is likely right in every line.
  async function see() {
    /** @type {Explanation} */
    const { model } = await context.api.get('/explain', { word: member.variant });
    caution = risk({ variant: member.variant, listed: model.listed, tokens: member.variant_count, share: member.confidence }, LINES_SHOWN);
    if (!cluster.choices.has(member.variant) && !caution && member.confidence >= LIKELY) cluster.choices.set(member.variant, 'accept');
    cluster.seen.add(member.variant);
    if (cluster === queue.cluster) changed();
  }
  const box = h('input', {
    type: 'checkbox', disabled: !open || !context.can('reviewer'), 'aria-label': `Accept ${member.variant} as ${member.focus}`,
    onchange: () => {
      review.point(row);
      review.toggle('accept');
      update();
    },
  });
  const fate = h('span', { class: 'fate' });
  /** @type {HTMLElement} */
  const element = h('li', { tabindex: -1, onfocusin: () => review.point(row) },
    h('div', { class: 'row' },
      h('label', {}, box, correction(member.variant, member.focus)),
      fate,
      !open && statusBadge(member),
      member.change && queue.filter.changed && badge(capital(member.change)),
      h('span', { class: 'facts push' },
        member.patterns?.map((name) => h('a', { class: 'plain', href: context.link('patterns', { pattern: name }) }, pattern(name))),
        h('span', {}, count(member.variant_count, 'token')),
        badge(`${percent(member.confidence)} sure`, member.status === 'proposed' ? 'doubt' : ''))),
    concordance(context, member.variant, Math.min(member.variant_count, LINES_SHOWN) || 1, () => see().catch(report)),
    warning,
    h('div', { class: 'row member-tools' }, h('small', {}, member.evidence), context.can('reviewer') && tools(review, member, () => element.focus())));

  function update() {
    const choice = queue.choiceOf(member);
    element.ariaCurrent = String(queue.row === row);
    element.dataset.choice = open ? choice : '';
    box.checked = open ? choice === 'accept' : member.status === 'accepted';
    element.dataset.seen = String(cluster.seen.has(member.variant));
    showRisk(warning, open && choice === 'accept' && caution, () => review.lineByLine());
    fill(fate, open && FATES[choice]);
  }
  return { element, update };
}

/**
 * @param {Review} review
 * @param {Mapping} member
 * @param {() => void} takeFocus makes the row current, and frees Enter from the button that was clicked
 */
function tools(review, member, takeFocus) {
  /** @type {(label: string, key: string, work: () => unknown) => HTMLElement} */
  const tool = (label, key, work) => button([label, key && keyCap(key)], () => {
    takeFocus();
    return work();
  }, { class: 'small quiet' });
  const { decision } = member;
  return h('span', { class: 'push' },
    isPending(member) && [tool('Reject', 'x', () => review.toggle('reject')), tool('Line by line', 'l', () => review.lineByLine())],
    decision ? tool('Reopen', '', () => review.reopen(decision)) : null,
    tool('Redirect…', 'e', () => review.redirect()),
    tool('Protect', 'p', () => review.protect()));
}
