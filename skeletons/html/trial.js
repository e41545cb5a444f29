// Runs a sentence through the table, step for step as --try does.
"use strict";

/**
 * Nodes never change, so the top one is a whole stack at some step, and also a tree.
 * @typedef {{symbol: number, state: number, below: ParseNode | null,
 *            children: ParseNode[]}} ParseNode
 * @typedef {{top: ParseNode, position: number, action: Action}} Step
 * @typedef {"shifted" | "accepted" | "refused" | "loops"} Verdict
 * Of a GLR parser it is one of the `readings`, and `loses` if %dprec prefers another.
 * @typedef {{input: Input, steps: Step[], verdict: Verdict, expected: number[],
 *            readings?: Readings, loses?: boolean}} Trial
 */

/**
 * Of several start symbols, a hidden token chooses one. The stack begins above that token.
 * @param {number} entry @returns {ParseNode}
 */
function stackBottom(entry) {
  const state = entries[entry] ? actionsOf(0).get(entries[entry].token)?.target : 0;
  return { symbol: -1, state: state ?? 0, below: null, children: [] };
}

/** @param {Action} action */
function isAcceptance({ kind, target }) {
  return kind === "accept" || (kind === "reduce" && symbols[rules[target].head].origin === "entry");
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
    if (!action || action.kind === "error") return { steps, top, verdict: "refused" };
    if (isAcceptance(action)) {
      return { steps, top, verdict: token === END ? "accepted" : "refused" };
    }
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

/** A stack, as the last shift left it. */
class Driver {
  /** @param {ParseNode} top */
  constructor(top) {
    this.top = top;
  }

  /** @param {number} token */
  fits(token) {
    return ["shifted", "accepted"].includes(offer(this.top, 0, token).verdict);
  }

  /** @param {number} token */
  take(token) {
    const { verdict, top } = offer(this.top, 0, token);
    if (verdict === "shifted") this.top = top;
    return verdict === "shifted";
  }
}

/** @param {ParseNode} top */
function expectedTokens(top) {
  return shownTokens.filter((token) => token !== ERROR && new Driver(top).fits(token));
}

/** @param {Input} input @param {ParseNode} top @returns {Trial} */
function runTrial(input, top) {
  /** @type {Step[]} */
  const steps = [];
  for (let position = 0; ; position++) {
    const token = input.tokens[position];
    if (token?.mark === "skipped") {
      steps.push({ top, position, action: { kind: "skip", target: 0 } });
      continue;
    }
    const { verdict, ...moves } = offer(top, position, token?.symbol ?? END);
    for (const step of moves.steps) steps.push(step);
    if (verdict !== "shifted") {
      const kind = verdict === "accepted" ? "accept" : "error";
      steps.push({ top: moves.top, position, action: { kind, target: 0 } });
      return { input, steps, verdict, expected: kind === "error" ? expectedTokens(top) : [] };
    }
    top = moves.top;
  }
}

/**
 * As --try words it.
 * @param {Trial} trial @param {Step} step
 */
function stepText({ input }, { position, action }) {
  const isInserted = action.kind === "shift" && input.tokens[position]?.mark === "inserted";
  return (isInserted ? "insert, and " : "") + actionText(action);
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
