// Of the repairs that take as few edits and get as far, the cheapest is likeliest to be meant.
"use strict";

const [NEVER_ADDED, OPERAND] = [0, 4];
const [PRICE_OF_GOING_BACK, PRICE_OF_SLIP, PRICE_OF_NEEDED_TOKEN] = [3, 1, 2];

/** By the token's class: never added, separator, punctuation, operator, operand or keyword. */
const PRICES_OF_ADDING = [0, 3, 4, 8, 7, 9];
const PRICES_OF_DROPPING = [0, 4, 5, 5, 6, 7];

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
 * Only real text has any.
 * @param {Effort} effort @param {Word} word
 */
function wordText({ bytes }, { token }) {
  return extras.scanner ? byteText(bytes.subarray(token.begin, token.end)) : "";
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
 * Whether the word is a slip for the token: a name for a keyword, or `=` for `==`.
 * @param {Effort} effort @param {Word} word @param {number} symbol
 */
function isSlipFor(effort, word, symbol) {
  const meant = spellings[symbol];
  if (!meant || classOf(word.symbol) === NEVER_ADDED) return false;
  if (/^[a-z]/i.test(meant)) {
    const found = classOf(word.symbol) === OPERAND ? wordText(effort, word) : "";
    const isLongEnough = meant.length + found.length >= 5 || found.length === 2;
    return found !== "" && isNear(found, meant, meant.length >= 6 ? 2 : Number(isLongEnough));
  }
  const found = spellings[word.symbol];
  const hasSameEnds = found[0] === meant[0] && found.at(-1) === meant.at(-1);
  return hasSameEnds && found.length + meant.length === 3;
}

/**
 * A token that the text cannot do without, such as "then", is as likely to be left out as `;`.
 * @param {number} symbol @param {boolean} isNeeded
 */
function priceOfAdding(symbol, isNeeded) {
  const kind = classOf(symbol);
  return isNeeded && kind !== OPERAND ? PRICE_OF_NEEDED_TOKEN : PRICES_OF_ADDING[kind];
}

/** @param {Word} word */
function priceOfDropping({ symbol }) {
  return PRICES_OF_DROPPING[classOf(symbol)];
}
