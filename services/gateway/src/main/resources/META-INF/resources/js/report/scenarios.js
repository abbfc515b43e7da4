// The results under every scenario, as paper has no menus to choose one.
import { card, el } from "../lib/dom.js";
import { figure, percentRange } from "../lib/format.js";
import { scenarioName } from "../lib/rarity.js";
import { dataTable, intervalColumn } from "../lib/table.js";
import { measure } from "../lib/units.js";

export function scenariosCard(assessment) {
  const { gauge, variables, scenarios, designEvents, failureProbabilities } = assessment;
  if (variables.length < 2) {
    return null;
  }
  const names = variables.map(({ name }) => name);
  const keys = (period) => [
    { title: "Scenario", value: (row) => scenarioName(row.scenario, names) },
    { title: period, value: (row) => row.returnPeriod, text: (row) => figure(row.returnPeriod, 6) },
  ];
  const sizes = variables
    .map(measure)
    .map((m) => intervalColumn(m.title, (row) => row.values[m.name], m.range, m.of));
  const lives = assessment.settings.serviceYears;
  const chance = (life) => (row) =>
    failureProbabilities.find(
      (each) =>
        each.scenario === row.scenario &&
        each.returnPeriod === row.returnPeriod &&
        each.serviceYears === life,
    )?.probability;
  const used = [...new Set([...designEvents, ...failureProbabilities].map((row) => row.scenario))];
  const grouped = (rows) =>
    used.flatMap((scenario) => rows.filter((row) => row.scenario === scenario));
  return card(
    "Every scenario",
    used.map((each) =>
      el("p", {}, el("strong", {}, `${scenarioName(each, names)}. `), scenarios[each]),
    ),
    designEvents.length > 0 &&
      dataTable({
        name: `${gauge} design events`,
        caption: "The most likely design events, with their 90% ranges",
        rows: grouped(designEvents),
        columns: [...keys("Return period (years)"), ...sizes],
      }),
    dataTable({
      name: `${gauge} failure probabilities`,
      caption: "Chance of failure of a design that has each variable at its own return level",
      rows: grouped(failureProbabilities.filter((row) => row.serviceYears === lives[0])),
      columns: [
        ...keys("Design (years)"),
        ...lives.map((life) =>
          intervalColumn(`In ${figure(life)} years`, chance(life), percentRange),
        ),
      ],
    }),
  );
}
