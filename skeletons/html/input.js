// Turns what was typed into tokens: by the scanner if the grammar has one, and otherwise by name.
"use strict";

/**
 * `begin` and `end` count bytes. Only UNDEFINED has a fault, and only error repair leaves a mark.
 * @typedef {{symbol: number, begin: number, end: number, fault?: string,
 *            mark?: "inserted" | "skipped"}} Token
 * `unknown` is a word that names no token. Of each action, `doubts` has only the first match.
 * @typedef {{bytes: Uint8Array, tokens: Token[], doubts: Doubt[], unknown?: string,
 *            reports?: RepairReport[]}} Input
 */

const [encoder, decoder] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];
const vocabulary = new Map(extras.words);
const wordLengths = [...new Set(extras.words.map(([word]) => word.length))].sort((a, b) => b - a);

/** @param {Input} input @param {{begin: number, end: number}} span */
function textOf({ bytes }, { begin, end }) {
  return decoder.decode(bytes.subarray(begin, end));
}

/**
 * Words need no blanks between them, but none ends in the middle of a name.
 * @param {string} text @param {number} at
 */
function longestWord(text, at) {
  return wordLengths
    .filter((length) => !/^\w\w$/.test(text.slice(at + length - 1, at + length + 1)))
    .map((length) => text.slice(at, at + length))
    .find((word) => vocabulary.has(word));
}

/** @param {string} text @returns {Input} */
function readWords(text) {
  /** @type {Input} */
  const input = { bytes: encoder.encode(text), tokens: [], doubts: [] };
  for (let at = 0, begin = 0; at < text.length; ) {
    const word = /[ \t-\r]/.test(text[at]) ? text[at] : longestWord(text, at);
    if (!word) return { ...input, unknown: text.slice(at).match(/^\w+|^[^ ]+/)?.[0] };
    const [symbol, end] = [vocabulary.get(word), begin + encoder.encode(word).length];
    if (symbol === END && text.slice(at + word.length).trim()) {
      return { ...input, unknown: text.slice(at) };
    }
    if (symbol) input.tokens.push({ symbol, begin, end });
    [at, begin] = [at + word.length, end];
  }
  return input;
}

/**
 * The parser runs beside the scanner, as its context. Past an error the rest is only shown.
 * @param {Scanner} scanner @param {string} text @param {ParseNode} bottom @returns {Input}
 */
function scanText(scanner, text, bottom) {
  const folded = scanner.foldsLineEnds ? text.replace(/\r\n?/g, "\n") : text;
  /** @type {Input} */
  const input = { bytes: encoder.encode(folded.replace(/^\ufeff/, "")), tokens: [], doubts: [] };
  const tokenizer = new Tokenizer(scanner, input.bytes);
  const parser = exported.glr ? new GlrDriver(bottom.state) : new Driver(bottom);
  for (let isSound = true; ; ) {
    const token = tokenizer.next((symbol) => !isSound || parser.fits(symbol));
    for (const doubt of isSound ? tokenizer.doubts : []) {
      if (input.doubts.every(({ pattern }) => pattern !== doubt.pattern)) input.doubts.push(doubt);
    }
    if (token.symbol === END) return input;
    input.tokens.push(token);
    if (token.fault) return input;
    isSound &&= parser.take(token.symbol);
  }
}

/**
 * All that --try does with a text. Of a GLR parser's readings, this gives the first.
 * @param {string} text @param {ParseNode} bottom
 */
function tryText(text, bottom) {
  const input = extras.scanner ? scanText(extras.scanner, text, bottom) : readWords(text);
  if (exported.glr) return new Readings(input, bottom).trial(0);
  const trial = runTrial(input, bottom);
  const isRepaired = extras.repair && trial.verdict === "refused" && !input.unknown;
  return isRepaired ? runTrial(repairInput(input, bottom), bottom) : trial;
}
