// What a railroad diagram shows: the rules as they were written, with helpers opened in place.
"use strict";

/**
 * A loop runs through its first part, and comes back through its second.
 * `size` counts the shapes in it.
 * @typedef {{kind: "box" | "series" | "branches" | "bypass" | "loop", parts: Shape[],
 *            symbol: number, size: number}} Shape
 */

/** A larger helper stays a box, with a diagram of its own: nested ones can double at each level. */
const [OPENED_TEMPLATE_LIMIT, OPENED_HELPER_LIMIT] = [30, 200];

const writtenRules = exported.grammar.written_rules ?? rules;
const writtenRulesOf = indexBy(writtenRules, (rule) => [rule.head]);

/** @param {number} symbol @returns {Shape} */
function boxShape(symbol) {
  return { kind: "box", parts: [], symbol, size: 1 };
}

/** @param {Shape["kind"]} kind @param {Shape[]} parts @returns {Shape} */
function joined(kind, parts) {
  if (parts.length === 1 && (kind === "series" || kind === "branches")) return parts[0];
  return { kind, parts, symbol: -1, size: parts.reduce((sum, { size }) => sum + size, 1) };
}

/** @param {Shape} shape */
function optional(shape) {
  return shape.kind === "bypass" ? shape : joined("bypass", [shape]);
}

/** @param {number[][]} ahead @param {number[][]} back */
function loopShape(ahead, back = [[]]) {
  return joined("loop", [choiceShape(ahead), choiceShape(back)]);
}

/** @param {number[]} list @param {number[]} end */
function endsWith(list, end) {
  return String(list.slice(list.length - end.length)) === String(end);
}

/**
 * How many symbols before a `*` it repeats, as `(',' x)*` does the first of `x (',' x)*`.
 * @param {number[]} before @param {number} symbol
 */
function repeatedCount(before, symbol) {
  const { construct } = symbols[symbol];
  if (construct?.kind !== "star" || shapeOf(symbol).kind === "box") return 0;
  /** @param {number} count */
  const isRepeated = (count) =>
    count <= before.length &&
    construct.alternatives.every((body) => endsWith(body, before.slice(-count)));
  let count = 0;
  while (isRepeated(count + 1)) count++;
  return count;
}

/** @param {number[]} body */
function bodyShape(body) {
  /** @type {Shape[]} */
  const parts = [];
  /** @type {number[]} */
  let pending = [];
  for (const symbol of body.filter((symbol) => symbols[symbol].origin !== "midrule")) {
    const count = repeatedCount(pending, symbol);
    if (count === 0) {
      pending.push(symbol);
      continue;
    }
    const separators = symbols[symbol].construct?.alternatives.map((all) => all.slice(0, -count));
    parts.push(...pending.slice(0, -count).map(shapeOf));
    parts.push(loopShape([pending.slice(-count)], separators));
    pending = [];
  }
  return joined("series", parts.concat(pending.map(shapeOf)));
}

/** @param {number[][]} bodies @returns {Shape} */
function choiceShape(bodies) {
  const filled = bodies.filter((body) => body.length > 0);
  if (filled.length === 0) return joined("series", []);
  const branches = joined("branches", filled.map(bodyShape));
  return filled.length < bodies.length ? optional(branches) : branches;
}

/**
 * `starts` and then any number of `repeats`; or with `isLeft` false, the other way round.
 * @param {number[][]} starts @param {number[][]} repeats @param {boolean} isLeft
 */
function recursionShape(starts, repeats, isLeft) {
  const [element] = starts;
  /** @param {number[]} body */
  const separatorIn = (body) =>
    isLeft ? body.slice(0, -element.length) : body.slice(element.length);
  /** @param {number[]} body */
  const holdsElement = (body) => endsWith(isLeft ? body : body.slice(0, element.length), element);
  if (starts.length === 1 && element.length > 0 && repeats.every(holdsElement)) {
    return loopShape(starts, repeats.map(separatorIn));
  }
  const repetition = optional(loopShape(repeats));
  if (starts.length === 1 && element.length === 0) return repetition;
  const parts = [choiceShape(starts), repetition];
  return joined("series", isLeft ? parts : parts.reverse());
}

/**
 * Left recursion becomes a loop. So does a template's right recursion, as it is drawn in place.
 * @param {number} head @param {number[][]} bodies
 */
function rulesShape(head, bodies) {
  for (const isLeft of symbols[head].construct ? [true, false] : [true]) {
    const recursive = bodies.filter((body) => body.at(isLeft ? 0 : -1) === head);
    if (recursive.length === 0 || recursive.length === bodies.length) continue;
    const starts = bodies.filter((body) => body.at(isLeft ? 0 : -1) !== head);
    const repeats = recursive.map((body) => (isLeft ? body.slice(1) : body.slice(0, -1)));
    return recursionShape(starts, repeats, isLeft);
  }
  return choiceShape(bodies);
}

/** @param {number} helper @param {Construct} construct */
function constructShape(helper, { kind, alternatives, separator }) {
  if (kind === "instance") return rulesShape(helper, alternatives);
  if (kind === "group") return choiceShape(alternatives);
  if (kind === "option") return optional(choiceShape(alternatives));
  const loop = loopShape(alternatives, [separator === null ? [] : [separator]]);
  return kind === "star" ? optional(loop) : loop;
}

/** @param {Shape} shape @param {number} symbol @returns {boolean} */
function holdsBox(shape, symbol) {
  return shape.symbol === symbol || shape.parts.some((part) => holdsBox(part, symbol));
}

/** @type {Map<number, Shape>} */
const helperShapes = new Map();

/**
 * How a symbol is drawn where a rule uses it. A template that still holds itself stays a box.
 * @param {number} symbol @returns {Shape}
 */
function shapeOf(symbol) {
  const { construct } = symbols[symbol];
  if (construct && !helperShapes.has(symbol)) {
    helperShapes.set(symbol, boxShape(symbol));
    const shape = constructShape(symbol, construct);
    const limit = construct.kind === "instance" ? OPENED_TEMPLATE_LIMIT : OPENED_HELPER_LIMIT;
    if (shape.size <= limit && !holdsBox(shape, symbol)) helperShapes.set(symbol, shape);
  }
  return helperShapes.get(symbol) ?? boxShape(symbol);
}

/**
 * A nonterminal's own diagram, of no more than its first `count` rules.
 * @param {number} head @param {number} count
 */
function definitionShape(head, count) {
  const { construct } = symbols[head];
  if (construct && construct.kind !== "instance") return constructShape(head, construct);
  const bodies = writtenRulesOf(head).map((rule) => rule.body);
  return rulesShape(head, bodies.slice(0, count));
}
