// @ts-check
// Says which edits a download holds.

import { h } from '../dom.js';
import { term } from './terms.js';

/** @type {Record<string, string>} */
const HOLDS = {
  confident: 'It holds what people accepted or transcribed, and the edits that Emend is confident of, which nobody has checked.',
  reviewed: 'It holds only what people accepted or transcribed.',
};

/** @param {string} policy */
export const policyNote = (policy) => h('small', { class: 'policy block' }, 'The ', term('policy'), ' in force is ', h('strong', {}, policy), '. ', HOLDS[policy]);
