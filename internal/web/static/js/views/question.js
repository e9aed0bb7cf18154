// @ts-check
// Draws one question of the queue, with its lines and its possible answers.
/** @import {Row} from '../sitting.js' */
/** @import {Context} from '../types.js' */

import { fill, h } from '../dom.js';
import { count, oneLine, percent } from '../format.js';
import { keyCap } from '../keys.js';
import { concordance, lineItem } from '../parts/concordance.js';
import { ask, button, field, wordInput } from '../parts/forms.js';
import { badge } from '../parts/layout.js';
import { correction, pattern, word } from '../parts/letters.js';
import { LINES_SHOWN, lineByLine, risk, showRisk } from '../parts/line-by-line.js';
import { whenSeen } from '../parts/sight.js';

// A variant of so many letters is seldom the misreading of two different words.
const STEADY_LETTERS = 5;

/** @typedef {{key: string, answer: string, label: import('../dom.js').Child, probability?: number}} Option */

/**
 * @param {Row} row
 * @returns {Option[]}
 */
function optionsOf({ question, standing }) {
  if (question.pattern) return [{ key: '1', answer: 'yes', label: 'A misreading' }, ...question.no ? [{ key: '0', answer: 'no', label: 'The printer’s spelling' }] : []];
  return [
    ...(question.suggestions ?? []).map(({ text, probability }, i) => ({ key: String(i + 1), answer: text, label: text ? word(oneLine(text)) : 'Remove it', probability })),
    { key: '0', answer: standing, label: 'It is right', probability: question.right },
  ];
}

export class QuestionPanel {
  #choices = h('div', { class: 'row choices' });
  #warning = h('p', { class: 'warning row', role: 'status' });

  /**
   * @param {Context} context
   * @param {Row} row
   * @param {{point: () => void, changed: () => void}} owner
   */
  constructor(context, row, owner) {
    this.context = context;
    this.row = row;
    this.owner = owner;
    this.options = optionsOf(row);
    this.element = h('li', { tabindex: -1, 'data-scope': row.question.scope, onfocusin: owner.point });
  }

  async draw() {
    const { row, context } = this;
    const { line, variant = '', pattern: name, examples = [], tokens, made, scope, suggestions: [best] = [] } = row.question;
    const seen = () => {
      row.see();
      this.update();
      this.owner.changed();
    };
    let evidence;
    if (name) evidence = h('p', { class: 'examples row' }, examples.map(([from, to]) => correction(from, to)));
    else if (line) evidence = h('div', { class: 'concordance' }, h('ul', {}, await lineItem(context, line)));
    if (evidence) whenSeen(evidence, seen);
    const reach = { line: 'This line only', word: `All ${count(tokens, 'line')}` }[scope] ?? `About ${count(tokens, 'word')}, from the next run on`;
    fill(this.element,
      h('div', { class: 'row' },
        h('h2', {}, name ? pattern(name) : word(oneLine(row.standing))),
        h('span', { class: 'facts push' }, made && best && badge(best.text ? `Now changed to ${oneLine(best.text)}` : 'Now removed', 'doubt'), reach)),
      evidence ?? concordance(context, variant, Math.min(tokens, LINES_SHOWN), seen),
      context.can('reviewer') && [this.#choices, this.#warning]);
    this.update();
    return this.element;
  }

  /**
   * Chooses the answer that a key stands for, or takes it back. It reports whether the reviewer can move on.
   * @param {string} key
   */
  choose(key) {
    const option = this.options.find((candidate) => candidate.key === key);
    if (!option || !this.row.seen) return false;
    this.#answer(this.row.answer === option.answer ? undefined : option.answer);
    return this.row.answer !== undefined && !this.#warning.hasChildNodes();
  }

  /** @param {() => void} then */
  type(then) {
    const { row } = this;
    if (row.question.pattern) return;
    const text = wordInput({ name: 'text', required: !row.question.line, value: oneLine(row.answer ?? row.standing) });
    ask(`Correct “${oneLine(row.standing)}”`, 'Choose', [field('It should read', text, row.question.line ? 'Only this line changes.' : 'This holds for every occurrence.')],
      async () => this.#answer(text.value.trim()), then);
  }

  async lineByLine() {
    const { question: { scope, variant = '', suggestions: [best] = [] }, answer } = this.row;
    if (scope !== 'word') return;
    this.#answer(undefined);
    await lineByLine(this.context, variant, (answer === variant ? undefined : answer) ?? best?.text ?? variant);
  }

  /** @param {string | undefined} answer */
  #answer(answer) {
    this.row.answer = answer;
    this.update();
    this.owner.changed();
  }

  update() {
    const { answer, question, standing } = this.row;
    /** @type {(label: import('../dom.js').Child[], pressed: boolean, work: () => unknown) => HTMLElement} */
    const choice = (label, pressed, work) => button(label.flat(2), () => {
      this.element.focus({ preventScroll: true }); // Frees Enter from the button.
      return work();
    }, { class: 'small', 'aria-pressed': String(pressed) });
    const chosen = this.options.find((option) => option.answer === answer);
    const typed = answer !== undefined && !chosen;
    fill(this.#choices,
      this.options.map((option) => choice([keyCap(option.key), option.label, option.probability !== undefined && h('small', {}, percent(option.probability))],
        option === chosen, () => {
          this.row.seen = true;
          this.choose(option.key);
        })),
      !question.pattern && choice([keyCap('e'), typed ? word(answer) : 'Other…'], typed, () => this.type(() => {})));
    const warning = question.scope === 'word' && answer !== undefined && answer !== standing
      && risk({ variant: standing, listed: question.listed, tokens: question.tokens, share: standing.length < STEADY_LETTERS ? chosen?.probability ?? 0 : 1 - question.right }, LINES_SHOWN);
    showRisk(this.#warning, warning, () => this.lineByLine());
    this.element.dataset.seen = String(this.row.seen);
  }
}
