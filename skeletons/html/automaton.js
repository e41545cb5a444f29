// The picture of the automaton: states in columns, by their distance from the first.
//
// All edges into a state have one symbol, so they share a label, and those that lead back share a
// lane through the columns between. No edge crosses a box.
"use strict";

/**
 * A state's box, or with no lines the place where a column lets its lane through.
 * @typedef {{state: number, lines: string[], column: number, labelRoom: number,
 *            x: number, y: number, width: number, height: number}} Place
 * @typedef {[number, number]} Edge
 */

const WHOLE_PICTURE_LIMIT = 40;
const NEIGHBOURS_A_PAGE = 9;
const [LINE_HEIGHT, BOX_HEADER, BOX_GAP, ITEM_LINE_LIMIT, ITEM_TEXT_LIMIT] = [19, 24, 16, 5, 40];

/**
 * Cuts a long item down to the part around its dot.
 * @param {Item} item
 */
function briefItem({ rule, dot }) {
  const letters = [...ruleText(rule, dot)];
  if (letters.length <= ITEM_TEXT_LIMIT) return letters.join("");
  const latest = letters.length - ITEM_TEXT_LIMIT;
  const first = clamp(letters.indexOf("•") - (ITEM_TEXT_LIMIT * 3) / 4, 0, latest);
  const kept = letters.slice(first, first + ITEM_TEXT_LIMIT).join("");
  return `${first > 0 ? "…" : ""}${kept}${first < latest ? "…" : ""}`;
}

/** @param {number} state @param {number} column @returns {Place} */
function boxPlace(state, column) {
  const kernel = states[state].kernel.filter(isShownItem);
  const lines = kernel.slice(0, ITEM_LINE_LIMIT).map(briefItem);
  if (kernel.length > lines.length) lines.push(`and ${kernel.length - lines.length} more`);
  const width = largest([70, ...lines.map(textWidth)]) + 20;
  const height = BOX_HEADER + lines.length * LINE_HEIGHT + 10;
  return { state, lines, column, labelRoom: 0, x: 0, y: 0, width, height };
}

/** @param {Place[]} column */
function columnHeight(column) {
  return column.reduce((sum, { height }) => sum + height + BOX_GAP, 0);
}

/**
 * Adds the lanes, and gives each place its position. Returns the picture's size.
 * @param {Place[][]} columns @param {Place[]} boxes by state @param {Edge[]} edges
 */
function arrange(columns, boxes, edges) {
  for (const [from, to] of edges) {
    for (const column of range(boxes[to].column + 1, boxes[from].column)) {
      if (columns[column].some(({ state }) => state === to)) continue;
      const home = columns[boxes[to].column];
      const lane = { ...boxes[to], lines: [], column, height: 0 };
      if (home.indexOf(boxes[to]) < home.length / 2) columns[column].unshift(lane);
      else columns[column].push(lane);
    }
  }
  const height = largest(columns.map(columnHeight)) + BOX_GAP;
  const labelRoom = columns.map((column) =>
    largest(column.map(({ state, lines }) => state && lines.length && edgeLabelWidth(state))),
  );
  let x = BOX_GAP;
  columns.forEach((column, index) => {
    const width = largest(column.map((place) => place.lines.length && place.width));
    let y = (height - columnHeight(column) + BOX_GAP) / 2;
    for (const place of column) {
      Object.assign(place, { x, y, width, labelRoom: labelRoom[index] });
      y += place.height + BOX_GAP;
    }
    x += width + 64 + (labelRoom[index + 1] ?? 0);
  });
  return { width: x - BOX_GAP, height };
}

/** @param {number} state */
function edgeLabelWidth(state) {
  return textWidth(labelOf(symbolInto(state))) + 20;
}

/**
 * Level at both ends.
 * @param {number} x @param {number} y @param {number} toX @param {number} toY
 */
function curve(x, y, toX, toY) {
  return `C${(x + toX) / 2} ${y} ${(x + toX) / 2} ${toY} ${toX} ${toY}`;
}

/**
 * Forward edges join the middles of boxes, and the others enter beside the number.
 * @param {Place[][]} columns @param {Place} from @param {Place} to
 */
function edgePath(columns, from, to) {
  const [exitX, exitY] = [from.x + from.width, from.y + from.height / 2];
  const [sideX, sideY] = [to.x + to.width + 1, to.y + BOX_HEADER / 2];
  if (to.column > from.column) {
    const [labelX, y] = [to.x - to.labelRoom, to.y + to.height / 2];
    return `M${exitX} ${exitY}${curve(exitX, exitY, labelX, y)}H${to.x - 1}m-6 -4l6 4l-6 4`;
  }
  const arrow = `L${sideX} ${sideY}m6 -4l-6 4l6 4`;
  if (to.column === from.column) {
    const bulge = exitX + clamp(Math.abs(exitY - sideY) / 3, 30, 56);
    return `M${exitX} ${exitY}C${bulge} ${exitY} ${bulge} ${sideY} ${sideX + 6} ${sideY}${arrow}`;
  }
  let [x, y] = [from.x, from.y + from.height - 8];
  let path = `M${x} ${y}h${-from.labelRoom}`;
  x -= from.labelRoom;
  for (const column of columns.slice(to.column + 1, from.column).reverse()) {
    const lane = /** @type {Place} */ (column.find(({ state }) => state === to.state));
    path += `${curve(x, y, lane.x + lane.width, lane.y)}H${lane.x - lane.labelRoom}`;
    [x, y] = [lane.x - lane.labelRoom, lane.y];
  }
  return path + curve(x, y, sideX + 12, sideY) + arrow;
}

/** @param {Place} place @param {boolean} isChosen */
function stateBox({ state, lines, x, y, width, height }, isChosen) {
  const hasConflict = conflictsIn(state).length > 0;
  const remark = hasConflict ? "conflict" : table[state].accept ? "accepts" : "";
  const attributes = {
    class: `box ${remark} ${isChosen ? "chosen" : ""}`,
    href: `#${isChosen ? "states" : "automaton"}/${state}`,
    "aria-label": `state ${state}`,
  };
  return svg(
    "a",
    attributes,
    svg("rect", { x, y, width, height, rx: 8 }),
    svg("text", { class: "title", x: x + 10, y: y + 14 }, state),
    svg("text", { class: "remark", x: x + width - 10, y: y + 14 }, remark),
    lines.map((line, i) =>
      svg("text", { x: x + 10, y: y + BOX_HEADER + 11 + i * LINE_HEIGHT }, line),
    ),
  );
}

/** @param {Place} place */
function edgeLabel({ state, x, y, height }) {
  const symbol = symbolInto(state);
  const attributes = {
    class: `edge-label ${symbolClass(symbol)}`,
    x: x - 10,
    y: y + height / 2 - 10,
  };
  return svg("text", attributes, labelOf(symbol));
}

/** @param {number[][]} layers @param {Edge[]} edges @param {number} chosen */
function drawAutomaton(layers, edges, chosen) {
  const columns = layers.map((layer, column) => layer.map((state) => boxPlace(state, column)));
  const places = columns.flat();
  /** @type {Place[]} */
  const boxes = [];
  for (const place of places) boxes[place.state] = place;
  const { width, height } = arrange(columns, boxes, edges);
  const paths = edges.map(([from, to]) => {
    const isLit = from === chosen || to === chosen;
    const isBack = boxes[to].column <= boxes[from].column;
    const look = `${isBack ? "back" : ""} ${isLit ? "lit" : ""}`;
    const kind = `arrow ${symbolClass(symbolInto(to))} ${look}`;
    return svg("path", { class: kind, d: edgePath(columns, boxes[from], boxes[to]) });
  });
  return picture(
    width,
    height,
    "The automaton",
    paths,
    places.filter(({ column }) => column > 0).map(edgeLabel),
    places.map((place) => stateBox(place, place.state === chosen)),
  );
}

/** @param {number} chosen */
function wholeAutomaton(chosen) {
  const [layers, seen] = [[[0]], new Set([0])];
  for (const layer of layers) {
    const next = layer.flatMap(successorsOf).filter((state) => !seen.has(state) && seen.add(state));
    if (next.length > 0) layers.push(next);
  }
  const edges = [...seen].flatMap((from) =>
    successorsOf(from).map((to) => /** @type {Edge} */ ([from, to])),
  );
  return drawAutomaton(layers, edges, chosen);
}

/**
 * A state and a page of its neighbours.
 * @param {number} centre @param {number} page
 */
function neighbourhood(centre, page) {
  const [sources, targets] = [predecessorsOf(centre), successorsOf(centre)];
  /** @param {number[]} side */
  const onPage = (side) => {
    const first = side.length > NEIGHBOURS_A_PAGE ? page * NEIGHBOURS_A_PAGE : 0;
    return side.slice(first, first + NEIGHBOURS_A_PAGE).filter((state) => state !== centre);
  };
  const after = onPage(targets);
  const before = onPage(sources).filter((state) => !after.includes(state));
  const drawn = new Set([...before, centre, ...after]);
  const edges = /** @type {Edge[]} */ ([
    ...sources.filter((from) => drawn.has(from)).map((from) => [from, centre]),
    ...targets.filter((to) => to === centre || after.includes(to)).map((to) => [centre, to]),
  ]);
  const layers = [before, [centre], after].filter((layer) => layer.length > 0);
  const pageCount = Math.ceil(Math.max(sources.length, targets.length) / NEIGHBOURS_A_PAGE);
  const next = `#automaton/${centre}/${(page + 1) % pageCount}`;
  const caption = [
    `State ${centre}, with ${counted(sources.length, "edge")} in and ${targets.length} out. `,
    pageCount > 1 && html("a", { href: next }, `Page ${page + 1} of ${pageCount}: show the next.`),
  ];
  return { drawing: drawAutomaton(layers, edges, centre), caption };
}

/** @param {string[]} path @returns {View} */
function automatonView([state, page]) {
  const chosen = Number(state) in states ? Number(state) : -1;
  const { drawing, caption } =
    states.length <= WHOLE_PICTURE_LIMIT
      ? { drawing: wholeAutomaton(chosen), caption: "Choose a state to light its edges." }
      : neighbourhood(Math.max(chosen, 0), Math.max(Number(page) || 0, 0));
  drawing.style.minWidth = `${Number(drawing.getAttribute("width")) * 0.75}px`;
  const key = html("span", { class: "aside" }, "Solid edges are shifts, dashed ones gotos.");
  const figure = html("div", { class: "card automaton" }, drawing);
  const shown = () => {
    const box = /** @type {SVGElement | null} */ (drawing.querySelector(".chosen"));
    box?.scrollIntoView({ block: "nearest", inline: "center" });
    if (chosen >= 0) box?.focus({ preventScroll: true });
  };
  return { element: html("div", {}, html("p", { class: "caption" }, caption, key), figure), shown };
}
