// Starts the page. The address after `#` names the view, so links and the Back button work.
"use strict";

/** @type {Record<string, (path: string[]) => View>} */
const tabs = {
  rules: rulesView,
  sets: setsView,
  states: statesView,
  automaton: automatonView,
  table: tableView,
  conflicts: conflictsView,
  stepper: stepperView,
};
const routes = new Map([...Object.entries(tabs), ["token", tokenView]]);

/** These take all keys for themselves. */
const FIELDS = 'input[type="text"], textarea, select';

/** @type {View | undefined} */
let currentView;

/** @param {string} part */
function decoded(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function showAddress() {
  const [name, ...path] = location.hash.slice(1).split("/").map(decoded);
  const route = routes.has(name) ? name : "rules";
  for (const link of byId("tabs").querySelectorAll("a")) {
    link.setAttribute("aria-current", link.hash === `#${route}` ? "page" : "false");
  }
  const main = byId("view");
  const staysInPlace = main.dataset.route === route && path.length > 0;
  main.dataset.route = route;
  currentView = (routes.get(route) ?? rulesView)(path);
  refill(main, currentView.element);
  if (!staysInPlace) scrollTo(0, 0);
  main.focus({ preventScroll: true });
  currentView.shown?.();
}

/** @param {string} address */
function goTo(address) {
  if (location.hash === address) showAddress();
  else location.hash = address;
}

function switchTheme() {
  const { style } = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : prefersDark;
  style.colorScheme = isDark ? "light" : "dark";
}

/** @param {KeyboardEvent} event */
function handleKey(event) {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  if (event.target instanceof Element && event.target.matches(FIELDS)) {
    if (event.key === "Escape") byId("view").focus({ preventScroll: true });
    return;
  }
  /** @type {Record<string, () => void>} */
  const keys = { "/": () => byId("search").focus(), t: switchTheme, ...currentView?.keys };
  Object.keys(tabs).forEach((name, place) => (keys[place + 1] = () => goTo(`#${name}`)));
  if (!keys[event.key]) return;
  event.preventDefault();
  keys[event.key]();
}

/** @param {string} name @param {number} place */
function tabLink(name, place) {
  const count = name === "conflicts" ? exported.shift_reduce + exported.reduce_reduce : 0;
  const kind = exported.glr ? "fair" : "bad";
  const badge = count > 0 && html("span", { class: `badge ${kind}` }, count);
  return html("a", { href: `#${name}`, "aria-keyshortcuts": place + 1 }, name, badge);
}

const sizes = [counted(rules.length - 1, "rule"), counted(states.length, "state")];
refill(byId("facts"), [(exported.glr ? "GLR on " : "") + exported.method, ...sizes].join(" · "));
refill(byId("tabs"), Object.keys(tabs).map(tabLink));
setUpSearch(/** @type {HTMLInputElement} */ (byId("search")), byId("matches"));
byId("theme").addEventListener("click", switchTheme);
addEventListener("keydown", handleKey);
addEventListener("hashchange", showAddress);
showAddress();
