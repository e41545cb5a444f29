// A tokenizer for error repair, which goes on after a fault and can be told of an edit.
"use strict";

class RepairingTokenizer extends Tokenizer {
  /** Lines of this width have had their error, and count as having `oddMeaning`. */
  oddWidth = 0;
  oddMeaning = MARGIN;
  /**
   * After an imagined INDENT or DEDENT the next line is at that level, whatever its indentation.
   * A level so added stays open to take the width of a deeper line after that one.
   * @type {"none" | "open" | "indented" | "dedented"}
   */
  addedLevel = "none";
  /**
   * As they were before the last token.
   * @type {{nestings: Nesting[], levels: Indentation[]}}
   */
  before = { nestings: [], levels: [] };
  fits = anyTokenFits;

  /** @returns {RepairingTokenizer} */
  copy() {
    return Object.assign(Object.create(RepairingTokenizer.prototype), this);
  }

  /** @param {Indentation} meaning */
  countLineAs(meaning) {
    [this.oddWidth, this.oddMeaning] = [this.indentation.wide, meaning];
  }

  /** The line's indentation, as earlier repairs have it. */
  meantIndentation() {
    const { indentation: line, level, addedLevel, fits } = this;
    this.addedLevel = addedLevel === "indented" ? "open" : "none";
    if (addedLevel === "indented" || addedLevel === "dedented") return level;
    const isDeeper = addedLevel === "open" && this.levels.length > 0 && line.wide >= level.wide;
    if (isDeeper && !fits(this.layout.indent)) this.levels = [...this.levels.slice(0, -1), line];
    if (line.wide < this.oddWidth) this.oddWidth = 0;
    return line.wide > 0 && line.wide === this.oddWidth ? this.oddMeaning : line;
  }

  /** @param {Indentation} _ @param {number} begin @param {number} end */
  changeLevel(_, begin, end) {
    const line = this.meantIndentation();
    const [outer, level] = [this.levels.at(-2) ?? MARGIN, this.level];
    this.before = { ...this.before, levels: this.levels };
    const token = super.changeLevel(line, begin, end);
    if (token?.fault === "badDedent") {
      this.countLineAs(line.wide - outer.wide < level.wide - line.wide ? outer : level);
    }
    return token;
  }

  /** An open bracket is left for the parser to close. */
  endInput() {
    const open = this.nestings.at(-1);
    if (open?.closer !== undefined) return { symbol: END, begin: this.lastEnd, end: this.lastEnd };
    const token = super.endInput();
    this.nestings = /** @type {Nesting[]} */ ([]);
    return token;
  }

  /** @param {Context} fits */
  step(fits) {
    this.before = { nestings: this.nestings, levels: this.levels };
    this.fits = fits;
    return super.step(fits);
  }

  /**
   * Goes on as if the token had come next.
   * @param {number} token
   */
  imagine(token) {
    const { layout, rules, patterns } = this.scanner;
    if (token === layout?.indent) {
      this.levels = [...this.levels, { wide: this.level.wide + 1, narrow: this.level.narrow + 1 }];
      this.addedLevel = "indented";
    } else if (token === layout?.dedent) {
      this.levels = this.levels.slice(0, -1);
      this.addedLevel = "dedented";
    }
    const rule = rules.find(
      ({ pattern }) => patterns[pattern].token === token && patterns[pattern].mode === this.mode,
    );
    if (rule) this.nest(patterns[rule.pattern], this.lastEnd, this.lastEnd);
  }

  /**
   * Goes on as if the last token had not come. Only if it is alone does that concern its nesting.
   * @param {number} token @param {boolean} isAlone
   */
  forget(token, isAlone) {
    const { layout } = this.scanner;
    if (token === layout?.indent) {
      this.levels = this.levels.slice(0, -1);
      this.countLineAs(this.level);
    } else if (token === layout?.dedent) {
      if (this.at === this.bytes.length) return;
      this.levels = this.before.levels;
      this.line = "begun";
    } else if (isAlone && token !== UNDEFINED) {
      this.nestings = this.before.nestings.map((earlier, i) => this.nestings[i] ?? earlier);
    }
  }
}
