// The views of the grammar itself: its classes, its rules, its sets and a token's uses.
"use strict";

const FOLDED_RULE_COUNT = 16;

function classBadges() {
  const badges = extras.classes.map(({ name, answer, reason }) =>
    html(
      "li",
      { class: answer === "yes" ? "good" : answer === "no" ? "bad" : "fair" },
      html("h2", {}, name, html("span", { class: "badge" }, answer ?? "too many states to tell")),
      reason && html("p", {}, reason),
    ),
  );
  return html("ul", { class: "classes", "aria-label": "Classes of grammar" }, badges);
}

/** @param {number} head */
function nonterminalCard(head) {
  const all = rulesOf(head);
  const body = html("div", { class: "definition" });
  /** @param {number[]} shown */
  const show = (shown) => {
    const click = () => {
      show(all);
      body.querySelectorAll(".line")[shown.length].querySelector("a")?.focus();
    };
    const hidden = all.length - shown.length;
    const more = hidden > 0 && html("button", { class: "more", click }, `${hidden} more`);
    refill(
      body,
      shown.length > 0 && html("div", { class: "diagram" }, railroad(head, shown)),
      html("div", { class: "lines" }, shown.map(numberedRule), more),
    );
  };
  show(all.slice(0, FOLDED_RULE_COUNT));
  const users = [...new Set(rulesUsing(head).map((rule) => rules[rule].head))];
  const others = users.filter((user) => user !== head && user !== tokenCount);
  const setsLink = html("a", { class: "aside", href: `#sets/${head}` }, "FIRST and FOLLOW");
  return card(
    [html("code", { class: "nonterminal" }, labelOf(head)), setsLink],
    body,
    facts([
      ["used by", symbolChips(others)],
      ["leads to", stateLinks(statesEnteredOn(head))],
    ]),
  );
}

/** @param {string[]} path @returns {View} */
function rulesView([chosen]) {
  const view = pagedView({
    route: "rules",
    ids: nonterminals,
    chosen: Number(chosen),
    size: 30,
    render: nonterminalCard,
    wrap: (cards) => html("div", { class: "definitions" }, cards),
  });
  view.element.prepend(classBadges());
  return view;
}

/** @param {number} nonterminal */
function setsRow(nonterminal) {
  const { nullable, first, follow } = exported.sets[nonterminal - tokenCount];
  return html(
    "tr",
    {},
    html("th", { scope: "row" }, symbolLink(nonterminal)),
    html("td", { class: !nullable && "faint" }, nullable ? "yes" : "no"),
    [first, follow].map((set) => html("td", {}, symbolChips(tokenSet(set), 10))),
  );
}

/** @param {string[]} path @returns {View} */
function setsView([chosen]) {
  const titles = ["Nonterminal", "Nullable", "FIRST", "FOLLOW"];
  const heading = html(
    "tr",
    {},
    titles.map((title) => html("th", { scope: "col" }, title)),
  );
  return pagedView({
    route: "sets",
    ids: nonterminals,
    chosen: Number(chosen),
    size: 100,
    render: setsRow,
    wrap: (rows) => html("div", { class: "card" }, html("table", { class: "sets" }, heading, rows)),
  });
}

/** @param {string[]} path @returns {View} */
function tokenView([chosen]) {
  const token = clamp(Math.trunc(Number(chosen)) || END, END, tokenCount - 1);
  const { name, code, precedence, associativity } = symbols[token];
  const binding = `%${associativity}, level ${precedence}`;
  const element = card(
    html("code", { class: "token" }, labelOf(token)),
    facts([
      ["name", html("code", {}, name)],
      ["code", html("code", {}, code)],
      ["binds", Boolean(precedence) && html("code", {}, binding)],
      ["used in", unfolding(rulesUsing(token), 40, numberedRule, "lines")],
      ["leads to", stateLinks(statesEnteredOn(token))],
    ]),
  );
  return { element };
}
