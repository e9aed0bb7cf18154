// @ts-check
// Review by cluster: one at a time, the one with the most doubtful tokens first.
/** @import {Context, Outcome, Stats} from '../types.js' */
/** @import {Choice} from '../cluster-queue.js' */
/** @import {Panel} from './cluster.js' */

import { Queue } from '../cluster-queue.js';
import { fill, h } from '../dom.js';
import { count, number, percent } from '../format.js';
import { bindKeys } from '../keys.js';
import { announce, takeBack, unlessOvertaken } from '../parts/decisions.js';
import { ask, button, checkField, field, filters, select, whileBusy, wordInput } from '../parts/forms.js';
import { bar, emptyState, noRunYet } from '../parts/layout.js';
import { isPending, pattern, word } from '../parts/letters.js';
import { lineByLine } from '../parts/line-by-line.js';
import { notify, report } from '../parts/notices.js';
import { term } from '../parts/terms.js';
import { clusterPanel } from './cluster.js';

const SHOWN_BEHIND = 3;
const SHOWN_IN_ALL = 13;

/** @param {Context} context */
export async function clustersView(context) {
  const { query } = context;
  const queue = new Queue(context.api, {
    status: query.get('status') ?? 'pending', q: query.get('q') ?? '', pattern: query.get('pattern') ?? '', changed: query.has('changed'),
  });
  /** @type {[Stats, void]} */
  const [stats] = await Promise.all([context.api.get('/stats'), queue.goTo(0)]);
  if (!stats.run) return noRunYet(context);
  return new Review(context, queue, stats).element;
}

/** Carries out the reviewer's commands, and draws the queue after each. */
export class Review {
  #progress = h('div', { class: 'review-progress' });
  #list = h('ol', { class: 'queue', 'aria-label': 'Queue' });
  #stage = h('div', { class: 'stage', tabindex: -1, 'data-start': true });
  #search = wordInput({ type: 'search', placeholder: 'Find a word', 'aria-label': 'Find a focus or a variant' });
  /** @type {Panel | undefined} */
  #panel;

  /**
   * @param {Context} context
   * @param {Queue} queue
   * @param {Stats} stats
   */
  constructor(context, queue, stats) {
    this.context = context;
    this.queue = queue;
    this.element = h('div', { class: 'review' },
      h('aside', { class: 'stack' }, h('h1', {}, 'Clusters'),
        h('small', {}, 'A ', term('cluster'), ' is a word, its ', term('focus'), ', with the ', term('variant', 'variants'), ' that may be misreadings of it.'),
        this.#progress, this.#filters(), this.#list, this.#keys()),
      this.#stage);
    this.#drawProgress(stats);
    this.#draw();
  }

  /** @param {number} index */
  goTo(index) {
    return this.#command(() => this.queue.goTo(index));
  }

  /** @param {number} row */
  point(row) {
    this.queue.row = Math.max(0, Math.min(row, (this.queue.cluster?.members.length ?? 0) - 1));
    this.#panel?.update();
  }

  /**
   * Gives the current member a choice, or leaves it undecided if it has that one.
   * @param {Choice} choice
   */
  toggle(choice) {
    const { cluster, member } = this.queue;
    if (!member || !isPending(member) || !cluster?.seen.has(member.variant)) return;
    cluster.choices.set(member.variant, this.queue.choiceOf(member) === choice ? 'leave' : choice);
    this.#panel?.update();
  }

  confirm() {
    const { queue } = this;
    if (queue.open().length === queue.open('leave').length) return this.goTo(queue.index + 1);
    return this.#command(() => this.#record(() => queue.confirm(), queue.shown()));
  }

  rejectAll() {
    const shown = this.queue.shown();
    return shown.length ? this.#command(() => this.#record(() => this.queue.reject(shown))) : undefined;
  }

  async lineByLine() {
    const { cluster, member } = this.queue;
    if (!member) return;
    cluster?.choices.set(member.variant, 'leave');
    this.#panel?.update();
    await lineByLine(this.context, member.variant, member.focus);
  }

  protect() {
    const { member } = this.queue;
    if (!member) return undefined;
    const ruling = { kind: 'protect', variant: member.variant, replaces: member.decision };
    return this.#command(() => this.#record(() => this.queue.decide([ruling])));
  }

  redirect() {
    const { member } = this.queue;
    if (!member) return;
    const ruling = { kind: 'redirect', variant: member.variant, replaces: member.decision };
    const focus = wordInput({ name: 'focus', required: true, value: member.focus });
    const fields = [field('It should read', focus, 'Any word or words. This holds for every occurrence.')];
    ask(`Redirect “${member.variant}”`, 'Redirect', fields, async () => {
      await this.#record(() => this.queue.decide([{ ...ruling, focus: focus.value }]));
      this.#draw();
    });
  }

  /** @param {number} [action] the last one, if not given */
  undo(action = this.queue.recorded.at(-1)?.action) {
    if (!action) return notify('Nothing is left to undo here. Earlier decisions are under History.');
    if (this.context.signal.aborted) return takeBack(this.context, `actions/${action}`).then(this.context.reload);
    return this.#command(async () => {
      await this.queue.undo(action);
      notify('Undone.');
      this.#refreshProgress();
    });
  }

  /** @param {number} decision */
  reopen(decision) {
    return this.#command(async () => {
      await takeBack(this.context, `decisions/${decision}`);
      await this.queue.refresh();
      this.#refreshProgress();
    });
  }

  /**
   * Keys pressed while a command runs are dropped, so that none decides a
   * cluster that the reviewer has not seen.
   * @param {() => Promise<unknown>} work
   */
  #command(work) {
    return whileBusy(this.#stage, async () => {
      await unlessOvertaken(work, () => this.queue.refresh());
      this.#draw();
    });
  }

  /**
   * Records a decision, and moves on unless the cluster still has members to show.
   * @param {() => Promise<Outcome>} decide
   * @param {string[]} [seen] members that need no second look, even if left undecided
   */
  async #record(decide, seen = []) {
    announce(await decide(), async (action) => this.undo(action));
    this.#refreshProgress();
    if (this.queue.open().every((variant) => seen.includes(variant))) await this.queue.goTo(this.queue.index + 1);
  }

  #refreshProgress() {
    this.context.api.get('/stats').then((stats) => this.#drawProgress(stats), report);
  }

  /** @param {Stats} stats */
  #drawProgress({ review }) {
    fill(this.#progress, bar(review.decided_share),
      h('small', {}, `${percent(review.decided_share)} of suspect tokens decided`), h('small', {}, `${count(review.pending_clusters, 'cluster')} to go`));
  }

  #draw() {
    const { items, index, cluster } = this.queue;
    const from = Math.max(0, index - SHOWN_BEHIND);
    fill(this.#list, items.slice(from, from + SHOWN_IN_ALL).map((item, i) => h('li', {},
      button([word(item.focus), h('small', {}, item.pending ? number(item.tokens) : '✓ done')], () => this.goTo(from + i), {
        'aria-current': from + i === index && 'true', class: item.pending ? '' : 'done',
      }))));
    this.#panel = cluster && clusterPanel(this, cluster);
    fill(this.#stage, this.#panel?.element ?? this.#end()).focus({ preventScroll: true });
    if (this.#stage.getBoundingClientRect().top < 0) this.#stage.scrollIntoView();
  }

  #end() {
    const { items, filter, recorded } = this.queue;
    const { link, reload } = this.context;
    const passed = items.filter((item) => item.pending).length;
    if (passed) {
      return emptyState('The end of the queue', `You passed over ${count(passed, 'cluster')}.`, button('Go through them again', reload, { class: 'primary' }));
    }
    if (!items.length && (filter.q || filter.pattern || filter.changed || filter.status !== 'pending')) {
      return emptyState('No cluster matches', 'Try another word, or fewer filters.', h('a', { class: 'button', href: link('clusters') }, 'Show the whole queue'));
    }
    return emptyState('Nothing is waiting here', 'Your decisions hold in every later run. A release freezes them under a name.',
      h('a', { class: 'button primary', href: link('releases') }, 'Go to releases'),
      recorded.length > 0 && button('Undo the last decision', () => this.undo()));
  }

  #filters() {
    const { filter } = this.queue;
    const { link } = this.context;
    this.#search.value = filter.q;
    const status = select([['pending', 'Undecided'], ['decided', 'Decided'], ['all', 'All clusters']], filter.status, { 'aria-label': 'Clusters to show' });
    const changed = h('input', { type: 'checkbox', checked: filter.changed });
    return filters(() => link('clusters', { ...filter, q: this.#search.value.trim(), status: status.value, changed: changed.checked }),
      this.#search, status, checkField('Only new in the last run', changed),
      filter.pattern && h('small', {}, 'Only ', pattern(filter.pattern), ' ', h('a', { href: link('clusters', { ...filter, pattern: '' }) }, 'Show all')));
  }

  #keys() {
    const { queue, context } = this;
    /** @param {number} step */
    const move = (step) => {
      this.point(queue.row + step);
      this.#panel?.reveal();
    };
    return bindKeys(context.signal, [
      ...context.can('reviewer') ? [
        { keys: ['Enter'], label: 'Record what is ticked or rejected, and leave the rest undecided', run: () => this.confirm() },
        { keys: [' '], label: 'Tick or untick the variant', run: () => this.toggle('accept') },
        { keys: ['x'], label: 'Reject the variant', run: () => this.toggle('reject') },
        { keys: ['l'], label: 'Decide the variant line by line', run: () => this.lineByLine() },
        { keys: ['e'], label: 'Redirect the variant to another focus', run: () => this.redirect() },
        { keys: ['p'], label: 'Protect the variant as a word or name', run: () => this.protect() },
        { keys: ['r'], label: 'Reject every variant that was shown', run: () => this.rejectAll() },
        { keys: ['u'], label: 'Undo, as far back as you like', run: () => this.undo() },
      ] : [],
      { keys: ['j', 'ArrowDown'], label: 'Next variant', run: () => move(1), repeats: true },
      { keys: ['k', 'ArrowUp'], label: 'Previous variant', run: () => move(-1), repeats: true },
      { keys: ['m'], label: 'More lines of the variant', run: () => this.#panel?.moreLines() },
      { keys: ['s', 'ArrowRight'], label: 'Skip to the next cluster', run: () => this.goTo(queue.index + 1) },
      { keys: ['b', 'ArrowLeft'], label: 'Back to the previous cluster', run: () => this.goTo(queue.index - 1) },
      { keys: ['/'], label: 'Find a word', run: () => this.#search.select() },
    ]);
  }
}
