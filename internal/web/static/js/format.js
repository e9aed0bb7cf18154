// @ts-check
// Numbers, dates and words as the page shows them.

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** @param {number} n */
export const number = (n) => whole.format(n);

/** @param {number} n */
export const compact = (n) => short.format(n);

/** @param {string} timestamp */
export const date = (timestamp) => moment.format(new Date(timestamp));

/**
 * Starts a label or a message with a capital, unless it starts with something like a file name.
 * @param {string} text
 */
export const capital = (text) => text.replace(/^[a-z](?=[a-z]*(?: |,|$))/, (letter) => letter.toUpperCase());

/**
 * Puts a passage on one line. A word broken over lines keeps its hyphen.
 * @param {string} text
 */
export const oneLine = (text) => text.replaceAll('-\n', '-').replace(/\s+/g, ' ');

/**
 * Never shows 100% for what is not quite whole.
 * @param {number} share
 */
export function percent(share, decimals = 0) {
  const most = share < 1 ? 100 - 10 ** -decimals : Infinity;
  return `${Math.min(most, 100 * share).toFixed(decimals)}%`;
}

/**
 * @param {number} n
 * @param {string} noun
 */
export const count = (n, noun) => `${number(n)} ${noun}${Math.round(n) === 1 ? '' : 's'}`;

/**
 * Shows what would otherwise be invisible in a word or a pattern.
 * @param {string} text
 */
export const visible = (text) => text.replaceAll(' ', '␣').replaceAll('\n', '↵') || '∅';

/** @type {[string, string][]} */
export const policies = [
  ['confident', 'Accepted and confident'],
  ['reviewed', 'Accepted only'],
];
