// What the stepper says of a GLR parser's readings, in the words of --try.
"use strict";

/** @param {Readings} readings */
function countText({ count, hasCycle }) {
  return hasCycle ? "endlessly many" : count === COUNT_LIMIT ? "more than 10^19" : String(count);
}

/** @param {Readings} readings @param {boolean | undefined} loses */
function fateText({ ambiguous, hasMerges }, loses) {
  if (loses) return ", which loses by %dprec";
  if (ambiguous) return "";
  return hasMerges ? ", which %merge joins with others" : ", which %dprec chooses";
}

/**
 * Which reading is shown, between buttons for its neighbours.
 * @param {Trial} trial @param {number} choice @param {(choice: number) => void} choose
 */
function readingChooser({ readings, verdict, loses }, choice, choose) {
  if (!readings || verdict !== "accepted" || (readings.count === 1n && !readings.hasCycle)) {
    return null;
  }
  const shown = Math.min(Number(readings.count), MOST_READINGS_SHOWN);
  /** @param {string} id @param {string} text @param {number} step */
  const button = (id, text, step) => {
    const click = () => {
      choose((choice + shown + step) % shown);
      byId(id).focus();
    };
    return shown > 1 && html("button", { id, class: "more", click }, text);
  };
  const title = `reading ${choice + 1} of ${countText(readings)}${fateText(readings, loses)}`;
  return html(
    "div",
    { class: "line" },
    button("previous-reading", "Previous", -1),
    button("next-reading", "Next", 1),
    html("span", { id: "reading" }, title),
    readings.count > shown && html("small", {}, `only the first ${shown} are shown`),
  );
}

/** @param {Trial} trial @param {Readings} readings */
function readingWarnings({ input, steps }, { ambiguous }) {
  const warnings = [];
  if (steps.some(({ action }) => action.kind === "reduce" && rules[action.target].predicate)) {
    warnings.push(message("fair", "the page runs no C, and takes every %?{ } to hold"));
  }
  if (ambiguous) {
    const name = labelOf(symbolInto(ambiguous.above.state));
    const upToIt = input.tokens.slice(0, ambiguous.above.position);
    const end = upToIt.at(-1)?.end ?? 0;
    warnings.push(
      message(
        "fair",
        `syntax is ambiguous: nothing chooses among the readings of this ${name}`,
        excerpt(input, { begin: upToIt[ambiguous.below.position]?.begin ?? end, end }),
        html("small", {}, "the parser will stop with an error; see %dprec and %merge"),
      ),
    );
  }
  return warnings;
}
