// What was believed about a gauge when, and what changed it.
import { card, note } from "../lib/dom.js";
import { figure, when } from "../lib/format.js";
import { nearestCentury } from "../lib/rarity.js";
import { dataTable, intervalColumn } from "../lib/table.js";
import { flowMeasure, volumeMeasure } from "../lib/units.js";

const MEASURES = { peak: () => flowMeasure("peak"), volume: volumeMeasure };

/** A column for each variable, at the newest assessment's period that is nearest to a century. */
function levelColumns({ returnLevels }) {
  const nearest = nearestCentury(returnLevels.map((each) => each.returnPeriod));
  return returnLevels
    .filter((each) => each.returnPeriod === nearest && each.variable in MEASURES)
    .map(({ variable, returnPeriod }) => {
      const measure = MEASURES[variable]();
      const level = (row) =>
        row.returnLevels.find(
          (each) => each.variable === variable && each.returnPeriod === returnPeriod,
        )?.level;
      const title = `${figure(returnPeriod, 6)}-year ${variable} (${measure.unit})`;
      return intervalColumn(title, level, measure.range, measure.of);
    });
}

/** The gauge's past assessments, the newest first. */
export function historySection({ history }) {
  const { gauge, total, assessments } = history;
  if (assessments.length === 0) {
    return card("What was believed when", note("The gauge has not been assessed yet."));
  }
  const table = dataTable({
    name: `${gauge} history`,
    caption: total > assessments.length ? `The newest of ${total} assessments` : "Assessments",
    rows: assessments,
    columns: [
      { title: "Made", value: (row) => row.time, text: (row) => when(row.time) },
      { title: "Floods", value: (row) => row.floods, text: (row) => row.floods },
      ...levelColumns(assessments[0]),
      {
        title: "What changed it",
        value: (row) => row.change.text + (row.converged ? "" : " The fit did not converge."),
      },
    ],
  });
  table.classList.add("history");
  return card(
    "What was believed when",
    note("A new flood, a revised reading or a setting brings a new assessment."),
    table,
  );
}
