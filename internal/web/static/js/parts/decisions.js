// @ts-check
// Records decisions, and offers to take them back.
/** @import {Context, Decision, Outcome, Ruling} from '../types.js' */

import { ApiError } from '../api.js';
import { h } from '../dom.js';
import { capital, date, percent } from '../format.js';
import { ask, button } from './forms.js';
import { correction, pattern, word } from './letters.js';
import { notify, report } from './notices.js';

/**
 * Says what was recorded, with a button that undoes it.
 * @param {Outcome} outcome
 * @param {(action: number) => Promise<unknown>} undo
 */
export function announce({ action }, undo) {
  if (action) notify(`Recorded: ${action.summary}`, button('Undo', () => undo(action.id)));
  else notify('That was decided already. Nothing has changed.');
}

/**
 * @param {Context} context
 * @param {string} what as in actions/3 or decisions/12
 */
export async function takeBack({ api }, what) {
  await api.post(`/${what}/undo`);
  notify('Undone.');
}

/**
 * Does some work. If a colleague's decision stands in its way, it says so and catches up.
 * @param {() => Promise<unknown>} work
 * @param {() => Promise<unknown>} catchUp
 */
export async function unlessOvertaken(work, catchUp) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 409) throw error;
    report(error);
    await catchUp();
  }
}

/**
 * Announces an outcome, and refreshes the view now and after an undo.
 * @param {Context} context
 * @param {Outcome} outcome
 * @param {() => Promise<unknown>} [refresh]
 */
export async function settle(context, outcome, refresh = context.reload) {
  announce(outcome, async (action) => {
    await takeBack(context, `actions/${action}`);
    await (context.signal.aborted ? context.reload() : refresh());
  });
  await refresh();
}

/**
 * Records a ruling. If a decision that the reviewer has not seen stands in the
 * way, it asks before replacing that.
 * @param {Context} context
 * @param {Ruling} ruling
 * @param {() => Promise<unknown>} [refresh]
 * @returns {Promise<void>}
 */
export async function decide(context, ruling, refresh) {
  try {
    await settle(context, await context.api.post('/decisions', { decisions: [ruling] }), refresh);
  } catch (error) {
    const other = error instanceof ApiError ? error.faults[0]?.conflict : undefined;
    if (!other || other.variant !== ruling.variant) throw error;
    ask('Another decision is in force', 'Replace it', [h('p', {}, describe(other), `, by ${other.reviewer} on ${date(other.created_at)}.`)],
      () => decide(context, { ...ruling, replaces: other.id }, refresh));
  }
}

/**
 * @param {Context} context
 * @param {string} what as in actions/3 or decisions/12
 * @param {() => Promise<unknown>} [refresh]
 */
export function undoButton(context, what, refresh = context.reload) {
  return context.can('reviewer') && button('Undo', () => takeBack(context, what).then(refresh), { class: 'small' });
}

/** @param {Decision} decision */
export function describe(decision) {
  const { kind, variant = '', focus = '', min_confidence: least } = decision;
  const verb = h('span', { class: 'verb' }, `${capital(kind.replace('_', ' '))} `);
  if (kind === 'undo') return [verb, `decision ${decision.undoes}`];
  if (decision.pattern) return [verb, pattern(decision.pattern), least ? ` from ${percent(least)} confidence` : ''];
  if (kind === 'overrule') return [verb, variant === focus ? word(variant) : correction(variant, focus), `${variant === focus ? ' stays' : ''} in ${decision.document}`];
  return [verb, focus ? correction(variant, focus) : word(variant)];
}
