// Builds elements. Strings only ever become text nodes and attributes, so a name is never markup.
"use strict";

/** @typedef {Node | string | number | false | null | undefined} Piece */
/** @typedef {Piece | Piece[] | Piece[][]} Content */
/** @typedef {(event: any) => void} Listener */
/** @typedef {Record<string, string | number | false | undefined | Listener>} Attributes */

/**
 * A function as an attribute listens for the event of that name.
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {Content[]} content
 */
function furnish(element, attributes, content) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  for (const piece of content.flat(2)) {
    if (piece || piece === 0) element.append(piece instanceof Node ? piece : String(piece));
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Content[]} content
 */
function html(tag, attributes, ...content) {
  return furnish(document.createElement(tag), attributes, content);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Content[]} content
 */
function svg(tag, attributes, ...content) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, content);
}

/** @param {Element} element @param {Content[]} content */
function refill(element, ...content) {
  element.replaceChildren();
  furnish(element, {}, content);
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {number} first @param {number} end */
function range(first, end) {
  return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);
}

/** @param {number} value @param {number} least @param {number} most */
function clamp(value, least, most) {
  return Math.max(least, Math.min(value, most));
}

/** @param {number[]} numbers */
function largest(numbers) {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}

const FONT_SIZE = 13;
const MONOSPACE = getComputedStyle(document.documentElement).getPropertyValue("--mono");
const ruler = /** @type {CanvasRenderingContext2D} */ (html("canvas", {}).getContext("2d"));
ruler.font = `${FONT_SIZE}px ${MONOSPACE}`;

/**
 * The pixels that a name takes in a picture.
 * @param {string} text
 */
function textWidth(text) {
  return Math.ceil(ruler.measureText(text).width);
}

/** @param {number} width @param {number} height @param {string} label @param {Content[]} content */
function picture(width, height, label, ...content) {
  const viewBox = `0 0 ${width} ${height}`;
  return svg("svg", { width, height, viewBox, role: "group", "aria-label": label }, ...content);
}

/**
 * Scrolls a box just enough to show a point of its content, and some room around it.
 * @param {Element} box @param {number} x @param {number} y @param {number} room
 */
function reveal(box, x, y, room) {
  box.scrollLeft = clamp(box.scrollLeft, x + room - box.clientWidth, x - room);
  box.scrollTop = clamp(box.scrollTop, y + room - box.clientHeight, y - room);
}
