// The ACTION and GOTO grid. Only the cells in sight exist, so its size does not matter.
"use strict";

const [ROW_HEIGHT, STATE_COLUMN_WIDTH, CELL_PADDING] = [30, 64, 22];
const gridSymbols = [...shownTokens, ...nonterminals];

/** @param {Action} action */
function actionCode({ kind, target }) {
  const codes = {
    shift: `s${target}`,
    reduce: `r${target}`,
    goto: target,
    accept: "acc",
    error: "err",
    skip: "",
  };
  return codes[kind];
}

/** Where each column begins, and the last one ends. */
function columnOffsets() {
  const codeWidth = textWidth(`r${Math.max(states.length, rules.length, 10)}`);
  const mostActions = symbols.map(() => 1);
  for (const conflict of exported.conflicts) {
    const count = conflict.rules.length + Number(conflict.shift);
    mostActions[conflict.token] = Math.max(mostActions[conflict.token], count);
  }
  const offsets = [0];
  gridSymbols.forEach((symbol, column) => {
    const width = Math.max(textWidth(labelOf(symbol)), codeWidth * mostActions[symbol]);
    offsets.push(offsets[column] + Math.min(width, 240) + CELL_PADDING);
  });
  return offsets;
}

class Grid {
  /** @param {(state: number, symbol: number) => void} [onPick] makes the cells selectable */
  constructor(onPick) {
    this.onPick = onPick;
    this.state = -1;
    this.column = -1;
    this.offsets = columnOffsets();
    this.table = html("table", {});
    const sheet = html("div", { class: "sheet" }, html("div", { class: "window" }, this.table));
    sheet.style.width = `${STATE_COLUMN_WIDTH + this.offsets[gridSymbols.length]}px`;
    sheet.style.height = `${(states.length + 1) * ROW_HEIGHT}px`;
    const attributes = { class: "grid", tabindex: 0, "aria-label": "ACTION and GOTO" };
    this.element = html("div", { ...attributes, scroll: () => this.draw() }, sheet);
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  /** @param {number} state @param {number} symbol */
  select(state, symbol) {
    const { element, offsets } = this;
    this.state = state;
    this.column = gridSymbols.indexOf(symbol);
    const [top, column] = [state * ROW_HEIGHT, Math.max(this.column, 0)];
    const right = offsets[column + 1] + STATE_COLUMN_WIDTH;
    element.scrollTop = clamp(element.scrollTop, top + 3 * ROW_HEIGHT - element.clientHeight, top);
    element.scrollLeft = clamp(element.scrollLeft, right - element.clientWidth, offsets[column]);
    this.draw();
  }

  /** @param {number} down @param {number} right */
  move(down, right) {
    const column = clamp(this.column + right, 0, gridSymbols.length - 1);
    this.onPick?.(clamp(this.state + down, 0, states.length - 1), gridSymbols[column]);
  }

  /** The window moves by whole rows and columns, so that the headings stay in place. */
  draw() {
    const { element, offsets } = this;
    const firstRow = Math.ceil(element.scrollTop / ROW_HEIGHT);
    const endRow = Math.min(states.length, firstRow + element.clientHeight / ROW_HEIGHT + 1);
    const first = clamp(
      offsets.findIndex((x) => x >= element.scrollLeft),
      0,
      gridSymbols.length - 1,
    );
    const columns = range(first, gridSymbols.length).filter(
      (column) => offsets[column] - offsets[first] < element.clientWidth,
    );
    const corner = html("th", { style: `width:${STATE_COLUMN_WIDTH}px` }, "state");
    refill(
      this.table,
      html(
        "tr",
        {},
        corner,
        columns.map((column) => this.heading(column)),
      ),
      range(firstRow, endRow).map((state) => this.row(state, columns)),
    );
  }

  /** @param {number} column */
  columnClass(column) {
    const border = column === shownTokens.length ? "first-goto" : "";
    return `${border} ${column === this.column ? "lit" : ""}`;
  }

  /** @param {number} column */
  heading(column) {
    const symbol = gridSymbols[column];
    const style = `width:${this.offsets[column + 1] - this.offsets[column]}px`;
    const kind = `${symbolClass(symbol)} ${this.columnClass(column)}`;
    return html("th", { scope: "col", class: kind, style }, labelOf(symbol));
  }

  /** @param {number} state @param {number[]} columns */
  row(state, columns) {
    const cells = columns.map((column) => {
      const actions = cellActions(state, gridSymbols[column]);
      const kind = actions.length > 1 ? "conflict" : (actions[0]?.kind ?? "");
      const attributes = {
        class: `${kind} ${this.columnClass(column)}`,
        "aria-current": state === this.state && column === this.column && "true",
        click: () => this.onPick?.(state, gridSymbols[column]),
      };
      return html("td", attributes, actions.map(actionCode).join("/"));
    });
    const title = html("th", { scope: "row" }, state);
    return html("tr", { class: state === this.state && "lit" }, title, cells);
  }
}

/** @param {Action} action */
function actionPhrase(action) {
  if (action.kind === "reduce") return ["reduce ", ruleLine(action.target)];
  if (action.kind === "accept" || action.kind === "error") return [action.kind];
  return [action.kind === "shift" ? "shift to " : "go to ", stateLink(action.target)];
}

/** @param {number} state @param {number} symbol */
function cellSentence(state, symbol) {
  const phrases = cellActions(state, symbol).map(actionPhrase);
  const link = exported.glr ? " and also " : " rather than ";
  const said = phrases.flatMap((phrase, place) => [place > 0 && link, ...phrase]);
  const subject = ["In ", stateLink(state), " on ", symbolChip(symbol), " "];
  return html("span", {}, subject, said.length > 0 ? said : "there is no action");
}

/** @param {string[]} path @returns {View} */
function tableView([state, symbol]) {
  const sentence = html("span", { "aria-live": "polite" });
  const grid = new Grid(pick);
  /** @param {number} row @param {number} column */
  function pick(row, column) {
    grid.select(row, column);
    refill(sentence, cellSentence(row, column));
  }
  const hint = html("span", { class: "aside" }, "Arrow keys move about the grid.");
  const shown = () => {
    const row = Number(state) in states ? Number(state) : 0;
    const column = gridSymbols.includes(Number(symbol)) ? Number(symbol) : gridSymbols[0];
    pick(row, column);
  };
  const keys = {
    ArrowUp: () => grid.move(-1, 0),
    ArrowDown: () => grid.move(1, 0),
    ArrowLeft: () => grid.move(0, -1),
    ArrowRight: () => grid.move(0, 1),
    PageUp: () => grid.move(-20, 0),
    PageDown: () => grid.move(20, 0),
    Home: () => grid.move(0, -Infinity),
    End: () => grid.move(0, Infinity),
  };
  const caption = html("p", { class: "caption" }, sentence, hint);
  return { element: html("div", { class: "table-view" }, caption, grid.element), shown, keys };
}
