// What a message says of a change.
"use strict";

const [MOST_NAMED, LONGEST_QUOTE] = [4, 32];

/** @param {string[]} names @param {string} lastLink */
function listText(names, lastLink) {
  return [names.slice(0, -1).join(", "), ...names.slice(-1)].filter(Boolean).join(lastLink);
}

/**
 * A name or a number is quoted. A string has quotes of its own, and may hold anything.
 * @param {Effort} effort @param {Word} word
 */
function nameOfWord(effort, word) {
  const text = classOf(word.symbol) === OPERAND ? wordText(effort, word) : "";
  const isQuotable = /^[!#-&(-~]+$/.test(text) && text.length <= LONGEST_QUOTE;
  return isQuotable ? `"${text}"` : repairTables.names[word.symbol < 0 ? UNDEFINED : word.symbol];
}

/**
 * Whether the token could come, and the phrase that it would begin.
 * @param {Probe} at @param {number} symbol
 */
function tryToken(at, symbol) {
  const probe = at.copy();
  const fits = probe.advance(symbol) !== REFUSED;
  return { fits, phrase: fits ? probe.phraseOf(symbol) : undefined };
}

/**
 * What could have come; or nothing, if that is too long a list to help.
 * @param {Probe} at
 */
function expectedNames(at) {
  /** @type {Set<string>} */
  const names = new Set();
  for (const symbol of [...range(1, tokenCount), END]) {
    if (symbol !== END && classOf(symbol) === NEVER_ADDED) continue;
    const { fits, phrase } = tryToken(at, symbol);
    if (fits) names.add(phrase?.name ?? repairTables.names[symbol]);
    if (!at.effort.hasTime || names.size > MOST_NAMED) return [];
  }
  return [...names];
}

/**
 * Whether so many tokens from the error on fit, once these are added and others dropped.
 * @param {Probe} at @param {number[]} added @param {number} dropped @param {number} count
 */
function wouldDo(at, added, dropped, count) {
  const probe = at.copy();
  if (!added.every((symbol) => probe.add(symbol))) return false;
  for (; dropped > 0; dropped--) probe.drop("dropped");
  return probe.getsPast(count);
}

/**
 * An invented name stands for any phrase that could be there, if another token of it would do.
 * @param {Probe} at @param {number[]} added of which the first is named @param {number} dropped
 */
function addedPhrase(at, [symbol, ...rest], dropped) {
  const phrase = classOf(symbol) >= OPERAND ? tryToken(at, symbol).phrase : undefined;
  const count = wouldDo(at, [symbol, ...rest], dropped, ENOUGH) ? ENOUGH : 1;
  /** @param {number} other */
  const isOther = (other) =>
    at.effort.hasTime && other !== symbol && wouldDo(at, [other, ...rest], dropped, count);
  return phrase?.first.some(isOther) ? phrase.name : undefined;
}

/**
 * The nearest entry of the real stack that the token, which comes next, would close.
 * @param {Probe} at @param {number} symbol
 */
function findOpener(at, symbol) {
  const probe = at.copy();
  probe.advance(symbol);
  for (let frame = probe.top; frame.below; frame = frame.below) {
    if (probe.kept - frame.depth + 1 >= MOST_CLOSED) break;
    if (frame.depth <= probe.kept && repairTables.awaited[frame.state] === symbol) return frame;
  }
  return undefined;
}

/**
 * The names of the tokens added, and the opener of the first that has one.
 * @param {Probe} at @param {Change} change
 */
function describeAdded(at, { added, dropped, isRough }) {
  const probe = at.copy();
  const names = [];
  let [opener, hasPhrase] = [/** @type {Frame | undefined} */ (undefined), false];
  for (const [place, symbol] of added.entries()) {
    if (symbol === ERROR) break;
    opener ??= findOpener(probe, symbol);
    const phrase = isRough ? undefined : addedPhrase(probe, added.slice(place), dropped);
    names.push(phrase ?? repairTables.names[symbol]);
    hasPhrase ||= Boolean(phrase);
    probe.add(symbol);
  }
  return { names: listText(names, " and "), opener, hasPhrase };
}

/**
 * There is no message where the change does away with text that is no token, which has its own.
 * `isBehind` if its place is the end of the token before it.
 * @param {Probe} at @param {Change} change
 * @returns {{message?: string, isBehind?: boolean, opener?: Frame}}
 */
function wordChange(at, change) {
  const { added, dropped, isRough } = change;
  at.effort.allow(FALLBACK_WORK);
  const probe = at.copy();
  const words = range(0, isRough ? 1 : Math.max(dropped, 1)).map(() => probe.readWord("dropped"));
  if (words.some(({ symbol }) => symbol === BAD_TEXT)) return {};
  const found = listText(words.map((word) => nameOfWord(at.effort, word)), " and ");
  const { names, opener, hasPhrase } = describeAdded(at, change);
  if (isRough) {
    const expected = listText(expectedNames(at), " or ");
    const message = expected ? `expected ${expected}, found ${found}` : `unexpected ${found}`;
    return { message, opener: dropped === 0 ? opener : undefined };
  }
  if (added.length === 0) return { message: `unexpected ${found}` };
  if (dropped === 0) {
    const message = hasPhrase ? `expected ${names} before ${found}` : `missing ${names}`;
    return { message, isBehind: true, opener };
  }
  if (added.length + dropped === 2 && isSlipFor(at.effort, words[0], added[0])) {
    const meant = repairTables.names[added[0]];
    return { message: `unexpected ${found}; did you mean ${meant}?`, opener };
  }
  return { message: `expected ${names}, found ${found}`, opener };
}
