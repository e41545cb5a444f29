// The LR machine that takes every action of a conflict, as src/lr/glr_driver.c does. Its stacks
// share one graph, whose edges hold all readings of their text.
"use strict";

/**
 * A state that some stacks are in, after so many tokens, and what it does with the one on offer.
 * The first edge `down` leads to an older vertex, and those `up` were made by the last offer.
 * @typedef {{state: number, position: number, down: Phrase[], up: Phrase[],
 *            shift?: number, accepts: boolean, rules: number[]}} Vertex
 * An edge: a symbol, and each way in which it derives its text. A token has none.
 * @typedef {{above: Vertex, below: Vertex, derivations: Derivation[], number: number,
 *            isUsable: boolean}} Phrase
 * @typedef {{rule: number, body: Phrase[]}} Derivation
 */

const MOST_DERIVATIONS = 4000000;
const longestRule = largest(rules.map(({ body }) => body.length));

class GlrDriver {
  position = 0;
  token = END;
  phraseCount = 0;
  derivationCount = 0;
  /**
   * The shifts of the last token get their vertices with each offer.
   * @type {Vertex[]}
   */
  shifters = [];
  /**
   * By state.
   * @type {Map<number, Vertex>}
   */
  tops = new Map();
  /** @type {Phrase[]} */
  made = [];

  /** @param {number} start */
  constructor(start) {
    this.start = start;
  }

  /** @param {number} state */
  vertexFor(state) {
    const known = this.tops.get(state);
    if (known) return known;
    const actions = cellActions(state, this.token);
    const reductions = actions.filter((each) => each.kind === "reduce" && !isAcceptance(each));
    /** @type {Vertex} */
    const vertex = {
      state,
      position: this.position,
      down: [],
      up: [],
      shift: actions.find(({ kind }) => kind === "shift")?.target,
      accepts: this.token === END && actions.some(isAcceptance),
      rules: reductions.map(({ target }) => target),
    };
    this.tops.set(state, vertex);
    return vertex;
  }

  /** @param {number} state @param {Vertex} below */
  phraseBetween(state, below) {
    const known = below.up.find(({ above }) => above.state === state);
    if (known) return known;
    const [above, number] = [this.vertexFor(state), this.phraseCount++];
    /** @type {Phrase} */
    const phrase = { above, below, derivations: [], number, isUsable: false };
    below.up.push(phrase);
    this.made.push(phrase);
    return phrase;
  }

  /**
   * Lengthens the path, which ends at `below`, to the rule's length in every way, and reduces.
   * @param {number} rule @param {Phrase[]} path @param {Vertex} below
   */
  descend(rule, path, below) {
    const { head, body } = rules[rule];
    if (this.derivationCount > MOST_DERIVATIONS) return;
    if (path.length < body.length) {
      for (const edge of below.down) this.descend(rule, [edge, ...path], edge.below);
    } else if (path.length === body.length) {
      const { target } = /** @type {Action} */ (actionsOf(below.state).get(head));
      this.phraseBetween(target, below).derivations.push({ rule, body: path });
      this.derivationCount++;
    }
  }

  /** @param {Vertex} vertex */
  reduceEmptyRules(vertex) {
    for (const rule of vertex.rules) {
      if (rules[rule].body.length === 0) this.descend(rule, [], vertex);
    }
  }

  /**
   * The path holds a new edge and the empty ones above it. Starts the reductions from the top of
   * those, and from further up.
   * @param {Phrase[]} path
   */
  ascend(path) {
    const { above } = path[path.length - 1];
    for (const rule of above.rules) this.descend(rule, path, path[0].below);
    if (path.length >= longestRule) return;
    for (const edge of above.up) if (edge.isUsable) this.ascend([...path, edge]);
  }

  /** Edges come into use one at a time, so that every path is taken once. */
  reduceAll() {
    for (const phrase of this.made) {
      if (phrase.above.down.push(phrase) === 1) this.reduceEmptyRules(phrase.above);
      this.ascend([phrase]);
      phrase.isUsable = true;
    }
    for (const { below } of this.made) below.up = [];
  }

  /**
   * Leaves the stacks as they are.
   * @param {number} token @returns {Verdict}
   */
  offer(token) {
    [this.token, this.tops, this.made] = [token, new Map(), []];
    if (this.position === 0) this.reduceEmptyRules(this.vertexFor(this.start));
    for (const vertex of this.shifters) this.phraseBetween(vertex.shift ?? 0, vertex);
    this.reduceAll();
    if (this.derivationCount > MOST_DERIVATIONS) return "loops";
    const tops = [...this.tops.values()];
    if (tops.some(({ accepts }) => accepts)) return "accepted";
    return tops.some(({ shift }) => shift !== undefined) ? "shifted" : "refused";
  }

  /** Makes the shifts of the last offer. */
  commit() {
    this.shifters = [...this.tops.values()].filter(({ shift }) => shift !== undefined);
    this.position++;
  }

  /** @param {number} token */
  fits(token) {
    return ["shifted", "accepted"].includes(this.offer(token));
  }

  /** @param {number} token */
  take(token) {
    const isTaken = this.fits(token);
    if (isTaken) this.commit();
    return isTaken;
  }

  /** The stack that accepted the last offer, or else one that was there before it; bottom first. */
  stack() {
    const tops = [...this.tops.values()];
    const phrases = [];
    let top = tops.find(({ accepts }) => accepts) ?? tops[0];
    for (; top.down.length > 0; top = top.down[0].below) phrases.push(top.down[0]);
    return phrases.reverse();
  }
}
