// @ts-check
// The state of a sitting at the queue of questions, apart from how it is drawn.
/** @import {Api} from './api.js' */
/** @import {Outcome, Question, Queue, Ruling} from './types.js' */

import { overrule } from './parts/line-by-line.js';
import { LIKELY } from './parts/sight.js';

const ON_SCREEN = 8;

/** A question on the screen. */
export class Row {
  seen = false;
  /** What it should read, or for a pattern "yes" or "no". @type {string | undefined} */
  answer;

  /** @param {Question} question */
  constructor(question) {
    this.question = question;
    /** The text as it stands. */
    this.standing = question.line?.match ?? question.variant ?? '';
  }

  /** Notes that the row was on the screen. Only now may it be ticked. */
  see() {
    const { suggestions: [best] = [], listed } = this.question;
    if (!this.seen && best?.probability >= LIKELY && !listed) this.answer ??= best.text;
    this.seen = true;
  }

  /** @returns {Ruling | undefined} */
  get ruling() {
    const { answer, question: { line, variant, pattern, yes, no } } = this;
    if (answer === undefined) return undefined;
    if (pattern) return answer === 'yes' ? yes : no;
    if (line) return overrule(line, answer);
    return answer === variant ? { kind: 'protect', variant } : { kind: 'map', variant, focus: answer };
  }
}

export class Sitting {
  /** They stay as they are until the reviewer moves on. @type {Row[]} */
  rows = [];
  /** @type {Queue} */
  queue = { questions: [], open: 0, worthwhile: 0, gain: 0 };
  /** The screens that were left, the last one last. @type {{rows: Row[], action?: number}[]} */
  past = [];

  /** @param {Api} api */
  constructor(api) {
    this.api = api;
  }

  get passedOver() {
    return this.past.flatMap(({ rows }) => rows.filter((row) => row.seen && !row.ruling));
  }

  /** Asks for the questions that are now most worth an answer. */
  async next() {
    /** @type {Queue} */
    const queue = await this.api.post('/queue', { limit: ON_SCREEN, run: this.queue.run, skip: this.passedOver.map((row) => row.question.id) });
    if (queue.run !== this.queue.run) this.past = this.past.map(({ action }) => ({ action, rows: [] }));
    this.queue = queue;
    this.rows = queue.questions.map((question) => new Row(question));
  }

  /**
   * Records the answers on the screen, and moves on. What was never seen comes again.
   * @returns {Promise<Outcome | undefined>}
   */
  async confirm() {
    const decisions = this.rows.flatMap((row) => row.ruling ?? []);
    /** @type {Outcome | undefined} */
    const outcome = decisions.length ? await this.api.post('/decisions', { decisions }) : undefined;
    this.past.push({ rows: this.rows, action: outcome?.action?.id });
    await this.next();
    return outcome;
  }

  /** Returns to the last screen, and takes its answers back. */
  async back() {
    const last = this.past.at(-1);
    if (!last) return;
    if (last.action) {
      await this.api.post(`/actions/${last.action}/undo`).catch((error) => {
        if (error.status !== 409) throw error; // A colleague undid it first.
      });
    }
    this.past.pop();
    await this.next();
    if (last.rows.length) this.rows = last.rows;
  }

  /** Takes away what a colleague has answered meanwhile, and keeps the other answers. */
  async catchUp() {
    const mine = new Map(this.rows.map((row) => [row.question.id, row]));
    const { run } = this.queue;
    await this.next();
    if (run === this.queue.run) this.rows = this.rows.map((row) => mine.get(row.question.id) ?? row);
  }
}
