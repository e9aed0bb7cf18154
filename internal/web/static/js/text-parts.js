// @ts-check
// Cuts a document into parts that a browser can lay out quickly. The API
// counts offsets in UTF-8 bytes, so the text is held that way too.
/** @import {Edit} from './types.js' */

const PART_BYTES = 30_000;
const LINE_BYTES = 160; // to either side, in a text that has no line ends
const SEARCH_BYTES = 2000;
const [NEWLINE, SPACE] = [10, 32];

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** @param {string} text */
export const byteLength = (text) => encoder.encode(text).length;

export class TextParts {
  /** Where each part starts, and then where the last one ends. */
  #cuts = [0];

  /**
   * @param {string} text
   * @param {Edit[]} edits sorted and disjoint
   */
  constructor(text, edits) {
    this.bytes = encoder.encode(text);
    this.edits = edits;
    for (let cut = 0, next = 0; cut + PART_BYTES + SEARCH_BYTES < this.bytes.length;) {
      cut = this.#breakAfter(cut + PART_BYTES);
      for (; next < edits.length && edits[next].start_byte < cut; next++) cut = Math.max(cut, edits[next].end_byte);
      this.#cuts.push(cut);
    }
    this.#cuts.push(this.bytes.length);
  }

  get length() {
    return this.#cuts.length - 1;
  }

  /** @param {number} offset */
  partAt(offset) {
    return Math.max(0, Math.min(this.length - 1, this.#cuts.findLastIndex((cut) => cut <= offset)));
  }

  /** @param {number} part */
  startOf(part) {
    return this.#cuts[part];
  }

  /**
   * Returns a part as stretches of unchanged text, and the edits between them.
   * @param {number} part
   * @returns {({start: number, text: string} | Edit)[]}
   */
  pieces(part) {
    let [at, end] = [this.#cuts[part], this.#cuts[part + 1]];
    /** @param {number} to */
    const stretch = (to) => ({ start: at, text: decoder.decode(this.bytes.subarray(at, to)) });
    const pieces = [];
    for (const edit of this.edits) {
      if (edit.start_byte < at || edit.start_byte >= end) continue;
      pieces.push(stretch(edit.start_byte), edit);
      at = edit.end_byte;
    }
    return [...pieces, stretch(end)];
  }

  /**
   * Returns the line at an offset, with any other that an edit joins it to.
   * @param {number} offset
   */
  lineAt(offset) {
    const { bytes } = this;
    let [start, end] = [Math.min(offset, bytes.length), Math.min(offset, bytes.length)];
    for (let grown = true; grown;) {
      while (start > 0 && bytes[start - 1] !== NEWLINE && (offset - start < LINE_BYTES || bytes[start - 1] !== SPACE)) start--;
      while (end < bytes.length && bytes[end] !== NEWLINE && (end - offset < LINE_BYTES || bytes[end] !== SPACE)) end++;
      const cut = this.edits.filter((e) => (e.start_byte < start && start < e.end_byte) || (e.start_byte < end && end < e.end_byte));
      [start, end] = [Math.min(start, ...cut.map((e) => e.start_byte)), Math.max(end, ...cut.map((e) => e.end_byte))];
      grown = cut.length > 0;
    }
    return { start_byte: start, end_byte: end };
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  slice(start, end) {
    return decoder.decode(this.bytes.subarray(start, end));
  }

  /**
   * Returns a line with its edits made.
   * @param {{start_byte: number, end_byte: number}} line
   */
  corrected({ start_byte: at, end_byte: end }) {
    let text = '';
    for (const edit of this.edits) {
      if (!edit.applied || edit.start_byte < at || edit.end_byte > end) continue;
      text += this.slice(at, edit.start_byte) + edit.after;
      at = edit.end_byte;
    }
    return text + this.slice(at, end);
  }

  /**
   * Prefers the end of a line, then of a word, then of a character.
   * @param {number} offset
   */
  #breakAfter(offset) {
    const ahead = this.bytes.subarray(offset, offset + SEARCH_BYTES);
    const after = ahead.indexOf(NEWLINE) + 1 || ahead.indexOf(SPACE) + 1;
    return offset + (after || ahead.findIndex((byte) => byte >> 6 !== 0b10));
  }
}
