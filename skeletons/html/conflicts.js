// The conflicts, each group with its explanation and links to its cells.
"use strict";

/** @param {number} place in the list of conflicts */
function conflictCell(place) {
  const { state, token } = exported.conflicts[place];
  const cell = html("a", { class: "token", href: `#table/${state}/${token}` }, labelOf(token));
  return html("span", { class: "edge" }, stateLink(state), cell);
}

/** @param {number} id */
function explanationCard(id) {
  const { summary, text, conflicts } = exported.explanations[id];
  const cells = facts([["cells", unfolding(conflicts, 12, conflictCell, "chips")]]);
  return card(
    html("span", { class: "warning" }, summary),
    html("pre", { tabindex: 0 }, text),
    cells,
  );
}

/** @param {string[]} path @returns {View} */
function conflictsView([chosen]) {
  const settled = `Precedence settles ${counted(exported.settled.length, "choice")}.`;
  if (exported.conflicts.length === 0) {
    const remark = exported.settled.length > 0 ? settled : "Each cell has one action at most.";
    const heading = html("h2", {}, "No conflicts");
    return { element: html("div", { class: "card calm" }, heading, html("p", {}, remark)) };
  }
  const view = pagedView({
    route: "conflicts",
    ids: range(0, exported.explanations.length),
    chosen: Number(chosen),
    size: 30,
    render: explanationCard,
    wrap: (cards) => html("div", { class: "stack" }, cards),
  });
  const counts = `${exported.shift_reduce} shift/reduce, ${exported.reduce_reduce} reduce/reduce. `;
  const splits = exported.glr && "The parser is GLR, so at each it follows every action. ";
  view.element.prepend(
    html("p", { class: "caption" }, counts, splits, exported.settled.length > 0 && settled),
  );
  return view;
}
