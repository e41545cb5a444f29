// Runs a sentence through the table, step for step as --try does.
"use strict";

/**
 * Nodes never change, so the top one is a whole stack at some step, and also a tree.
 * @typedef {{symbol: number, state: number, below: ParseNode | null,
 *            children: ParseNode[]}} ParseNode
 * @typedef {{top: ParseNode, position: number, action: Action}} Step
 * @typedef {"shifted" | "accepted" | "refused" | "loops"} Verdict
 * @typedef {{tokens: number[], steps: Step[], verdict: Verdict, expected: number[]}} Trial
 */

const vocabulary = new Map(extras.words);
const wordLengths = [...new Set(extras.words.map(([word]) => word.length))].sort((a, b) => b - a);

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

/** @param {string} text @returns {{tokens: number[], unknown?: string}} */
function readWords(text) {
  const tokens = [];
  for (let at = 0; at < text.length;) {
    const word = /[ \t-\r]/.test(text[at]) ? text[at] : longestWord(text, at);
    if (!word) return { tokens, unknown: text.slice(at).match(/^\w+|^[^ ]+/)?.[0] };
    const token = vocabulary.get(word);
    at += word.length;
    if (token === END && text.slice(at).trim())
      return { tokens, unknown: text.slice(at - word.length) };
    if (token) tokens.push(token);
  }
  return { tokens };
}

/** @param {ParseNode} top @param {number} token @param {Action} action @returns {ParseNode} */
function nodeAfter(top, token, { kind, target }) {
  if (kind === "shift") return { symbol: token, state: target, below: top, children: [] };
  const { head, body } = rules[target];
  const children = [];
  for (; children.length < body.length; top = /** @type {ParseNode} */ (top.below))
    children.push(top);
  const state = /** @type {Action} */ (actionsOf(top.state).get(head)).target;
  return { symbol: head, state, below: top, children: children.reverse() };
}

/**
 * Makes the moves that one token causes. They must repeat for ever once a state comes back above
 * itself, or on the same node.
 * @param {ParseNode} top @param {number} position @param {number} token
 * @returns {{steps: Step[], top: ParseNode, verdict: Verdict}}
 */
function offer(top, position, token) {
  const steps = [];
  /** @type {Map<number, ParseNode>} */
  const lastPushed = new Map();
  /** @type {Set<ParseNode>} */
  const popped = new Set();
  for (;;) {
    const action = actionsOf(top.state).get(token);
    if (action?.kind === "accept") return { steps, top, verdict: "accepted" };
    if (!action || action.kind === "error") return { steps, top, verdict: "refused" };
    steps.push({ top, position, action });
    top = nodeAfter(top, token, action);
    if (action.kind === "shift" && token !== END) return { steps, top, verdict: "shifted" };
    for (const child of top.children) popped.add(child);
    const earlier = lastPushed.get(top.state);
    if (earlier && (!popped.has(earlier) || earlier.below === top.below)) {
      return { steps, top, verdict: "loops" };
    }
    lastPushed.set(top.state, top);
  }
}

/** @param {ParseNode} top the stack as the last shift left it */
function expectedTokens(top) {
  return shownTokens.filter(
    (token) => token !== ERROR && ["shifted", "accepted"].includes(offer(top, 0, token).verdict),
  );
}

/** @param {number[]} tokens @returns {Trial} */
function runTrial(tokens) {
  /** @type {Step[]} */
  const steps = [];
  /** @type {ParseNode} */
  let top = { symbol: -1, state: 0, below: null, children: [] };
  for (let position = 0; ; position++) {
    const { verdict, ...moves } = offer(top, position, tokens[position] ?? END);
    for (const step of moves.steps) steps.push(step);
    if (verdict !== "shifted") {
      const kind = verdict === "accepted" ? "accept" : "error";
      steps.push({ top: moves.top, position, action: { kind, target: 0 } });
      return { tokens, steps, verdict, expected: kind === "error" ? expectedTokens(top) : [] };
    }
    top = moves.top;
  }
}

/**
 * The top of a stack, bottom first.
 * @param {ParseNode} top @param {number} limit
 */
function stackNodes(top, limit) {
  const nodes = [top];
  while (nodes[0].below && nodes.length < limit) nodes.unshift(nodes[0].below);
  return nodes;
}
