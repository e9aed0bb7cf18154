// @ts-check
// The latest runs with live progress, and the schedule.
/** @import {Context, Run, Schedule} from '../types.js' */

import { fill, h } from '../dom.js';
import { capital, count, date, number, percent } from '../format.js';
import { ask, button, field, wordInput } from './forms.js';
import { badge, card } from './layout.js';
import { explain, notify } from './notices.js';

const RUNS_SHOWN = 4;
const ACTIVE_POLL_MS = 500;
// A schedule or a colleague may start a run at any time.
const IDLE_POLL_MS = 5000;

/** @type {Record<string, string>} */
const STAGES = {
  plan: 'Waiting for a worker', count: 'Counting words', merge: 'Counting words', learn: 'Learning confusions',
  search: 'Finding variants', gather: 'Finding variants', context: 'Reading context', complete: 'Reading context',
  correct: 'Correcting', describe: 'Publishing', publish: 'Publishing',
};

/** @param {Run} run */
const isActive = ({ state }) => state === 'queued' || state === 'running';

/** @param {Run} run */
export function runBadge(run) {
  if (run.published) return badge('Current', 'good');
  return badge(capital(run.state), run.state === 'failed' ? 'bad' : '');
}

/**
 * @param {Context} context
 * @param {() => Promise<void>} onPublished called when readers see another run
 */
export async function runsCard(context, onPublished) {
  const { api, signal } = context;
  const list = h('ul', { class: 'runs' });
  const trouble = h('p', { class: 'form-error', role: 'alert' });
  /** @type {Run[]} */
  let runs = (await api.get('/runs', { limit: RUNS_SHOWN })).items;
  const published = () => runs.find((run) => run.published)?.id;
  let announced = published();
  let timer = 0;

  const draw = () => fill(list, runs.length
    ? runs.map((run) => runItem(context, run, poll))
    : h('li', { class: 'muted' }, 'A run reads the documents, learns their errors and proposes corrections.'));

  function pollLater() {
    clearTimeout(timer);
    if (!signal.aborted) timer = setTimeout(poll, runs.some(isActive) ? ACTIVE_POLL_MS : IDLE_POLL_MS);
  }

  async function poll() {
    try {
      const known = runs;
      runs = (await api.get('/runs', { limit: RUNS_SHOWN })).items;
      fill(trouble);
      // Redrawing the rows would take a half-clicked Cancel button away.
      if (known.map((run) => run.id + run.state).join() !== runs.map((run) => run.id + run.state).join()) draw();
      else runs.forEach((run, i) => list.children[i].querySelector('.run-progress')?.replaceWith(progress(run)));
      const current = published();
      if (current !== announced) await onPublished();
      announced = current;
    } catch (error) {
      fill(trouble, explain(error));
    }
    pollLater();
  }

  async function start() {
    await api.post('/runs', {});
    await poll();
  }

  draw();
  pollLater();
  const tools = context.can('admin') && button('Start a run', start, { class: 'small' });
  return { start, element: card('Runs', tools, trouble, list, await scheduleLine(context)) };
}

/** @param {Run} run */
function progress(run) {
  const stage = run.state === 'queued' ? 'Waiting for the run before it' : STAGES[run.stage || 'plan'] ?? 'Working';
  return h('div', { class: 'run-progress' },
    h('progress', { value: run.progress, 'aria-label': `Run ${run.id}` }),
    h('small', {}, `${stage} · ${percent(run.progress)}`));
}

/**
 * @param {Context} context
 * @param {Run} run
 * @param {() => Promise<void>} refresh
 */
function runItem({ api, can, link }, run, refresh) {
  const cancel = () => api.post(`/runs/${run.id}/cancel`).then(refresh);
  return h('li', {},
    h('div', { class: 'row' },
      h('a', { href: link(`runs/${run.id}`) }, `Run ${run.id}`), runBadge(run),
      h('small', { class: 'push' }, date(run.created_at)),
      isActive(run) && can('admin') && button('Cancel', cancel, { class: 'small' })),
    isActive(run) && progress(run),
    run.state === 'done' && h('small', {}, `${count(run.new, 'new mapping')}, ${number(run.changed)} changed, ${number(run.gone)} gone`),
    run.error && h('p', { class: 'form-error' }, run.error));
}

/** @param {Context} context */
async function scheduleLine({ api, can }) {
  const line = h('div', { class: 'row card-foot' });

  /** @param {Schedule} schedule */
  function draw(schedule) {
    const when = [
      schedule.next_at && `on ${date(schedule.next_at)}`,
      schedule.threshold && `after ${count(schedule.threshold, 'changed document')}`,
    ].filter(Boolean);
    fill(line, h('small', {}, when.length ? `Next run ${when.join(', or ')}.` : 'Runs start only when asked.'),
      can('admin') && button('Schedule…', () => edit(schedule), { class: 'small quiet push' }));
  }

  /** @param {Schedule} schedule */
  function edit(schedule) {
    const cron = wordInput({ name: 'cron', value: schedule.cron, placeholder: '0 2 * * *' });
    const threshold = h('input', { name: 'threshold', type: 'number', min: 1, value: schedule.threshold });
    ask('Schedule', 'Save', [
      field('At these times', cron, 'Five cron fields in UTC, or @daily, @weekly. Leave empty for none.'),
      field('When this many documents have changed', threshold, 'Leave empty for no threshold.'),
    ], async () => {
      draw(await api.send('PUT', '/schedule', { cron: cron.value.trim(), threshold: Number(threshold.value) }));
      notify('Schedule saved.');
    });
  }

  draw(await api.get('/schedule'));
  return line;
}
