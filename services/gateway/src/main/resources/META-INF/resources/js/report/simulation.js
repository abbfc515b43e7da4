// The report of `simulate`.
import { fanChart, fanLegend } from "../charts/fan.js";
import { card, columns, facts, figureOf, lead, note, warningList } from "../lib/dom.js";
import { count, fixed, when } from "../lib/format.js";
import { dataTable } from "../lib/table.js";
import { flowMeasure } from "../lib/units.js";
import { scoreColumn } from "../sections/margins.js";
import { embedded, present, repeatCard } from "./page.js";

const { provenance, seed, files, fans, simulation } = embedded();
const { gauges, pairs, traces, days, conditional } = simulation;

function fansCard() {
  const [drawnTraces, drawnDays] = [fans[0].traces, fans[0].days.length];
  return card(
    "The traces",
    lead(
      `${count(traces, "trace")} of ${count(days, "day")} from ${when(simulation.start)}. `,
      conditional && "They follow the recorded flows of the day before. ",
      "They know nothing of the weather, and are no forecast.",
    ),
    warningList([...files.flatMap((file) => file.warnings), ...simulation.warnings]),
    columns(fans.map((fan) => figureOf(fan.gauge, fanChart(fan)))),
    fanLegend(),
    (drawnTraces < traces || drawnDays < days) &&
      note(
        `Drawn from the first ${count(drawnTraces, "trace")} and their first ${count(drawnDays, "day")}.`,
      ),
  );
}

function flowsTable() {
  const flow = flowMeasure();
  const rows = gauges.flatMap(({ gauge, observed, simulated }) => [
    { gauge, source: "record", ...observed },
    { gauge, source: "simulated", ...simulated },
  ]);
  const quantiles = Object.keys(rows[0].quantiles).map((key) => ({
    title: `${Number((100 * key).toPrecision(6))}%`,
    value: (row) => flow.of(row.quantiles[key]),
  }));
  return dataTable({
    name: "simulated flows",
    caption: `Daily flows (${flow.unit}), beside the record's on the same calendar days`,
    rows,
    columns: [
      { title: "Gauge", value: (row) => row.gauge },
      { title: "Source", value: (row) => row.source },
      { title: "Mean", value: (row) => flow.of(row.mean) },
      { title: "SD", value: (row) => flow.of(row.sd) },
      scoreColumn("Skew", (row) => row.skew),
      ...quantiles,
      scoreColumn("Day-to-day tau", (row) => row.lagTau, 3),
    ],
  });
}

function checksCard() {
  return card(
    "Against the record",
    lead(
      conditional
        ? "The traces share their start, so they vary less than the record's years and their taus are lower. To judge the model, use --unconditional."
        : `The largest difference in any Kendall's tau is ${fixed(simulation.largestTauError, 3)}.`,
    ),
    flowsTable(),
    pairs.length > 0 &&
      dataTable({
        name: "simulated dependence",
        caption: "Kendall's tau between gauges",
        rows: pairs,
        columns: [
          { title: "Pair", value: (row) => row.pair.join(", ") },
          scoreColumn("Record", (row) => row.observed, 3),
          scoreColumn("Simulated", (row) => row.simulated, 3),
        ],
      }),
  );
}

function dataCard() {
  const families = ({ id }) =>
    Object.entries(gauges.find(({ gauge }) => gauge === id).margins)
      .map(([family, chosen]) => `${family} (${chosen})`)
      .join(", ");
  return card(
    "Data and settings",
    dataTable({
      name: "records",
      caption: "The records",
      rows: files,
      columns: [
        { title: "Gauge", value: (file) => file.id },
        {
          title: "Record",
          value: (file) =>
            `${count(file.readings, "reading")}, ${when(file.first)} to ${when(file.last)}`,
        },
        { title: "Read in", value: (file) => file.unit },
        { title: "Distributions (days chosen)", value: families },
      ],
    }),
    facts([
      ["Model", simulation.model],
      ["Vine structure", simulation.structure],
      ["Days pooled on each side", simulation.window],
      ["Seed", seed],
    ]),
  );
}

const title = gauges.length === 1 ? gauges[0].gauge : `A basin of ${gauges.length} gauges`;
present({ kind: "Simulated flows", title, hasUnits: true }, () => [
  fansCard(),
  checksCard(),
  dataCard(),
  repeatCard(provenance),
]);
