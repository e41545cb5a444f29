// A probe is a parse that is only tried: the bottom of the real stack, with its own states on top.
"use strict";

/**
 * By token: `names`, `classes` and `closers`. By state: `decides`, whether it looks at a token;
 * `waysOut`, a token to add or, negated, a rule to reduce; `awaited`, the token that closes what it
 * opens; and `phrasesIn`, the phrases that can begin there.
 * @typedef {{rescans: boolean, hasErrorRules: boolean, names: string[], classes: number[],
 *            closers: number[], decides: boolean[], waysOut: number[], awaited: number[],
 *            phrasesIn: number[][], phrases: {name: string, first: number[]}[]}} RepairTables
 * An entry of a stack. On the real one, `tokenCount` counts the repaired tokens up to its end.
 * @typedef {{state: number, below: Frame | null, depth: number, tokenCount: number}} Frame
 * A token of the input. Its symbol is BAD_TEXT if it has a fault.
 * @typedef {{symbol: number, order: number, token: Token}} Word
 */

const repairTables = /** @type {RepairTables} */ (extras.repair);

const [MOST_BACK, FAR_BACK, ENOUGH, MOST_EDITS, MOST_ADDED, HORIZON] = [3, 40, 3, 3, 24, 240];
const [PROBE_ROOM, MOST_CLOSED, MOST_SPINS, BATCH] = [512, 64, 4096, 120];
const [BAD_TEXT, NO_TOKEN, WAY_OUT] = [-1, -2, -3];
const [REFUSED, ACCEPTED] = [-1, states.length];

/** What all the probes of one parse share. */
class Effort {
  /** Tokens offered and entries popped, by which all is bounded. */
  work = 0;
  limit = 0;
  /** What came where the parse failed, after how many tokens, and what would have led out. */
  error = { order: 0, symbol: END, fitting: 0, exit: END };
  /** Of searches that have taken long. */
  hardCount = 0;
  hasGivenUp = false;
  /** Of the last text that is no token. */
  toldOrder = Infinity;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  /** @param {number} amount */
  allow(amount) {
    this.limit = this.work + amount;
  }

  get hasTime() {
    return this.work < this.limit;
  }
}

/**
 * A state to shift to or, negated, a rule to reduce; or null for an error.
 * @param {number} state @param {number} symbol
 */
function probeMove(state, symbol) {
  if (repairTables.decides[state]) {
    if (symbol === WAY_OUT) return repairTables.waysOut[state];
    const action = actionsOf(state).get(symbol);
    if (action?.kind === "error") return null;
    if (action?.kind === "accept") return ACCEPTED;
    if (action) return action.kind === "shift" ? action.target : -action.target;
  }
  const rule = table[state]?.default;
  return rule ? -rule : null;
}

class Probe {
  /** Of the tokens that it has taken or dropped. */
  read = 0;
  /**
   * The last of those.
   * @type {Word}
   */
  word = { symbol: END, order: 0, token: { symbol: END, begin: 0, end: 0 } };

  /** @param {Effort} effort @param {Frame} top @param {Reading} reading */
  constructor(effort, top, reading) {
    this.effort = effort;
    this.top = top;
    this.reading = reading;
    /** How many entries of the real stack it still has. */
    this.kept = top.depth;
  }

  copy() {
    const { effort, top, reading, kept, read, word } = this;
    const copy = new Probe(effort, top, reading);
    [copy.kept, copy.read, copy.word] = [kept, read, word];
    return copy;
  }

  get accepts() {
    return this.top.state === ACCEPTED;
  }

  get isFilling() {
    return this.top.depth - this.kept > PROBE_ROOM / 2;
  }

  ownStates() {
    const own = [];
    for (let at = this.top; at.below && at.depth > this.kept; at = at.below) own.push(at.state);
    return own.reverse();
  }

  /** @param {number} state */
  push(state) {
    this.top = { state, below: this.top, depth: this.top.depth + 1, tokenCount: 0 };
  }

  /** @param {number} count */
  pop(count) {
    for (; count > 0; count--) this.top = /** @type {Frame} */ (this.top.below);
    this.kept = Math.min(this.kept, this.top.depth);
  }

  /** @param {number} rule */
  reduce(rule) {
    const { head, body } = rules[rule];
    this.effort.work += Math.max(body.length - 1, 0);
    this.pop(body.length);
    this.push(/** @type {Action} */ (actionsOf(this.top.state).get(head)).target);
  }

  /**
   * Makes the reductions that come before a token, and returns the state that it is shifted to.
   * NO_TOKEN makes those that need none. WAY_OUT makes those on the shortest way to the end of the
   * input, and returns the next token there. It refuses to keep fewer than `floor` entries.
   * @param {number} symbol
   */
  advance(symbol, floor = 0) {
    for (let spins = 0; spins < MOST_SPINS && this.top.depth - this.kept < PROBE_ROOM; spins++) {
      const { kept, top } = this;
      if (symbol === NO_TOKEN && repairTables.decides[top.state]) return top.state;
      const move = probeMove(top.state, symbol);
      if (move === null) return symbol === NO_TOKEN ? top.state : REFUSED;
      if (move >= 0) return move;
      this.reduce(-move);
      if (this.kept < floor) return REFUSED;
      if (this.kept < kept) spins = 0;
    }
    this.effort.work += MOST_SPINS;
    return REFUSED;
  }

  /**
   * Shifts a token, and makes the reductions that need no other. If it fails, it is of no more use.
   * @param {number} symbol
   */
  offer(symbol, floor = 0) {
    const state = symbol < 0 ? REFUSED : this.advance(symbol, floor);
    this.effort.work++;
    if (state === REFUSED) return false;
    this.push(state);
    return repairTables.decides[state] || this.advance(NO_TOKEN) !== REFUSED;
  }

  /** @param {number} symbol */
  ask(symbol) {
    return this.copy().advance(symbol);
  }

  /**
   * For the scanner's context. It adds to the work only if it goes far down the stack.
   * @param {number} symbol
   */
  fits(symbol) {
    const { work } = this.effort;
    const fits = this.effort.hasGivenUp || this.ask(symbol) !== REFUSED;
    if (this.effort.work - work < MOST_CLOSED) this.effort.work = work;
    return fits;
  }

  /** @param {Fate} fate */
  readWord(fate) {
    const [token, reading] = this.reading.next((symbol) => this.fits(symbol), fate);
    this.effort.work += reading.work;
    this.reading = reading;
    this.word = { symbol: token.fault ? BAD_TEXT : token.symbol, order: reading.order, token };
    this.read++;
    return this.word;
  }

  /** @returns {Word} */
  peek() {
    return this.copy().readWord("taken");
  }

  take() {
    return this.offer(this.readWord("taken").symbol);
  }

  /**
   * A copy that has taken so many more tokens.
   * @param {number} count
   */
  after(count) {
    const probe = this.copy();
    for (; count > 0; count--) probe.take();
    return probe;
  }

  /**
   * Returns false at the end of the input or the horizon.
   * @param {Fate} fate
   */
  drop(fate) {
    return this.readWord(fate).symbol !== END && this.read < HORIZON;
  }

  /** @param {number} symbol */
  add(symbol, floor = 0) {
    if (!this.offer(symbol, floor)) return false;
    this.reading = this.reading.imagine(symbol);
    return true;
  }

  /**
   * Takes tokens until so many from the error on have fitted, and returns whether they did.
   * @param {number} count
   */
  getsPast(count) {
    while (count > 0 && !this.accepts) {
      if (this.read >= HORIZON || !this.take()) return false;
      if (this.word.order >= this.effort.error.order) count--;
    }
    return true;
  }

  /** Takes all that fits. Returns more than the order of the token that does not, or Infinity. */
  reach() {
    return this.getsPast(HORIZON) || this.read >= HORIZON ? Infinity : this.word.order + 1;
  }

  /**
   * The phrase, such as "an expression", that the token would begin if it were shifted now.
   * @param {number} symbol
   */
  phraseOf(symbol) {
    const { phrasesIn, phrases } = repairTables;
    const id = phrasesIn[this.top.state].find((id) => phrases[id].first.includes(symbol));
    return id === undefined ? undefined : phrases[id];
  }
}
