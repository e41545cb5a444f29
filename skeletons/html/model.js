// The grammar and its table, from the JSON export that doc/formats.md describes.
"use strict";

/**
 * @typedef {{kind: string, alternatives: number[][], separator: number | null}} Construct
 * @typedef {{name: string, origin: string, alias?: string | null, useful: boolean,
 *            precedence?: number, associativity?: string | null, code?: number,
 *            literal?: string | null, construct?: Construct, inlined?: boolean}} GrammarSymbol
 * @typedef {{head: number, body: number[], useful: boolean, dprec?: number, merge?: string,
 *            predicate?: boolean}} Rule
 * @typedef {{symbol: number, nullable: boolean, first: number, follow: number}} Sets
 * @typedef {{rule: number, dot: number, lookaheads?: number}} Item
 * @typedef {{symbol: number | null, reachable: boolean, kernel: Item[],
 *            closure: {symbol: number, lookaheads?: number}[]}} State
 * @typedef {{shift: number[], reduce: {rule: number, on: number}[], accept: boolean,
 *            error: number, default: number | null, goto: number[]}} Row
 * @typedef {{state: number, token: number, shift: boolean, rules: number[]}} Conflict
 * @typedef {{conflicts: number[], summary: string, text: string}} Explanation
 * @typedef {{state: number, token: number, rule: number, outcome: string}} Settlement
 * @typedef {{kind: "shift" | "goto" | "reduce" | "accept" | "error" | "skip",
 *            target: number}} Action
 */

/**
 * @type {{method: string, glr?: boolean, shift_reduce: number, reduce_reduce: number,
 *         grammar: {token_count: number, symbols: GrammarSymbol[], rules: Rule[],
 *                   written_rules?: Rule[], entries?: {symbol: number, token: number}[]},
 *         sets: Sets[], states: State[], table: Row[], conflicts: Conflict[],
 *         explanations: Explanation[], settled: Settlement[], token_sets: number[][]}}
 */
const exported = JSON.parse(byId("export").textContent ?? "");

/**
 * @type {{examples: string, words: [string, number][], scanner?: Scanner, repair?: RepairTables,
 *         classes: {name: string, answer: string | null, reason: string | null}[]}}
 */
const extras = JSON.parse(byId("extras").textContent ?? "");

const { symbols, rules, token_count: tokenCount } = exported.grammar;
const { states, table } = exported;
const [END, ERROR, UNDEFINED, FIRST_USER_TOKEN] = [0, 1, 2, 3];
const entries = exported.grammar.entries ?? [];

/** The tokens and nonterminals that have a column, in its order. */
const shownTokens = [
  ...(symbols[ERROR].useful ? [ERROR] : []),
  ...range(FIRST_USER_TOKEN, tokenCount).filter(isShown),
  END,
];
const nonterminals = range(tokenCount + 1, symbols.length).filter(isShown);

/**
 * Returns a function that gives the things with some key. The index is made at its first use.
 * @template T
 * @param {T[]} things
 * @param {(thing: T) => Iterable<number>} keysOf
 * @returns {(key: number) => T[]}
 */
function indexBy(things, keysOf) {
  /** @type {T[][] | undefined} */
  let index;
  return (wanted) => {
    if (!index) {
      index = [];
      for (const thing of things) for (const key of keysOf(thing)) (index[key] ??= []).push(thing);
    }
    return index[wanted] ?? [];
  };
}

const ruleIds = range(0, rules.length);
const stateIds = range(0, states.length);
const rulesOf = indexBy(ruleIds, (rule) => [rules[rule].head]);
const rulesUsing = indexBy(ruleIds, (rule) => new Set(rules[rule].body));
const statesEnteredOn = indexBy(stateIds.slice(1), (state) => [symbolInto(state)]);
const predecessorsOf = indexBy(stateIds, successorsOf);
const conflictsIn = indexBy(exported.conflicts, (conflict) => [conflict.state]);
const settlementsIn = indexBy(exported.settled, (settlement) => [settlement.state]);

/** @param {number} symbol */
function isToken(symbol) {
  return symbol < tokenCount;
}

/** @param {number} symbol */
function isShown(symbol) {
  return symbols[symbol].origin !== "entry" && !symbols[symbol].inlined;
}

/**
 * @param {number} symbol
 * @returns {string}
 */
function labelOf(symbol) {
  if (symbols[symbol].origin === "entry" && !isToken(symbol)) return labelOf(rules[0].head);
  return symbols[symbol].alias ?? symbols[symbol].name;
}

/**
 * The symbol on every edge into a state that is not the first.
 * @param {number} state
 */
function symbolInto(state) {
  return /** @type {number} */ (states[state].symbol);
}

/** @param {number} state */
function successorsOf(state) {
  return [...table[state].goto, ...table[state].shift];
}

/**
 * A numbered set, with the end of input last.
 * @param {number} number
 */
function tokenSet(number) {
  const tokens = exported.token_sets[number];
  return tokens[0] === END ? [...tokens.slice(1), END] : tokens;
}

/**
 * How many symbols at the front of a rule only choose among several start symbols.
 * @param {number} rule
 */
function hiddenLength(rule) {
  return symbols[rules[rule].body[0]]?.origin === "entry" ? 1 : 0;
}

/** @param {Item} item */
function isShownItem({ rule, dot }) {
  return dot >= hiddenLength(rule) && (rule > 0 || entries.length === 0);
}

/** @param {number} rule @param {number} [dot] */
function ruleText(rule, dot) {
  const body = rules[rule].body.map(labelOf);
  if (dot !== undefined) body.splice(dot, 0, "•");
  body.splice(0, hiddenLength(rule));
  return `${labelOf(rules[rule].head)} → ${body.join(" ") || "ε"}`;
}

/** @type {Map<number, Action>[]} */
const expandedRows = [];

/**
 * A state's actions by symbol, with conflicts decided.
 * @param {number} state
 */
function actionsOf(state) {
  if (expandedRows[state]) return expandedRows[state];
  const row = table[state];
  /** @type {Map<number, Action>} */
  const actions = new Map();
  for (const target of row.shift) actions.set(symbolInto(target), { kind: "shift", target });
  for (const target of row.goto) actions.set(symbolInto(target), { kind: "goto", target });
  for (const { rule, on } of row.reduce) {
    for (const token of tokenSet(on)) actions.set(token, { kind: "reduce", target: rule });
  }
  for (const token of tokenSet(row.error)) actions.set(token, { kind: "error", target: 0 });
  if (row.accept) actions.set(END, { kind: "accept", target: 0 });
  return (expandedRows[state] = actions);
}

/**
 * All that a cell holds, with what the parser does first.
 * @param {number} state @param {number} symbol
 * @returns {Action[]}
 */
function cellActions(state, symbol) {
  const taken = actionsOf(state).get(symbol);
  if (!taken) return [];
  const rivals = conflictsIn(state).find(({ token }) => token === symbol)?.rules ?? [];
  const losers = rivals.filter((rule) => taken.kind !== "reduce" || rule !== taken.target);
  return [taken, ...losers.map((target) => /** @type {Action} */ ({ kind: "reduce", target }))];
}

/** @param {Action} action */
function actionText({ kind, target }) {
  if (kind === "reduce") return `reduce ${ruleText(target)}`;
  return kind === "shift" || kind === "goto" ? `${kind} ${target}` : kind;
}
