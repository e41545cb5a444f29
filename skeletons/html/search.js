// The search box: symbols by name, and states and rules by number.
"use strict";

/** @typedef {{text: string, kind: string, address: string}} Match */

const MATCH_LIMIT = 12;

/** @param {string} query @returns {Match[]} */
function numberedMatches(query) {
  const [, kind, digits] = query.match(/^(state|s|rule|r)? ?(\d+)$/) ?? [];
  const id = Number(digits);
  const matches = [];
  if (id in states && !kind?.startsWith("r")) {
    matches.push({ text: `State ${id}`, kind: "state", address: `#states/${id}` });
  }
  if (id in rules && !kind?.startsWith("s")) {
    matches.push({
      text: ruleText(id),
      kind: `rule ${id}`,
      address: symbolAddress(rules[id].head),
    });
  }
  return matches;
}

/**
 * Shorter names first, so an exact match leads.
 * @param {string} query @returns {Match[]}
 */
function symbolMatches(query) {
  return [...nonterminals, ...shownTokens]
    .filter((id) =>
      [symbols[id].name, labelOf(id)].some((name) => name.toLowerCase().includes(query)),
    )
    .sort((a, b) => labelOf(a).length - labelOf(b).length)
    .map((id) => ({ text: labelOf(id), kind: symbolClass(id), address: symbolAddress(id) }));
}

/** @param {HTMLInputElement} field @param {HTMLElement} list */
function setUpSearch(field, list) {
  /** @type {Match[]} */
  let matches = [];
  let active = 0;

  /** @param {Match} match */
  function open({ address }) {
    field.value = "";
    field.blur();
    goTo(address);
  }

  /** @param {Match} match @param {number} place */
  function option(match, place) {
    const attributes = {
      id: `match-${place}`,
      role: "option",
      "aria-selected": String(place === active),
      mousedown: () => open(match),
    };
    return html("div", attributes, html("code", {}, match.text), html("small", {}, match.kind));
  }

  function draw() {
    list.hidden = field.value.trim() === "" || document.activeElement !== field;
    field.setAttribute("aria-expanded", String(!list.hidden));
    field.setAttribute("aria-activedescendant", matches.length > 0 ? `match-${active}` : "");
    refill(list, matches.length > 0 ? matches.map(option) : html("div", {}, "Nothing matches"));
  }

  function search() {
    const query = field.value.trim().toLowerCase();
    matches = query
      ? [...numberedMatches(query), ...symbolMatches(query)].slice(0, MATCH_LIMIT)
      : [];
    active = 0;
    draw();
  }

  /** @param {KeyboardEvent} event */
  function keydown(event) {
    if (event.key === "Enter" && matches[active]) open(matches[active]);
    else if (event.key === "ArrowDown") active = clamp(active + 1, 0, matches.length - 1);
    else if (event.key === "ArrowUp") active = clamp(active - 1, 0, matches.length - 1);
    else return;
    event.preventDefault();
    draw();
  }

  furnish(field, { input: search, focus: search, blur: draw, keydown }, []);
}
