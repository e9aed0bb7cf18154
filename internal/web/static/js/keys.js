// @ts-check
// Keyboard shortcuts. One list gives both the behaviour and its help.

import { h } from './dom.js';
import { report } from './parts/notices.js';
import { showDialog } from './parts/forms.js';

/**
 * @typedef {object} Shortcut
 * @property {string[]} keys values of KeyboardEvent.key, in lower case if letters
 * @property {string} label
 * @property {(key: string) => unknown} run
 * @property {boolean} [repeats] whether holding the key runs it again
 */

/** @type {Record<string, string>} */
const KEY_NAMES = { ' ': 'Space', ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

/** @param {string} key */
export const keyCap = (key) => h('kbd', {}, KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key));

/**
 * Listens until the signal ends, and returns a button that lists the keys.
 * @param {AbortSignal} signal
 * @param {Shortcut[]} shortcuts
 */
export function bindKeys(signal, shortcuts) {
  const help = () => showDialog('Keyboard', h('dl', { class: 'keys' },
    shortcuts.map(({ keys, label }) => [h('dt', {}, keys.map(keyCap)), h('dd', {}, label)])));
  /** @type {Shortcut[]} */
  const all = [...shortcuts, { keys: ['?'], label: 'Help', run: help }];

  document.addEventListener('keydown', (event) => {
    const key = event.key?.length === 1 ? event.key.toLowerCase() : event.key;
    const shortcut = all.find(({ keys }) => keys.includes(key));
    if (!shortcut || belongsToControl(event)) return;
    event.preventDefault();
    if (!event.repeat || shortcut.repeats) Promise.resolve(shortcut.run(key)).catch(report);
  }, { signal });
  return h('button', { type: 'button', class: 'quiet', onclick: help }, 'Keys', keyCap('?'));
}

/** @param {KeyboardEvent} event */
function belongsToControl(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog[open]')) return true;
  const { target, key } = event;
  if (!(target instanceof Element)) return false;
  if (target.matches('input[type=checkbox]')) return key === ' ';
  if (target.matches('button, a, summary')) return key === ' ' || key === 'Enter';
  return target.matches('input, select, textarea');
}
