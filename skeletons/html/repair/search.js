// Tries the repairs of so many edits that begin at one place. An edit adds, drops or replaces a
// token. Each after the first is next to the last, or near where the parse then fails.
"use strict";

/**
 * A change in the making, before `word` and `back` tokens before the error. `edits` is how many it
 * and those after it are to have, and `earlier` the price of those before. `first` is the repair's
 * first change, unless this is that. It has a `rebate` while it only adds at the end of a line.
 * @typedef {{first?: Change, added: number[], opens: boolean, edits: number, back: number,
 *            earlier: number, rebate: number, word: Word}} Draft
 */

const MOST_SEEN = 2048;

/** @param {Probe} at @param {number} exit */
function hasSeparatorForRival(at, exit) {
  /** @param {number} symbol */
  const isRival = (symbol) => classOf(symbol) === SEPARATOR && at.ask(symbol) !== REFUSED;
  return classOf(exit) === PUNCTUATION && range(0, tokenCount).some(isRival);
}

/**
 * Whether the token closes a mode, and is among the next few of this line.
 * @param {Probe} at @param {number} symbol
 */
function closesInHaste(at, symbol) {
  if (classOf(symbol) !== SEPARATOR || at.reading.mark === 0) return false;
  const probe = at.copy();
  for (let i = 0; i <= MOST_BACK && probe.drop("skipped"); i++) {
    if (startsLine(at.effort, probe.word)) break;
    if (probe.word.symbol === symbol) return true;
  }
  return false;
}

class RepairSearch {
  /** Tokens before the first change. */
  kept = 0;
  /**
   * The lowest price at which each stack has been met.
   * @type {Map<string, number>}
   */
  seen = new Map();
  /** `reach` is the order of the token at which it fails. */
  best = { change: /** @type {Change | undefined} */ (undefined), reach: 0, price: PRICES.any };
  /** What a repair of more edits must stay below. */
  priceLimit = PRICES.any;

  /** @param {Effort} effort */
  constructor(effort) {
    this.effort = effort;
  }

  /** @param {number} price */
  mayWin(price) {
    return price < (this.best.reach === Infinity ? this.best.price : this.priceLimit);
  }

  /** @param {Probe} probe @param {number} order @param {number} point @param {number} price */
  isNew(probe, order, point, price) {
    const key = `${order} ${point} ${probe.kept} ${probe.reading.mark} ${probe.ownStates()}`;
    if ((this.seen.get(key) ?? Infinity) <= price) return false;
    if (this.seen.has(key) || this.seen.size < MOST_SEEN) this.seen.set(key, price);
    return true;
  }

  /**
   * Whether a repair that fails at this token has only put the error off: the block still cannot
   * end, or the input ends within what the repair has opened.
   * @param {boolean} opens @param {number} symbol
   */
  putsOff(opens, symbol) {
    if (symbol <= END) return opens;
    return symbol === this.effort.error.symbol && classOf(symbol) === BLOCK_END;
  }

  /**
   * Sees how far a repair gets, and keeps its first change if it is the best so far.
   * @param {Probe} repaired @param {Change} change @param {number} price
   * @param {boolean} opens whether its last change does
   */
  judge(repaired, change, price, opens = false) {
    const probe = repaired.copy();
    if (!probe.getsPast(ENOUGH) || !this.isNew(probe, probe.word.order, 0, price)) return;
    const reach = probe.reach();
    if (reach !== Infinity && this.putsOff(opens, probe.word.symbol)) return;
    if (reach > this.best.reach || (reach === this.best.reach && price < this.best.price)) {
      this.best = { change, reach, price };
    }
  }

  /**
   * Judges the repair, or goes on to where the parse fails again and spends the other edits there.
   * @param {Probe} after @param {Draft} draft @param {number} dropped @param {number} price
   */
  endChange(after, draft, dropped, price) {
    const { added, opens } = draft;
    const { error } = this.effort;
    const first = draft.first ?? { kept: this.kept, added, dropped, opens };
    const edits = draft.edits - Math.max(added.length, dropped);
    if (edits === 0) {
      if (this.mayWin(price)) this.judge(after, first, price, opens);
      return;
    }
    if (error.symbol === END || opens || this.priceLimit !== PRICES.any) return;
    if (!this.mayWin(price + PRICES.message)) return;
    const probe = after.copy();
    if (probe.getsPast(ENOUGH)) return;
    const fitting = probe.read - after.read - 1;
    if (probe.word.order <= error.order) return;
    for (let back = 0; back < fitting && back <= MOST_BACK; back++) {
      this.tryChanges(after.after(fitting - back), edits, back, price + PRICES.message, first);
    }
  }

  /**
   * Tries the ways to end a change whose tokens have been added. To beat fewer edits, a change must
   * only add or only drop.
   * @param {Probe} at @param {Draft} draft @param {number} price
   */
  tryDropping(at, draft, price) {
    const { added, edits, rebate, word } = draft;
    const mayReplace = this.priceLimit === PRICES.any || this.effort.error.symbol === BAD_TEXT;
    const probe = at.copy();
    for (let dropped = 0; ; dropped++) {
      if (dropped + added.length > 0) this.endChange(probe, draft, dropped, price);
      if ((added.length > 0 && !mayReplace) || dropped === edits || !probe.drop("dropped")) return;
      if (dropped === 0) price += rebate + (added.length > 0 && rebate > 0 ? 2 : 0);
      else if (classOf(probe.word.symbol) !== classOf(word.symbol)) price += PRICES.mixing;
      price += priceOfDropping(this.effort, probe.word, added[dropped]);
    }
  }

  /**
   * Tries the token that was added in place of the word that is a slip for it.
   * @param {Probe} at @param {Draft} draft
   */
  trySlip(at, draft) {
    const probe = at.copy();
    probe.drop("dropped");
    const price = priceOfSlip(wordText(this.effort, draft.word), draft.added[0], draft.back);
    this.endChange(probe, draft, 1, draft.earlier + price);
  }

  /** @param {Probe} at @param {Draft} draft @param {number} price */
  tryAdding(at, draft, price) {
    const { added, edits, word } = draft;
    const { effort } = this;
    this.tryDropping(at, draft, price);
    if (added.length === edits) return;
    const leaving = at.copy();
    const exit = leaving.advance(WAY_OUT);
    const isNeeded = exit > 0 && !leaving.phraseOf(exit) && !hasSeparatorForRival(at, exit);
    const point = 1 + added.length + (MOST_EDITS + 1) * edits;
    for (let symbol = 0; symbol < tokenCount && effort.hasTime; symbol++) {
      let sum = price + priceOfAdding(effort, symbol, isNeeded && symbol === exit, word);
      const isSlip = added.length === 0 && isSlipFor(effort, word, symbol);
      if (sum >= PRICES.any || !(isSlip || this.mayWin(sum))) continue;
      if (added.length === 0 && symbol === exit && closesInHaste(at, symbol)) sum += PRICES.haste;
      const probe = at.copy();
      if (!probe.add(symbol, symbol === exit ? 0 : at.kept - MOST_CLOSED)) continue;
      const opens = repairTables.closers[symbol] !== END || probe.reading.mark > at.reading.mark;
      const longer = { ...draft, added: [...added, symbol], opens: draft.opens || opens };
      if (isSlip) this.trySlip(probe, longer);
      if (this.mayWin(sum) && this.isNew(probe, word.order, point, sum)) {
        this.tryAdding(probe, longer, sum);
      }
    }
  }

  /**
   * @param {Probe} at @param {number} edits @param {number} back @param {number} earlier
   * @param {Change} [first]
   */
  tryChanges(at, edits, back, earlier, first) {
    const [word, priceOfPlace] = [at.peek(), 1 + PRICES.goingBack * back];
    const rebate = startsLine(this.effort, word) ? priceOfPlace : 0;
    const draft = { first, added: [], opens: false, edits, back, earlier, rebate, word };
    this.tryAdding(at, draft, earlier + priceOfPlace - rebate);
  }
}
