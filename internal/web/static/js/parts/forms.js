// @ts-check
// Labelled controls, forms and dialogs.
/** @import {Attributes, Child} from '../dom.js' */

import { fill, h } from '../dom.js';
import { explain, report } from './notices.js';

/**
 * Wraps work so that it never runs twice at once, and a failure is shown.
 * @param {Element} element marked busy meanwhile
 * @param {() => unknown} work
 * @param {(error: unknown) => void} [onError]
 */
export async function whileBusy(element, work, onError = report) {
  if (element.ariaBusy === 'true') return;
  element.ariaBusy = 'true';
  try {
    await work();
  } catch (error) {
    onError(error);
  } finally {
    element.ariaBusy = 'false';
  }
}

/**
 * @param {Child} label
 * @param {() => unknown} work
 * @param {Attributes} [attributes]
 */
export function button(label, work, attributes = {}) {
  /** @type {HTMLButtonElement} */
  const element = h('button', { type: 'button', ...attributes, onclick: () => whileBusy(element, work) }, label);
  return element;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  return h('label', { class: 'field' }, h('span', {}, label), control, hint && h('small', {}, hint));
}

/**
 * @param {string} label
 * @param {HTMLInputElement} box
 */
export const checkField = (label, box) => h('label', { class: 'check' }, box, label);

/**
 * A box for OCR text, which the browser must not try to improve.
 * @param {Attributes} [attributes]
 */
export const wordInput = (attributes) =>
  h('input', { spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off', dir: 'auto', ...attributes });

/**
 * @param {[value: string, label: string][]} options
 * @param {string | null} chosen
 * @param {Attributes} [attributes]
 */
export function select(options, chosen, attributes = {}) {
  return h('select', attributes, options.map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
}

/**
 * A form that shows its own failures.
 * @param {Child[]} fields
 * @param {Child} buttons
 * @param {() => unknown} submit
 */
export function form(fields, buttons, submit) {
  const failure = h('p', { class: 'form-error', role: 'alert' });
  const element = h('form', { class: 'stack' }, ...fields, failure, h('div', { class: 'row' }, buttons));
  element.addEventListener('submit', (event) => {
    event.preventDefault();
    fill(failure);
    whileBusy(element, submit, (error) => fill(failure, explain(error)));
  });
  return element;
}

/**
 * A row of filters, which puts its values into the address.
 * @param {() => string} address
 * @param {...Child} controls
 */
export function filters(address, ...controls) {
  const element = h('form', { class: 'filters', role: 'search' }, ...controls);
  element.addEventListener('submit', (event) => {
    event.preventDefault();
    location.hash = address();
  });
  element.addEventListener('change', ({ target }) => {
    if (target instanceof Element && target.matches('select, [type=checkbox]')) element.requestSubmit();
  });
  return element;
}

/**
 * Opens a modal dialog. With no form in it, it gets a button that closes it.
 * @param {string} title
 * @param {Element} content
 */
export function showDialog(title, content) {
  /** @type {HTMLDialogElement} */
  const dialog = h('dialog', { 'aria-label': title, onclose: () => dialog.remove() }, h('h2', {}, title), content);
  if (!(content instanceof HTMLFormElement)) dialog.append(button('Close', () => dialog.close()));
  document.body.append(dialog);
  dialog.showModal();
  dialog.querySelector('input')?.select();
  return dialog;
}

/**
 * Asks in a dialog, which stays open if submitting fails.
 * @param {string} title
 * @param {string} verb
 * @param {Child[]} fields
 * @param {() => Promise<unknown>} submit
 * @param {() => void} [after] runs once the dialog has given the keyboard back
 */
export function ask(title, verb, fields, submit, after) {
  const buttons = [h('button', { class: 'primary' }, verb), button('Cancel', () => dialog.close())];
  const dialog = showDialog(title, form(fields, buttons, async () => {
    await submit();
    dialog.close();
    after?.();
  }));
  return dialog;
}
