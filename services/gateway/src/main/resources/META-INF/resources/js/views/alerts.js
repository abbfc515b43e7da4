import { gaugeLink } from "../app/pieces.js";
import { card, el, note } from "../lib/dom.js";
import { capital, when } from "../lib/format.js";
import { levelBadge } from "../lib/rarity.js";

/** An alert's sentence without its opening, which repeats the level and the gauge. */
function gist(text, gauge) {
  const opening = [`(${gauge}): `, ` ${gauge}: `].find((end) => text.includes(end));
  return opening ? capital(text.slice(text.indexOf(opening) + opening.length)) : text;
}

/** Recent alerts, each in its latest state. With `nameOf(gauge)`, each links to its gauge. */
export function alertsCard(alerts, nameOf) {
  const item = ({ gauge, level, state, issued, text }) =>
    el(
      "li",
      { "data-testid": "alert", "data-state": state },
      state === "cleared" ? el("span", { class: "level" }, `Cleared ${level}`) : levelBadge(level),
      el(
        "div",
        {},
        nameOf && [el("a", { href: gaugeLink(gauge) }, nameOf(gauge)), " "],
        el("time", { datetime: issued }, when(issued)),
        el("p", {}, gist(text, gauge)),
      ),
    );
  return card(
    "Recent alerts",
    alerts.length > 0 ? el("ul", { class: "alerts" }, alerts.map(item)) : note("None."),
  );
}
