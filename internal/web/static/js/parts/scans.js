// @ts-check
// Images of lines and pages. Stored ones come through the API, and the browser loads those on a IIIF server itself.
/** @import {Context, Sheet, SheetLine} from '../types.js' */

import { fill, h } from '../dom.js';
import { explain } from './notices.js';

/** @type {WeakMap<Context, Promise<boolean>>} */
const known = new WeakMap();

/**
 * @param {Context} context
 * @param {number} id of a document
 * @param {{start_byte: number, end_byte: number}} [span]
 * @returns {Promise<Sheet[]>}
 */
export async function sheetsOf(context, id, span) {
  if (!known.has(context)) known.set(context, context.api.get('').then((corpus) => Boolean(corpus.scans)));
  if (!await known.get(context)) return [];
  return (await context.api.get(`/documents/${id}/scans`, { start_byte: span?.start_byte, end_byte: span?.end_byte })).sheets;
}

/**
 * Resolves when the image can be drawn, or with the reason why it cannot.
 * @param {Context} context
 * @param {number} id
 * @param {Sheet} sheet
 * @param {SheetLine} [line]
 */
export async function scanImage({ api }, id, sheet, line) {
  const { url } = line ?? sheet;
  const image = h('img', { alt: line ? 'The line as it was scanned' : `Page ${sheet.number} as it was scanned` });
  try {
    image.src = url ?? URL.createObjectURL(await api.blob(`/documents/${id}/scans/${sheet.number}`, { line: line?.start_byte }));
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror }));
    return image;
  } catch (error) {
    return h('small', { class: 'form-error' }, url ? `The IIIF server gave no image for ${url}` : explain(error));
  } finally {
    if (!url) URL.revokeObjectURL(image.src);
  }
}

/**
 * The images of the lines that some bytes of a document lie in. It stays empty if there are none.
 * @param {Context} context
 * @param {number} id
 * @param {{start_byte: number, end_byte: number}} span
 */
export async function lineScans(context, id, span) {
  const element = h('div', { class: 'line-scan' });
  const sheets = await sheetsOf(context, id, span);
  return fill(element, await Promise.all(sheets.flatMap((sheet) => sheet.lines.map((line) => scanImage(context, id, sheet, line)))));
}

/** A document's page image, with a frame round the current line. */
export class PageScan {
  #frame = h('span', { class: 'frame', hidden: true });
  #picture = h('div', { class: 'picture' });
  element = h('figure', { class: 'card page-scan', tabindex: 0, 'aria-label': 'Scan' }, this.#picture);
  /** @type {Sheet | undefined} */
  #shown;

  /**
   * @param {Context} context
   * @param {number} id
   * @param {Sheet[]} sheets
   */
  constructor(context, id, sheets) {
    this.context = context;
    this.id = id;
    this.sheets = sheets;
  }

  /** @param {number} offset */
  async show(offset) {
    const sheet = this.sheets.findLast(({ lines }) => lines[0]?.start_byte <= offset) ?? this.sheets[0];
    const region = sheet.lines.find((line) => line.start_byte <= offset && offset <= line.end_byte)?.region;
    const [left, top, width, height] = (region ?? []).map((share) => `${100 * share}%`);
    this.#frame.hidden = !region;
    Object.assign(this.#frame.style, { left, top, width, height });
    if (sheet !== this.#shown) {
      this.#shown = sheet;
      const image = await scanImage(this.context, this.id, sheet);
      if (sheet === this.#shown) fill(this.#picture, image, image instanceof HTMLImageElement && this.#frame);
    }
    if (region) this.element.scrollTop = this.#frame.offsetTop - this.element.clientHeight / 2;
  }
}
