// @ts-check
// The patterns that are, or may be, the printer's spelling. One answer settles or overrules each.
/** @import {Context, SpellingPattern} from '../types.js' */
/** @import {Answer} from '../parts/spellings.js' */

import { fill, h } from '../dom.js';
import { capital, number, percent } from '../format.js';
import { bindKeys, keyCap } from '../keys.js';
import { concordance } from '../parts/concordance.js';
import { takeBack, undoButton } from '../parts/decisions.js';
import { button, whileBusy } from '../parts/forms.js';
import { badge, emptyState, noRunYet, table } from '../parts/layout.js';
import { notify } from '../parts/notices.js';
import { ANSWERS, example, extent, fullName, recordAnswer, runHint, shortName } from '../parts/spellings.js';
import { term } from '../parts/terms.js';

const PATTERNS_LISTED = 1000;
const LINES_SHOWN = 4;
const ALWAYS_SPELLING = 'A capital that served for another is always spelling, so it takes no answer.';
/** In the order of the list. */
const VERDICTS = {
  open: { heading: 'Open questions', label: 'Open question', tone: 'doubt' },
  spelling: { heading: 'Taken as spelling', label: 'Spelling', tone: 'good' },
  misreading: { heading: 'Answered as misreadings', label: 'Misreading', tone: 'bad' },
};

/**
 * @param {Context} context
 * @returns {Promise<SpellingPattern[]>}
 */
const load = async ({ api }) => (await api.get('/spellings', { limit: PATTERNS_LISTED })).items;

/** @type {(a: SpellingPattern, b: SpellingPattern) => boolean} */
const same = (a, b) => a.printed === b.printed && a.standard === b.standard;

/** @param {Context} context */
export async function spellingView(context) {
  if (!(await context.api.get('')).published_run) return noRunYet(context);
  const patterns = await load(context);
  if (!patterns.length) {
    return emptyState('No spelling to show', 'The last run found no pattern, such as y for ij, by which the printers’ spelling differs from the standard.');
  }
  return new Spellings(context, patterns).element;
}

class Spellings {
  #list = h('ol', { class: 'queue scrolling', 'aria-label': 'Spelling patterns' });
  #stage = h('div', { class: 'stage', tabindex: -1, 'data-start': true });
  /** The patterns under the verdicts that they had when the view opened, so that answering moves none. */
  #rows;
  #index;

  /**
   * @param {Context} context
   * @param {SpellingPattern[]} patterns
   */
  constructor(context, patterns) {
    this.context = context;
    this.#rows = Object.entries(VERDICTS).flatMap(([verdict, { heading }]) =>
      patterns.filter((p) => p.verdict === verdict).map((pattern, i) => ({ pattern, heading: i === 0 && heading })));
    this.#index = Math.max(0, this.#rows.findIndex((row) => row.pattern.pattern === context.query.get('pattern')));
    this.element = h('div', { class: 'review' },
      h('aside', { class: 'stack' },
        h('h1', {}, 'Spelling'),
        h('small', {}, 'Words are left as they are where a pattern is the printer’s ', term('spelling'), ', or may be. A search still finds them.'),
        this.#list, this.#keys()),
      this.#stage);
    this.#draw();
  }

  get #current() {
    return this.#rows[this.#index].pattern;
  }

  /** @param {number} index */
  #goTo(index) {
    this.#index = Math.max(0, Math.min(index, this.#rows.length - 1));
    this.#draw();
    this.#stage.focus({ preventScroll: true });
    this.#list.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }

  async #refresh() {
    const patterns = await load(this.context);
    for (const row of this.#rows) row.pattern = patterns.find((p) => same(p, row.pattern)) ?? row.pattern;
    this.#goTo(this.#index);
  }

  /** @param {Answer} answer */
  #answer(answer) {
    if (this.#current.capital) return notify(ALWAYS_SPELLING);
    return whileBusy(this.#stage, () => recordAnswer(this.context, this.#current, answer, () => this.#refresh()));
  }

  #undo() {
    const { decision } = this.#current;
    if (!decision) return notify('This pattern has no answer to undo.');
    return whileBusy(this.#stage, () => takeBack(this.context, `decisions/${decision.id}`).then(() => this.#refresh()));
  }

  #draw() {
    const { context } = this;
    const p = this.#current;
    fill(this.#list, this.#rows.map(({ pattern, heading }, i) => h('li', {},
      heading && h('h3', {}, heading),
      button([shortName(pattern), h('small', {}, pattern.decision ? VERDICTS[pattern.verdict].label : number(pattern.count))], () => this.#goTo(i), {
        'aria-current': i === this.#index && 'true', class: pattern.decision ? 'done' : '',
      }))));
    fill(this.#stage, h('section', { class: 'card cluster' },
      h('header', { class: 'row' }, h('h2', {}, fullName(p)), h('div', { class: 'row push' }, badge(VERDICTS[p.verdict].label, VERDICTS[p.verdict].tone))),
      h('div', { class: 'preview stack' }, this.#describe(p)),
      context.can('reviewer') && h('footer', { class: 'row' },
        !p.capital && ANSWERS.map(({ answer, label, key }) => button([label, keyCap(key)], () => this.#answer(answer))),
        h('small', {}, p.capital ? ALWAYS_SPELLING : runHint(context)))));
  }

  /** @param {SpellingPattern} p */
  #describe(p) {
    const { context } = this;
    /** @type {(title: string, reasons: string[]) => HTMLElement | false} */
    const grounds = (title, reasons) => reasons.length > 0 && h('div', {}, h('h3', {}, title), h('ul', {}, reasons.map((reason) => h('li', {}, capital(reason)))));
    return [
      p.decision && h('p', { class: 'row callout' },
        h('span', {}, `${p.decision.reviewer} answered: ${p.verdict}. `, p.awaits_run && 'The next run applies it.'),
        undoButton(context, `decisions/${p.decision.id}`, () => this.#refresh())),
      !p.decision && p.awaits_run && h('p', { class: 'callout' }, 'The answer was undone. The next run judges the pattern anew.'),
      h('p', { role: 'status' }, h('strong', {}, extent(p)), '. ',
        !p.decision && !p.awaits_run && `The model is ${percent(p.belief)} sure that it is spelling. `),
      h('div', { class: 'halves' },
        p.examples.length > 0 && table(p.examples, [
          { title: 'Examples', cell: (form) => example(context, form) },
          { title: 'Tokens', class: 'number', cell: (form) => number(form.count) },
        ]),
        h('div', { class: 'stack reasons' }, grounds('For spelling', p.reasons_for), grounds('For a misreading', p.reasons_against))),
      p.documents > 0 && p.examples.length > 0 && concordance(context, p.examples[0].printed, LINES_SHOWN),
    ];
  }

  #keys() {
    return bindKeys(this.context.signal, [
      { keys: ['j', 'ArrowDown'], label: 'Next pattern', run: () => this.#goTo(this.#index + 1) },
      { keys: ['k', 'ArrowUp'], label: 'Previous pattern', run: () => this.#goTo(this.#index - 1) },
      ...this.context.can('reviewer') ? [
        ...ANSWERS.map(({ answer, label, key }) => ({ keys: [key], label, run: () => this.#answer(answer) })),
        { keys: ['u'], label: 'Undo the answer on this pattern', run: () => this.#undo() },
      ] : [],
    ]);
  }
}
