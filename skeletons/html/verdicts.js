// Tells how a trial went, in the words of --try, and marks the place in the text.
"use strict";

const EXCERPT_LIMIT = 60;

/**
 * The line that a span begins on, with the span marked.
 * @param {Input} input @param {{begin: number, end: number}} span
 */
function excerpt(input, { begin, end }) {
  const lines = textOf(input, { begin: 0, end: begin }).split(/\r\n?|\n/);
  const [marked, ...others] = textOf(input, { begin, end }).split(/[\r\n]/);
  const [rest] = textOf(input, { begin: end, end: end + EXCERPT_LIMIT }).split(/[\r\n]/);
  const before = lines[lines.length - 1];
  return html(
    "code",
    { class: "excerpt" },
    html("span", { class: "number" }, lines.length),
    html("span", {}, before.length > EXCERPT_LIMIT && "…", before.slice(-EXCERPT_LIMIT)),
    html("mark", {}, marked.slice(0, EXCERPT_LIMIT)),
    others.length === 0 && rest,
  );
}

/** @param {"good" | "fair" | "bad"} kind @param {string} text @param {Content[]} details */
function message(kind, text, ...details) {
  const badge = html("span", { class: `badge ${kind}` }, text);
  return html("div", { class: "line" }, badge, ...details);
}

/** @param {string} character */
function describeCharacter(character) {
  if (character === " " || !/[\p{C}\p{Z}\p{Mn}\p{DI}]/u.test(character)) {
    return character === "'" ? `"'"` : `'${character}'`;
  }
  const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `U+${digits.padStart(4, "0")}`;
}

/** @param {Input} input @param {Token} token */
function scanFaultText(input, token) {
  const words = extras.scanner?.faults[token.fault ?? ""] ?? "";
  const [first] = textOf(input, token);
  return token.fault === "noToken" ? `${words}: it begins with ${describeCharacter(first)}` : words;
}

/** @param {Trial} trial */
function faultMessage({ input, steps, verdict, expected }) {
  const end = input.tokens.at(-1)?.end ?? 0;
  /** @type {Token} */
  const token = input.tokens[steps[steps.length - 1].position] ?? { symbol: END, begin: end, end };
  const place = extras.scanner && excerpt(input, token);
  if (token.fault) return message("bad", scanFaultText(input, token), place);
  const name = token.symbol === END ? "end of input" : labelOf(token.symbol);
  if (verdict === "loops" && exported.glr) {
    return message("bad", `there are too many readings to follow at ${name}`, place);
  }
  return message(
    "bad",
    verdict === "loops" ? `the table loops for ever at ${name}` : `unexpected ${name}`,
    place,
    html("small", {}, expected.length > 0 ? "could have come" : "no token could have come"),
    symbolChips(expected),
  );
}

/** @param {string} unknown */
function unknownWordMessage(unknown) {
  const start = unknown.slice(0, 2).toLowerCase();
  const near = extras.words.filter(([word]) => word.toLowerCase().startsWith(start));
  const tokens = near.length > 0 ? [...new Set(near.map(([, token]) => token))] : shownTokens;
  return message(
    "bad",
    `${unknown} is not a token`,
    html("small", {}, near.length > 0 ? "did you mean" : "the tokens are"),
    symbolChips(tokens.filter((token) => token !== ERROR && isShown(token))),
  );
}

/** @param {Input} input @param {Doubt} doubt */
function doubtMessage(input, doubt) {
  const text = `the action of ${doubt.pattern.steerer} could change the outcome`;
  return message("fair", `the page runs no C, and ${text}`, excerpt(input, doubt));
}

/**
 * Characters that are no token, with nothing between them, are one mistake.
 * @param {Input} input @param {RepairReport[]} reports
 */
function repairMessages(input, reports) {
  return reports.flatMap(({ message: text, place, opener }, id) => {
    const earlier = reports[id - 1]?.place;
    const isMoreOfIt = earlier?.fault === place.fault && place.begin <= earlier?.end;
    if (!text && place.fault === "noToken" && isMoreOfIt) return [];
    const note = opener && [
      html("small", {}, `to match this ${repairTables.names[opener.symbol]}`),
      excerpt(input, opener),
    ];
    return message("bad", text ?? scanFaultText(input, place), excerpt(input, place), note);
  });
}

/** @param {Trial} trial */
function outcomeMessages(trial) {
  const { input, verdict } = trial;
  if (input.reports?.length) return repairMessages(input, input.reports);
  return [verdict === "accepted" ? message("good", "accepted") : faultMessage(trial)];
}

/** @param {Trial} trial @returns {Content} */
function verdictOf(trial) {
  const { input, readings } = trial;
  if (input.unknown) return unknownWordMessage(input.unknown);
  return [
    ...outcomeMessages(trial),
    ...(readings ? readingWarnings(trial, readings) : []),
    ...input.doubts.map((doubt) => doubtMessage(input, doubt)),
  ];
}
