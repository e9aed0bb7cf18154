// @ts-check
// A document's text, with each edit in its place and the reason for it.
/** @import {Shortcut} from '../keys.js' */
/** @import {Context, Edit, Rewritten, Ruling} from '../types.js' */

import { fill, h } from '../dom.js';
import { count, number, oneLine, percent } from '../format.js';
import { keyCap } from '../keys.js';
import { decide, undoButton } from '../parts/decisions.js';
import { ask, button, field, wordInput } from '../parts/forms.js';
import { badge, card } from '../parts/layout.js';
import { correction } from '../parts/letters.js';
import { acceptWithCare } from '../parts/line-by-line.js';
import { term } from '../parts/terms.js';
import { TextParts, byteLength } from '../text-parts.js';

export class Reader {
  page = h('article', { class: 'card page', dir: 'auto', 'data-show': 'edits', ondblclick: () => this.#correctSelection() });
  pager = h('nav', { class: 'row', 'aria-label': 'Parts of the document' });
  details = h('div', { 'aria-live': 'polite' });
  tally = h('span');
  /** The byte offset that the reader is at. */
  at = 0;
  /** Called when that or the text has changed. */
  onMove = () => {};
  #part = -1;

  /**
   * @param {Context} context
   * @param {Rewritten} rewritten
   * @param {() => Promise<Rewritten>} load
   */
  constructor(context, rewritten, load) {
    this.context = context;
    this.load = load;
    this.rewritten = rewritten;
    this.parts = new TextParts(rewritten.text, rewritten.edits);
    /** @type {Shortcut[]} */
    this.shortcuts = [
      { keys: ['j'], label: 'Next edit', run: () => this.#step(1), repeats: true },
      { keys: ['k'], label: 'Previous edit', run: () => this.#step(-1), repeats: true },
      ...context.can('reviewer') ? [
        { keys: ['x'], label: 'Keep the original here, or apply a held-back edit', run: () => this.#flip() },
        { keys: ['e'], label: 'Write something else here', run: () => this.#write() },
      ] : [],
    ];
    const at = context.query.get('at');
    this.goTo(Number(at ?? rewritten.edits[0]?.start_byte ?? 0));
    if (at) this.page.querySelector('[aria-current=true], .found')?.setAttribute('data-start', 'scroll');
  }

  get #edit() {
    return this.parts.edits.find((edit) => edit.start_byte <= this.at && this.at < edit.end_byte);
  }

  async refresh() {
    this.rewritten = await this.load();
    [this.parts, this.#part] = [new TextParts(this.rewritten.text, this.rewritten.edits), -1];
    this.goTo(this.at);
  }

  /** @param {number} direction */
  #step(direction) {
    const { edits } = this.parts;
    const next = direction > 0 ? edits.find((e) => e.start_byte > this.at) : edits.findLast((e) => e.end_byte <= this.at);
    if (!next) return;
    this.goTo(next.start_byte);
    this.page.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  }

  /** @param {number} offset */
  goTo(offset) {
    this.at = offset;
    const part = this.parts.partAt(offset);
    if (part !== this.#part) this.#drawPart(part);
    const edit = this.#edit;
    for (const mark of this.page.querySelectorAll('.edit')) mark.ariaCurrent = String(mark.getAttribute('data-at') === String(edit?.start_byte));
    fill(this.details, edit ? this.#describe(edit) : card('No edit is selected', null,
      h('p', { class: 'muted' }, 'Choose a marked ', term('edit'), ' to see the reason. Double-click any other word to correct it here.')));
    this.onMove();
  }

  /**
   * Returns where some bytes of the part that is drawn stand in the page.
   * @param {{start_byte: number, end_byte: number}} span
   */
  rangeOf({ start_byte: start, end_byte: end }) {
    const range = new Range();
    const pieces = /** @type {HTMLElement[]} */ ([...this.page.children]);
    /** @param {HTMLElement} piece */
    const from = (piece) => Number(piece.dataset.offset ?? piece.dataset.at);
    const [first, last] = [pieces.findLast((piece) => from(piece) <= start) ?? pieces[0], pieces.findLast((piece) => from(piece) < end) ?? pieces[0]];
    /** @type {(piece: HTMLElement, offset: number) => [Node, number] | undefined} */
    const within = (piece, offset) => (piece.dataset.offset && piece.firstChild
      ? [piece.firstChild, Math.min(this.parts.slice(from(piece), offset).length, piece.textContent?.length ?? 0)] : undefined);
    range.setStart(...within(first, start) ?? [first, 0]);
    range.setEnd(...within(last, end) ?? [last, last.childNodes.length]);
    return range;
  }

  /** Asks what the edit or the word at the reader's place should read. */
  #write() {
    const [before] = this.parts.slice(this.at, this.parts.lineAt(this.at).end_byte).match(/^[^\s]*[\p{L}\p{N}]/u) ?? [];
    const place = this.#edit ?? (before && { start_byte: this.at, before, after: before });
    if (place) this.askForText(place);
  }

  /** @param {number} part */
  #drawPart(part) {
    const { parts } = this;
    this.#part = part;
    fill(this.page, parts.pieces(part).map((piece) => ('text' in piece ? this.#stretch(piece) : [this.#mark(piece)])));
    if (!parts.bytes.length) fill(this.page, h('span', { class: 'muted' }, 'This page is blank.'));

    const applied = parts.edits.filter((edit) => edit.applied).length;
    fill(this.tally, `${count(applied, 'edit')} applied, ${number(parts.edits.length - applied)} held back`);
    /** @type {(label: string, to: number) => HTMLElement} */
    const turn = (label, to) => button(label, () => this.goTo(parts.startOf(to)), { class: 'small', disabled: to < 0 || to === parts.length });
    fill(this.pager, turn('Previous part', part - 1), `Part ${number(part + 1)} of ${number(parts.length)}`, turn('Next part', part + 1))
      .hidden = parts.length === 1;
  }

  /**
   * Unchanged text. If a concordance line led into it, that word is picked out.
   * @param {{start: number, text: string}} piece
   */
  #stretch({ start, text }) {
    /** @type {(at: number, part: string, found?: boolean) => HTMLElement} */
    const span = (at, part, found) => h('span', { 'data-offset': at, class: found && 'found', tabindex: found && -1 }, part);
    const at = Number(this.context.query.get('at') ?? -1);
    if (at < start || at >= start + byteLength(text)) return [span(start, text)];
    const before = new TextDecoder().decode(this.parts.bytes.subarray(start, at));
    const [found = ''] = text.slice(before.length).match(/^\S*/) ?? [];
    return [span(start, before), span(at, found, true), span(at + byteLength(found), text.slice(before.length + found.length))];
  }

  /** @param {Edit} edit */
  #mark(edit) {
    const select = () => this.goTo(edit.start_byte);
    return h('span', {
      class: edit.applied ? 'edit' : 'edit held', tabindex: 0, 'data-at': edit.start_byte, title: edit.reason, onclick: select, onfocus: select,
    }, edit.applied ? [h('del', {}, edit.before), h('ins', {}, edit.after)] : edit.before);
  }

  /** @param {Edit} edit */
  #describe(edit) {
    const { context } = this;
    const refresh = () => this.refresh();
    /** @param {string} kind */
    const everywhere = (kind) => decide(context, { kind, variant: edit.variant, focus: edit.focus }, refresh);
    return card(`Edit ${number(this.parts.edits.indexOf(edit) + 1)} of ${number(this.parts.edits.length)}`, null, h('div', { class: 'stack' },
      h('p', { class: 'large' }, correction(oneLine(edit.before), oneLine(edit.after))),
      h('p', { class: 'row' }, edit.applied ? badge('Applied', 'good') : badge('Held back', 'doubt'), badge(`${percent(edit.confidence)} sure`),
        edit.decision ? [badge('Overruled'), undoButton(context, `decisions/${edit.decision}`, refresh)] : null),
      h('p', { class: 'reason' }, edit.reason, h('a', { class: 'block', href: context.link('words', { word: edit.variant }) }, 'More on this word')),
      context.can('reviewer') && [
        h('h3', {}, 'Here only'),
        h('div', { class: 'row' },
          button([edit.applied ? 'Keep the original' : 'Apply it', keyCap('x')], () => this.#flip(), { class: 'small' }),
          button(['Other…', keyCap('e')], () => this.askForText(edit), { class: 'small' })),
        h('h3', {}, 'Wherever it occurs'),
        h('div', { class: 'row' },
          edit.focus && button('Accept', () => acceptWithCare(context, edit.variant, edit.focus, () => everywhere('map'), refresh), { class: 'small' }),
          button('Reject', () => everywhere('reject'), { class: 'small' })),
      ]));
  }

  /**
   * @param {Pick<Edit, 'start_byte' | 'before' | 'decision'>} place
   * @param {string} text
   */
  #overrule({ start_byte, before, decision }, text) {
    /** @type {Ruling} */
    const ruling = { kind: 'overrule', document: this.rewritten.document.name, start_byte, variant: before, focus: text, replaces: decision };
    this.at = start_byte;
    return decide(this.context, ruling, () => this.refresh());
  }

  #flip() {
    const edit = this.#edit;
    return edit && this.#overrule(edit, edit.applied ? edit.before : edit.after);
  }

  /** @param {Pick<Edit, 'start_byte' | 'before' | 'after' | 'decision'>} place */
  askForText(place) {
    const text = wordInput({ name: 'text', value: place.after.replace('-\n', '') });
    ask(`Correct “${oneLine(place.before)}” here`, 'Correct', [field('It should read', text, 'Only this occurrence changes.')],
      () => this.#overrule(place, text.value));
  }

  #correctSelection() {
    const range = getSelection()?.rangeCount ? getSelection()?.getRangeAt(0) : undefined;
    const offset = range?.startContainer.parentElement?.dataset.offset;
    const before = range?.toString().trimEnd();
    if (!range || !offset || !before || range.startContainer !== range.endContainer || !this.context.can('reviewer')) return;
    const start = Number(offset) + byteLength(range.startContainer.textContent?.slice(0, range.startOffset) ?? '');
    this.askForText({ start_byte: start, before, after: before });
  }
}
