// @ts-check
// Releases, their differences, and everything that can be downloaded.
/** @import {Context, Query, Release} from '../types.js' */

import { fill, h } from '../dom.js';
import { date, number, policies } from '../format.js';
import { changesTable } from '../parts/changes.js';
import { ask, button, field, form, select, wordInput } from '../parts/forms.js';
import { card, noRunYet, pageHead, table } from '../parts/layout.js';
import { notify } from '../parts/notices.js';
import { policyNote } from '../parts/policy.js';
import { term } from '../parts/terms.js';

/** @type {{title: string, note: string, path: string, files: [label: string, file: string, query: Query][]}[]} */
const DOWNLOADS = [
  { title: 'Corrected documents', note: 'Each in its own format', path: '/archive', files: [['ZIP', 'documents.zip', {}]] },
  {
    title: 'Mappings', note: 'Variant and focus, with counts', path: '/mappings',
    files: [
      ['TSV', 'mappings.tsv', { format: 'tsv' }], ['CSV', 'mappings.csv', { format: 'csv' }],
      ['JSON Lines', 'mappings.jsonl', { format: 'jsonl' }], ['ticcltools', 'mappings.ranked', { format: 'ticcl' }],
    ],
  },
  { title: 'Search synonyms', note: 'For Solr, Elasticsearch and OpenSearch, with the printers’ spellings', path: '/mappings', files: [['Synonyms', 'synonyms.txt', { format: 'solr' }]] },
];

/** @param {Context} context */
export async function releasesView(context) {
  const { api } = context;
  if (!(await api.get('')).published_run) return noRunYet(context);
  /** @type {Release[]} */
  const releases = (await api.all('/releases')).sort((a, b) => Date.parse(b.created_at) - Date.parse(a.created_at));
  return h('div', {},
    pageHead('Releases', ['A ', term('release'), ' freezes the documents as they read now, and the ', term('mapping', 'mappings'), ' for any other text. The same pages then always give the same result.'],
      context.can('reviewer') && button('New release', () => askForRelease(context), { class: 'primary' })),
    h('div', { class: 'with-aside' },
      h('div', { class: 'stack' }, releasesCard(releases), releases.length > 1 && compareCard(context, releases)),
      downloadsCard(context, releases)));
}

/** @param {Context} context */
function askForRelease({ api, reload }) {
  const name = wordInput({ name: 'name', required: true, maxlength: 100, placeholder: 'spring-edition' });
  const policy = select(policies, 'reviewed', { name: 'policy' });
  const note = h('input', { name: 'note', maxlength: 1000 });
  ask('New release', 'Release', [
    field('Name', name, 'A release cannot be changed or renamed.'),
    field('Corrections', policy, 'Confident ones are those that the model is sure of and nobody rejected.'),
    field('Note', note),
  ], async () => {
    /** @type {Release} */
    const release = await api.post('/releases', { name: name.value.trim(), policy: policy.value, note: note.value });
    notify(`Released ${release.name}.`);
    await reload();
  });
}

/** @param {Release[]} releases */
function releasesCard(releases) {
  return card('All releases', null, releases.length
    ? table(releases, [
      { title: 'Name', cell: (r) => [h('strong', {}, r.name), r.note && h('small', { class: 'block' }, r.note)] },
      { title: 'Holds', cell: (r) => new Map(policies).get(r.policy) },
      { title: 'Mappings', class: 'number', cell: (r) => number(r.mappings) },
      { title: 'Documents', class: 'number', cell: (r) => number(r.documents) },
      { title: 'Made', cell: (r) => [date(r.created_at), h('small', { class: 'block' }, r.created_by)] },
      { title: 'SHA-256', cell: (r) => h('code', { title: r.sha256 }, r.sha256.slice(0, 10)) },
    ])
    : h('p', { class: 'muted' }, 'There is no release yet. Make one when the review has reached a state that others should be able to cite.'));
}

/**
 * @param {Context} context
 * @param {Release[]} releases newest first
 */
function compareCard(context, releases) {
  /** @param {number} chosen */
  const choice = (chosen) => select(releases.map(({ name }) => [name, name]), releases[chosen].name);
  const [from, to] = [choice(1), choice(0)];
  const result = h('div', { role: 'status' });
  return card('Compare two releases', null, h('div', { class: 'stack' },
    form([h('div', { class: 'row' }, field('From', from), field('To', to))], h('button', {}, 'Compare'), async () => {
      fill(result, await changesTable(context, `/releases/${encodeURIComponent(to.value)}/changes`, { from: from.value }));
    }), result));
}

/**
 * @param {Context} context
 * @param {Release[]} releases
 */
function downloadsCard({ api, corpus }, releases) {
  /** @type {[string, string][]} */
  const now = policies.map(([policy, label]) => [`policy=${policy}`, `Now: ${label.toLowerCase()}`]);
  /** @type {[string, string][]} */
  const frozen = releases.map(({ name }) => [`release=${encodeURIComponent(name)}`, `Release ${name}`]);
  const source = select([...now, ...frozen], 'policy=confident', { name: 'source', onchange: () => explain() });
  const inForce = h('div');
  function explain() {
    const from = new URLSearchParams(source.value);
    fill(inForce, policyNote(from.get('policy') ?? releases.find(({ name }) => name === from.get('release'))?.policy ?? ''));
  }
  explain();

  /** @type {(path: string, file: string, query: Query) => Promise<void>} */
  const save = (path, file, query) => {
    const from = Object.fromEntries(new URLSearchParams(source.value));
    return api.download(`${corpus}-${from.release ?? from.policy}-${file}`, path, { ...query, ...from });
  };
  /** @type {(title: string, note: string, buttons: HTMLElement[]) => HTMLElement} */
  const item = (title, note, buttons) =>
    h('li', {}, h('strong', {}, title), h('small', { class: 'block' }, note), h('div', { class: 'row' }, buttons));

  return card('Downloads', null, field('Apply the mappings of', source), inForce, h('ul', { class: 'downloads' },
    DOWNLOADS.map(({ title, note, path, files }) =>
      item(title, note, files.map(([label, file, query]) => button(label, () => save(path, file, query), { class: 'small' })))),
    item('Type lists', 'Of the last run, whichever mappings are chosen', [['As read', 'raw'], ['Cleaned', 'cleaned']].map(([label, stage]) =>
      button(label, () => api.download(`${corpus}-types-${stage}.tsv`, '/typelist', { stage, format: 'tsv' }), { class: 'small' })))));
}
