// @ts-check
// The shapes of the API that this page reads. The Go package client defines them.

/**
 * @template T
 * @typedef {{items: T[], next?: string}} Page
 */

/**
 * @typedef {'reader' | 'reviewer' | 'admin'} Role
 * @typedef {{name: string, role: Role, corpus?: string, open: boolean, version: string, limits: {upload_bytes: number}}} Identity
 * @typedef {{message: string, line?: number, conflict?: Decision}} Fault
 * @typedef {{name: string, error: string}} FileFailure
 * @typedef {{name: string, language?: string, documents: number, revision: number, published_run?: number, created_at: string,
 *   settings?: Record<string, number>, iiif?: string, scans?: boolean}} Corpus
 * @typedef {{code: string, name: string}} Language
 * @typedef {{kind: string, name: string}} Resource
 * @typedef {{added: number, replaced: number, unchanged: number, passed_over: number, failed: FileFailure[],
 *   warnings?: FileWarning[], scans?: number, skipped?: {name: string, kind: string}[]}} Upload
 * @typedef {{name: string, warning: string}} FileWarning
 * @typedef {{id: number, name: string, format: string, bytes: number, tokens: number, edits: number, noise: number,
 *   estimate?: ErrorRates, transcribed?: boolean}} Doc
 * @typedef {{cron?: string, threshold?: number, next_at?: string}} Schedule
 * @typedef {{change: string, variant: string, focus?: string, old_focus?: string, tokens: number}} Change
 * @typedef {{tokens: number, types: number}} GrowthPoint
 * @typedef {{tokens: number, types: number, hapax_rate: number, growth: GrowthPoint[]}} Vocabulary
 * @typedef {{document_id: number, document: string, start_byte: number, end_byte: number, left: string, match: string, right: string}} Line
 * @typedef {{action?: Action, recorded: number, unchanged: number, errors?: Fault[]}} Outcome
 * @typedef {{name: string, policy: string, note?: string, mappings: number, documents: number, sha256: string, created_by: string, created_at: string}} Release
 * @typedef {{document: Doc, text: string, corrected: string, edits: Edit[]}} Rewritten
 * @typedef {{type: string, count: number, mapping?: Mapping, neighbours: {type: string, count: number, distance: number}[]}} Lookup
 * @typedef {{summary: string, decision?: Decision, mapping?: Mapping, model: {count: number, listed: boolean}}} Explanation
 */

/**
 * @typedef {{before: number, after: number}} ErrorRates
 * @typedef {{value: number, low: number, high: number}} Interval
 * @typedef {{estimate?: ErrorRates, warnings: FileWarning[], worst: Doc[], suggested: Doc[],
 *   measured?: {pages: number, before: Interval, unaided: Interval, after: Interval, learnt: boolean}}} Quality
 * @typedef {{text: string, probability: number}} Suggestion
 * @typedef {{start_byte: number, end_byte: number, text: string, probability: number, suggestions: Suggestion[]}} Suspect
 * @typedef {{id: number, scope: string, variant?: string, suggestions?: Suggestion[], right: number, made: boolean, listed: boolean,
 *   tokens: number, line?: Line, pattern?: string, examples?: [string, string][], yes?: Ruling, no?: Ruling}} Question
 * @typedef {{run?: number, questions: Question[], open: number, worthwhile: number, gain: number}} Queue
 * @typedef {{start_byte: number, end_byte: number, region?: number[], url?: string}} SheetLine
 * @typedef {{number: number, url?: string, lines: SheetLine[]}} Sheet
 */

/**
 * @typedef {{id: number, state: string, stage?: string, progress: number, revision: number, trigger?: string,
 *   language?: string, languages?: {code: string, share: number}[], published: boolean,
 *   new: number, changed: number, gone: number, error?: string,
 *   notes?: string[], set_aside?: FileFailure[], created_at: string}} Run
 * @typedef {{clusters: number, pending_clusters: number, variants: number, decided_variants: number,
 *   suspect_tokens: number, decided_tokens: number, decided_share: number}} Progress
 * @typedef {{run?: number, documents: number, edits: number, before: Vocabulary, after: Vocabulary, review: Progress,
 *   error_kinds: {kind: string, distance: number, types: number, tokens: number}[]}} Stats
 * @typedef {{variant: string, focus: string, variant_count: number, confidence: number, status: string,
 *   patterns?: string[], evidence?: string, change?: string, decision?: number, decided_by?: string}} Mapping
 * @typedef {{focus: string, focus_count: number, tokens: number, size: number, pending: number, members: Mapping[]}} Cluster
 * @typedef {{pattern: string, reading: string, right: string, count: number, words: number, examples: string[],
 *   decision?: Decision}} Confusion
 * @typedef {{pattern: string, printed: string, standard: string, capital: boolean, listed: boolean, verdict: 'spelling' | 'open' | 'misreading',
 *   awaits_run: boolean, belief: number, reasons_for: string[], reasons_against: string[], count: number, documents: number,
 *   examples: {printed: string, standard: string, count: number}[], decision?: Decision,
 *   answers: {spelling: Ruling, misreading: Ruling}}} SpellingPattern
 * @typedef {{pattern: string, variants: number, tokens: number, mappings: Mapping[], doubtful: Mapping[],
 *   decision?: Decision}} PatternPreview
 * @typedef {{kind: string, variant?: string, focus?: string, pattern?: string, min_confidence?: number,
 *   document?: string, start_byte?: number, replaces?: number}} Ruling
 * @typedef {Ruling & {id: number, undoes?: number, undone: boolean, reviewer: string, created_at: string}} Decision
 * @typedef {{id: number, summary: string, note?: string, reviewer: string, created_at: string, size: number,
 *   undoable: boolean, undone: boolean, decisions: Decision[]}} Action
 * @typedef {{start_byte: number, end_byte: number, before: string, after: string, variant: string, focus: string,
 *   confidence: number, reason: string, applied: boolean, decision?: number}} Edit
 */

/**
 * What a view is given. It lasts until the reader goes elsewhere.
 * @typedef {object} Context
 * @property {import('./api.js').Api} api rooted at the corpus, or at /v1 outside one
 * @property {Identity} me
 * @property {(role: Role) => boolean} can
 * @property {string} corpus
 * @property {string} item the part of the address after the view's name
 * @property {URLSearchParams} query
 * @property {AbortSignal} signal ends with the view
 * @property {(view: string, query?: Query) => string} link the address of another view of this corpus
 * @property {() => Promise<void>} reload draws the view anew
 */

/** @typedef {Record<string, string | number | boolean | null | undefined>} Query */

export {};
