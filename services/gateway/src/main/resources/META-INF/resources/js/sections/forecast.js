import { card, disclosure, lead, note, warningList } from "../lib/dom.js";
import { capital, count, figure, when } from "../lib/format.js";
import { dataTable, intervalColumn } from "../lib/table.js";
import { flowMeasure } from "../lib/units.js";

/** A share of the members, which unlike a modelled chance can be all of them. */
function share(p) {
  return p > 0 && p < 0.01 ? "<1%" : `${p < 1 ? Math.min(99, Math.round(100 * p)) : 100}%`;
}

function chanceColumn(title, value) {
  return { title, value, text: (row) => share(value(row)) };
}

/** What the latest ensemble forecast makes of the alert levels and return periods. */
export function forecastSection({ forecast }) {
  const { gauge, leads, members, issued, notes } = forecast;
  const source = `${count(members, "member")}, issued ${when(issued)}.`;
  const last = leads.at(-1);
  if (!last) {
    return card("Forecast", note(`The readings have overtaken the last forecast: ${source}`));
  }
  const flow = flowMeasure();
  const chances = last.levels.map(({ level, probability }) => `${level} ${share(probability)}`);
  const table = dataTable({
    name: `${gauge} forecast`,
    caption: "The chance of having reached each level and return period",
    rows: leads,
    columns: [
      { title: "Time", value: (row) => row.time, text: (row) => when(row.time) },
      intervalColumn(flow.title, (row) => row.discharge, flow.range, flow.of),
      ...last.levels.map(({ level }, i) =>
        chanceColumn(capital(level), (row) => row.levels[i].probability),
      ),
      ...last.returnPeriods.map(({ returnPeriod }, i) =>
        chanceColumn(`${figure(returnPeriod, 6)} yr`, (row) => row.returnPeriods[i].probability),
      ),
    ],
  });
  return card(
    "Forecast",
    chances.length > 0 &&
      lead(`The chance of having reached each level by ${when(last.time)}: ${chances.join(", ")}.`),
    note(
      `${source} The chances count the running flood, if there is one, as well as what is to come.`,
    ),
    warningList(notes),
    disclosure("Step by step", table),
  );
}
