// What every report has: its heading, its controls, and how to repeat the run.
import { switcher } from "../lib/controls.js";
import { card, el, facts, note, show, stack } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { SYSTEMS, setUnits } from "../lib/units.js";

/** The document that Freshet wrote into the page. */
export function embedded() {
  // A seed may have more digits than a number holds here.
  const exact = (key, value, context) =>
    key === "seed" && Math.abs(value) > Number.MAX_SAFE_INTEGER ? context?.source : value;
  return JSON.parse(document.getElementById("report-data").textContent, exact);
}

export function part(title) {
  return el("h2", { class: "part" }, title);
}

/** The command, the files that it read, and the program that ran it. */
export function repeatCard({ version, java, command, inputs }, ...more) {
  // A line that broke after a hyphen would read as two words.
  const words = command.split(/( )/).map((word) => (word === " " ? word : el("span", {}, word)));
  return card(
    "Repeating this run",
    el("pre", { "data-testid": "command" }, words),
    more,
    inputs.map(({ name, bytes, sha256 }) =>
      facts([
        ["File", `${name}, ${count(bytes, "byte")}`],
        ["SHA-256", sha256],
      ]),
    ),
    facts([
      ["Freshet", version],
      ["Java", java],
    ]),
    note("The same input, version and Java give the same figures on the same kind of processor."),
  );
}

/** Draws the report. `build()` gives its body, again when the units change. */
export function present({ kind, title, hasUnits }, build) {
  document.title = `${title}: ${kind.toLowerCase()}`;
  const body = stack(build());
  const convert = (system) => {
    setUnits(system);
    show(body, build());
  };
  const controls = el(
    "div",
    { class: "controls" },
    hasUnits && switcher("Units", SYSTEMS, "metric", convert),
    el("button", { type: "button", onclick: () => window.print() }, "Print"),
  );
  const heading = el("header", {}, note(`Freshet · ${kind}`), el("h1", {}, title), controls);
  document.body.append(el("main", { class: "stack" }, heading, body));
}
