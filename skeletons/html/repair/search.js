// Tries every repair of one edit, then of two, then of three. An edit adds, drops or replaces a
// token. The first is at the error or shortly before it; each other is next to the last, or where
// the parse then fails.
"use strict";

/**
 * A change in the making, before `word`. `edits` is how many it and those after it are to have.
 * `first` is the repair's first change, unless this is that.
 * @typedef {{first?: Change, added: number[], edits: number, word: Word}} Draft
 */

const [SEARCH_WORK, MOST_CLOSED, MOST_SEEN] = [150000, 64, 2048];

class RepairSearch {
  /** Tokens before the first change. */
  kept = 0;
  /**
   * The lowest price at which each stack has been met.
   * @type {Map<string, number>}
   */
  seen = new Map();
  /** `reach` is the order of the token at which it fails. */
  best = { change: /** @type {Change | undefined} */ (undefined), reach: 0, price: 0 };

  /** @param {Effort} effort */
  constructor(effort) {
    this.effort = effort;
  }

  /** @param {number} price */
  mayWin(price) {
    return this.best.reach !== Infinity || price < this.best.price;
  }

  /** @param {Probe} probe @param {number} order @param {number} point @param {number} price */
  isNew(probe, order, point, price) {
    const key = `${order} ${point} ${probe.kept} ${probe.reading.mark} ${probe.ownStates()}`;
    if ((this.seen.get(key) ?? Infinity) <= price) return false;
    if (this.seen.has(key) || this.seen.size < MOST_SEEN) this.seen.set(key, price);
    return true;
  }

  /**
   * Sees how far a repair gets, and keeps its first change if it is the best so far.
   * @param {Probe} repaired @param {Change} change @param {number} price
   */
  judge(repaired, change, price) {
    const probe = repaired.copy();
    if (!probe.getsPast(ENOUGH) || !this.isNew(probe, probe.word.order, 0, price)) return;
    const fails = !probe.getsPast(HORIZON) && probe.read < HORIZON;
    const reach = fails ? probe.word.order + 1 : Infinity;
    if (reach > this.best.reach || (reach === this.best.reach && price < this.best.price)) {
      this.best = { change, reach, price };
    }
  }

  /**
   * Judges the repair, or goes on to where the parse fails again and spends the other edits there.
   * @param {Probe} after @param {Draft} draft @param {number} dropped @param {number} price
   */
  endChange(after, draft, dropped, price) {
    const first = draft.first ?? { kept: this.kept, added: draft.added, dropped };
    const edits = draft.edits - Math.max(draft.added.length, dropped);
    if (edits === 0) return this.judge(after, first, price);
    const probe = after.copy();
    if (this.effort.isErrorAtEnd || probe.getsPast(ENOUGH)) return;
    const fitting = probe.read - after.read - 1;
    if (fitting <= 0 || probe.word.order < this.effort.errorOrder) return;
    const at = after.after(fitting);
    this.tryAdding(at, { first, added: [], edits, word: at.peek() }, price);
  }

  /**
   * Tries the ways to end a change whose tokens have been added.
   * @param {Probe} at @param {Draft} draft @param {number} price
   */
  tryDropping(at, draft, price) {
    const probe = at.copy();
    for (let dropped = 0; ; dropped++) {
      const isEdit = dropped + draft.added.length > 0;
      if (isEdit && this.mayWin(price)) this.endChange(probe, draft, dropped, price);
      if (dropped === draft.edits || !probe.drop("dropped")) return;
      const isReplaced = dropped < draft.added.length;
      price += Math.floor(priceOfDropping(probe.word) / (isReplaced ? 2 : 1));
    }
  }

  /**
   * Tries the token that was added in place of the word that is a slip for it.
   * @param {Probe} at @param {Draft} draft @param {number} price
   */
  trySlip(at, draft, price) {
    const probe = at.copy();
    probe.drop("dropped");
    this.endChange(probe, draft, 1, Math.floor(price / 3) + PRICE_OF_SLIP);
  }

  /** @param {Probe} at @param {Draft} draft @param {number} price */
  tryAdding(at, draft, price) {
    const { added, edits, word } = draft;
    this.tryDropping(at, draft, price);
    if (added.length === edits) return;
    const leaving = at.copy();
    const exit = leaving.advance(WAY_OUT);
    const isNeeded = exit > 0 && !leaving.phraseOf(exit);
    const point = 1 + added.length + (MOST_EDITS + 1) * edits;
    for (let symbol = 0; symbol < tokenCount && this.effort.hasTime; symbol++) {
      if (classOf(symbol) === NEVER_ADDED) continue;
      const probe = at.copy();
      if (!probe.add(symbol, symbol === exit ? 0 : at.kept - MOST_CLOSED)) continue;
      const longer = { ...draft, added: [...added, symbol] };
      const sum = price + priceOfAdding(symbol, isNeeded && symbol === exit);
      const isSlip = added.length === 0 && isSlipFor(this.effort, word, symbol);
      if (isSlip) this.trySlip(probe, longer, price);
      if (this.mayWin(sum) && this.isNew(probe, word.order, point, sum)) {
        this.tryAdding(probe, longer, sum);
      }
    }
  }

  /**
   * For the error that comes after `fitting` tokens.
   * @param {Probe} origin @param {number} fitting
   */
  find(origin, fitting) {
    const { effort } = this;
    effort.allow(SEARCH_WORK);
    for (let edits = 1; edits <= MOST_EDITS && !this.best.change && effort.hasTime; edits++) {
      this.seen.clear();
      for (let back = 0; back <= fitting && effort.hasTime; back++) {
        this.kept = fitting - back;
        const at = origin.after(this.kept);
        this.tryAdding(at, { added: [], edits, word: at.peek() }, back * PRICE_OF_GOING_BACK);
      }
    }
    return this.best.change;
  }
}
