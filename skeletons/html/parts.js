// The small pieces that views are made of: links, lists that unfold, cards and pages.
"use strict";

/**
 * What a tab shows. `shown` runs once the element is in the page, and `keys` act outside fields.
 * @typedef {{element: HTMLElement, shown?: () => void, keys?: Record<string, () => void>}} View
 */

/** Of a longer rule, a line shows only the part around the dot. */
const RULE_LENGTH_LIMIT = 60;

/** @param {number} count @param {string} noun */
function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {number} symbol */
function symbolClass(symbol) {
  return isToken(symbol) ? "token" : "nonterminal";
}

/** @param {number} symbol */
function symbolAddress(symbol) {
  return `#${isToken(symbol) ? "token" : "rules"}/${symbol}`;
}

/** @param {number} symbol */
function symbolLink(symbol) {
  return html("a", { class: symbolClass(symbol), href: symbolAddress(symbol) }, labelOf(symbol));
}

/** @param {number} symbol */
function symbolChip(symbol) {
  const link = symbolLink(symbol);
  link.classList.add("chip");
  return link;
}

/** @param {number} state */
function stateLink(state) {
  const attributes = { class: "state", href: `#states/${state}`, "aria-label": `state ${state}` };
  return html("a", attributes, state);
}

/**
 * A rule, or with a dot an item.
 * @param {number} rule @param {number} [dot]
 */
function ruleLine(rule, dot) {
  const whole = rules[rule].body;
  const first = clamp((dot ?? 0) - RULE_LENGTH_LIMIT / 2, 0, whole.length - RULE_LENGTH_LIMIT);
  /** @type {Piece[]} */
  const body = whole.slice(first, first + RULE_LENGTH_LIMIT).map(symbolLink);
  if (dot !== undefined) body.splice(dot - first, 0, html("b", { class: "dot" }, "•"));
  body.splice(0, hiddenLength(rule));
  if (first > 0) body.unshift("…");
  if (first + RULE_LENGTH_LIMIT < whole.length) body.push("…");
  if (body.length === 0) body.push("ε");
  const head = [symbolLink(rules[rule].head), html("span", { class: "faint" }, " →")];
  return html(
    "code",
    { class: "rule" },
    head,
    body.map((piece) => [" ", piece]),
  );
}

/** @param {number} rule */
function numberedRule(rule) {
  const remark = !rules[rule].useful && html("small", {}, "useless");
  const number = html("span", { class: "number" }, rule);
  return html("div", { class: "line" }, number, ruleLine(rule), remark);
}

/**
 * The first things of a list, and a button for the rest.
 * @template T
 * @param {T[]} things @param {number} limit @param {(thing: T) => Piece} render
 * @param {string} layout
 */
function unfolding(things, limit, render, layout) {
  const isLong = things.length > limit + 2;
  const list = html(
    "div",
    { class: layout },
    (isLong ? things.slice(0, limit) : things).map(render),
  );
  const click = () => {
    refill(list, things.map(render));
    (list.children[limit].querySelector("a") ?? list.querySelectorAll("a")[limit]).focus();
  };
  if (isLong)
    list.append(html("button", { class: "more", click }, `${things.length - limit} more`));
  return list;
}

/** @param {number[]} listed */
function symbolChips(listed, limit = 16) {
  return unfolding(listed, limit, symbolChip, "chips");
}

/** @param {number[]} listed */
function stateLinks(listed) {
  return unfolding(listed, 16, stateLink, "chips");
}

/**
 * Labelled rows, less those that have nothing.
 * @param {[string, Element | false][]} rows
 */
function facts(rows) {
  const filled = rows.filter(([, content]) => content && content.hasChildNodes());
  const pairs = filled.map(([label, content]) => [html("dt", {}, label), html("dd", {}, content)]);
  return html("dl", {}, pairs);
}

/** @param {Content} heading @param {Content[]} content */
function card(heading, ...content) {
  return html("section", { class: "card" }, html("h2", {}, heading), ...content);
}

/**
 * Shows the page of a long list that has the chosen thing, and marks that.
 * @param {{route: string, ids: number[], chosen: number, size: number,
 *          render: (id: number) => HTMLElement, wrap: (rendered: HTMLElement[]) => Content}} list
 * @returns {View}
 */
function pagedView({ route, ids, chosen, size, render, wrap }) {
  const place = ids.indexOf(chosen);
  const first = Math.max(0, place - (place % size));
  const rendered = ids.slice(first, first + size).map(render);
  /** @param {number} target @param {string} text */
  const turn = (target, text) =>
    target in ids && html("a", { class: "button", href: `#${route}/${ids[target]}` }, text);
  const pager = () =>
    ids.length > size &&
    html(
      "nav",
      { class: "pager", "aria-label": "Pages" },
      turn(first - size, "← Previous"),
      `Page ${first / size + 1} of ${Math.ceil(ids.length / size)}`,
      turn(first + size, "Next →"),
    );
  const shown = () => {
    const marked = rendered[place - first];
    if (!marked) return;
    furnish(marked, { tabindex: -1 }, []).classList.add("chosen");
    marked.scrollIntoView({ block: "nearest" });
    marked.focus({ preventScroll: true });
  };
  return { element: html("div", {}, pager(), wrap(rendered), pager()), shown };
}
