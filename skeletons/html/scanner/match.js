// Finds one match in a text by the scanner's automaton, as src/scanner/match.c does.
"use strict";

/**
 * `moves` has pairs: the last byte of a range, and the state that it leads to.
 * @typedef {{moves: number[], accepted: number[], pending: number[]}} ScanState
 * @typedef {{kind: string, start: number, first: number, end: number}} ScanPiece
 * @typedef {{pattern: number, needsLineStart: boolean, needsWordEnd: boolean,
 *            lookaheads: ScanPiece[], opener: ScanPiece[], closers: ScanPiece[][]}} ScanRule
 * `steerer` names the pattern if its action could change what is scanned.
 * @typedef {{token: number | null, mode: number, pushes: number | null, pops: boolean,
 *            isContextual: boolean, isLineEnd: boolean, isEof: boolean, isWritten: boolean,
 *            steerer?: string}} Pattern
 * @typedef {{foldsLineEnds: boolean, nestingLimit: number, brackets: [number, number][],
 *            layout?: {indent: number, dedent: number, newline: number},
 *            faults: Record<string, string>, patterns: Pattern[], rules: ScanRule[],
 *            starts: number[], states: ScanState[]}} Scanner
 * @typedef {(token: number) => boolean} Context whether the parser could shift a token
 */

const [DEAD_STATE, NO_MATCH, LINE_FEED] = [0, -1, 10];

/** @type {Context} */
const anyTokenFits = () => true;

/** @param {Scanner} scanner @param {number} state @param {number} byte */
function scanStep(scanner, state, byte) {
  const { moves } = scanner.states[state];
  let place = 0;
  while (moves[place] < byte) place += 2;
  return moves[place + 1];
}

class Matcher {
  /** @param {Scanner} scanner @param {Uint8Array} bytes */
  constructor(scanner, bytes) {
    this.scanner = scanner;
    this.bytes = bytes;
    /**
     * Where each piece of the last opener begins.
     * @type {number[]}
     */
    this.cuts = [];
  }

  /** @param {number} at */
  isLineStart(at) {
    return at === 0 || this.bytes[at - 1] === LINE_FEED;
  }

  /** @param {number} state @param {number} at @param {number} limit */
  longestMatch(state, at, limit) {
    let end = NO_MATCH;
    for (; ; at++) {
      if (this.scanner.states[state].accepted.length > 0) end = at;
      if (at === limit || state === DEAD_STATE) return end;
      state = scanStep(this.scanner, state, this.bytes[at]);
    }
  }

  /** @param {ScanPiece} piece @param {number} at @param {number} limit */
  matchPiece({ kind, start, first, end }, at, limit) {
    if (kind === "text") return this.longestMatch(start, at, limit);
    if (kind === "line start") return this.isLineStart(at) ? at : NO_MATCH;
    if (kind !== "copy") {
      const isAhead = this.longestMatch(start, at, this.bytes.length) !== NO_MATCH;
      return isAhead === (kind === "ahead") ? at : NO_MATCH;
    }
    const copied = this.bytes.subarray(this.cuts[first], this.cuts[end]);
    const isSame = copied.every((byte, i) => at + i < limit && this.bytes[at + i] === byte);
    return isSame ? at + copied.length : NO_MATCH;
  }

  /**
   * Each piece takes as much as lets the rest match. Only an opener has a required end.
   * @param {ScanPiece[]} pieces @param {number} at @returns {number}
   */
  matchPieces(pieces, at, requiredEnd = NO_MATCH, index = 0) {
    const isOpener = requiredEnd !== NO_MATCH;
    if (isOpener) this.cuts[index] = at;
    if (index === pieces.length) return !isOpener || at === requiredEnd ? at : NO_MATCH;
    for (let limit = isOpener ? requiredEnd : this.bytes.length; limit >= at; ) {
      const end = this.matchPiece(pieces[index], at, limit);
      if (end === NO_MATCH) break;
      const rowEnd = this.matchPieces(pieces, end, requiredEnd, index + 1);
      if (rowEnd !== NO_MATCH) return rowEnd;
      limit = end - 1;
    }
    return NO_MATCH;
  }

  /**
   * Where the %until ends of a rule that matched from `begin` to `end`.
   * @param {ScanRule} rule @param {number} begin @param {number} end
   */
  findCloser(rule, begin, end) {
    this.matchPieces(rule.opener, begin, end);
    for (let at = end; at <= this.bytes.length; at++) {
      const closed = Math.max(...rule.closers.map((closer) => this.matchPieces(closer, at)));
      if (closed !== NO_MATCH) return closed;
    }
    return NO_MATCH;
  }

  /**
   * Whether `_` and what is not ASCII belong to a word is for the patterns to say.
   * @param {number} state @param {number} at
   */
  continuesWord(state, at) {
    if (at === this.bytes.length) return false;
    const next = String.fromCharCode(this.bytes[at]);
    if (next !== "_" && next <= "\x7f") return /\w/.test(next);
    return scanStep(this.scanner, state, this.bytes[at]) !== DEAD_STATE;
  }

  /**
   * Without a rule, `end` is as far as any got.
   * @param {number} mode @param {number} begin @param {Context} fits
   */
  bestMatch(mode, begin, fits) {
    const { states, rules, patterns, starts } = this.scanner;
    /** @param {number} id */
    const mayBegin = (id) => {
      const { isContextual, token } = patterns[rules[id].pattern];
      if (rules[id].needsLineStart && !this.isLineStart(begin)) return false;
      return !isContextual || token === null || fits(token);
    };
    /** @type {{rule?: ScanRule, end: number}} */
    let best = { end: begin };
    for (let at = begin, state = starts[mode]; at < this.bytes.length; ) {
      state = scanStep(this.scanner, state, this.bytes[at++]);
      const winner = states[state].accepted.find(
        (id) =>
          mayBegin(id) &&
          this.matchPieces(rules[id].lookaheads, at) !== NO_MATCH &&
          !(rules[id].needsWordEnd && this.continuesWord(state, at)),
      );
      if (winner !== undefined) best = { rule: rules[winner], end: at };
      if (!states[state].pending.some(mayBegin)) break;
      if (!best.rule) best.end = at;
    }
    return best;
  }

  /**
   * The best match that suits the context or, if none does, the best of all.
   * @param {number} mode @param {number} begin @param {Context} fits
   */
  findMatch(mode, begin, fits) {
    const match = this.bestMatch(mode, begin, fits);
    return match.rule ? match : this.bestMatch(mode, begin, anyTokenFits);
  }
}
