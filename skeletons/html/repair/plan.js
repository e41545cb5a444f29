// Decides what to do about each error, and when to give up.
"use strict";

/**
 * What one message is about. The parser takes `kept` tokens as they are, pops entries for an
 * `error` rule, takes the symbols added, and then drops tokens. A rough change says nothing of what
 * was meant, and after an unfinished one the next error is still the same. It `opens` if it adds
 * the start of a bracket or a mode.
 * @typedef {{kept: number, popped?: number, added: number[], dropped: number, isRough?: boolean,
 *            isUnfinished?: boolean, opens?: boolean}} Change
 * @typedef {{verdict: "new error" | "same error", change: Change} |
 *           {verdict: "too many" | "hopeless", change?: undefined}} Plan
 */

const [MOST_ERRORS, MOST_STALLS, WORK_IN_RESERVE] = [100, 16, 12000000];

class Planner {
  errorCount = 0;
  wasUnfinished = false;
  allowance = WORK_IN_RESERVE;
  /** The least depth of the stack at the end of the input, and the changes made since. */
  lowest = Infinity;
  stalls = 0;

  /**
   * At the end of the input, whether the way out has failed to lead out.
   * @param {Probe} at @param {Change} change
   */
  isStuck(at, change) {
    if (at.top.depth < this.lowest) [this.lowest, this.stalls] = [at.top.depth, 0];
    return change.added.length === 0 || ++this.stalls > MOST_STALLS;
  }

  /** @param {Effort} effort @returns {Plan} */
  giveUp(effort) {
    const verdict = effort.hasGivenUp ? "hopeless" : "too many";
    this.allowance = WORK_IN_RESERVE;
    effort.hasGivenUp = true;
    return { verdict };
  }

  /**
   * For the error that comes after `fitting` tokens.
   * @param {Probe} origin @param {number} fitting @returns {Plan}
   */
  plan(origin, fitting) {
    const { effort } = origin;
    const isNew = !effort.hasGivenUp && !(this.wasUnfinished && fitting < ENOUGH);
    const isOver = this.allowance < 0 || (isNew && this.errorCount++ >= MOST_ERRORS);
    if (isOver) return this.giveUp(effort);
    if (isNew && this.allowance < WORK_IN_RESERVE) {
      this.allowance += SEARCH_WORK + 2 * FALLBACK_WORK;
    }
    effort.work = 0;
    const at = origin.after(fitting);
    const { order, symbol } = at.peek();
    effort.error = { order, symbol, fitting, exit: at.ask(WAY_OUT) };
    const change =
      (isNew && findRepair(origin)) || findFallback(origin.after(fitting), fitting, isNew);
    this.wasUnfinished = Boolean(change.isUnfinished);
    if (symbol !== END) this.allowance -= effort.work;
    const isStuck = symbol === END && change.isUnfinished && this.isStuck(at, change);
    if (isNew) return { verdict: "new error", change };
    return isStuck ? { verdict: "hopeless" } : { verdict: "same error", change };
  }
}
