// The states as cards, each linked to those before and after it.
"use strict";

/** @param {Item} item */
function itemLine({ rule, dot, lookaheads }) {
  const ahead = lookaheads !== undefined && [
    html("small", {}, "then"),
    symbolChips(tokenSet(lookaheads), 3),
  ];
  return html("div", { class: "line" }, ruleLine(rule, dot), ahead);
}

/** @param {number} state @returns {Item[]} */
function closureItems(state) {
  const items = states[state].closure.flatMap(({ symbol, lookaheads }) =>
    rulesOf(symbol).map((rule) => ({ rule, dot: 0, lookaheads })),
  );
  return items.filter(({ rule }) => rules[rule].useful).filter(isShownItem);
}

/** @param {number[]} targets */
function edgeList(targets) {
  /** @param {number} target */
  const edge = (target) =>
    html("span", { class: "edge" }, symbolLink(symbolInto(target)), stateLink(target));
  return unfolding(targets, 12, edge, "chips");
}

/** @param {{rule: number, on: number}} reduction */
function reductionLine({ rule, on }) {
  const tokens = tokenSet(on);
  const when = html("small", {}, tokens.length > 0 ? "on" : "never");
  return html("div", { class: "line" }, ruleLine(rule), when, symbolChips(tokens, 6));
}

/** @param {Conflict} conflict */
function conflictLine({ state, token }) {
  const choices = cellActions(state, token).map(actionText).join(exported.glr ? " and " : " or ");
  const link = html("a", { class: "warning", href: `#table/${state}/${token}` }, choices);
  return html("div", { class: "line" }, symbolChip(token), link);
}

/** @param {Settlement} settlement */
function settlementLine({ token, rule, outcome }) {
  const text = `${outcome}, by precedence against rule ${rule}`;
  return html("div", { class: "line" }, symbolChip(token), html("small", {}, text));
}

/** @param {number} id */
function stateCard(id) {
  const [state, row, conflicts] = [states[id], table[id], conflictsIn(id)];
  const heading = [
    `State ${id}`,
    conflicts.length > 0 && html("span", { class: "badge bad" }, "conflict"),
    !state.reachable && html("span", { class: "badge fair" }, "unreachable"),
    html("a", { class: "aside", href: `#automaton/${id}` }, "picture"),
    html("a", { class: "aside", href: `#table/${id}` }, "row"),
  ];
  return card(
    heading,
    facts([
      ["kernel", unfolding(state.kernel.filter(isShownItem), 8, itemLine, "lines")],
      ["closure", unfolding(closureItems(id), 6, itemLine, "lines closure")],
      ["accept", symbolChips(row.accept ? [END] : [])],
      ["shift", edgeList(row.shift)],
      ["reduce", unfolding(row.reduce, 8, reductionLine, "lines")],
      ["error", symbolChips(tokenSet(row.error))],
      ["goto", edgeList(row.goto)],
      ["conflict", unfolding(conflicts, 4, conflictLine, "lines")],
      ["settled", unfolding(settlementsIn(id), 3, settlementLine, "lines")],
      ["from", stateLinks(predecessorsOf(id))],
    ]),
  );
}

/** @param {string[]} path @returns {View} */
function statesView([chosen]) {
  const letters = ruleIds.reduce((sum, rule) => sum + ruleText(rule).length, 0) / rules.length;
  const style = `--tile-width:${letters > 24 ? 520 : 340}px`;
  return pagedView({
    route: "states",
    ids: stateIds,
    chosen: Number(chosen),
    size: 48,
    render: stateCard,
    wrap: (cards) => html("div", { class: "tiles", style }, cards),
  });
}
