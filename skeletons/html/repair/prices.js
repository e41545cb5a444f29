// Of the repairs that take as few edits and get as far, the cheapest is likeliest to be meant.
"use strict";

/** The classes of tokens, as src/repair/tokens.h numbers them. */
const [NEVER_ADDED, SEPARATOR, PUNCTUATION, LINE_END, BLOCK_START, BLOCK_END] = [0, 1, 2, 3, 4, 5];
const [OPERATOR, OPERAND, KEYWORD] = [6, 7, 8];

const PRICES = {
  goingBack: 3,
  message: 2,
  mixing: 4,
  more: 2,
  haste: 8,
  joining: 3,
  far: 12,
  farSlip: 4,
  line: 30,
  doubt: 10,
  any: 1000,
};

/** By class. A needed token is one that the text cannot do without, such as "then". */
const PRICES_OF_ADDING = [0, 3, 4, 10, 4, 4, 8, 7, 9];
const PRICES_OF_ADDING_NEEDED = [0, 2, 2, 7, 2, 2, 8, 7, 2];
const PRICES_OF_DROPPING = [0, 4, 5, 9, 4, 5, 5, 6, 8];

const LONGEST_WORD = 32;

/** @param {number} symbol */
function classOf(symbol) {
  return repairTables.classes[symbol] ?? NEVER_ADDED;
}

/**
 * One character a byte, since that is what the generated parser compares.
 * @param {Uint8Array} bytes
 */
function byteText(bytes) {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

/** By token: what is between the quotes of its name, or "". */
const spellings = repairTables.names.map((name) =>
  /^["']/.test(name) ? byteText(encoder.encode(name)).slice(1, -1) : "",
);

/**
 * Only a short token of real text has any.
 * @param {Effort} effort @param {Word} word
 */
function wordText({ bytes }, { token: { begin, end } }) {
  return extras.scanner && end - begin <= LONGEST_WORD ? byteText(bytes.subarray(begin, end)) : "";
}

/** @param {Word} word */
function hasText({ token: { begin, end, fault } }) {
  return Boolean(extras.scanner) && begin < end && fault !== "badDedent" && fault !== "tabWidth";
}

/** @param {Effort} effort @param {Word} word */
function startsLine({ bytes }, word) {
  let { begin } = word.token;
  if (!hasText(word)) return false;
  while (" \t".includes(String.fromCharCode(bytes[begin - 1]))) begin--;
  return begin === 0 || bytes[begin - 1] === LINE_FEED;
}

/** @param {string} letter */
function foldCase(letter) {
  return letter >= "A" && letter <= "Z" ? letter.toLowerCase() : letter;
}

/**
 * Whether at most so many letters are wrong, missing, extra or swapped with the next.
 * @param {string} a @param {string} b @param {number} slips @returns {boolean}
 */
function isNear(a, b, slips) {
  while (a && b && foldCase(a[0]) === foldCase(b[0])) [a, b] = [a.slice(1), b.slice(1)];
  if (!a || !b) return a.length + b.length <= slips;
  /** @param {number} i @param {number} j */
  const isRestNear = (i, j) => slips > 0 && isNear(a.slice(i), b.slice(j), slips - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return isRestNear(1, 1) || isRestNear(1, 0) || isRestNear(0, 1) || (isSwap && isRestNear(2, 2));
}

/**
 * A name for a keyword, or one keyword for another, as "else" is for "elif".
 * @param {number} kind the class of what was found @param {string} found @param {string} meant
 */
function isMisspelt(kind, found, meant) {
  if (kind === KEYWORD) {
    const isLong = found.length >= 4 && meant.length >= 4;
    return isLong && found.startsWith(meant.slice(0, 2)) && isNear(found, meant, 2);
  }
  const size = meant.length + found.length;
  const slips = size >= 10 ? 2 : Number(size >= 5 || found.length === 2);
  return kind === OPERAND && found !== "" && isNear(found, meant, slips);
}

/**
 * Whether the word is a slip for the token: misspelt, or as `=` is for `==`.
 * @param {Effort} effort @param {Word} word @param {number} symbol
 */
function isSlipFor(effort, word, symbol) {
  const [meant, kind] = [spellings[symbol], classOf(word.symbol)];
  if (!meant || kind === NEVER_ADDED || word.symbol === symbol) return false;
  if (/^[a-z]/i.test(meant)) {
    const text = wordText(effort, word);
    const mayRunOn = kind === OPERAND && classOf(symbol) === SEPARATOR; // "endif" for "end"
    if (mayRunOn && isNear(text.slice(0, meant.length), meant, 0)) return true;
    return isMisspelt(kind, text, meant);
  }
  const found = spellings[word.symbol];
  const hasSameEnds = found[0] === meant[0] && found.at(-1) === meant.at(-1);
  return hasSameEnds && found.length + meant.length === 3;
}

/**
 * Whether the text of two tokens is a slip for one: `else if` for `elif`, `+ =` for `+=`, or `=<`.
 * @param {{first: number, text: string}} pair @param {number} symbol
 */
function isPairFor({ first, text }, symbol) {
  const meant = spellings[symbol];
  if (classOf(first) === KEYWORD) {
    return classOf(symbol) === KEYWORD && symbol !== first && isMisspelt(KEYWORD, text, meant);
  }
  return text.length === 2 && [text, text[1] + text[0]].includes(meant);
}

/** @param {Effort} effort @param {number} symbol @param {boolean} isNeeded @param {Word} before */
function priceOfAdding(effort, symbol, isNeeded, before) {
  const kind = classOf(symbol);
  if (kind === NEVER_ADDED || (kind === BLOCK_END && symbol === before.symbol)) return PRICES.any;
  if (kind === OPERAND && before.symbol === BAD_TEXT) return 1;
  if (kind === OPERAND && startsLine(effort, before)) return 3;
  if (isNeeded) return PRICES_OF_ADDING_NEEDED[kind];
  return PRICES_OF_ADDING[kind] + (repairTables.closers[symbol] === END ? 0 : 2);
}

/** @param {Effort} effort @param {Word} word @param {number} [substitute] */
function priceOfDropping(effort, word, substitute) {
  const kind = classOf(word.symbol);
  if (substitute === undefined) return PRICES_OF_DROPPING[kind];
  const opensBlock = kind === KEYWORD && repairTables.closers[word.symbol] !== END;
  if (opensBlock && !startsLine(effort, word)) return -1;
  if (kind === KEYWORD && classOf(substitute) === SEPARATOR) return 5;
  const isAlike = kind === PUNCTUATION && classOf(substitute) === kind;
  return isAlike ? 0 : Math.floor(PRICES_OF_DROPPING[kind] / 2);
}

/**
 * @param {string} found @param {number} meant
 * @param {number} back how many tokens before the error it is
 */
function priceOfSlip(found, meant, back) {
  if ([OPERATOR, PUNCTUATION].includes(classOf(meant))) return 4 + 2 * back;
  const beginsOtherwise = found !== "" && foldCase(found[0]) !== foldCase(spellings[meant][0]);
  return Math.floor(back / 2) + Number(beginsOtherwise);
}
