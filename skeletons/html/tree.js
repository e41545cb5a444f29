// The tree that grows from the tokens up. It is laid out whole, so nothing moves between steps.
"use strict";

/** @typedef {{x: number, level: number, left: number, width: number}} Spot */

const [LEVEL_HEIGHT, SIBLING_GAP, TREE_MARGIN, DRAWN_NODE_LIMIT] = [44, 12, 24, 400];
const [CAPTION_HEIGHT, CAPTION_LIMIT] = [16, 20];

/**
 * A token's text, where that says more than its name.
 * @param {Input} input @param {Token} token
 */
function captionOf(input, token) {
  if (token.mark) return `(${token.mark})`;
  const text = extras.scanner ? textOf(input, token) : "";
  if (text === symbols[token.symbol].literal) return "";
  const shown = [...text.replace(/\r?\n/g, "\\n").replace(/\t/g, "\\t")];
  return shown.slice(0, CAPTION_LIMIT).join("") + (shown.length > CAPTION_LIMIT ? "…" : "");
}

class Forest {
  /** @param {Trial} trial */
  constructor({ input, steps }) {
    /**
     * In the order made, so each comes after its children.
     * @type {ParseNode[]}
     */
    this.nodes = [];
    /**
     * By step: how many nodes are made before it.
     * @type {number[]}
     */
    this.madeBefore = [];
    /**
     * What stands under a token.
     * @type {Map<ParseNode, string>}
     */
    this.captions = new Map();
    steps.forEach(({ top, position }, place) => {
      this.madeBefore.push(this.nodes.length);
      const node = steps[place + 1]?.top ?? top;
      if (node === top) return;
      this.nodes.push(node);
      const token = isToken(node.symbol) && input.tokens[position];
      const caption = token && captionOf(input, token);
      if (caption) this.captions.set(node, caption);
    });
    this.floor = TREE_MARGIN + (this.captions.size > 0 ? CAPTION_HEIGHT : 0);
    /** @type {Map<ParseNode, Spot>} */
    this.spots = new Map();
    for (const node of this.nodes) this.measure(node);
    const roots = stackRoots(steps[steps.length - 1].top);
    this.width = this.lineUp(roots, TREE_MARGIN) + TREE_MARGIN;
    for (const node of [...this.nodes].reverse()) {
      const { left, width } = this.spot(node);
      this.lineUp(node.children, left + (width - this.widthOf(node.children)) / 2);
    }
    for (const node of this.nodes) this.centre(node);
    const levels = largest(roots.map((root) => this.spot(root).level));
    this.height = levels * LEVEL_HEIGHT + TREE_MARGIN + this.floor;
  }

  /** @param {ParseNode} node */
  spot(node) {
    return /** @type {Spot} */ (this.spots.get(node));
  }

  /** @param {ParseNode[]} nodes */
  widthOf(nodes) {
    return nodes.reduce((sum, node) => sum + this.spot(node).width, 0);
  }

  /** @param {ParseNode} node */
  measure(node) {
    const below = largest(node.children.map((child) => this.spot(child).level));
    const own = Math.max(boxWidth(labelOf(node.symbol)), textWidth(this.captions.get(node) ?? ""));
    const width = Math.max(own + SIBLING_GAP, this.widthOf(node.children));
    this.spots.set(node, { x: 0, left: 0, width, level: isToken(node.symbol) ? 0 : below + 1 });
  }

  /**
   * Returns where the row ends.
   * @param {ParseNode[]} nodes @param {number} left
   */
  lineUp(nodes, left) {
    for (const node of nodes) {
      this.spot(node).left = left;
      left += this.spot(node).width;
    }
    return left;
  }

  /**
   * Over its children, as far as its own room allows.
   * @param {ParseNode} node
   */
  centre(node) {
    const spot = this.spot(node);
    const xs = node.children.map((child) => this.spot(child).x);
    const half = (boxWidth(labelOf(node.symbol)) + SIBLING_GAP) / 2;
    const middle = xs.length > 0 ? (xs[0] + xs[xs.length - 1]) / 2 : spot.left + spot.width / 2;
    spot.x = clamp(middle, spot.left + half, spot.left + spot.width - half);
  }

  /** @param {ParseNode} node */
  point(node) {
    const { x, level } = this.spot(node);
    return { x, y: this.height - this.floor - level * LEVEL_HEIGHT };
  }

  /** @param {ParseNode} node @param {string} kind */
  branches(node, kind) {
    const { x, y } = this.point(node);
    const [top, knee] = [y + STATION_HEIGHT / 2, y + LEVEL_HEIGHT - STATION_HEIGHT / 2];
    if (node.children.length === 0) {
      const caption = isToken(node.symbol) ? this.captions.get(node) : "ε";
      return caption ? [svg("text", { class: `leaf ${kind}`, x, y: y + 26 }, caption)] : [];
    }
    return node.children.map((child) => {
      const end = this.point(child);
      const curve = `C${x} ${knee - 4} ${end.x} ${top + 4} ${end.x} ${knee}`;
      const d = `M${x} ${top}${curve}V${end.y - STATION_HEIGHT / 2}`;
      return svg("path", { class: `rail ${kind}`, d });
    });
  }

  /**
   * Draws what has grown before a step, with the rest faint and what the step reduces marked.
   * @param {Element} box @param {number} step
   */
  draw(box, step) {
    const made = this.madeBefore[step];
    const first = clamp(made - DRAWN_NODE_LIMIT / 2, 0, this.nodes.length - DRAWN_NODE_LIMIT);
    const drawn = this.nodes.slice(first, first + DRAWN_NODE_LIMIT);
    const handle = new Set(this.madeBefore[step + 1] > made ? this.nodes[made].children : []);
    /** @param {number} place */
    const age = (place) => (place < made ? "grown" : place === made ? "next" : "later");
    const boxes = drawn.map((node, place) => {
      const { x, y } = this.point(node);
      const shape = symbolBox(node.symbol, x, y);
      shape.classList.add(age(first + place));
      shape.classList.toggle("handle", handle.has(node));
      return shape;
    });
    const lines = drawn.map((node, place) => this.branches(node, age(first + place)));
    refill(box, picture(this.width, this.height, "The parse tree", lines, boxes));
    const newest = this.nodes[Math.min(made, this.nodes.length - 1)];
    if (newest) reveal(box, this.point(newest).x, this.point(newest).y, 90);
  }
}

/**
 * The trees on a stack, bottom first.
 * @param {ParseNode} top
 */
function stackRoots(top) {
  const roots = [];
  for (let node = top; node.below; node = node.below) roots.push(node);
  return roots.reverse();
}
