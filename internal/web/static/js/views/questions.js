// @ts-check
// The queue of questions: a screenful at a time, those first whose answers should remove most errors.
/** @import {Context, Corpus} from '../types.js' */

import { fill, h } from '../dom.js';
import { count, number } from '../format.js';
import { bindKeys, keyCap } from '../keys.js';
import { announce, takeBack, unlessOvertaken } from '../parts/decisions.js';
import { button, whileBusy } from '../parts/forms.js';
import { emptyState, noRunYet, pageHead } from '../parts/layout.js';
import { notify } from '../parts/notices.js';
import { term } from '../parts/terms.js';
import { Sitting } from '../sitting.js';
import { clustersView } from './clusters.js';
import { QuestionPanel } from './question.js';

/** @param {Context} context */
export async function questionsView(context) {
  /** @type {Corpus} */
  const corpus = await context.api.get('');
  if (!corpus.published_run) return noRunYet(context);
  // Filters are for clusters, and a type list has no lines to ask about.
  if (context.query.size || !corpus.documents) return clustersView(context);
  const sitting = new Sitting(context.api);
  await sitting.next();
  const view = new Questions(context, sitting);
  await view.draw();
  return view.element;
}

class Questions {
  #outlook = h('p', { class: 'callout row outlook', role: 'status' });
  #stage = h('div', { class: 'stage', tabindex: -1, 'data-start': true });
  #verdict = h('span');
  /** @type {QuestionPanel[]} */
  #panels = [];
  #at = 0;

  /**
   * @param {Context} context
   * @param {Sitting} sitting
   */
  constructor(context, sitting) {
    this.context = context;
    this.sitting = sitting;
    this.element = h('div', { class: 'questions-view' },
      pageHead('Review', ['What was printed here? The likeliest ', term('word error', 'word errors'), ' come first. What you pass over stays undecided.'],
        h('a', { class: 'button', href: context.link('clusters') }, 'All clusters'), this.#keys()),
      h('div', { class: 'stack' }, this.#outlook, this.#stage));
  }

  async draw() {
    const { context, sitting } = this;
    const panels = sitting.rows.map((row, i) => new QuestionPanel(context, row, { point: () => this.#point(i), changed: () => this.#tally() }));
    const items = await Promise.all(panels.map((panel) => panel.draw()));
    const { worthwhile, gain, open } = sitting.queue;
    this.#panels = panels;
    fill(this.#outlook, worthwhile > 0
      ? `${count(worthwhile, 'question')} ${worthwhile === 1 ? 'is' : 'are'} worth an answer. Answering should remove about ${count(gain, 'word error')}.`
      : [h('span', {}, `More review is no longer worth the time: most answers to the ${number(open)} questions left would change nothing.`), this.#runLink()])
      .hidden = !items.length;
    fill(this.#stage, items.length ? h('section', { class: 'card cluster', 'aria-label': 'Questions' },
      h('ul', { class: 'members asked' }, items),
      h('footer', { class: 'row' }, button([this.#verdict, keyCap('Enter')], () => this.#confirm(), { class: 'primary' }),
        button(['Undo', keyCap('u')], () => this.#back(), { class: 'quiet push', disabled: !sitting.past.length })))
      : this.#end()).focus({ preventScroll: true });
    if (this.#stage.getBoundingClientRect().top < 0) this.#stage.scrollIntoView();
    this.#point(0);
    this.#tally();
  }

  #runLink() {
    return h('a', { href: this.context.link('overview') }, 'A new run learns from the answers');
  }

  #end() {
    const passed = this.sitting.passedOver.length;
    if (passed) return emptyState('The end of the queue', `You passed over ${count(passed, 'question')}.`, button('Go through them again', this.context.reload, { class: 'primary' }));
    return emptyState('No question is open', 'More review is not worth the time until the next run has drawn up its questions.', this.#runLink());
  }

  #tally() {
    const answers = this.sitting.rows.filter((row) => row.ruling).length;
    fill(this.#verdict, answers && this.context.can('reviewer') ? `Record ${count(answers, 'answer')}` : 'Next');
  }

  /** @param {number} at */
  #point(at) {
    this.#at = Math.max(0, Math.min(at, this.#panels.length - 1));
    this.#panels.forEach(({ element }, i) => { element.ariaCurrent = String(i === this.#at); });
  }

  /** @param {number} step */
  #move(step) {
    this.#point(this.#at + step);
    this.#panels[this.#at]?.element.focus({ preventScroll: true });
    // The next row comes into view too, so that it is read before its turn.
    for (const panel of [this.#panels[this.#at + step], this.#panels[this.#at]]) panel?.element.scrollIntoView({ block: 'nearest' });
  }

  #confirm() {
    if (!this.context.can('reviewer')) for (const row of this.sitting.rows) row.answer = undefined;
    return this.#panels.length ? this.#command(async () => {
      const outcome = await this.sitting.confirm();
      if (outcome) announce(outcome, (action) => this.#undo(action));
    }) : undefined;
  }

  /** @param {number} action */
  async #undo(action) {
    if (!this.context.signal.aborted && this.sitting.past.at(-1)?.action === action) return this.#back();
    await takeBack(this.context, `actions/${action}`);
    return this.context.reload();
  }

  #back() {
    if (!this.sitting.past.length) return notify('Nothing is left to undo here. Earlier decisions are under History.');
    return this.#command(async () => {
      await this.sitting.back();
      notify('Undone.');
    });
  }

  /**
   * Keys pressed meanwhile are dropped, so that none answers what the reviewer has not seen.
   * @param {() => Promise<unknown>} work
   */
  #command(work) {
    return whileBusy(this.#stage, async () => {
      await unlessOvertaken(work, () => this.sitting.catchUp());
      await this.draw();
    });
  }

  #keys() {
    const current = () => (this.#stage.ariaBusy === 'true' ? undefined : this.#panels[this.#at]);
    /** @param {string} key */
    const choose = (key) => current()?.choose(key) && this.#move(1);
    return bindKeys(this.context.signal, [
      ...this.context.can('reviewer') ? [
        { keys: ['1', '2', '3'], label: 'Take that suggestion, or untick it', run: choose },
        { keys: ['0'], label: 'It is right as it stands', run: choose },
        { keys: ['e'], label: 'Type what it should read', run: () => current()?.type(() => this.#move(1)) },
        { keys: ['l'], label: 'Decide the word line by line', run: () => current()?.lineByLine() },
      ] : [],
      { keys: ['Enter'], label: 'Record the answers that are ticked, and go on', run: () => this.#confirm() },
      { keys: ['u'], label: 'Go back a screen, and undo its answers', run: () => this.#back() },
      { keys: ['j', 'ArrowDown'], label: 'Next question', run: () => this.#move(1), repeats: true },
      { keys: ['k', 'ArrowUp'], label: 'Previous question', run: () => this.#move(-1), repeats: true },
    ]);
  }
}
