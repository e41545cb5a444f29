// The search has a round for one edit, for two and for three. The first also knows some common
// mistakes that are not a small edit near the error.
"use strict";

const SEARCH_WORK = 150000;

/**
 * Judges the change that adds the token, unless that is END, and then drops so many.
 * @param {RepairSearch} search @param {Probe} at @param {number} symbol @param {number} dropped
 * @param {number} price
 */
function tryOneChange(search, at, symbol, dropped, price, isRough = false) {
  const [probe, added] = [at.copy(), symbol > END ? [symbol] : []];
  if (!search.mayWin(price) || !added.every((each) => probe.add(each))) return;
  if (!range(0, dropped).every(() => probe.drop(isRough ? "skipped" : "dropped"))) return;
  const opens = added.some((each) => repairTables.closers[each] !== END);
  search.judge(probe, { kept: search.kept, added, dropped, opens, isRough }, price, opens);
}

/**
 * Whether a comment of another language may begin here.
 * @param {Probe} at
 */
function mayBeComment(at) {
  const [word, { effort }] = [at.peek(), at];
  if (!hasText(word) || (word.symbol !== BAD_TEXT && classOf(word.symbol) !== OPERATOR)) {
    return false;
  }
  const { begin, end } = word.token;
  const front = byteText(effort.bytes.subarray(begin, Math.min(end, begin + 2)));
  if (startsLine(effort, word) || front[0] === "#") return true;
  return /^\/[/*]/.test(front === "/" ? (peekPair(at)?.text ?? "") : front);
}

/**
 * A whole line goes with its line end or, if it is all that a block has, gives way to another.
 * @param {RepairSearch} search @param {Probe} at @param {number} price
 */
function tryDroppingLine(search, at, price) {
  if (!search.mayWin(price) || !mayBeComment(at)) return;
  const probe = at.copy();
  let word;
  do {
    if (!probe.drop("skipped")) return;
    word = probe.peek();
  } while (!startsLine(at.effort, word) && hasText(word) && classOf(word.symbol) !== LINE_END);
  const count = probe.read - at.read;
  tryOneChange(search, at, END, count, price, true);
  if (classOf(word.symbol) !== LINE_END) return;
  tryOneChange(search, at, END, count + 1, price, true);
  tryOneChange(search, at, at.ask(WAY_OUT), count, price, true);
}

/**
 * The next two tokens, if they are on one line and have one spelling each.
 * @param {Probe} at
 */
function peekPair(at) {
  /** @param {Word} word */
  const isSpelt = (word) =>
    hasText(word) && classOf(word.symbol) !== NEVER_ADDED && spellings[word.symbol] !== "";
  const probe = at.copy();
  if (!probe.drop("dropped") || !isSpelt(probe.word)) return undefined;
  const words = [probe.word, probe.peek()];
  const [isKeyword, isSecondKeyword] = words.map(({ symbol }) => classOf(symbol) === KEYWORD);
  if (!isSpelt(words[1]) || startsLine(at.effort, words[1])) return undefined;
  const text = words.map((word) => wordText(at.effort, word)).join("");
  const isPair = isKeyword === isSecondKeyword && text.length <= LONGEST_WORD;
  return isPair ? { first: words[0].symbol, text } : undefined;
}

/** @param {RepairSearch} search @param {Probe} at */
function tryJoining(search, at) {
  const pair = peekPair(at);
  for (let symbol = 0; pair && symbol < tokenCount; symbol++) {
    if (isPairFor(pair, symbol)) tryOneChange(search, at, symbol, 2, PRICES.joining);
  }
}

/**
 * What may show only many tokens later: a misspelt keyword, a line that is not indented enough, a
 * bracket left open at the end of a line, and a keyword left out at the start of one.
 * @param {RepairSearch} search @param {Probe} at
 */
function tryFarChanges(search, at) {
  const [word, { effort }] = [at.peek(), at];
  const isFirst = startsLine(effort, word);
  if (classOf(word.symbol) === BLOCK_END) tryOneChange(search, at, END, 1, PRICES.far);
  for (let symbol = 0; hasText(word) && symbol < tokenCount && effort.hasTime; symbol++) {
    if (isFirst && classOf(symbol) === SEPARATOR) tryOneChange(search, at, symbol, 0, PRICES.far);
    if (classOf(symbol) !== KEYWORD) continue;
    if (classOf(word.symbol) === OPERAND && isSlipFor(effort, word, symbol)) {
      tryOneChange(search, at, symbol, 1, PRICES.farSlip);
    }
    if (isFirst && repairTables.closers[symbol] === END) {
      tryOneChange(search, at, symbol, 0, PRICES.far + 1);
    }
  }
}

/** @param {RepairSearch} search @param {Probe} origin @param {number} edits */
function runRound(search, origin, edits) {
  const { effort } = origin;
  const { fitting } = effort.error;
  search.seen.clear();
  for (let back = 0; back <= fitting && effort.hasTime; back++) {
    const isFar = back > MOST_BACK;
    if (isFar && (edits > 1 || !search.mayWin(PRICES.farSlip))) return;
    search.kept = fitting - back;
    const at = origin.after(search.kept);
    if (isFar) {
      tryFarChanges(search, at);
      continue;
    }
    const price = search.priceLimit === PRICES.any ? 0 : PRICES.more * (edits - 1);
    search.tryChanges(at, edits, back, price);
    if (edits === 1) tryJoining(search, at);
    if (edits === 1) tryDroppingLine(search, at, PRICES.line + back);
  }
}

/**
 * Each search that takes long leaves the later ones less.
 * @param {Probe} origin
 */
function findRepair(origin) {
  const { effort } = origin;
  const search = new RepairSearch(effort);
  const allowed = Math.floor((4 * SEARCH_WORK) / (4 + effort.hardCount));
  effort.allow(allowed);
  for (let edits = 1; edits <= MOST_EDITS && effort.hasTime; edits++) {
    const { change, reach, price } = search.best;
    // Text that is no token may have swallowed several, and an opener lets too much fit.
    const isDoubtful = effort.error.symbol === BAD_TEXT || change?.opens;
    const wantsMore = !change || (reach !== Infinity && isDoubtful);
    search.priceLimit = wantsMore ? PRICES.any : price;
    if (!wantsMore && (price < PRICES.doubt || change.isRough)) break;
    runRound(search, origin, edits);
  }
  if (effort.hardCount < 100 && effort.limit - effort.work < Math.floor(allowed / 2)) {
    effort.hardCount++;
  }
  return search.best.change;
}
