// The stepper: a sentence, and the stack, the cell, the tree and the trace at each of its steps.
"use strict";

const [SHOWN_STACK_LIMIT, SHOWN_INPUT_LIMIT, SHOWN_STEP_LIMIT] = [12, 16, 60];

/** Those nearest to a handy length first. */
const examples = [...new Set(extras.examples.split("\n").slice(0, -1))].sort(
  (a, b) => Math.abs(a.split(" ").length - 6) - Math.abs(b.split(" ").length - 6),
);

/** Outlives the view, so that a look at another tab loses nothing. */
const session = { sentence: examples[0] ?? "", step: 0 };

/** @param {Trial} trial @param {Step} step */
function inputLeft({ tokens }, { position }) {
  const shown = [...tokens.slice(position, position + SHOWN_INPUT_LIMIT + 1), END];
  return { tokens: shown.slice(0, SHOWN_INPUT_LIMIT), isCut: shown.length > SHOWN_INPUT_LIMIT };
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
    below ? `${labelOf(symbol)} ${state}` : "0",
  );
  const { tokens, isCut } = inputLeft(trial, step);
  return [
    html("td", {}, html("bdi", { dir: "ltr" }, nodes[0].below && "… ", stack.join(" "))),
    html("td", {}, tokens.map(labelOf).join(" "), isCut && " …"),
    html("td", { class: step.action.kind }, actionText(step.action)),
  ];
}

/** @param {Trial} trial @returns {Content} */
function verdictOf({ tokens, steps, verdict, expected }) {
  if (verdict === "accepted") return html("span", { class: "badge good" }, "accepted");
  const token = tokens[steps[steps.length - 1].position] ?? END;
  const name = token === END ? "end of input" : labelOf(token);
  const fault = verdict === "loops" ? `the table loops for ever at ${name}` : `unexpected ${name}`;
  return [
    html("span", { class: "badge bad" }, fault),
    html("small", {}, expected.length > 0 ? "could have come" : "no token could have come"),
    symbolChips(expected),
  ];
}

/** @param {string} unknown */
function unknownWordVerdict(unknown) {
  const start = unknown.slice(0, 2).toLowerCase();
  const near = extras.words.filter(([word]) => word.toLowerCase().startsWith(start));
  const tokens = near.length > 0 ? [...new Set(near.map(([, token]) => token))] : shownTokens;
  return [
    html("span", { class: "badge bad" }, `${unknown} is not a token`),
    html("small", {}, near.length > 0 ? "did you mean" : "the tokens are"),
    symbolChips(tokens.filter((token) => token !== ERROR)),
  ];
}

class Stepper {
  trial = runTrial([]);
  forest = new Forest(this.trial);
  grid = new Grid();
  /** @type {HTMLInputElement} */
  field = html("input", {
    id: "sentence",
    "aria-label": "Sentence",
    placeholder: "Token names or literals",
    autocomplete: "off",
    spellcheck: "false",
    input: () => this.load(this.field.value, Infinity),
    keydown: (event) => event.key === "Enter" && this.restart(),
  });
  /** @type {HTMLInputElement} */
  slider = html("input", {
    type: "range",
    "aria-label": "Step",
    input: () => this.go(this.slider.valueAsNumber),
  });
  counter = html("output", { id: "counter" });
  verdict = html("div", { id: "verdict", class: "line", "aria-live": "polite" });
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

  restart() {
    this.go(0);
    this.slider.focus();
  }

  showNextExample() {
    this.load(examples[(examples.indexOf(session.sentence) + 1) % examples.length], 0);
  }

  /** @param {string} sentence @param {number} step */
  load(sentence, step) {
    const { tokens, unknown } = readWords(sentence);
    if (this.field.value !== sentence) this.field.value = sentence;
    session.sentence = sentence;
    this.trial = runTrial(tokens);
    this.forest = new Forest(this.trial);
    this.slider.max = String(this.trial.steps.length - 1);
    refill(this.verdict, unknown ? unknownWordVerdict(unknown) : verdictOf(this.trial));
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
    refill(this.input, tokens.map(symbolChip), isCut && "…");
    refill(this.action, cellSentence(step.top.state, tokens[0]));
    const kernel = states[step.top.state].kernel.map(({ rule, dot }) => ({ rule, dot }));
    refill(this.items, unfolding(kernel, 2, itemLine, "lines"));
    this.grid.select(step.top.state, tokens[0]);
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
      this.field,
      examples.length > 1 && html("button", { click }, "Example"),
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
      html("div", { class: "card wide" }, controls, this.verdict),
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
      ? stepper.load(session.sentence, session.step)
      : stepper.load(sentence, Math.trunc(Number(step)) - 1 || 0);
  return { element: stepper.layOut(), shown, keys: stepper.moves };
}
