// The input as error repair reads it: from any place, and again after any edit. The scripts in this
// folder make the same choices as skeletons/repair, which explains them, and src/repair.
"use strict";

/**
 * A place in the input, which never changes. `order` rises along the input, and `mark` differs,
 * as a rule, for readings that are at one place and will go on differently. `work` is what it cost
 * to scan the last token.
 * @typedef {{order: number, mark: number, work: number,
 *            next: (fits: Context, fate: Fate) => [Token, Reading],
 *            imagine: (symbol: number) => Reading}} Reading
 * A token that is dropped opens and closes nothing. One skipped with those around it does.
 * @typedef {"taken" | "dropped" | "skipped"} Fate
 */

const MOST_TOKENS_WITHOUT_TEXT = 7;
const [STEPS_FOR_A_SCAN, BYTES_FOR_A_STEP] = [3, 16];

/** @param {Token[]} tokens which end with END @param {number} index @returns {Reading} */
function listReading(tokens, index) {
  const token = tokens[Math.min(index, tokens.length - 1)];
  return {
    order: index,
    mark: 0,
    work: 0,
    next: () => [token, listReading(tokens, Math.min(index + 1, tokens.length))],
    imagine: () => listReading(tokens, index),
  };
}

/**
 * @param {RepairingTokenizer} tokenizer @param {number} textless tokens in a row that had no text
 * @returns {Reading}
 */
function textReading(tokenizer, textless, work = 0) {
  return {
    work,
    order: tokenizer.at * (MOST_TOKENS_WITHOUT_TEXT + 1) + textless,
    mark: tokenizer.nestings.length + 1024 * tokenizer.levels.length,
    next(fits, fate) {
      const further = tokenizer.copy();
      const token = further.next(fits);
      if (fate !== "taken") further.forget(token.symbol, fate === "dropped");
      const hasText = token.begin < token.end && token.end === further.at;
      const count = hasText ? 0 : Math.min(textless + 1, MOST_TOKENS_WITHOUT_TEXT);
      const steps = STEPS_FOR_A_SCAN + Math.floor((further.at - tokenizer.at) / BYTES_FOR_A_STEP);
      return [token, textReading(further, count, steps)];
    },
    imagine(symbol) {
      const further = tokenizer.copy();
      further.imagine(symbol);
      return textReading(further, textless);
    },
  };
}

/**
 * Text is cut into a list at once, unless an edit could change its tokens.
 * @param {Input} input
 */
function firstReading({ bytes, tokens }) {
  if (!extras.scanner) {
    const end = tokens.at(-1)?.end ?? 0;
    return listReading([...tokens, { symbol: END, begin: end, end }], 0);
  }
  const tokenizer = new RepairingTokenizer(extras.scanner, bytes);
  if (repairTables.rescans) return textReading(tokenizer, 0);
  const all = [tokenizer.next(anyTokenFits)];
  while (all[all.length - 1].symbol !== END) all.push(tokenizer.next(anyTokenFits));
  return listReading(all, 0);
}
