// Railroad diagrams. A track is entered on its left and left on its right, at one height.
"use strict";

/**
 * `up` and `down` are its extent from that height.
 * @typedef {{width: number, up: number, down: number,
 *            draw: (canvas: Element, x: number, y: number) => void}} Track
 */

const [BEND, STATION_GAP, TRACK_GAP, STATION_HEIGHT] = [10, 16, 8, 26];
const ROW_WIDTH = 1000;

/** @param {Element} canvas @param {string} d */
function layRail(canvas, d, kind = "") {
  canvas.append(svg("path", { class: `rail ${kind}`.trim(), d }));
}

/**
 * A symbol in a box, centred on a point.
 * @param {number} symbol @param {number} x @param {number} y
 */
function symbolBox(symbol, x, y, label = labelOf(symbol)) {
  const [width, height] = [boxWidth(label), STATION_HEIGHT];
  const rx = isToken(symbol) ? height / 2 : 5;
  return svg(
    "a",
    { class: `station ${symbolClass(symbol)}`, href: symbolAddress(symbol), tabindex: -1 },
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx }),
    svg("text", { x, y }, label),
  );
}

/** @param {string} label */
function boxWidth(label) {
  return textWidth(label) + 22;
}

/**
 * A token with a pattern goes by its name: an alias such as "number" would pass for a keyword.
 * @param {number} symbol @returns {Track}
 */
function station(symbol) {
  const hasPattern = extras.scanner?.patterns.some((it) => it.token === symbol && it.isWritten);
  const label = hasPattern ? symbols[symbol].name : labelOf(symbol);
  const [width, half] = [boxWidth(label), STATION_HEIGHT / 2];
  return {
    width,
    up: half,
    down: half,
    draw: (canvas, x, y) => canvas.append(symbolBox(symbol, x + width / 2, y, label)),
  };
}

/** @param {Track[]} tracks @returns {Track} */
function inSeries(tracks) {
  return {
    width: tracks.reduce((sum, { width }, place) => sum + width + (place && STATION_GAP), 0),
    up: largest([4, ...tracks.map(({ up }) => up)]),
    down: largest([4, ...tracks.map(({ down }) => down)]),
    draw(canvas, x, y) {
      tracks.forEach((track, place) => {
        if (place > 0) layRail(canvas, `M${x - STATION_GAP} ${y}H${x}`);
        track.draw(canvas, x, y);
        x += track.width + STATION_GAP;
      });
    },
  };
}

/**
 * Draws a track from `x`, with plain rail after it up to `end`.
 * @param {Element} canvas @param {Track} track @param {number} x @param {number} y
 * @param {number} end
 */
function drawPadded(canvas, track, x, y, end) {
  layRail(canvas, `M${x + track.width} ${y}H${end}`);
  track.draw(canvas, x, y);
}

/**
 * The same, with the plain rail on both sides.
 * @param {Element} canvas @param {Track} track @param {number} x @param {number} y
 * @param {number} end
 */
function drawCentred(canvas, track, x, y, end) {
  const left = Math.round((x + end - track.width) / 2);
  layRail(canvas, `M${x} ${y}H${left}`);
  drawPadded(canvas, track, left, y, end);
}

/** @param {Track} above @param {Track} below */
function dropBetween(above, below) {
  return Math.max(2 * BEND, above.down + TRACK_GAP + below.up);
}

/**
 * A quarter turn.
 * @param {number} right @param {number} down @param {0 | 1} clockwise
 */
function bend(right, down, clockwise) {
  return `a${BEND} ${BEND} 0 0 ${clockwise} ${right * BEND} ${down * BEND}`;
}

/** @param {Track[]} tracks @returns {Track} */
function inParallel(tracks) {
  const width = largest(tracks.map((track) => track.width)) + 4 * BEND;
  let depth = 0;
  const drops = tracks.map((track, i) => (depth += i && dropBetween(tracks[i - 1], track)));
  return {
    width,
    up: tracks[0].up,
    down: depth + tracks[tracks.length - 1].down,
    draw(canvas, x, y) {
      const [left, right] = [x + 2 * BEND, x + width - 2 * BEND];
      layRail(canvas, `M${x} ${y}H${left}M${right} ${y}H${x + width}`);
      tracks.forEach((track, place) => {
        const fall = `v${drops[place] - 2 * BEND}`;
        if (place > 0) {
          layRail(canvas, `M${x} ${y}${bend(1, 1, 1)}${fall}${bend(1, 1, 0)}`, "branch");
          layRail(canvas, `M${x + width} ${y}${bend(-1, 1, 0)}${fall}${bend(-1, 1, 1)}`);
        }
        drawPadded(canvas, track, left, y + drops[place], right);
      });
    },
  };
}

/**
 * One row after another, like lines of text. The last climbs back to the height of the first.
 * @param {Track[]} rows @returns {Track}
 */
function inRows(rows) {
  if (rows.length === 1) return rows[0];
  const inner = largest(rows.map((row) => row.width));
  const rail = inSeries([]);
  let depth = 0;
  const drops = rows.map(
    (row, i) => (depth += i && dropBetween(rows[i - 1], rail) + dropBetween(rail, row)),
  );
  return {
    width: inner + 5 * BEND,
    up: rows[0].up,
    down: depth + rows[rows.length - 1].down,
    draw(canvas, x, y) {
      const [left, right] = [x + 2 * BEND, x + 2 * BEND + inner];
      layRail(canvas, `M${x} ${y}H${left}`);
      rows.forEach((row, place) => {
        drawPadded(canvas, row, left, y + drops[place], right);
        if (place === 0) return;
        const back = y + drops[place] - dropBetween(rail, row);
        const turn = `${bend(1, 1, 1)}V${back - BEND}${bend(-1, 1, 1)}`;
        const enter = `${bend(-1, 1, 0)}V${y + drops[place] - BEND}${bend(1, 1, 0)}`;
        layRail(canvas, `M${right} ${y + drops[place - 1]}${turn}H${left}${enter}`);
      });
      const climb = `h${BEND}${bend(1, -1, 0)}V${y + BEND}${bend(1, -1, 1)}`;
      layRail(canvas, `M${right} ${y + depth}${climb}`);
    },
  };
}

/**
 * `track`, or the rail that goes over it.
 * @param {Track} track @returns {Track}
 */
function bypassed(track) {
  const width = track.width + 4 * BEND;
  const rise = Math.max(2 * BEND, track.up + TRACK_GAP);
  return {
    width,
    up: rise,
    down: track.down,
    draw(canvas, x, y) {
      const climb = `${bend(1, -1, 0)}v${2 * BEND - rise}${bend(1, -1, 1)}`;
      const fall = `${bend(1, 1, 1)}v${rise - 2 * BEND}${bend(1, 1, 0)}`;
      layRail(canvas, `M${x} ${y}${climb}h${track.width}${fall}`, "bypass");
      layRail(canvas, `M${x} ${y}h${2 * BEND}`);
      drawPadded(canvas, track, x + 2 * BEND, y, x + width);
    },
  };
}

/**
 * `ahead` once or more, with `back` on the way back.
 * @param {Track} ahead @param {Track} back @param {boolean} isLeftward
 * @returns {Track}
 */
function inLoop(ahead, back, isLeftward) {
  const inner = Math.max(ahead.width, back.width);
  const drop = Math.max(dropBetween(ahead, back), 3 * BEND);
  return {
    width: inner + 4 * BEND,
    up: ahead.up,
    down: drop + back.down,
    draw(canvas, x, y) {
      const [left, right, fall] = [x + 2 * BEND, x + 2 * BEND + inner, `v${drop - 2 * BEND}`];
      const tip = isLeftward ? 5 : -5;
      layRail(canvas, `M${x} ${y}H${left}M${right} ${y}h${2 * BEND}`);
      layRail(canvas, `M${left} ${y}${bend(-1, 1, 0)}${fall}${bend(1, 1, 0)}`, "loop");
      layRail(canvas, `M${right} ${y}${bend(1, 1, 1)}${fall}${bend(-1, 1, 1)}`);
      layRail(canvas, `M${x + BEND - 4} ${y + (drop - tip) / 2}l4 ${tip}l4 ${-tip}`);
      drawCentred(canvas, ahead, left, y, right);
      drawCentred(canvas, back, left, y + drop, right);
    },
  };
}

/**
 * A loop's way back is travelled leftward, so what stands there is laid out from the right.
 * @param {Shape} shape @param {boolean} isLeftward @returns {Track}
 */
function trackOf({ kind, parts, symbol }, isLeftward) {
  if (kind === "box") return station(symbol);
  if (kind === "loop") {
    return inLoop(trackOf(parts[0], isLeftward), trackOf(parts[1], !isLeftward), isLeftward);
  }
  const tracks = parts.map((part) => trackOf(part, isLeftward));
  if (kind === "series") return inSeries(isLeftward ? tracks.reverse() : tracks);
  return kind === "bypass" ? bypassed(tracks[0]) : inParallel(tracks);
}

/**
 * The same as `trackOf`, but a long series goes on in further rows.
 * @param {Shape} shape @returns {Track}
 */
function wrappedTrackOf(shape) {
  if (shape.kind === "branches") return inParallel(shape.parts.map(wrappedTrackOf));
  if (shape.kind !== "series") return trackOf(shape, false);
  /** @type {Track[][]} */
  const rows = [[]];
  let width = 0;
  for (const track of shape.parts.map((part) => trackOf(part, false))) {
    if (width > 0 && width + track.width > ROW_WIDTH) {
      rows.push([]);
      width = 0;
    }
    rows[rows.length - 1].push(track);
    width += track.width + STATION_GAP;
  }
  return inRows(rows.map(inSeries));
}

/** @param {number} head @param {number} ruleCount of those to draw, at most */
function railroad(head, ruleCount) {
  const track = wrappedTrackOf(definitionShape(head, ruleCount));
  const [margin, y] = [24, track.up + 4];
  const end = track.width + 2 * margin;
  const canvas = picture(end, y + track.down + 4, `Diagram of ${labelOf(head)}`);
  layRail(canvas, `M4 ${y}H${margin}`);
  drawPadded(canvas, track, margin, y, end - 4);
  for (const cx of [4, end - 4]) canvas.append(svg("circle", { class: "buffer", cx, cy: y, r: 4 }));
  return canvas;
}
