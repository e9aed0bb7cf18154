// @ts-check
// The state of a sitting at the queue of clusters, apart from how it is drawn.
/** @import {Api} from './api.js' */
/** @import {Cluster, Mapping, Outcome, Page, Ruling} from './types.js' */

import { isPending } from './parts/letters.js';

/** @typedef {'accept' | 'reject' | 'leave'} Choice */
/** @typedef {Cluster & {choices: Map<string, Choice>, seen: Set<string>}} Item */
/** @typedef {{status: string, q: string, pattern: string, changed: boolean}} Filter */

const PAGE_SIZE = 40;
const LOOK_AHEAD = 12;
// A reviewer decides only what is on the page, so a large cluster comes in rounds.
const MEMBERS_SHOWN = 30;

export class Queue {
  /** Decided clusters stay here, so that the reviewer can go back. @type {Item[]} */
  items = [];
  /** The current cluster; items.length at the end. */
  index = 0;
  /** The current member. */
  row = 0;
  /** What this sitting has recorded and not undone. @type {{action: number, index: number}[]} */
  recorded = [];
  /** @type {string | undefined} */
  #cursor;
  #exhausted = false;

  /**
   * @param {Api} api
   * @param {Filter} filter
   */
  constructor(api, filter) {
    this.api = api;
    this.filter = filter;
  }

  /** @returns {Item | undefined} */
  get cluster() {
    return this.items[this.index];
  }

  /** @returns {Mapping | undefined} */
  get member() {
    return this.cluster?.members[this.row];
  }

  /** @param {number} index */
  async goTo(index) {
    if (!this.#exhausted && index + LOOK_AHEAD >= this.items.length) {
      /** @type {Page<Cluster>} */
      const page = await this.api.get('/clusters', {
        ...this.filter, order: 'worth', limit: PAGE_SIZE, members: MEMBERS_SHOWN, cursor: this.#cursor,
      });
      this.items.push(...page.items.map((cluster) => ({ ...cluster, choices: new Map(), seen: new Set() })));
      [this.#cursor, this.#exhausted] = [page.next, !page.next];
    }
    this.index = Math.max(0, Math.min(index, this.items.length));
    this.row = 0;
  }

  /**
   * @param {Mapping} member
   * @returns {Choice}
   */
  choiceOf({ variant }) {
    return this.cluster?.choices.get(variant) ?? 'leave';
  }

  /** The undecided members that have been on the screen. */
  shown() {
    return this.open().filter((variant) => this.cluster?.seen.has(variant));
  }

  /**
   * The undecided members on the page, or those of them with one choice.
   * @param {Choice} [choice]
   */
  open(choice) {
    return (this.cluster?.members ?? [])
      .filter((member) => isPending(member) && (!choice || this.choiceOf(member) === choice))
      .map((member) => member.variant);
  }

  /**
   * Records the choices on the page.
   * @returns {Promise<Outcome>}
   */
  async confirm() {
    const [accept, reject] = [this.open('accept'), this.open('reject')];
    // With nothing to accept, the cluster route would accept all the rest.
    if (!accept.length) return this.reject(reject);
    return this.#record('/decisions/cluster', { focus: this.cluster?.focus, accept, reject });
  }

  /** @param {string[]} variants */
  reject(variants) {
    return this.decide(variants.map((variant) => ({ kind: 'reject', variant, focus: this.cluster?.focus })));
  }

  /**
   * @param {Ruling[]} decisions
   * @returns {Promise<Outcome>}
   */
  decide(decisions) {
    return this.#record('/decisions', { decisions });
  }

  /**
   * Takes an action back and returns to its cluster.
   * @param {number} action
   */
  async undo(action) {
    const entry = this.recorded.find((candidate) => candidate.action === action);
    // Even if it fails, as when a colleague undid it first, it must not block older ones.
    this.recorded = this.recorded.filter((candidate) => candidate !== entry);
    await this.api.post(`/actions/${action}/undo`).catch((error) => {
      if (entry && error.status !== 409) this.recorded.push(entry);
      throw error;
    });
    await this.goTo(entry?.index ?? this.index);
    await this.refresh();
  }

  /** Reads the current cluster again, with what anyone has decided since. */
  async refresh() {
    const { cluster, filter } = this;
    if (!cluster) return;
    /** @type {Pick<Cluster, 'members'>} */
    const fresh = await this.api.get('/cluster', { focus: cluster.focus }).catch((error) => {
      if (error.status !== 404) throw error;
      return { members: [] }; // its last member was redirected
    });
    const members = fresh.members.filter((member) =>
      (!filter.changed || member.change) && (!filter.pattern || member.patterns?.includes(filter.pattern)));
    cluster.size = members.length;
    cluster.pending = members.filter(isPending).length;
    cluster.members = members.slice(0, MEMBERS_SHOWN);
    this.row = Math.max(0, Math.min(this.row, cluster.members.length - 1));
  }

  /**
   * @param {string} path
   * @param {object} body
   */
  async #record(path, body) {
    /** @type {Outcome} */
    const outcome = await this.api.post(path, body);
    if (outcome.action) this.recorded.push({ action: outcome.action.id, index: this.index });
    await this.refresh();
    return outcome;
  }
}
