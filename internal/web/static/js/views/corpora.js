// @ts-check
// The list of corpora, where a new one is made.
/** @import {Context, Corpus, Language} from '../types.js' */

import { h } from '../dom.js';
import { count, date } from '../format.js';
import { ask, button, field, select, wordInput } from '../parts/forms.js';
import { emptyState, pageHead } from '../parts/layout.js';

/** @param {Corpus} corpus */
const address = ({ name }) => `#/${encodeURIComponent(name)}/overview`;

/** @param {Context} context */
export async function corporaView({ api, can }) {
  /** @type {[Corpus[], Language[]]} */
  const [corpora, languages] = await Promise.all([api.all('/corpora'), api.all('/languages')]);
  /** @type {[string, string][]} */
  const named = languages.sort((a, b) => a.name.localeCompare(b.name, 'en')).map(({ code, name }) => [code, name]);

  function askForCorpus() {
    const name = wordInput({ name: 'name', required: true, maxlength: 100, placeholder: 'gazette-1850' });
    const language = select([['', 'Detect it'], ...named, ['none', 'Other (no lexicon)']], '', { name: 'language' });
    ask('New corpus', 'Create', [
      field('Name', name, 'Letters, digits, dots, hyphens and underscores.'),
      field('Language', language, 'Detection also finds several in one corpus. A language that is not listed is learnt from the documents alone.'),
    ], async () => {
      location.hash = address(await api.post('/corpora', { name: name.value.trim(), language: language.value }));
    });
  }

  const create = can('admin') && button('New corpus', askForCorpus, { class: 'primary' });
  if (!corpora.length) {
    return emptyState('No corpora yet',
      'A corpus is a collection of OCR pages that are cleaned together. The more pages it has, the more Emend learns about their errors.',
      create || 'An administrator can create the first.');
  }
  return h('div', {},
    pageHead('Corpora', 'Choose a collection to review.', create),
    h('ul', { class: 'corpora' }, corpora.map((corpus) => h('li', {},
      h('a', { class: 'card', href: address(corpus) },
        h('h2', {}, corpus.name),
        h('span', {}, count(corpus.documents, 'document'), corpus.published_run ? '' : ', no run yet'),
        h('small', {}, `Created ${date(corpus.created_at)}`))))));
}
