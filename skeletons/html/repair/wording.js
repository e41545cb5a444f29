// What a message says of a change.
"use strict";

const MOST_NAMED = 4;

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
  const isQuotable = /^[!#-&(-~]+$/.test(text);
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
  /** @type {RepairTables["phrases"]} */
  const phrases = [];
  const names = [];
  // The phrases come first, then the tokens that begin none of them, and the end of the input last.
  for (const turn of range(1, 2 * tokenCount + 1)) {
    const symbol = turn % tokenCount;
    const isSaid = phrases.some(({ first }) => first.includes(symbol));
    if (isSaid || (symbol !== END && classOf(symbol) === NEVER_ADDED)) continue;
    const { fits, phrase } = tryToken(at, symbol);
    if (!at.effort.hasTime || (fits && names.length === MOST_NAMED)) return [];
    if (phrase) phrases.push(phrase);
    if (phrase) names.push(phrase.name);
    else if (fits && turn > tokenCount) names.push(repairTables.names[symbol]);
  }
  return names;
}

/**
 * How far the parse gets once these tokens are added and others dropped; 0 if they do not fit.
 * @param {Probe} at @param {number[]} added @param {number} dropped
 */
function reachWith(at, added, dropped) {
  const probe = at.copy();
  if (!added.every((symbol) => probe.add(symbol))) return 0;
  for (; dropped > 0; dropped--) probe.drop("dropped");
  return probe.reach();
}

/** @param {Probe} at */
function isInBrackets(at) {
  return repairTables.closers.some(
    (closer, symbol) => closer !== END && classOf(symbol) !== KEYWORD && at.ask(closer) !== REFUSED,
  );
}

/**
 * A token that the text can do without may be a guess; but no `,` in brackets or at a line's end.
 * @param {Probe} at @param {number} symbol @param {Word} before @param {number} dropped
 */
function mayBeGuess(at, symbol, before, dropped) {
  const kind = classOf(symbol);
  const isAtError = dropped === 0 && before.order === at.effort.error.order;
  const isStray =
    kind === SEPARATOR && isAtError && !startsLine(at.effort, before) && !isInBrackets(at);
  return (isStray || kind === OPERATOR || kind === KEYWORD) && at.ask(WAY_OUT) !== symbol;
}

/**
 * An invented name stands for any phrase that could be there, if another token of that would do.
 * A guess, for which some operator would do too, has no name. A keyword for which another would do
 * is not named either.
 * @param {Probe} at @param {number[]} added of which the first is named @param {number} dropped
 */
function nameOfAdded(at, [symbol, ...rest], dropped) {
  const [kind, { effort }] = [classOf(symbol), at];
  let phrase = kind >= OPERAND ? tryToken(at, symbol).phrase : undefined;
  /** @type {string | undefined} */
  let name = repairTables.names[symbol];
  const word = at.peek();
  const isDoubted = mayBeGuess(at, symbol, word, dropped);
  let hasPeers = isDoubted && kind === KEYWORD && classOf(word.symbol) === OPERAND;
  const beginsPhrase = word.order < effort.error.order || phrase?.first.includes(word.symbol);
  if ((dropped > 0 || kind === KEYWORD) && beginsPhrase) phrase = undefined;
  if (!phrase && !isDoubted) return name;
  const reach = reachWith(at, [symbol, ...rest], dropped);
  for (let other = 0; other < tokenCount && effort.hasTime; other++) {
    const isInPhrase = phrase?.first.includes(other);
    /** @type {boolean} */
    const isRival = isDoubted && name !== undefined && classOf(other) === OPERATOR;
    const isPeer = hasPeers && classOf(other) === KEYWORD;
    if (other === symbol || !(isInPhrase || isRival || isPeer)) continue;
    if (reachWith(at, [other, ...rest], dropped) < reach) continue;
    if (isInPhrase) return phrase?.name;
    [name, hasPeers] = [isRival ? undefined : "a keyword", false];
  }
  return name;
}

/**
 * The nearest entry of the real stack that the token, which comes next, would close.
 * @param {Probe} at @param {number} symbol
 */
function findOpener(at, symbol) {
  const probe = at.copy();
  probe.advance(symbol);
  if (probe.ownStates().some((state) => repairTables.awaited[state] === symbol)) return undefined;
  for (let frame = probe.top; frame.below; frame = frame.below) {
    if (probe.kept - frame.depth + 1 >= MOST_CLOSED) break;
    if (repairTables.awaited[frame.state] === symbol) return frame;
  }
  return undefined;
}

/**
 * The names of the tokens added, unless one is a guess, and the opener of the first that has one.
 * @param {Probe} at @param {Change} change
 */
function describeAdded(at, { added, dropped, isRough }) {
  const probe = at.copy();
  const names = [];
  let [opener, hasPhrase] = [/** @type {Frame | undefined} */ (undefined), false];
  for (const [place, symbol] of added.entries()) {
    if (symbol === ERROR) break;
    opener ??= findOpener(probe, symbol);
    const ownName = repairTables.names[symbol];
    const name = isRough ? ownName : nameOfAdded(probe, added.slice(place), dropped);
    if (name === undefined) return { names: "", opener, hasPhrase };
    names.push(name);
    hasPhrase ||= name !== ownName;
    probe.add(symbol);
  }
  return { names: listText(names, " and "), opener, hasPhrase };
}

/** @param {Probe} at @param {Change} change */
function isAboutBadText(at, { kept, added, dropped, isRough }) {
  const { symbol, fitting } = at.effort.error;
  if (symbol === BAD_TEXT && fitting - kept > MOST_BACK) return true;
  let word = at.peek();
  if (isRough) return word.symbol === BAD_TEXT;
  const probe = at.copy();
  for (const each of added) probe.add(each);
  for (; dropped > 0 && word.symbol !== BAD_TEXT; dropped--) word = probe.readWord("dropped");
  return word.symbol === BAD_TEXT;
}

/**
 * For a change of indentation, which has no text to speak of.
 * @param {Effort} effort @param {Change} change @param {Word} word @param {string} found
 */
function layoutMessage({ error }, { added }, word, found) {
  const lacksBlock = classOf(error.exit) === BLOCK_START && error.symbol !== BAD_TEXT;
  if (lacksBlock || classOf(added[0]) === BLOCK_START) return "expected an indented block";
  if (classOf(added[0]) === BLOCK_END) return `${found} is indented too far`;
  const dropsDedent = added.length === 0 && classOf(word.symbol) === BLOCK_END;
  return dropsDedent ? "this line is not indented enough" : undefined;
}

/** @param {Probe} at @param {Change} change @param {Word} word */
function mendsSlip(at, { added, dropped }, word) {
  if (added.length !== 1) return false;
  const pair = dropped === 2 && peekPair(at);
  return pair ? isPairFor(pair, added[0]) : dropped === 1 && isSlipFor(at.effort, word, added[0]);
}

/**
 * Whether the change only opens a block for the keyword at the error to close.
 * @param {Probe} at @param {Change} change
 */
function inventsBlock(at, { added: [symbol, ...rest], dropped }) {
  const closer = at.effort.error.symbol;
  if (rest.length > 0 || dropped > 0 || classOf(symbol) !== KEYWORD) return false;
  return closer > END && repairTables.closers[symbol] === closer && at.ask(WAY_OUT) !== symbol;
}

/**
 * There is no message where the change is about text that is no token, which has its own.
 * `isBehind` if its place is the end of the token before it; or that is `tokensOn` further on.
 * @param {Probe} at @param {Change} change
 * @returns {{message?: string, isBehind?: boolean, tokensOn?: number, opener?: Frame}}
 */
function wordChange(at, change) {
  const [{ added, dropped, isRough }, { effort }] = [change, at];
  effort.allow(FALLBACK_WORK);
  const [word, probe] = [at.peek(), at.copy()];
  if (word.symbol === BAD_TEXT) effort.toldOrder = word.order;
  if (isAboutBadText(at, change)) return {};
  const isOne = isRough || dropped === 0 || classOf(word.symbol) === LINE_END;
  const words = range(0, isOne ? 1 : dropped).map(() => probe.readWord("dropped"));
  const found = listText(words.map((each) => nameOfWord(effort, each)), " and ");
  const { names, opener, hasPhrase } = describeAdded(at, change);
  const aboutLayout = layoutMessage(effort, change, word, found);
  if (aboutLayout && word.order === effort.toldOrder + 1) return {};
  if (aboutLayout) return { message: aboutLayout, opener };
  if (isRough) {
    const expected = word.order < effort.error.order ? "" : listText(expectedNames(at), " or ");
    const message = expected ? `expected ${expected}, found ${found}` : `unexpected ${found}`;
    return { message, opener: dropped === 0 ? opener : undefined };
  }
  if (mendsSlip(at, change, word)) {
    return { message: `unexpected ${found}; did you mean ${repairTables.names[added[0]]}?` };
  }
  if (inventsBlock(at, change)) {
    const { symbol, fitting } = effort.error;
    return { message: `unexpected ${repairTables.names[symbol]}`, tokensOn: fitting - change.kept };
  }
  if (!names || (added.length > 1 && dropped > 1)) return { message: `unexpected ${found}` };
  if (dropped > 0) return { message: `expected ${names}, found ${found}`, opener };
  const message = hasPhrase ? `expected ${names} before ${found}` : `missing ${names}`;
  return { message, isBehind: true, opener };
}
