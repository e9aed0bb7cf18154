// @ts-check
// Chooses the view for the address, #/CORPUS/VIEW/ITEM?QUERY, and draws it.
/** @import {Context, Identity} from './types.js' */

import { Api, ApiError, queryString } from './api.js';
import { byId, fill, h } from './dom.js';
import { masthead } from './masthead.js';
import { button } from './parts/forms.js';
import { emptyState } from './parts/layout.js';
import { explain } from './parts/notices.js';
import * as session from './session.js';
import { clustersView } from './views/clusters.js';
import { corporaView } from './views/corpora.js';
import { documentView } from './views/document.js';
import { documentsView } from './views/documents.js';
import { historyView } from './views/history.js';
import { overviewView } from './views/overview.js';
import { patternsView } from './views/patterns.js';
import { questionsView } from './views/questions.js';
import { releasesView } from './views/releases.js';
import { runView } from './views/run.js';
import { settingsView } from './views/settings.js';
import { signInView } from './views/sign-in.js';
import { spellingView } from './views/spelling.js';
import { wordsView } from './views/words.js';

/** @type {Record<string, (context: Context) => Promise<Node>>} */
const views = {
  overview: overviewView,
  review: questionsView,
  clusters: clustersView,
  patterns: patternsView,
  spelling: spellingView,
  documents: (context) => (context.item ? documentView(context) : documentsView(context)),
  words: wordsView,
  history: historyView,
  releases: releasesView,
  settings: settingsView,
  runs: runView,
};
const ROLES = ['reader', 'reviewer', 'admin'];

const main = byId('main');
let leaving = new AbortController();

function address() {
  const [path, query] = location.hash.replace(/^#\/?/, '').split('?');
  const [corpus = '', view = '', item = ''] = path.split('/').map(decodeURIComponent);
  return { corpus, view: view || 'overview', item, query: new URLSearchParams(query) };
}

/** @param {AbortSignal} signal */
async function currentView(signal) {
  /** @type {Identity} */
  const me = await new Api('v1', signal).get('/me');
  const { view, item, query, corpus: named } = address();
  const corpus = named || me.corpus || '';
  const base = encodeURIComponent(corpus);
  /** @type {Context} */
  const context = {
    me, corpus, item, query, signal,
    api: new Api(corpus ? `v1/corpora/${base}` : 'v1', signal),
    can: (role) => ROLES.indexOf(me.role) >= ROLES.indexOf(role),
    link: (to, parameters = {}) => `#/${base}/${to}${queryString(parameters)}`,
    reload: draw,
  };
  fill(byId('masthead'), masthead(context, view));
  if (!corpus) return corporaView(context);
  if (!Object.hasOwn(views, view)) throw new ApiError(404, 'There is no such page.');
  return views[view](context);
}

/** @param {unknown} error */
function failureView(error) {
  const status = error instanceof ApiError ? error.status : 0;
  if (status === 401 || !byId('masthead').hasChildNodes()) fill(byId('masthead'), masthead());
  if (status === 401) return signInView(draw);
  return h('div', { role: 'alert' }, emptyState(status === 404 ? 'Not found' : 'This page could not be shown', explain(error),
    button('Try again', draw), h('a', { class: 'button', href: '#/' }, 'Back to the start')));
}

async function draw() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  main.ariaBusy = 'true';
  const content = await currentView(signal).catch((error) => (signal.aborted ? null : failureView(error)));
  if (signal.aborted) return;
  fill(main, content).ariaBusy = 'false';
  document.title = `${main.querySelector('h1, h2')?.textContent} · Emend`;
  const first = main.querySelector('[data-start]');
  (first instanceof HTMLElement ? first : main).focus({ preventScroll: first?.getAttribute('data-start') !== 'scroll' });
}

session.setTheme(session.theme());
addEventListener('hashchange', () => {
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
  scrollTo(0, 0);
  draw();
});
// A file dropped beside the drop zone would otherwise replace the page.
for (const type of ['dragover', 'drop']) {
  addEventListener(type, (event) => {
    if (event instanceof DragEvent && event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}
draw();
