// @ts-check
// Review by confusion pattern: preview what a decision would settle, then make it.
/** @import {Confusion, Context, Mapping, PatternPreview} from '../types.js' */

import { fill, h } from '../dom.js';
import { count, number, percent } from '../format.js';
import { bindKeys, keyCap } from '../keys.js';
import { describe, settle, takeBack, undoButton } from '../parts/decisions.js';
import { button, field, filters, select, whileBusy, wordInput } from '../parts/forms.js';
import { emptyState, noRunYet, table } from '../parts/layout.js';
import { correction, pattern } from '../parts/letters.js';
import { notify, report } from '../parts/notices.js';
import { term } from '../parts/terms.js';

const PATTERNS_LISTED = 300;
const PREVIEW_ROWS = 10;
/** @type {Record<string, string>} */
const VERBS = { accept_pattern: 'Accept', reject_pattern: 'Reject' };
/** A rejection is safe at any confidence; an acceptance changes text. @type {Record<string, number>} */
const START_CONFIDENCE = { accept_pattern: 0.8, reject_pattern: 0 };

/** @param {Context} context */
export async function patternsView(context) {
  const { api, query } = context;
  if (!(await api.get('')).published_run) return noRunYet(context);
  const page = await api.get('/confusions', { q: query.get('q'), limit: PATTERNS_LISTED });
  /** @type {Pick<Confusion, 'pattern' | 'count' | 'decision'>[]} */
  const confusions = page.items;
  const wanted = query.get('pattern');
  if (wanted && !confusions.some((c) => c.pattern === wanted)) confusions.unshift({ pattern: wanted, count: 0 });
  return new Patterns(context, confusions, Boolean(page.next)).open(Math.max(0, confusions.findIndex((c) => c.pattern === wanted)));
}

class Patterns {
  #list = h('ol', { class: 'queue scrolling', 'aria-label': 'Patterns' });
  #title = h('h2');
  #preview = h('div', { class: 'preview stack' });
  #footer = h('footer', { class: 'row' });
  #kind = select([['accept_pattern', 'Accept'], ['reject_pattern', 'Reject']], '', { onchange: () => this.#choose(this.#kind.value).catch(report) });
  #least = h('input', {
    type: 'number', min: 0, max: 100, step: 5, value: 100 * START_CONFIDENCE.accept_pattern, oninput: () => this.#draw().catch(report),
  });
  #stage = h('div', { class: 'stage', tabindex: -1, 'data-start': true });
  #index = 0;
  /** Counts previews asked for, so that a slow answer cannot replace a later one. */
  #asked = 0;
  /** Decides what the preview on the page shows. @type {(() => Promise<void>) | undefined} */
  #decideShown;

  /**
   * @param {Context} context
   * @param {Pick<Confusion, 'pattern' | 'count' | 'decision'>[]} confusions
   * @param {boolean} cut whether there are more than these
   */
  constructor(context, confusions, cut) {
    this.context = context;
    this.confusions = confusions;
    const search = wordInput({ type: 'search', value: context.query.get('q'), placeholder: 'Find a pattern', 'aria-label': 'Find a pattern' });
    this.element = h('div', { class: 'review' },
      h('aside', { class: 'stack' },
        h('h1', {}, 'Patterns'),
        h('small', {}, 'The ', term('confusion', 'confusions'), ' learnt from this corpus, with their tokens. One decision settles every word that shows one. ',
          h('a', { href: context.link('spelling') }, 'The printer’s spelling'), ' is listed apart.'),
        filters(() => context.link('patterns', { q: search.value }), search),
        this.#list,
        cut && h('small', {}, `These are the ${PATTERNS_LISTED} commonest. Search for any other.`),
        this.#keys(search)),
      this.#stage);
  }

  /** @param {number} index */
  async open(index) {
    if (!this.confusions.length) {
      fill(this.#stage, emptyState('No pattern to show', 'A pattern is a misreading that recurs in different words, such as li for h.'));
      return this.element;
    }
    fill(this.#stage, h('section', { class: 'card cluster' },
      h('header', { class: 'row' }, this.#title,
        h('div', { class: 'row push' }, field('Decision', this.#kind), field('From confidence, %', this.#least))),
      this.#preview, this.#footer));
    await this.#goTo(index);
    return this.element;
  }

  /** @param {number} index */
  async #goTo(index) {
    this.#index = Math.max(0, Math.min(index, this.confusions.length - 1));
    await this.#draw();
    this.#stage.focus({ preventScroll: true });
    this.#list.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }

  /** @param {string} kind */
  #choose(kind) {
    this.#kind.value = kind;
    this.#least.valueAsNumber = 100 * START_CONFIDENCE[kind];
    return this.#draw();
  }

  async #draw() {
    const confusion = this.confusions[this.#index];
    if (!confusion) return;
    const ruling = {
      kind: this.#kind.value, pattern: confusion.pattern, min_confidence: Math.max(0, Math.min(100, Number(this.#least.value))) / 100,
    };
    const asked = ++this.#asked;
    this.#decideShown = undefined;
    /** @type {PatternPreview} */
    const preview = await this.context.api.get('/patterns/preview', { ...ruling, limit: PREVIEW_ROWS });
    if (asked !== this.#asked) return;

    const index = this.#index;
    confusion.decision = preview.decision;
    this.#decideShown = async () => {
      const outcome = await this.context.api.post('/decisions', { decisions: [{ ...ruling, replaces: preview.decision?.id }] })
        .catch((error) => this.#draw().then(() => Promise.reject(error))); // shows a colleague's decision
      await settle(this.context, outcome, () => this.#goTo(index));
    };
    fill(this.#title, pattern(confusion.pattern));
    fill(this.#preview, this.#describe(preview, VERBS[ruling.kind]));
    fill(this.#footer,
      this.context.can('reviewer') && button([`${VERBS[ruling.kind]} the pattern`, keyCap('Enter')], () => this.#decide(), { class: 'primary' }),
      h('a', { class: 'button', href: this.context.link('clusters', { pattern: confusion.pattern }) }, 'Review word by word'));
    fill(this.#list, this.confusions.map((c, i) => h('li', {},
      button([pattern(c.pattern), h('small', {}, c.decision ? `${VERBS[c.decision.kind]}ed` : number(c.count))], () => this.#goTo(i), {
        'aria-current': i === index && 'true', class: c.decision ? 'done' : '',
      }))));
  }

  #decide() {
    return whileBusy(this.#stage, () => this.#decideShown?.());
  }

  async #undo() {
    const decision = this.confusions[this.#index]?.decision;
    if (!decision) return notify('This pattern has no decision to undo.');
    await takeBack(this.context, `decisions/${decision.id}`);
    return this.#draw();
  }

  /**
   * @param {PatternPreview} preview
   * @param {string} verb
   */
  #describe({ decision, variants, tokens, mappings, doubtful }, verb) {
    /** @type {(title: string, rows: Mapping[]) => HTMLElement} */
    const sample = (title, rows) => table(rows, [
      { title, cell: (m) => h('a', { class: 'plain', href: this.context.link('words', { word: m.variant }) }, correction(m.variant, m.focus)) },
      { title: 'Tokens', class: 'number', cell: (m) => number(m.variant_count) },
      { title: 'Sure', class: 'number', cell: (m) => percent(m.confidence) },
    ]);
    return [
      decision && h('p', { class: 'row callout' }, h('span', {}, 'In force: ', describe(decision), `, by ${decision.reviewer}`),
        undoButton(this.context, `decisions/${decision.id}`, () => this.#draw())),
      h('p', { role: 'status' }, `${verb}ing settles `, h('strong', {}, count(variants, 'variant')), ` in ${count(tokens, 'token')} now, `,
        'and what later runs find. A word with a decision of its own keeps it.'),
      variants > 0 && h('div', { class: 'halves' }, sample('Commonest', mappings), variants > PREVIEW_ROWS && sample('Least certain', doubtful)),
    ];
  }

  /** @param {HTMLInputElement} search */
  #keys(search) {
    return bindKeys(this.context.signal, [
      { keys: ['j', 'ArrowDown'], label: 'Next pattern', run: () => this.#goTo(this.#index + 1) },
      { keys: ['k', 'ArrowUp'], label: 'Previous pattern', run: () => this.#goTo(this.#index - 1) },
      { keys: ['a'], label: 'Preview accepting it', run: () => this.#choose('accept_pattern') },
      { keys: ['r'], label: 'Preview rejecting it', run: () => this.#choose('reject_pattern') },
      ...this.context.can('reviewer') ? [
        { keys: ['Enter'], label: 'Decide as previewed', run: () => this.#decide() },
        { keys: ['u'], label: 'Undo the decision on this pattern', run: () => this.#undo() },
      ] : [],
      { keys: ['/'], label: 'Find a pattern', run: () => search.select() },
    ]);
  }
}
