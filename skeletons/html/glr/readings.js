// Counts the trees of a text and tells them apart, in the order of src/sentences/readings.c.
"use strict";

const MOST_READINGS_SHOWN = 100;
const COUNT_LIMIT = 2n ** 64n - 1n;

/**
 * Runs a recursive generator, which yields its calls. A long list would overflow the real stack.
 * @template T
 * @param {Generator<Generator, T, any>} call @returns {T}
 */
function runNested(call) {
  /** @type {Generator<any, any, any>[]} */
  const calls = [call];
  let result;
  while (calls.length > 0) {
    /** @type {IteratorResult<any, any>} */
    const { done, value } = calls[calls.length - 1].next(result);
    result = done ? value : undefined;
    if (done) calls.pop();
    else calls.push(value);
  }
  return result;
}

/** @param {Derivation} derivation */
function dprecOf({ rule }) {
  return rules[rule].dprec ?? 0;
}

/**
 * The highest %dprec comes first, then earlier rules, then longer first symbols.
 * @param {Derivation} a @param {Derivation} b
 */
function compareDerivations(a, b) {
  let order = dprecOf(b) - dprecOf(a) || a.rule - b.rule;
  for (let i = 0; order === 0 && i < a.body.length; i++) {
    order = b.body[i].above.position - a.body[i].above.position;
  }
  return order;
}

/**
 * The derivations that count, or none if nothing chooses among them.
 * @param {Phrase} phrase
 */
function winnersOf({ derivations }) {
  const best = largest(derivations.map(dprecOf));
  const winners = derivations.filter((derivation) => dprecOf(derivation) === best);
  const { merge } = rules[winners[0].rule];
  const isRanked = best === 0 || derivations.every(dprecOf);
  const isMerged = merge && winners.every(({ rule }) => rules[rule].merge === merge);
  return isRanked && (winners.length === 1 || isMerged) ? winners : [];
}

class Readings {
  /** Less those that go round a cycle. */
  count = 1n;
  hasCycle = false;
  hasMerges = false;
  /**
   * The first whose readings nothing chooses among.
   * @type {Phrase | undefined}
   */
  ambiguous;
  /**
   * Of the trees of each; null while it is counted.
   * @type {Map<object, bigint | null>}
   */
  counts = new Map();

  /** @param {Input} input @param {ParseNode} bottom */
  constructor(input, bottom) {
    const driver = new GlrDriver(bottom.state);
    this.input = input;
    this.bottom = bottom;
    this.verdict = this.offerAll(driver);
    this.stack = driver.stack();
    const candidates = this.verdict === "refused" ? shownTokens : [];
    this.expected = candidates.filter((token) => token !== ERROR && driver.fits(token));
    while (this.stack.some((phrase) => runNested(this.countTrees(phrase)) === null)) {
      this.hasCycle = true;
      this.counts.clear();
    }
    if (this.verdict !== "accepted") return;
    this.count = this.countOf(this.stack[0]);
    runNested(this.findAmbiguity(this.stack[0], new Map()));
  }

  /**
   * Where a rule shifts the end of input, it comes again, as it would from a lexer.
   * @param {GlrDriver} driver @returns {Verdict}
   */
  offerAll(driver) {
    const { tokens } = this.input;
    while (driver.position <= tokens.length + states.length) {
      const verdict = driver.offer(tokens[driver.position]?.symbol ?? END);
      if (verdict !== "shifted") return verdict;
      driver.commit();
    }
    return "loops";
  }

  /** @param {Phrase | Derivation} counted */
  countOf(counted) {
    return this.counts.get(counted) ?? 0n;
  }

  /**
   * Where there are cycles, a part counts only if it is shorter or older than its phrase.
   * @param {Phrase} phrase @param {Phrase} part
   */
  isLeftOut({ number, above, below }, part) {
    if (!this.hasCycle || part.number < number) return false;
    return part.below.position === below.position && part.above.position === above.position;
  }

  /**
   * Returns null if it meets a cycle.
   * @param {Phrase} phrase @returns {Generator<Generator, bigint | null, any>}
   */
  *countTrees(phrase) {
    const { counts } = this;
    if (counts.has(phrase)) return counts.get(phrase) ?? null;
    counts.set(phrase, null);
    let sum = phrase.derivations.length === 0 ? 1n : 0n;
    for (const derivation of phrase.derivations) {
      let product = 1n;
      for (const part of derivation.body) {
        const count = this.isLeftOut(phrase, part) ? 0n : yield this.countTrees(part);
        if (count === null) return null;
        product *= count;
      }
      counts.set(derivation, product);
      sum += product;
    }
    counts.set(phrase, sum < COUNT_LIMIT ? sum : COUNT_LIMIT);
    return this.countOf(phrase);
  }

  /**
   * Goes through the readings that count, as the parser would.
   * @param {Phrase} phrase @param {Map<Phrase, "open" | "done">} progress
   * @returns {Generator<Generator, void, any>}
   */
  *findAmbiguity(phrase, progress) {
    const isDone = progress.get(phrase) === "done" || phrase.derivations.length === 0;
    if (isDone || this.ambiguous) return;
    const winners = progress.has(phrase) ? [] : winnersOf(phrase);
    if (winners.length === 0) this.ambiguous = phrase;
    this.hasMerges ||= winners.length > 1;
    progress.set(phrase, "open");
    for (const { body } of winners.reverse()) {
      for (const part of body) yield this.findAmbiguity(part, progress);
    }
    progress.set(phrase, "done");
  }

  /**
   * Gives the actions that make one tree of the phrase, and returns whether it loses by %dprec.
   * @param {Phrase} phrase @param {bigint} choice @param {Action[]} actions
   * @returns {Generator<Generator, boolean, any>}
   */
  *addTree(phrase, choice, actions) {
    if (phrase.derivations.length === 0) {
      actions.push({ kind: "shift", target: phrase.above.state });
      return false;
    }
    const all = [...phrase.derivations].sort(compareDerivations);
    let place = 0;
    for (; choice >= this.countOf(all[place]); place++) choice -= this.countOf(all[place]);
    let loses = dprecOf(all[place]) !== 0 && dprecOf(all[place]) < dprecOf(all[0]);
    for (const part of all[place].body) {
      loses = (yield this.addTree(part, choice % this.countOf(part), actions)) || loses;
      choice /= this.countOf(part);
    }
    actions.push({ kind: "reduce", target: all[place].rule });
    return loses;
  }

  /**
   * The steps of one reading. A text that is refused has one: some stack's, up to the error.
   * @param {number} choice @returns {Trial}
   */
  trial(choice) {
    const { input, verdict, expected } = this;
    /** @type {Action[]} */
    const actions = [];
    const losses = this.stack.map((root) => runNested(this.addTree(root, BigInt(choice), actions)));
    let [top, position] = [this.bottom, 0];
    /** @type {Step[]} */
    const steps = actions.map((action) => {
      const step = { top, position, action };
      top = nodeAfter(top, input.tokens[position]?.symbol ?? END, action);
      if (action.kind === "shift" && top.symbol !== END) position++;
      return step;
    });
    const kind = verdict === "accepted" ? "accept" : "error";
    steps.push({ top, position, action: { kind, target: 0 } });
    return { input, steps, verdict, expected, readings: this, loses: losses.includes(true) };
  }
}
