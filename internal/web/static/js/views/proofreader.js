// @ts-check
// Proofreading a document: from doubt to doubt, line by line, and on to the next when it is checked.
/** @import {Shortcut} from '../keys.js' */
/** @import {PageScan} from '../parts/scans.js' */
/** @import {Context, Doc, Page, Suspect} from '../types.js' */
/** @import {Reader} from './reader.js' */

import { fill, h } from '../dom.js';
import { count, oneLine, percent } from '../format.js';
import { keyCap } from '../keys.js';
import { settle } from '../parts/decisions.js';
import { ask, button, field, whileBusy } from '../parts/forms.js';
import { badge } from '../parts/layout.js';
import { notify } from '../parts/notices.js';
import { lineScans } from '../parts/scans.js';
import { LIKELY, whenSeen } from '../parts/sight.js';
import { term } from '../parts/terms.js';

export class Proofreader {
  element = h('div', { class: 'stack' });
  /** Stands below the text. A part counts as seen once this has been on the screen with it. */
  end = h('div', { class: 'end-of-part' });
  /** @type {Set<number>} */
  #seen = new Set();
  #watched = -1;
  /** By the text that they were worked out for. @type {WeakMap<object, Suspect[]>} */
  #doubtsIn = new WeakMap();

  /**
   * @param {Context} context
   * @param {Reader} reader
   * @param {string} policy
   * @param {Suspect[]} suspects
   * @param {PageScan} [scan]
   */
  constructor(context, reader, policy, suspects, scan) {
    this.context = context;
    this.reader = reader;
    this.policy = policy;
    this.suspects = suspects;
    this.scan = scan;
    this.id = reader.rewritten.document.id;
    /** @type {Shortcut[]} */
    this.shortcuts = [
      { keys: ['n'], label: 'Next doubtful word', run: () => this.#nextDoubt(), repeats: true },
      { keys: ['ArrowDown'], label: 'Next line', run: () => this.#stepLine(1), repeats: true },
      { keys: ['ArrowUp'], label: 'Previous line', run: () => this.#stepLine(-1), repeats: true },
      { keys: ['p'], label: 'Next page', run: () => this.#nextPage() },
      ...context.can('reviewer') ? [
        { keys: ['l'], label: 'Edit the whole line', run: () => this.#editLine() },
        { keys: ['c'], label: 'Mark the page as checked', run: () => whileBusy(this.element, () => this.#check()) },
      ] : [],
    ];
    reader.onMove = () => this.#draw();
    context.signal.addEventListener('abort', () => CSS.highlights?.clear());
    this.#draw();
  }

  /** The words that may be wrong, unless a person or a sure edit has settled them. */
  get #doubts() {
    const { rewritten } = this.reader;
    if (rewritten.document.transcribed) return [];
    if (!this.#doubtsIn.has(rewritten)) {
      const settled = rewritten.edits.filter((edit) => edit.decision || (edit.applied && edit.confidence >= LIKELY));
      this.#doubtsIn.set(rewritten, this.suspects.filter((s) => !settled.some((e) => e.start_byte < s.end_byte && s.start_byte < e.end_byte)));
    }
    return this.#doubtsIn.get(rewritten) ?? [];
  }

  #draw() {
    const { reader, context } = this;
    const { parts, at, rewritten: { document } } = reader;
    const [part, doubts] = [parts.partAt(at), this.#doubts];
    const here = doubts.find((s) => s.start_byte <= at && at < s.end_byte);
    if (CSS.highlights && parts.bytes.length) {
      CSS.highlights.set('line', new Highlight(reader.rangeOf(parts.lineAt(at))));
      CSS.highlights.set('doubt', new Highlight(...doubts.filter((s) => parts.partAt(s.start_byte) === part).map((s) => reader.rangeOf(s))));
      CSS.highlights.set('here', new Highlight(...here ? [reader.rangeOf(here)] : []));
    }
    if (part !== this.#watched) {
      this.#watched = part;
      whenSeen(this.end, () => {
        if (part === this.#watched) this.end.dataset.seen = String(this.#seen.add(part).size);
      });
    }
    this.scan?.show(at);
    /** @type {(label: string, key: string) => HTMLElement | undefined} */
    const action = (label, key) => {
      const shortcut = this.shortcuts.find(({ keys }) => keys.includes(key));
      return shortcut && button([label, keyCap(key)], () => shortcut.run(key), { class: 'small' });
    };
    fill(this.element,
      document.transcribed
        ? h('p', { class: 'row' }, badge('Corrected by a person', 'good'), context.can('reviewer') && button('Take that back', () => this.#uncheck(), { class: 'small quiet' }))
        : h('small', {}, `${count(doubts.length, 'doubtful word')}. A checked page counts as a `, term('transcription'), '.'),
      here && h('p', { class: 'doubt-here' }, h('strong', {}, oneLine(here.text)), ` is ${percent(here.probability)} likely wrong`,
        here.suggestions?.length > 0 && `: ${here.suggestions.slice(0, 3).map(({ text }) => oneLine(text) || '∅').join(', ')}?`),
      h('div', { class: 'row' }, action('Next doubt', 'n'), action('Edit the line', 'l'), action('Mark as checked', 'c'), action('Go to the next page', 'p')));
  }

  /** @param {number} offset */
  #reveal(offset) {
    const { reader } = this;
    reader.goTo(offset);
    const { top, bottom } = reader.rangeOf(reader.parts.lineAt(offset)).getBoundingClientRect();
    if (top < innerHeight / 8 || bottom > innerHeight * 3 / 4) scrollBy(0, top - innerHeight / 3);
  }

  #nextDoubt() {
    const next = this.#doubts.find((s) => s.start_byte > this.reader.at);
    if (next) return this.#reveal(next.start_byte);
    return notify('There is no doubtful word after this one.');
  }

  /** @param {number} direction */
  #stepLine(direction) {
    const { parts, at } = this.reader;
    const line = parts.lineAt(at);
    const to = direction > 0 ? line.end_byte + 1 : line.start_byte - 1;
    if (to >= 0 && to < parts.bytes.length) this.#reveal(direction > 0 ? to : parts.lineAt(to).start_byte);
  }

  async #editLine() {
    const { context, reader } = this;
    const line = reader.parts.lineAt(reader.at);
    if (line.start_byte === line.end_byte) return;
    const seen = reader.parts.corrected(line);
    /** @type {HTMLTextAreaElement} */
    const text = h('textarea', {
      name: 'line', rows: seen.split('\n').length + Math.floor(seen.length / 80), spellcheck: 'false', autocapitalize: 'off', dir: 'auto',
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
        event.preventDefault();
        text.form?.requestSubmit();
      },
    }, seen);
    const scans = h('div');
    ask('Edit the line', 'Record', [scans, field('The line should read', text, 'Type what was printed, in the printer’s spelling.')], async () => {
      if (text.value === seen) return;
      await settle(context, await context.api.post(`/documents/${this.id}/lines`, { ...line, seen, text: text.value }, { policy: this.policy }), () => reader.refresh());
    }).classList.add('wide');
    const caret = reader.parts.corrected({ start_byte: line.start_byte, end_byte: reader.at }).length;
    text.focus();
    text.setSelectionRange(caret, caret);
    fill(scans, await lineScans(context, this.id, line));
  }

  async #check() {
    const { reader } = this;
    if (this.#seen.size < reader.parts.length) return notify('Read to the end first: a checked page is taken as right in every word.');
    await this.context.api.send('PUT', `/documents/${this.id}/transcription`, { text: reader.rewritten.corrected });
    await reader.refresh();
    return notify('Checked. The next run learns from this page.', button('Undo', () => this.#takeBack()));
  }

  #uncheck() {
    ask('Leave this page to Emend again?', 'Take it back', [h('p', {}, 'Its transcription is deleted. Decisions on its words stay.')], () => this.#takeBack());
  }

  async #takeBack() {
    await this.context.api.send('DELETE', `/documents/${this.id}/transcription`);
    notify('Undone.');
    await (this.context.signal.aborted ? this.context.reload() : this.reader.refresh());
  }

  #nextPage() {
    return whileBusy(this.element, async () => {
      const { context } = this;
      /** @type {Page<Doc>} */
      const { items: [next] } = await context.api.get('/documents', { after: this.reader.rewritten.document.name, limit: 1 });
      if (next) location.hash = context.link(`documents/${next.id}`, { policy: context.query.get('policy'), at: 0 });
      else notify('This is the last page.');
    });
  }
}
