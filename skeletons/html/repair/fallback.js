// Where the search finds nothing, an `error` rule may say where to go on. Otherwise tokens are
// added on the shortest way to the end of the input, and dropped, as few as let the rest fit.
"use strict";

const FALLBACK_WORK = 50000;

/**
 * How many tokens must go for the rest to fit; or -1, if that is `limit` or more.
 * @param {Probe} at @param {number} limit
 */
function countMisfits(at, limit) {
  const probe = at.copy();
  for (let count = 0; count < limit && (count === 0 || at.effort.hasTime); count++) {
    if (probe.copy().getsPast(ENOUGH)) return count;
    if (!probe.drop("skipped")) break;
  }
  return -1;
}

/** @param {Probe} at @param {number} kept @returns {Change | undefined} */
function findErrorRule(at, kept) {
  at.effort.allow(FALLBACK_WORK);
  const below = at.copy();
  for (let popped = 0; ; popped++) {
    const probe = below.copy();
    if (probe.offer(ERROR)) {
      const dropped = countMisfits(probe, HORIZON);
      return dropped < 0 ? undefined : { kept, popped, added: [ERROR], dropped, isRough: true };
    }
    if (!below.top.below || !at.effort.hasTime) return undefined;
    below.pop(1);
  }
}

/** @param {Probe} at @param {number} kept @returns {Change} */
function findWayOut(at, kept) {
  at.effort.allow(FALLBACK_WORK);
  const probe = at.copy();
  /** @type {number[]} */
  const added = [];
  let [best, least] = [/** @type {Change | undefined} */ (undefined), HORIZON];
  for (;;) {
    const dropped = countMisfits(probe, least - added.length);
    if (dropped >= 0) {
      best = { kept, added: [...added], dropped, isRough: true };
      least = added.length + dropped;
    }
    const isSpent = added.length === MOST_ADDED || (added.length > 0 && !at.effort.hasTime);
    if (isSpent || added.length + 1 >= least) break;
    const symbol = probe.ask(WAY_OUT);
    if (symbol <= END || !probe.add(symbol)) break;
    added.push(symbol);
  }
  if (best) return best;
  const skipping = at.copy();
  let dropped = 0;
  while (dropped < HORIZON / 2 && skipping.drop("skipped")) dropped++;
  const closers = at.effort.error.symbol === END ? added : [];
  return { kept, added: closers, dropped, isRough: true, isUnfinished: true };
}

/** @param {Probe} at @param {number} kept @param {boolean} isNewError */
function findFallback(at, kept, isNewError) {
  const byRule = isNewError && repairTables.hasErrorRules && findErrorRule(at, kept);
  return byRule || findWayOut(at, kept);
}
