// Railroad diagrams. A track is entered on its left and left on its right, at one height.
"use strict";

/**
 * `up` and `down` are its extent from that height.
 * @typedef {{width: number, up: number, down: number,
 *            draw: (canvas: Element, x: number, y: number) => void}} Track
 */

const [BEND, STATION_GAP, TRACK_GAP, STATION_HEIGHT] = [10, 16, 8, 26];

/** @param {Element} canvas @param {string} d */
function layRail(canvas, d) {
  canvas.append(svg("path", { class: "rail", d }));
}

/**
 * A symbol in a box, centred on a point.
 * @param {number} symbol @param {number} x @param {number} y
 */
function symbolBox(symbol, x, y) {
  const [width, height] = [symbolBoxWidth(symbol), STATION_HEIGHT];
  const rx = isToken(symbol) ? height / 2 : 5;
  return svg(
    "a",
    { class: `station ${symbolClass(symbol)}`, href: symbolAddress(symbol), tabindex: -1 },
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx }),
    svg("text", { x, y }, labelOf(symbol)),
  );
}

/** @param {number} symbol */
function symbolBoxWidth(symbol) {
  return textWidth(labelOf(symbol)) + 22;
}

/** @param {number} symbol @returns {Track} */
function station(symbol) {
  const [width, half] = [symbolBoxWidth(symbol), STATION_HEIGHT / 2];
  return {
    width,
    up: half,
    down: half,
    draw: (canvas, x, y) => canvas.append(symbolBox(symbol, x + width / 2, y)),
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
 * @param {Element} canvas @param {Track} track @param {number} x @param {number} y @param {number} end
 */
function drawPadded(canvas, track, x, y, end) {
  layRail(canvas, `M${x + track.width} ${y}H${end}`);
  track.draw(canvas, x, y);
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
  if (tracks.length === 1) return tracks[0];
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
          layRail(canvas, `M${x} ${y}${bend(1, 1, 1)}${fall}${bend(1, 1, 0)}`);
          layRail(canvas, `M${x + width} ${y}${bend(-1, 1, 0)}${fall}${bend(-1, 1, 1)}`);
        }
        drawPadded(canvas, track, left, y + drops[place], right);
      });
    },
  };
}

/**
 * `ahead` once or more, with `back` on the way back.
 * @param {Track} ahead @param {Track} back
 * @returns {Track}
 */
function inLoop(ahead, back) {
  const width = Math.max(ahead.width, back.width) + 4 * BEND;
  const drop = Math.max(dropBetween(ahead, back), 3 * BEND);
  return {
    width,
    up: ahead.up,
    down: drop + back.down,
    draw(canvas, x, y) {
      const [left, right, fall] = [x + BEND, x + width - BEND, `v${drop - 2 * BEND}`];
      layRail(canvas, `M${x} ${y}H${left + BEND}`);
      drawPadded(canvas, ahead, left + BEND, y, x + width);
      layRail(canvas, `M${left} ${y}${bend(-1, 1, 0)}${fall}${bend(1, 1, 0)}h${BEND}`);
      layRail(canvas, `M${right} ${y}${bend(1, 1, 1)}${fall}${bend(-1, 1, 1)}`);
      layRail(canvas, `M${x - 4} ${y + drop / 2 + 2}l4 -5l4 5`);
      drawPadded(canvas, back, left + BEND, y + drop, right);
    },
  };
}

/** @param {number[][]} bodies */
function alternatives(bodies) {
  return inParallel(bodies.map((body) => inSeries(body.map(station))));
}

/**
 * Left recursion becomes a loop.
 * @param {number} head @param {number[][]} bodies
 */
function trackOf(head, bodies) {
  const starts = bodies.filter((body) => body[0] !== head);
  const repeats = bodies.filter((body) => body[0] === head).map((body) => body.slice(1));
  if (starts.length === 0 || repeats.length === 0) return alternatives(bodies);
  const element = starts[0];
  const isList =
    starts.length === 1 &&
    element.length > 0 &&
    repeats.every((body) => String(body.slice(-element.length)) === String(element));
  if (isList) {
    const separators = repeats.map((body) => body.slice(0, -element.length).reverse());
    return inLoop(alternatives(starts), alternatives(separators));
  }
  const repetition = inParallel([inSeries([]), inLoop(alternatives(repeats), inSeries([]))]);
  const isOnlyEmpty = starts.length === 1 && element.length === 0;
  return isOnlyEmpty ? repetition : inSeries([alternatives(starts), repetition]);
}

/** @param {number} head @param {number[]} drawnRules */
function railroad(head, drawnRules) {
  const track = trackOf(
    head,
    drawnRules.map((rule) => rules[rule].body),
  );
  const [margin, y] = [24, track.up + 4];
  const end = track.width + 2 * margin;
  const canvas = picture(end, y + track.down + 4, `Diagram of ${labelOf(head)}`);
  layRail(canvas, `M4 ${y}H${margin}`);
  drawPadded(canvas, track, margin, y, end - 4);
  for (const cx of [4, end - 4]) canvas.append(svg("circle", { class: "buffer", cx, cy: y, r: 4 }));
  return canvas;
}
