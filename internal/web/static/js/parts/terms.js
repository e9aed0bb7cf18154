// @ts-check
// Emend's own words, each explained at a click where a view first uses it.

import { h } from '../dom.js';
import { capital } from '../format.js';
import { button, showDialog } from './forms.js';

const TERMS = {
  corpus: 'A collection of OCR pages that are cleaned together.',
  run: 'One pass over the corpus, which learns how its OCR misread and proposes corrections. Your decisions hold in every later run.',
  token: 'One occurrence of a word. “The cat and the dog” has five tokens.',
  type: 'A word as such, however often it occurs. “The cat and the dog” has four types.',
  variant: 'A word as the OCR may have misread it, such as “tlie”.',
  focus: 'The word that a variant stands for, such as “the” for “tlie”.',
  cluster: 'A focus with all of its variants.',
  mapping: 'A variant with its focus. Accepting one changes the variant wherever it occurs.',
  confusion: 'Letters that the OCR reads for others, such as “li” for “h”. It is also called a pattern.',
  spelling: 'What the printer really printed, such as “vnto”. Emend restores it and never modernises it.',
  edit: 'One change in one place. It is held back if Emend is not sure enough, or a decision forbids it.',
  policy: 'Which edits go into the text: only those that people accepted, or also those that Emend is confident of.',
  transcription: 'A page as a person typed or checked it. It is that page’s result, and the next run learns from it.',
  'word error': 'A word that is wrong, missing or too many, against what was printed.',
  release: 'The corrected documents and the mappings, frozen under a name so that others can cite them.',
  lexicon: 'A list of words that are known to be right.',
};

/**
 * @param {keyof typeof TERMS} name
 * @param {string} [text] the term as it stands in its sentence
 */
export function term(name, text = name) {
  return button(text, () => showDialog(capital(name), h('p', { class: 'definition' }, TERMS[name])), { class: 'term', title: TERMS[name], 'aria-haspopup': 'dialog' });
}

export function glossaryButton() {
  return button('Terms', () => showDialog('Terms', h('dl', { class: 'keys' },
    Object.entries(TERMS).map(([name, text]) => [h('dt', {}, h('strong', {}, capital(name))), h('dd', {}, text)]))), { class: 'quiet' });
}
