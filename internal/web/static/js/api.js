// @ts-check
// Requests to the /v1 API.
/** @import {Fault, Page, Query} from './types.js' */

import { h } from './dom.js';
import * as session from './session.js';

const RETRIES_WHEN_LIMITED = 5;

/** An answer other than success. Status 0 means that there was no answer. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   * @param {Fault[]} [faults]
   */
  constructor(status, message, faults = []) {
    super(message);
    this.status = status;
    this.faults = faults;
  }
}

/**
 * Returns "?a=b", or "" if no parameter has a value.
 * @param {Query} query
 */
export function queryString(query) {
  const given = Object.entries(query).filter(([, value]) => value != null && value !== '' && value !== false);
  return given.length ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : '';
}

export class Api {
  /**
   * @param {string} root
   * @param {AbortSignal} [signal] ends reads; a write is always seen through
   */
  constructor(root, signal) {
    this.root = root;
    this.signal = signal;
  }

  /**
   * @param {string} path
   * @param {Query} [query]
   */
  async get(path, query = {}) {
    return (await this.#request(path, query, { signal: this.signal })).json();
  }

  /**
   * @param {string} path
   * @param {Query} query
   */
  async blob(path, query) {
    return (await this.#request(path, query, { signal: this.signal })).blob();
  }

  /**
   * Returns every item of a list that is known to be short.
   * @param {string} path
   */
  async all(path) {
    const items = [];
    /** @type {string | undefined} */
    let cursor;
    do {
      /** @type {Page<any>} */
      const page = await this.get(path, { limit: 1000, cursor });
      items.push(...page.items);
      cursor = page.next;
    } while (cursor);
    return items;
  }

  /**
   * @param {string} path
   * @param {object} [body] a file or a form goes as it is, anything else as JSON
   * @param {Query} [query]
   */
  post(path, body, query) {
    return this.send('POST', path, body, query);
  }

  /**
   * @param {string} method
   * @param {string} path
   * @param {object} [body]
   * @param {Query} [query]
   */
  async send(method, path, body, query = {}) {
    const raw = body === undefined || body instanceof Blob || body instanceof FormData;
    const response = await this.#request(path, query, {
      method,
      body: raw ? body : new Blob([JSON.stringify(body)], { type: 'application/json' }),
    });
    return response.status === 204 ? undefined : response.json();
  }

  /**
   * Saves an answer as a file. A link streams it to disk but cannot carry a
   * token, so with a token the browser holds the file first.
   * @param {string} name
   * @param {string} path
   * @param {Query} query
   */
  async download(name, path, query) {
    if (!session.token()) {
      h('a', { href: this.root + path + queryString(query), download: name }).click();
      return;
    }
    const href = URL.createObjectURL(await (await this.#request(path, query, {})).blob());
    h('a', { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /**
   * @param {string} path
   * @param {Query} query
   * @param {RequestInit} init
   */
  async #request(path, query, init) {
    for (let attempt = 0; ; attempt++) {
      const response = await fetch(this.root + path + queryString(query), { ...init, headers: credentials() }).catch((error) => {
        throw init.signal?.aborted ? error : new ApiError(0, 'The server does not answer. Check that it is running, then try again.');
      });
      if (response.ok) return response;
      if (response.status !== 429 || attempt === RETRIES_WHEN_LIMITED) throw await problem(response);
      await new Promise((resolve) => setTimeout(resolve, 1000 * (Number(response.headers.get('Retry-After')) || 1)));
    }
  }
}

/** @returns {Record<string, string>} */
function credentials() {
  if (session.token()) return { Authorization: `Bearer ${session.token()}` };
  return session.reviewer() ? { 'Emend-Reviewer': encodeURIComponent(session.reviewer()) } : {};
}

/** @param {Response} response */
async function problem(response) {
  const body = await response.json().catch(() => ({})); // a proxy may answer in HTML
  return new ApiError(response.status, body.detail || body.title || `The server answered ${response.status}.`, body.errors);
}
