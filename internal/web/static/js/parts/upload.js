// @ts-check
// Adding documents by dropping or choosing files, folders and archives.
/** @import {Context, FileFailure, Query, Upload} from '../types.js' */

import { fill, h } from '../dom.js';
import { count, number } from '../format.js';
import { button, checkField, field, whileBusy, wordInput } from './forms.js';
import { explain } from './notices.js';

/** @typedef {{name: string, file: File}} Chosen */

// Small requests give steady progress, and lose little when one fails.
const BATCH_FILES = 200;
const BATCH_BYTES = 16 << 20;
const FAILURES_SHOWN = 100;

/**
 * @param {Context} context
 * @param {(startRun: boolean) => Promise<void>} onChange called when documents were added or replaced
 */
export function dropZone(context, onChange) {
  const status = h('div', { class: 'upload-status', role: 'status' });
  const startRun = h('input', { type: 'checkbox', checked: true });
  const encoding = wordInput({ placeholder: 'Detected' });
  const column = wordInput({ placeholder: 'text' });

  /** @param {Promise<Chosen[]> | Chosen[]} chosen */
  const add = (chosen) => whileBusy(zone, async () => {
    const total = await upload(context, '/documents', await chosen, { encoding: encoding.value.trim(), text_column: column.value }, status);
    fill(status, summary(total, 'document'));
    if (total.added + total.replaced > 0) await onChange(startRun.checked);
  }, (error) => fill(status, h('p', { class: 'form-error' }, `${explain(error)} Adding the same files again is safe.`)));

  /**
   * @param {string} label
   * @param {boolean} folder
   */
  const picker = (label, folder) => {
    const input = h('input', { type: 'file', multiple: true, webkitdirectory: folder, hidden: true, 'aria-label': label });
    input.addEventListener('change', () => {
      add(Array.from(input.files ?? [], (file) => ({ name: file.webkitRelativePath || file.name, file })));
      input.value = '';
    });
    return [input, button(label, () => input.click())];
  };

  /** @type {HTMLElement} */
  const zone = h('div', {
    class: 'drop-zone',
    ondragover: () => zone.classList.add('over'),
    ondragleave: () => zone.classList.remove('over'),
    ondrop: (/** @type {DragEvent} */ event) => {
      zone.classList.remove('over');
      add(dropped(event.dataTransfer));
    },
  },
  h('strong', {}, 'Drop files, folders or archives here'),
  h('p', { class: 'muted' }, 'Plain text, ALTO, hOCR, PAGE, TEI, FoLiA or Tesseract’s TSV, with the pages’ images if you have them. Originals are never changed.'),
  h('div', { class: 'row' }, picker('Choose files', false), picker('Choose a folder', true)),
  checkField('Start a run afterwards', startRun));
  const options = h('details', { class: 'options' }, h('summary', {}, 'Options for reading'),
    h('div', { class: 'stack' }, field('Encoding', encoding), field('Text column', column, 'For CSV, JSON Lines and Parquet.')));
  return h('div', {}, zone, status, options);
}

/** @param {DataTransfer | null} transfer */
async function dropped(transfer) {
  // The items can be read only until the event's handler first waits.
  const items = Array.from(transfer?.items ?? [], (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  /** @type {Chosen[]} */
  const chosen = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await collect(entry, chosen);
    else if (file) chosen.push({ name: file.name, file });
  }
  return chosen;
}

/**
 * @param {FileSystemEntry} entry
 * @param {Chosen[]} chosen
 */
async function collect(entry, chosen) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    chosen.push({ name: entry.fullPath.slice(1), file });
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const children = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!children.length) return;
    for (const child of children) await collect(child, chosen);
  }
}

/** @param {Chosen[]} chosen */
function* batches(chosen) {
  /** @type {Chosen[]} */
  let batch = [];
  let bytes = 0;
  for (const item of chosen) {
    if (batch.length === BATCH_FILES || (batch.length && bytes + item.file.size > BATCH_BYTES)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(item);
    bytes += item.file.size;
  }
  if (batch.length) yield batch;
}

/**
 * @param {Context} context
 * @param {string} path
 * @param {Chosen[]} chosen
 * @param {Query} options
 * @param {Element} status
 */
export async function upload({ api, me }, path, chosen, options, status) {
  const limit = me.limits.upload_bytes;
  const fitting = chosen.filter(({ file }) => file.size <= limit);
  const failed = chosen.filter(({ file }) => file.size > limit)
    .map(({ name }) => ({ name, error: `larger than the server's limit of ${number(limit)} bytes` }));
  /** @type {Upload} */
  const total = { added: 0, replaced: 0, unchanged: 0, passed_over: 0, scans: 0, failed, warnings: [], skipped: [] };

  let sent = 0;
  for (const batch of batches(fitting)) {
    fill(status, h('p', {}, `Adding ${count(fitting.length, 'file')}…`),
      h('progress', { max: fitting.length, value: sent || null, 'aria-label': 'Upload' }));
    const body = new FormData();
    for (const { name, file } of batch) body.append('file', file, name);
    /** @type {Upload} */
    const result = await api.post(path, body, options);
    for (const key of /** @type {const} */ (['added', 'replaced', 'unchanged', 'passed_over', 'scans'])) total[key] = (total[key] ?? 0) + (result[key] ?? 0);
    total.skipped = total.skipped?.concat(result.skipped ?? []);
    total.failed = total.failed.concat(result.failed);
    total.warnings = total.warnings?.concat(result.warnings ?? []);
    sent += batch.length;
  }
  return total;
}

/**
 * @param {Upload} total
 * @param {string} noun
 */
export function summary(total, noun) {
  const parts = [
    `${count(total.added, noun)} added`,
    total.replaced && `${number(total.replaced)} replaced`,
    total.unchanged && `${number(total.unchanged)} already there`,
    total.scans && `${count(total.scans, 'scan')} kept`,
  ];
  const warnings = (total.warnings ?? []).map(({ name, warning }) => ({ name, error: warning }));
  return [h('p', {}, `${parts.filter(Boolean).join(', ')}.`),
    failureList(total.failed, 'could not be read'), failureList(warnings, 'with a warning'),
    failureList((total.skipped ?? []).map(({ name, kind }) => ({ name, error: kind })), 'without text, passed over')];
}

/**
 * @param {FileFailure[]} failures
 * @param {string} fate
 */
export function failureList(failures, fate) {
  return failures.length > 0 && h('details', { class: 'failures', open: failures.length <= 5 },
    h('summary', {}, `${count(failures.length, 'file')} ${fate}`),
    h('ul', {}, failures.slice(0, FAILURES_SHOWN).map(({ name, error }) => h('li', {}, error.startsWith(name) ? error : `${name}: ${error}`))));
}
