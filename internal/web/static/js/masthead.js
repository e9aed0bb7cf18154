// @ts-check
// The bar above every view: where the reader is, and who.
/** @import {Context} from './types.js' */

import { h } from './dom.js';
import { capital } from './format.js';
import { ask, button, field, select } from './parts/forms.js';
import { glossaryButton } from './parts/terms.js';
import * as session from './session.js';

const TABS = ['overview', 'review', 'patterns', 'spelling', 'documents', 'words', 'history', 'releases', 'settings'];

/**
 * @param {Context} [context] missing before signing in
 * @param {string} [view]
 */
export function masthead(context, view) {
  const theme = select([['system', 'Auto theme'], ['light', 'Light'], ['dark', 'Dark']], session.theme(), {
    'aria-label': 'Theme', class: 'quiet', onchange: () => session.setTheme(theme.value),
  });
  return h('div', { class: 'masthead' },
    h('a', { class: 'brand', href: '#/', title: 'All corpora' }, h('img', { src: 'icon.svg', alt: '' }), 'Emend'),
    context?.corpus ? [
      h('span', { class: 'corpus-name' }, context.corpus),
      h('nav', { 'aria-label': 'Corpus' }, TABS.map((tab) =>
        h('a', { href: context.link(tab), 'aria-current': tab === (view === 'clusters' ? 'review' : view) && 'page' }, capital(tab)))),
    ] : null,
    h('div', { class: 'account' }, glossaryButton(), theme, context && account(context)));
}

/** @param {Context} context */
function account({ me, reload }) {
  if (!me.open) {
    const signOut = () => {
      session.signOut();
      return reload();
    };
    return [h('span', { class: 'muted' }, `${me.name}, ${me.role}`), button('Sign out', signOut, { class: 'quiet' })];
  }
  const rename = () => {
    const name = h('input', { value: session.reviewer(), maxlength: 100, autocomplete: 'name' });
    ask('Who is reviewing?', 'Save', [field('Your name', name, 'It is recorded with each of your decisions.')], async () => {
      session.setReviewer(name.value.trim());
      await reload();
    });
  };
  return button(session.reviewer() || 'Set your name', rename, { class: 'quiet' });
}
