// Parses a text, makes the change that is planned for each error, and gathers the reports.
"use strict";

/**
 * Without a message it is about text that is no token, which `place` then is.
 * @typedef {{message?: string, place: Token, opener?: Token}} RepairReport
 */

class Repairer {
  /**
   * A sentence, less those that are skipped, unless repair gave up.
   * @type {Token[]}
   */
  tokens = [];
  /** @type {RepairReport[]} */
  reports = [];
  reportedOrder = 0;
  planner = new Planner();

  /** @param {Input} input @param {ParseNode} bottom */
  constructor(input, bottom) {
    this.effort = new Effort(input.bytes);
    const start = { state: 0, below: null, depth: 1, tokenCount: 0 };
    /** Stands on the real stack, and has no states of its own between moves. */
    this.real = new Probe(this.effort, start, firstReading(input));
    if (bottom.state !== 0) this.real.push(bottom.state);
    this.commit();
  }

  commit() {
    const { real } = this;
    for (let at = real.top; at.below && at.depth > real.kept; at = at.below) {
      at.tokenCount = this.tokens.length;
    }
    [real.kept, real.read] = [real.top.depth, 0];
  }

  /** @param {Token} token */
  shift(token) {
    this.real.advance(token.symbol);
    this.commit();
    if (token.symbol !== END) this.tokens.push({ ...token });
    this.real.offer(token.symbol);
    this.commit();
  }

  /** @param {number} count */
  takeTokens(count) {
    for (; count > 0; count--) this.shift(this.real.readWord("taken").token);
  }

  /**
   * As the scanner does when it first comes to the text, whatever becomes of that.
   * @param {Word} word
   */
  reportIfBad({ symbol, order, token }) {
    if (symbol !== BAD_TEXT || order <= this.reportedOrder) return;
    this.reports.push({ place: token });
    this.reportedOrder = order;
  }

  /** @param {number} count @param {Fate} fate */
  dropTokens(count, fate) {
    for (; count > 0; count--) {
      const word = this.real.readWord(fate);
      this.commit();
      if (word.symbol === END) break;
      this.tokens.push({ ...word.token, mark: "skipped" });
      if (count < Infinity) this.reportIfBad(word);
    }
  }

  /** Where the stack's last token ends. */
  endOfStack() {
    let count = this.real.top.tokenCount;
    while (count > 0 && this.tokens[count - 1].mark === "skipped") count--;
    const end = this.tokens[count - 1]?.end ?? 0;
    return { begin: end, end };
  }

  /** @param {Change} change */
  report(change) {
    const { message, isBehind, tokensOn, opener } = wordChange(this.real, change);
    if (!message) return;
    const ahead = this.real.after(tokensOn ?? 0).peek().token;
    const behind = this.endOfStack();
    const endsLine = extras.scanner && this.effort.bytes[behind.end - 1] === LINE_FEED;
    const place = isBehind && behind.end > 0 && !endsLine ? { ...ahead, ...behind } : ahead;
    this.reports.push({ message, place, opener: opener && this.tokens[opener.tokenCount - 1] });
  }

  /** @param {Change} change */
  make({ popped, added, dropped, isRough }) {
    const { real } = this;
    real.pop(popped ?? 0);
    for (const token of this.tokens.slice(real.top.tokenCount)) token.mark = "skipped";
    for (const symbol of added) {
      real.reading = real.reading.imagine(symbol);
      this.shift({ symbol, ...this.endOfStack(), mark: "inserted" });
    }
    this.dropTokens(dropped, isRough ? "skipped" : "dropped");
  }

  /** Takes tokens until the next error is near. Returns how many then fit, or -1 for none. */
  parseToError() {
    for (let ends = 0; ends < HORIZON; ) {
      const probe = this.real.copy();
      let fits = true;
      this.effort.work = 0;
      while (fits && probe.read < (probe.isFilling ? MOST_BACK + 2 : BATCH) && !probe.accepts) {
        fits = probe.take();
      }
      const fitting = probe.read - 1;
      if (fits && probe.accepts) {
        this.takeTokens(fitting);
        return -1;
      }
      if (!this.effort.hasGivenUp) this.reportIfBad(probe.word);
      const lag = probe.isFilling ? MOST_BACK : FAR_BACK;
      this.takeTokens(fitting - lag);
      if (!fits) return Math.min(fitting, lag);
      if (probe.word.symbol === END) ends++; // a rule may take it for ever
    }
    return -1;
  }

  run() {
    for (let fitting; (fitting = this.parseToError()) >= 0; ) {
      const { verdict, change } = this.planner.plan(this.real, fitting);
      this.takeTokens(change?.kept ?? fitting);
      if (verdict === "hopeless") break;
      if (change) {
        if (verdict === "new error") this.report(change);
        this.make(change);
      } else {
        const message = "too many errors; the rest is not checked";
        this.reports.push({ message, place: this.real.peek().token });
        this.dropTokens(Infinity, "skipped");
      }
    }
  }
}

/** @param {Input} input @param {ParseNode} bottom @returns {Input} */
function repairInput(input, bottom) {
  const repairer = new Repairer(input, bottom);
  repairer.run();
  return { ...input, tokens: repairer.tokens, reports: repairer.reports };
}
