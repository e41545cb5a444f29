// The stepper's examples. For a grammar with a scanner, each token is given a short text.
"use strict";

/** What reads best comes first. Bytes beyond ASCII make no text by themselves. */
const SAMPLE_BYTES = [
  ...encoder.encode("xyzabcdefghijklmnopqrstuvw1234567890"),
  ...range(33, 127),
  ...encoder.encode(" \n\t"),
];

/**
 * For each state that can be reached, the shortest text that leads there.
 * @param {Scanner} scanner @param {number} start
 */
function shortestTexts(scanner, start) {
  const texts = new Map([[start, ""]]);
  for (const [state, text] of texts) {
    for (const byte of SAMPLE_BYTES) {
      const next = scanStep(scanner, state, byte);
      if (!texts.has(next)) texts.set(next, text + String.fromCharCode(byte));
    }
  }
  return texts;
}

/** @param {Scanner} scanner @param {ScanPiece} piece */
function pieceSample(scanner, { kind, start }) {
  const texts = kind === "text" ? [...shortestTexts(scanner, start)] : [];
  return texts.find(([state]) => scanner.states[state].accepted.length > 0)?.[1] ?? "";
}

/**
 * A text that only the token matches is better than one that context must decide.
 * @param {Scanner} scanner
 */
function tokenSamples(scanner) {
  /** @type {Map<number | null, string>} */
  const samples = new Map();
  const reached = [...new Set(scanner.patterns.map(({ mode }) => mode))].flatMap((mode) => [
    ...shortestTexts(scanner, scanner.starts[mode]),
  ]);
  for (const rivalCount of [1, Infinity]) {
    for (const [state, text] of reached) {
      for (const id of scanner.states[state].accepted.slice(0, rivalCount)) {
        const { pattern, closers } = scanner.rules[id];
        const { token } = scanner.patterns[pattern];
        if (samples.has(token)) continue;
        const closer = (closers[0] ?? []).map((piece) => pieceSample(scanner, piece));
        samples.set(token, text + closer.join(""));
      }
    }
  }
  return samples;
}

/**
 * @param {Scanner} scanner @param {Map<number | null, string>} samples
 * @param {Token[]} tokens @param {string} gap
 */
function sampleText({ layout }, samples, tokens, gap) {
  let [text, depth] = ["", 0];
  for (const { symbol } of tokens) {
    const word = symbol === layout?.newline ? "\n" : samples.get(symbol) ?? symbols[symbol].literal;
    const isLineStart = text === "" || text.endsWith("\n");
    if (symbol === layout?.indent) depth++;
    else if (symbol === layout?.dedent) depth--;
    else if (word === "\n") text += word;
    else text += (isLineStart ? "    ".repeat(Math.max(depth, 0)) : gap) + (word ?? "");
  }
  return text;
}

/**
 * Sentences of a start symbol, with those nearest to a handy length first.
 * @param {number} entry
 */
function findExamples(entry) {
  const bottom = stackBottom(entry);
  const mark = entries[entry] ? symbols[entries[entry].token].name : "";
  /** @param {string} sentence */
  const distance = (sentence) => Math.abs(sentence.split(" ").length - 6);
  const lines = extras.examples.split("\n").filter((line) => line.startsWith(mark));
  const sentences = lines.map((line) => line.slice(mark.length).trim());
  sentences.sort((a, b) => distance(a) - distance(b));
  const { scanner } = extras;
  const samples = scanner ? tokenSamples(scanner) : new Map();
  /** @param {string} text @param {Token[]} tokens */
  const spells = (text, tokens) => {
    const { verdict, input } = tryText(text, bottom);
    return verdict === "accepted" && !input.reports && input.tokens.length === tokens.length;
  };
  const texts = sentences.flatMap((sentence) => {
    const { tokens } = readWords(sentence);
    const spellings = scanner
      ? [" ", ""].map((gap) => sampleText(scanner, samples, tokens, gap))
      : [sentence];
    return spellings.find((text) => spells(text, tokens)) ?? [];
  });
  return [...new Set(texts)];
}
