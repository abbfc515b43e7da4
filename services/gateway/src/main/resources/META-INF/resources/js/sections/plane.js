import { chart } from "../charts/chart.js";
import { legend } from "../charts/parts.js";
import { planeOption, scaleAdvice } from "../charts/plane.js";
import { menu, switcher } from "../lib/controls.js";
import { card, el, note, show } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { scenarioName } from "../lib/rarity.js";
import { whatIf } from "./what-if.js";

const SCALES = [
  [false, "Linear"],
  [true, "Log"],
];

function caption({ assessment, live, scenario }) {
  const joint = assessment.isolines.some((each) => each.scenario === scenario);
  return [
    legend(
      [
        "dot",
        "muted",
        count(assessment.floods, assessment.events.length > 0 ? "past flood" : "event"),
      ],
      live?.flood && ["track", "flood", "The running flood"],
      ["line", "water", "Equally rare floods"],
      ["band", "water", "90% range"],
      joint && ["diamond", "water", "Design event"],
    ),
    note(
      "The further up and to the right, the rarer. A point on the 10-year line is exceeded once in ",
      `10 years on average, in this sense. ${assessment.scenarios[scenario]}`,
    ),
  ];
}

/**
 * The floods among the isolines; null for one variable. With `rate(event)`, a click asks how rare
 * a point is. Its `update({ live })` moves the running flood.
 */
export function planeSection({ assessment, live, rate }) {
  const names = assessment.variables.map(({ name }) => name);
  if (names.length < 2) {
    return null;
  }
  const scenarios = [
    ...new Set(assessment.isolines.map((each) => each.scenario)),
    ...names.slice(0, 2),
  ];
  const { possible, crowded } = scaleAdvice(assessment);
  const scenario = scenarios.includes(live?.scenario) ? live.scenario : scenarios[0];
  const state = { assessment, live, scenario, logarithmic: crowded, asked: null };
  const below = el("div", {}, caption(state));
  const change = (changes) => {
    show(below, caption(Object.assign(state, changes)));
    picture.redraw();
  };
  const panel = rate && whatIf(assessment, rate, (asked) => change({ asked }));
  const onCreate = (instance) =>
    instance.getZr().on("click", ({ offsetX, offsetY }) => {
      if (panel && instance.containPixel("grid", [offsetX, offsetY])) {
        panel.ask(instance.convertFromPixel("grid", [offsetX, offsetY]));
      }
    });
  const label = `Floods by ${names[0]} and ${names[1]}, with lines of equal return period`;
  const picture = chart(label, (p) => planeOption(state, p), { height: 440, onCreate });
  picture.dataset.testid = "plane";
  const options = scenarios.map((each) => [each, scenarioName(each, names)]);
  const section = card(
    [
      "How floods here compare",
      menu("Rarity by", options, scenario, (chosen) => change({ scenario: chosen })),
      possible && switcher("Scale", SCALES, crowded, (logarithmic) => change({ logarithmic })),
    ],
    el("div", { class: panel ? "beside" : null }, el("div", {}, picture, below), panel),
  );
  section.update = (documents) => change({ live: documents.live });
  return section;
}
