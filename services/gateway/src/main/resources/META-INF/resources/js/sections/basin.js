// A basin's gauges together. `names` is a Map from a gauge's id to its name, where it has one.
import { fanChart, fanLegend } from "../charts/fan.js";
import { treeChart } from "../charts/tree.js";
import { card, columns, disclosure, el, figureOf, lead, note, warningList } from "../lib/dom.js";
import { capital, count, figure, percent, sentence, when } from "../lib/format.js";
import { levelBadge } from "../lib/rarity.js";
import { dataTable } from "../lib/table.js";
import { flowMeasure } from "../lib/units.js";
import { copulaName } from "./copulas.js";

const STATE_WORDS = { H: "high", M: "medium", L: "low" };

function naming(names) {
  return (id) => names?.get(id) ?? id;
}

function chanceColumn(title, value, text = percent) {
  return { title, value, text: (row) => text(value(row)), numeric: true };
}

function alertTable({ basin, alerts, gauges, traces }, nameOf) {
  // No trace in a thousand is a small chance, not none.
  const text = (p) => (p === 0 ? `<${percent(Math.max(0.001, 1 / traces))}` : percent(p));
  return dataTable({
    name: `${basin} alert chances`,
    caption: "The chance of passing each level's flow on some day",
    rows: alerts,
    columns: [
      { title: "Level", value: (row) => row.level, text: (row) => levelBadge(row.level) },
      chanceColumn("Any gauge", (row) => row.one, text),
      chanceColumn("Two or more", (row) => row.several, text),
      chanceColumn("All", (row) => row.all, text),
      ...gauges.map((id) =>
        chanceColumn(
          nameOf(id),
          (row) => row.gauges.find((each) => each.gauge === id)?.probability,
          text,
        ),
      ),
    ],
  });
}

function quantileTable({ basin, flows }) {
  const flow = flowMeasure();
  const quantile = (n) => ({
    title: `${n}% (${flow.unit})`,
    value: (row) => flow.of(row[`p${n}`]),
  });
  return dataTable({
    name: `${basin} outlook`,
    caption: "Quantiles of daily mean flow",
    rows: flows.flatMap(({ gauge, days }) => days.map((day) => ({ gauge, ...day }))),
    columns: [
      { title: "Gauge", value: (row) => row.gauge },
      { title: "Date", value: (row) => row.date },
      ...[5, 25, 50, 75, 95].map(quantile),
    ],
  });
}

export function outlookSection({ outlook, names }) {
  const nameOf = naming(names);
  const { flows, from, alerts } = outlook;
  return card(
    `The ${flows[0].days.length} days after ${when(from)}`,
    lead(outlook.note),
    warningList(outlook.warnings.map(sentence)),
    alerts.length > 0 && alertTable(outlook, nameOf),
    el(
      "div",
      { class: "multiples fans" },
      flows.map((each) => figureOf(nameOf(each.gauge), fanChart({ ...each, from }))),
    ),
    fanLegend(),
    disclosure(
      `Day by day, from ${count(outlook.traces, "simulated trace")}`,
      quantileTable(outlook),
    ),
  );
}

function pairOf(pairs, first, second) {
  return pairs.find(({ pair }) => pair.includes(first) && pair.includes(second));
}

function matrix({ basin, gauges, pairs }, nameOf) {
  const chance = (row, column) => (row === column ? null : pairOf(pairs, row, column).synchronous);
  const shaded = (p) => {
    const cell = el("span", { class: "heat" }, percent(p));
    cell.style.setProperty("--share", p ?? 0);
    return cell;
  };
  return dataTable({
    name: `${basin ?? ""} synchrony`,
    caption: "How often two gauges are in the same state",
    rows: gauges,
    columns: [
      { title: "Gauge", value: nameOf, text: (id) => `${gauges.indexOf(id) + 1}. ${nameOf(id)}` },
      ...gauges.map((id, i) => ({
        ...chanceColumn(String(i + 1), (row) => chance(row, id), shaded),
        parts: [{ title: nameOf(id), value: (row) => chance(row, id) }],
      })),
    ],
  });
}

function highTable({ basin, givenHigh, observed }, nameOf) {
  const flow = flowMeasure();
  const recorded = (list, row) => list.find(({ gauge }) => gauge === row.gauge);
  const fromRecord = observed && [
    chanceColumn("In the record", (row) => recorded(observed.givenHigh, row)?.allOthers),
    {
      title: `High above (${flow.unit})`,
      value: (row) => flow.of(recorded(observed.limits, row)?.high),
    },
  ];
  return dataTable({
    name: `${basin ?? ""} given high`,
    caption: "When one runs high, how often all do",
    rows: givenHigh,
    columns: [
      { title: "Gauge", value: (row) => nameOf(row.gauge) },
      chanceColumn("Model", (row) => row.allOthers),
      ...(fromRecord ?? []),
    ],
  });
}

function stateTable({ basin, gauges, states, observed }, nameOf) {
  return dataTable({
    name: `${basin ?? ""} states`,
    caption: "States, the likeliest first",
    rows: Object.keys(states),
    columns: [
      ...gauges.map((id, i) => ({
        title: nameOf(id),
        value: (state) => capital(STATE_WORDS[state[i]]),
      })),
      chanceColumn("Model", (state) => states[state]),
      ...(observed ? [chanceColumn("In the record", (state) => observed.states[state])] : []),
    ],
  });
}

export function synchronySection({ synchrony, names }) {
  const nameOf = naming(names);
  const { gauges, synchronous, observed } = synchrony;
  return card(
    "How often the rivers run together",
    lead(
      `On ${percent(synchronous)} of days, all ${gauges.length} gauges are in the same state: high, medium or low.`,
      observed &&
        ` The record of ${count(observed.days, "day")} has ${percent(observed.synchronous)}.`,
    ),
    warningList(synchrony.warnings),
    columns(matrix(synchrony, nameOf), highTable(synchrony, nameOf)),
    disclosure("Every state", stateTable(synchrony, nameOf)),
  );
}

/** The vine's first tree. With the synchrony, each link shows how often its gauges agree. */
export function treeSection({ vine, synchrony, names }) {
  const nameOf = naming(names);
  const links = vine.edges
    .filter(({ given }) => given.length === 0)
    .map(({ pair, copula }) => ({
      pair,
      text: synchrony ? percent(pairOf(synchrony.pairs, ...pair).synchronous) : copulaName(copula),
      tip: [pair.map(nameOf).join(" and "), `Copula: ${copulaName(copula)}`],
    }));
  const table = dataTable({
    name: "vine",
    caption: "The edges of the vine",
    rows: vine.edges,
    columns: [
      { title: "Tree", value: (edge) => edge.given.length + 1 },
      { title: "Pair", value: (edge) => edge.pair.map(nameOf).join(", ") },
      { title: "Given", value: (edge) => edge.given.map(nameOf).join(", ") },
      { title: "Copula", value: (edge) => copulaName(edge.copula) },
      {
        title: "Parameters",
        value: (edge) => edge.copula.parameters.join(" "),
        text: (edge) => edge.copula.parameters.map((x) => figure(x)).join(", "),
      },
    ],
  });
  return card(
    "Which gauges are most closely tied",
    note(
      "The strongest links that join all the gauges. They are statistical, and need not follow the river.",
      synchrony && " Each shows how often its two gauges are in the same state.",
    ),
    treeChart(vine.variables, links, nameOf),
    disclosure("The model behind it", table),
  );
}
