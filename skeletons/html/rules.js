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

/** @param {number} symbol */
function isWrittenByName(symbol) {
  return symbols[symbol].origin === "name";
}

const writtenRulesUsing = indexBy(writtenRules, (rule) => new Set(rule.body));

/**
 * The user's nonterminals whose rules hold a symbol, perhaps within helpers.
 * @param {number} symbol
 */
function usersOf(symbol) {
  const found = new Set([symbol]);
  for (const used of found) {
    if (used !== symbol && isWrittenByName(used)) continue;
    for (const { head } of writtenRulesUsing(used)) found.add(head);
  }
  return [...found].filter((user) => user !== symbol && isWrittenByName(user));
}

/**
 * The diagram has the rules as written, and the list has those of the table.
 * @param {number} head
 */
function definitionOf(head) {
  const [all, writtenCount] = [rulesOf(head), writtenRulesOf(head).length];
  const body = html("div", { class: "definition" });
  const click = () => {
    show(Infinity);
    body.querySelectorAll(".line")[FOLDED_RULE_COUNT]?.querySelector("a")?.focus();
  };
  /** @param {number} count */
  function show(count) {
    const hidden = Math.max(all.length, writtenCount) - count;
    const more = hidden > 0 && html("button", { class: "more", click }, `${hidden} more`);
    const isDrawn = writtenCount > 0 || Boolean(symbols[head].construct);
    refill(
      body,
      isDrawn && html("div", { class: "diagram" }, railroad(head, count)),
      html("div", { class: "lines" }, all.slice(0, count).map(numberedRule), more),
    );
  }
  show(FOLDED_RULE_COUNT);
  return body;
}

/** @param {number} head */
function nonterminalCard(head) {
  const click = () => saveSvg(railroad(head, Infinity), labelOf(head));
  return card(
    [
      html("code", { class: "nonterminal" }, labelOf(head)),
      isShown(head) && html("a", { class: "aside", href: `#sets/${head}` }, "FIRST and FOLLOW"),
      html("button", { class: "aside more", click }, "Save as SVG"),
    ],
    definitionOf(head),
    facts([
      ["used by", symbolChips(usersOf(head))],
      ["leads to", stateLinks(statesEnteredOn(head))],
    ]),
  );
}

/**
 * A helper is drawn where it is used, so it has a card only when a link leads to it.
 * @param {string[]} path @returns {View}
 */
function rulesView([chosen]) {
  const heads = range(tokenCount + 1, symbols.length);
  const view = pagedView({
    route: "rules",
    ids: heads.filter((head) => isWrittenByName(head) || head === Number(chosen)),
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
