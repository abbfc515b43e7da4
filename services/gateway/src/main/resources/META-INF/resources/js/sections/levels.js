// What a designer asks: return levels, design events and the chance of failure.
import { failureChart, returnLevelChart } from "../charts/levels.js";
import { legend } from "../charts/parts.js";
import { chooser, menu } from "../lib/controls.js";
import { card, columns, el, figureOf, lead, note, show, stack, warningList } from "../lib/dom.js";
import { capital, figure, percent, percentRange, years } from "../lib/format.js";
import { nearestCentury, scenarioName } from "../lib/rarity.js";
import { dataTable, intervalColumn } from "../lib/table.js";
import { measure } from "../lib/units.js";

const PERIOD = {
  title: "Return period (years)",
  value: (row) => row.returnPeriod,
  text: (row) => figure(row.returnPeriod, 6),
};

function distinct(rows, key) {
  return [...new Set(rows.map((row) => row[key]))];
}

function scenarioOptions(rows, { variables }) {
  const names = variables.map(({ name }) => name);
  return distinct(rows, "scenario").map((scenario) => [scenario, scenarioName(scenario, names)]);
}

/** The return-level curves, with their table. */
export function returnLevelsCard({ assessment }) {
  const { gauge, variables, returnLevels } = assessment;
  const periods = distinct(returnLevels, "returnPeriod");
  const level = (m, t) =>
    returnLevels.find((each) => each.variable === m.name && each.returnPeriod === t)?.level;
  const measures = variables.map(measure);
  const t = nearestCentury(periods);
  const headline = measures.map((m) => `${m.name} is ${m.range(level(m, t))} ${m.unit}`.trim());
  return card(
    "How large, how often",
    lead(`The ${figure(t, 6)}-year ${headline.join("; the ")}.`),
    note(
      `A ${figure(t, 6)}-year value is passed once in ${figure(t, 6)} years on average, and may come in any year. ` +
        "Figures in brackets are the 90% range that the record allows.",
    ),
    columns(
      variables.map((each) =>
        figureOf(capital(each.description || each.name), returnLevelChart(assessment, each)),
      ),
    ),
    legend(
      ["line", "water", "Estimate"],
      ["band", "water", "90% range"],
      ["dot", "muted", "Observed"],
    ),
    dataTable({
      name: `${gauge} return levels`,
      caption: "Return levels",
      rows: periods.map((returnPeriod) => ({ returnPeriod })),
      columns: [
        PERIOD,
        ...measures.map((m) =>
          intervalColumn(m.title, (row) => level(m, row.returnPeriod), m.range, m.of),
        ),
      ],
    }),
  );
}

function designCard(assessment) {
  const { gauge, variables, designEvents, missingDesignEvents, scenarios } = assessment;
  if (designEvents.length === 0) {
    return null;
  }
  const options = scenarioOptions(designEvents, assessment);
  const values = variables
    .map(measure)
    .map((m) => intervalColumn(m.title, (row) => row.values[m.name], m.range, m.of));
  const [control, content] = chooser("Rarity by", options, options[0][0], (scenario) => [
    note(
      `Many floods share a return period; each of these is the most likely one. ${scenarios[scenario]}`,
    ),
    dataTable({
      name: `${gauge} design events ${scenario}`,
      caption: `Design events: ${options.find(([id]) => id === scenario)[1]}`,
      rows: designEvents.filter((event) => event.scenario === scenario),
      columns: [PERIOD, ...values],
    }),
    warningList(
      missingDesignEvents
        .filter((each) => each.scenario === scenario)
        .map((each) => `No ${figure(each.returnPeriod, 6)}-year event: ${each.reason}`),
    ),
  ]);
  return card(["Floods to design for", control], content);
}

function failureTable({ gauge }, rows, scenario, name) {
  const chance = (row, life) =>
    rows.find((each) => each.returnPeriod === row.returnPeriod && each.serviceYears === life)
      ?.probability;
  const lives = distinct(rows, "serviceYears");
  return dataTable({
    name: `${gauge} failure probabilities ${scenario}`,
    caption: `Chance of failure: ${name}`,
    rows: rows.filter((row) => row.serviceYears === lives[0]),
    columns: [
      { ...PERIOD, title: "Design (years)" },
      intervalColumn("Fails once in", (row) => row.failureReturnPeriod, years),
      ...lives.map((life) =>
        intervalColumn(`In ${figure(life)} years`, (row) => chance(row, life), percentRange),
      ),
    ],
  });
}

function failureContent(assessment, { scenario, returnPeriod }, name) {
  const rows = assessment.failureProbabilities.filter((row) => row.scenario === scenario);
  const chances = rows.filter((row) => row.returnPeriod === returnPeriod);
  const { design, serviceYears, probability } = chances[chances.length >> 1];
  const sizes = assessment.variables
    .map(measure)
    .map((m) => `${m.name} (${m.text(design[m.name])})`);
  return [
    lead(
      `A design for the ${figure(returnPeriod, 6)}-year ${sizes.join(" and ")} has a chance of ` +
        `${percent(probability.estimate)} of failing within ${figure(serviceYears)} years; ` +
        `the 90% range is ${percent(probability.lower)} to ${percent(probability.upper)}.`,
    ),
    note(`What counts as failure. ${assessment.scenarios[scenario]}`),
    failureChart(chances),
    failureTable(assessment, rows, scenario, name),
  ];
}

function failureCard(assessment) {
  const all = assessment.failureProbabilities;
  if (all.length === 0) {
    return null;
  }
  const scenarios = new Map(scenarioOptions(all, assessment));
  const periods = distinct(all, "returnPeriod");
  const state = {
    scenario: scenarios.has("or") ? "or" : all[0].scenario,
    returnPeriod: nearestCentury(periods),
  };
  const content = el("div", { class: "stack" });
  const change = (changes) => {
    Object.assign(state, changes);
    return show(content, failureContent(assessment, state, scenarios.get(state.scenario)));
  };
  const designs = periods.map((t) => [t, `${figure(t, 6)}-year`]);
  return card(
    [
      "The chance of failure in a service life",
      menu("Design", designs, state.returnPeriod, (returnPeriod) => change({ returnPeriod })),
      menu("Fails by", [...scenarios], state.scenario, (scenario) => change({ scenario })),
    ],
    change({}),
  );
}

export function levelsSection({ assessment }) {
  return stack(returnLevelsCard({ assessment }), designCard(assessment), failureCard(assessment));
}
