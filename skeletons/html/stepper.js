// The stepper: a sentence, and the stack, the cell, the tree and the trace at each of its steps.
"use strict";

const [SHOWN_STACK_LIMIT, SHOWN_INPUT_LIMIT, SHOWN_STEP_LIMIT] = [12, 16, 60];
const FIELD_ROW_LIMIT = 10;

/**
 * Outlives the view, so that a look at another tab loses nothing.
 * @type {{entry: number, sentence?: string, reading: number, step: number}}
 */
const session = { entry: 0, reading: 0, step: 0 };

/** @param {Trial} trial @param {Step} step */
function inputLeft({ input }, { position }) {
  const ahead = input.tokens.slice(position, position + SHOWN_INPUT_LIMIT + 1);
  /** @type {Token[]} */
  const shown = [...ahead, { symbol: END, begin: 0, end: 0 }];
  return { tokens: shown.slice(0, SHOWN_INPUT_LIMIT), isCut: shown.length > SHOWN_INPUT_LIMIT };
}

/** @param {Token} token */
function inputChip({ symbol, mark }) {
  const chip = symbolChip(symbol);
  if (mark) furnish(chip, { title: `${mark} by the repair` }, []).classList.add(mark);
  return chip;
}

/** @param {Step} step @param {Token} token @returns {Content} */
function stepSentence({ top, action }, { symbol }) {
  if (action.kind === "skip") return ["The repair skips ", symbolChip(symbol)];
  const isSplit = exported.glr && cellActions(top.state, symbol).length > 1;
  const taken = isSplit ? [". This reading: ", ...actionPhrase(action)] : [];
  return [cellSentence(top.state, symbol), ...taken];
}

/** @param {Step} step */
function stackFrames({ top, action }) {
  const nodes = stackNodes(top, SHOWN_STACK_LIMIT);
  const handleSize = action.kind === "reduce" ? rules[action.target].body.length : 0;
  const frames = nodes.map((node, place) =>
    html(
      "span",
      { class: `edge ${place >= nodes.length - handleSize ? "handle" : ""}` },
      node.below && symbolLink(node.symbol),
      stateLink(node.state),
    ),
  );
  return [nodes[0].below && "…", ...frames];
}

/** @param {Trial} trial @param {Step} step */
function traceCells(trial, step) {
  const nodes = stackNodes(step.top, SHOWN_STACK_LIMIT);
  const stack = nodes.map(({ symbol, state, below }) =>
    below ? `${labelOf(symbol)} ${state}` : state,
  );
  const { tokens, isCut } = inputLeft(trial, step);
  return [
    html("td", {}, html("bdi", { dir: "ltr" }, nodes[0].below && "… ", stack.join(" "))),
    html("td", {}, tokens.map(({ symbol }) => labelOf(symbol)).join(" "), isCut && " …"),
    html("td", { class: step.action.kind }, stepText(trial, step)),
  ];
}

class Stepper {
  examples = findExamples(session.entry);
  trial = runTrial(readWords(""), stackBottom(session.entry));
  forest = new Forest(this.trial);
  grid = new Grid();
  /** @type {HTMLTextAreaElement} */
  field = html("textarea", {
    id: "sentence",
    rows: 1,
    "aria-label": "Sentence",
    placeholder: extras.scanner ? "Text" : "Token names or literals",
    autocomplete: "off",
    spellcheck: "false",
    input: () => this.load(this.field.value, Infinity),
    focus: () => this.examples.includes(this.field.value) && this.field.select(),
    keydown: (event) => this.handleFieldKey(event),
  });
  /** @type {HTMLSelectElement} */
  start = html(
    "select",
    { id: "start", "aria-label": "Start symbol", change: () => this.changeStart() },
    entries.map(({ symbol }, place) =>
      html("option", { selected: place === session.entry && "" }, labelOf(symbol)),
    ),
  );
  /** @type {HTMLInputElement} */
  slider = html("input", {
    type: "range",
    "aria-label": "Step",
    input: () => this.go(this.slider.valueAsNumber),
  });
  counter = html("output", { id: "counter" });
  verdict = html("div", { id: "verdict", class: "lines", "aria-live": "polite" });
  reading = html("div", { class: "readings", "aria-live": "polite" });
  stack = html("div", { id: "stack", class: "chips" });
  input = html("div", { id: "input", class: "chips" });
  action = html("div", { id: "action", "aria-live": "polite" });
  items = html("div", { class: "lines" });
  tree = html("div", { id: "tree", tabindex: 0 });
  trace = html("tbody", { id: "trace" });
  traceBox = html("div", { class: "trace" }, html("table", {}, this.trace));
  moves = {
    Home: () => this.go(0),
    ArrowLeft: () => this.go(session.step - 1),
    ArrowRight: () => this.go(session.step + 1),
    End: () => this.go(Infinity),
  };

  /**
   * Real text needs Enter for its lines.
   * @param {KeyboardEvent} event
   */
  handleFieldKey(event) {
    if (event.key !== "Enter" || (extras.scanner && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    this.go(0);
    this.slider.focus();
  }

  changeStart() {
    const isExample = this.examples.includes(this.field.value);
    [session.entry, session.reading] = [this.start.selectedIndex, 0];
    this.examples = findExamples(session.entry);
    this.load(isExample ? this.examples[0] ?? "" : this.field.value, 0);
  }

  showNextExample() {
    const { examples } = this;
    this.load(examples[(examples.indexOf(this.field.value) + 1) % examples.length] ?? "", 0);
  }

  /** @param {string} sentence @param {number} step */
  load(sentence, step) {
    if (this.field.value !== sentence) this.field.value = sentence;
    this.field.rows = Math.min(this.field.value.split("\n").length, FIELD_ROW_LIMIT);
    this.trial = tryText(sentence, stackBottom(session.entry));
    const reading = session.sentence === sentence ? session.reading : 0;
    session.sentence = sentence;
    this.showReading(reading, step);
  }

  /** @param {number} choice @param {number} step */
  showReading(choice, step) {
    const { readings } = this.trial;
    session.reading = choice;
    if (readings) {
      this.trial = readings.trial(choice);
      const choose = (/** @type {number} */ other) => this.showReading(other, Infinity);
      refill(this.reading, readingChooser(this.trial, choice, choose));
    }
    this.forest = new Forest(this.trial);
    this.slider.max = String(this.trial.steps.length - 1);
    refill(this.verdict, verdictOf(this.trial));
    this.go(step);
  }

  /** @param {number} wanted */
  go(wanted) {
    const { steps } = this.trial;
    session.step = clamp(wanted, 0, steps.length - 1);
    const step = steps[session.step];
    const { tokens, isCut } = inputLeft(this.trial, step);
    this.slider.value = String(session.step);
    refill(this.counter, `${session.step + 1} / ${steps.length}`);
    refill(this.stack, stackFrames(step));
    refill(this.input, tokens.map(inputChip), isCut && "…");
    refill(this.action, stepSentence(step, tokens[0]));
    const kernel = states[step.top.state].kernel.map(({ rule, dot }) => ({ rule, dot }));
    refill(this.items, unfolding(kernel, 2, itemLine, "lines"));
    this.grid.select(step.top.state, tokens[0].symbol);
    this.forest.draw(this.tree, session.step);
    this.drawTrace();
  }

  drawTrace() {
    const { steps } = this.trial;
    const first = clamp(session.step - SHOWN_STEP_LIMIT / 2, 0, steps.length - SHOWN_STEP_LIMIT);
    const rows = steps.slice(first, first + SHOWN_STEP_LIMIT).map((step, place) => {
      const isCurrent = first + place === session.step;
      const attributes = {
        "aria-current": isCurrent && "step",
        click: () => this.go(first + place),
      };
      return html("tr", attributes, traceCells(this.trial, step));
    });
    refill(this.trace, rows);
    reveal(this.traceBox, 0, rows[session.step - first].offsetTop, 70);
  }

  layOut() {
    const { Home, ArrowLeft, ArrowRight, End } = this.moves;
    /** @param {string} sign @param {string} title @param {() => void} click */
    const button = (sign, title, click) =>
      html("button", { title, "aria-label": title, click }, sign);
    const click = () => this.showNextExample();
    const controls = html(
      "div",
      { class: "controls" },
      entries.length > 0 && this.start,
      this.field,
      this.examples.length > 1 && html("button", { click }, "Example"),
      button("«", "First step (Home)", Home),
      button("‹", "Back (←)", ArrowLeft),
      button("›", "Forward (→)", ArrowRight),
      button("»", "Last step (End)", End),
      this.slider,
      this.counter,
    );
    const now = facts([
      ["stack", html("div", {}, this.stack)],
      ["input", html("div", {}, this.input)],
      ["action", html("div", {}, this.action)],
      ["kernel", html("div", {}, this.items)],
    ]);
    return html(
      "div",
      { class: "stepper" },
      html("div", { class: "card wide" }, controls, this.verdict, this.reading),
      html("div", { class: "stack" }, card("This step", now), card("Table", this.grid.element)),
      html("div", { class: "stack" }, card("Tree", this.tree), card("Trace", this.traceBox)),
    );
  }
}

/** @param {string[]} path a sentence and a step, if it is not to go on as it was @returns {View} */
function stepperView([sentence, step]) {
  const stepper = new Stepper();
  const shown = () =>
    sentence === undefined
      ? stepper.load(session.sentence ?? stepper.examples[0] ?? "", session.step)
      : stepper.load(sentence, Math.trunc(Number(step)) - 1 || 0);
  return { element: stepper.layOut(), shown, keys: stepper.moves };
}
