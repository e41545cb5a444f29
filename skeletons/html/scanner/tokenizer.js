// Cuts a text into tokens, with modes, brackets and indentation, as src/scanner/tokenizer.c does.
"use strict";

/**
 * A mode or a bracket that is open. Only a bracket has a closer.
 * @typedef {{mode: number, closer?: number, begin: number, end: number}} Nesting
 * With tab stops every 8 columns, and with a tab as one.
 * @typedef {{wide: number, narrow: number}} Indentation
 * A match whose action could have changed what comes next.
 * @typedef {{pattern: Pattern, begin: number, end: number}} Doubt
 */

const TAB_WIDTH = 8;
const MARGIN = { wide: 0, narrow: 0 };

class Tokenizer {
  at = 0;
  lastEnd = 0;
  /**
   * These two are replaced and never changed, so a copy is cheap.
   * @type {Nesting[]}
   */
  nestings = [];
  /** @type {Indentation[]} */
  levels = [];
  indentation = MARGIN;
  /** @type {"unmeasured" | "empty" | "begun"} */
  line = "unmeasured";
  /**
   * Those of the last token, and of what was skipped before it.
   * @type {Doubt[]}
   */
  doubts = [];

  /** @param {Scanner} scanner @param {Uint8Array} bytes */
  constructor(scanner, bytes) {
    this.scanner = scanner;
    this.bytes = bytes;
    this.matcher = new Matcher(scanner, bytes);
    this.layout = scanner.layout ?? { indent: END, dedent: END, newline: END };
  }

  get mode() {
    return this.nestings.at(-1)?.mode ?? 0;
  }

  get level() {
    return this.levels.at(-1) ?? MARGIN;
  }

  get isTooDeep() {
    return this.nestings.length + this.levels.length > this.scanner.nestingLimit;
  }

  /** @param {string} fault @param {number} begin @param {number} end @returns {Token} */
  faultAt(fault, begin, end) {
    return { symbol: UNDEFINED, begin, end, fault };
  }

  measureLine() {
    let [wide, narrow] = [0, 0];
    for (; this.at < this.bytes.length; this.at++) {
      const blank = String.fromCharCode(this.bytes[this.at]);
      if (!" \t\f".includes(blank)) break;
      wide += blank === "\t" ? TAB_WIDTH - (wide % TAB_WIDTH) : 1;
      narrow++;
      if (blank === "\f") [wide, narrow] = [0, 0];
    }
    this.indentation = { wide, narrow };
    this.line = "empty";
  }

  /**
   * Before the first token of a line, which is matched again after each INDENT or DEDENT.
   * @param {Indentation} line @param {number} begin @param {number} end
   * @returns {Token | undefined}
   */
  changeLevel(line, begin, end) {
    const { level } = this;
    if (line.wide < level.wide) {
      const outer = this.levels.at(-2) ?? MARGIN;
      if (outer.wide < line.wide) return this.faultAt("badDedent", begin, end);
      this.levels = this.levels.slice(0, -1);
      return { symbol: this.layout.dedent, begin, end: begin };
    }
    this.line = "begun";
    if (line.wide === level.wide ? line.narrow !== level.narrow : line.narrow <= level.narrow) {
      return this.faultAt("tabWidth", begin, end);
    }
    if (line.wide === level.wide) return undefined;
    this.levels = [...this.levels, line];
    if (this.isTooDeep) return this.faultAt("tooDeep", begin, end);
    return { symbol: this.layout.indent, begin, end: begin };
  }

  /**
   * Within a bracket or a pushed mode, lines are joined.
   * @param {number} begin @param {number} end @returns {Token | undefined}
   */
  endLine(begin, end) {
    if (this.nestings.length > 0) return undefined;
    const hadTokens = this.line === "begun";
    this.line = "unmeasured";
    return hadTokens ? { symbol: this.layout.newline, begin, end } : undefined;
  }

  /** @param {Pattern} pattern @param {number} begin @param {number} end */
  noteAction(pattern, begin, end) {
    if (pattern.steerer) this.doubts.push({ pattern, begin, end });
  }

  /** @returns {Token | undefined} */
  endInput() {
    const end = this.lastEnd;
    for (const pattern of this.scanner.patterns) {
      if (pattern.isEof && pattern.mode === this.mode) this.noteAction(pattern, end, end);
    }
    const open = this.nestings.at(-1);
    if (open) return this.faultAt("unclosed", open.begin, open.end);
    if (this.line === "begun") return this.endLine(end, end);
    const symbol = this.levels.length > 0 ? this.layout.dedent : END;
    this.levels = this.levels.slice(0, -1);
    return { symbol, begin: end, end };
  }

  /**
   * A %pop takes with it the brackets that its mode left open, unless it closes one of them itself.
   * @param {Pattern} pattern @param {number} begin @param {number} end
   */
  nest({ token, pushes, pops }, begin, end) {
    const { mode, scanner } = this;
    const nestings = (this.nestings = [...this.nestings]);
    const awaited = nestings.at(-1)?.closer;
    const isCloser = scanner.brackets.some(([, closer]) => closer === token);
    if (isCloser && awaited !== undefined && (!pops || awaited === token)) {
      nestings.pop();
    } else if (pops) {
      const pushed = nestings.map(({ closer }) => closer).lastIndexOf(undefined);
      if (pushed >= 0) nestings.length = pushed;
    }
    const closer = new Map(scanner.brackets).get(token ?? END);
    if (pushes !== null) nestings.push({ mode: pushes, begin, end });
    else if (!pops && closer !== undefined) nestings.push({ mode, closer, begin, end });
  }

  /** @param {number} stuck where the automaton gave up */
  rejectText(stuck) {
    const begin = this.at++;
    while (isContinuationByte(this.bytes[this.at])) this.at++;
    this.at = Math.max(stuck, this.at);
    return this.faultAt("noToken", begin, this.at);
  }

  /** @param {Context} fits @returns {Token | undefined} */
  step(fits) {
    if (this.scanner.layout && this.line === "unmeasured") this.measureLine();
    if (this.at === this.bytes.length) return this.endInput();
    const begin = this.at;
    const { rule, end: matched } = this.matcher.findMatch(this.mode, begin, fits);
    if (!rule) return this.rejectText(matched);
    const pattern = this.scanner.patterns[rule.pattern];
    if (pattern.token !== null && this.line === "empty") {
      const change = this.changeLevel(this.indentation, begin, matched);
      if (change) return change;
    }
    const end = rule.closers.length > 0 ? this.matcher.findCloser(rule, begin, matched) : matched;
    this.at = end === NO_MATCH ? this.bytes.length : end;
    if (end === NO_MATCH) return this.faultAt("unclosed", begin, matched);
    if (pattern.isLineEnd) return this.endLine(begin, end);
    this.nest(pattern, begin, end);
    if (this.isTooDeep) return this.faultAt("tooDeep", begin, end);
    this.noteAction(pattern, begin, end);
    return pattern.token === null ? undefined : { symbol: pattern.token, begin, end };
  }

  /** @param {Context} fits */
  next(fits) {
    this.doubts = [];
    let token;
    while (!token) token = this.step(fits);
    this.lastEnd = token.end;
    return token;
  }
}

/** @param {number} byte */
function isContinuationByte(byte) {
  return (byte & 0xc0) === 0x80;
}
