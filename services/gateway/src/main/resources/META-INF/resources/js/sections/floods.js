import { chart } from "../charts/chart.js";
import { grid, pointTips, timeAxis, yAxis } from "../charts/parts.js";
import { card, lead, note, stack, warningList } from "../lib/dom.js";
import { capital, count, figure, momentOf, sentence, when } from "../lib/format.js";
import { dataTable } from "../lib/table.js";
import { flowMeasure, volumeMeasure } from "../lib/units.js";

function newYear({ peakTime }, yearsOn) {
  return Date.UTC(new Date(peakTime).getUTCFullYear() + yearsOn);
}

function peaksChart(events, peak) {
  const data = events.map((event) => ({
    value: [momentOf(event.peakTime), peak.of(event.peak)],
    tip: [when(event.peakTime), peak.text(event.peak)],
  }));
  const build = (p) => ({
    grid: grid({ bottom: 26 }),
    xAxis: timeAxis(p, { min: newYear(events[0], 0), max: newYear(events.at(-1), 1) }),
    yAxis: yAxis(p, peak.title),
    tooltip: pointTips(p),
    series: { type: "bar", data, barWidth: p.narrow ? 2 : 4, itemStyle: { color: p.water } },
  });
  return chart("Each flood's peak through time", build, { height: 240 });
}

function floodTable({ gauge, events }, peak) {
  const volume = volumeMeasure();
  const time = (title, key) => ({ title, value: (row) => row[key], text: (row) => when(row[key]) });
  const rows = [...events]
    .sort((a, b) => b.peak - a.peak)
    .map((event, i) => ({ ...event, rank: i + 1 }));
  const extent = [
    { title: volume.title, value: (row) => volume.of(row.volume) },
    {
      title: "Duration (hours)",
      value: (row) => row.duration,
      text: (row) => figure(row.duration, 4),
    },
    time("Start", "start"),
    time("End", "end"),
  ];
  return dataTable({
    name: `${gauge} floods`,
    caption: "Floods, the highest first",
    rows,
    columns: [
      { title: "Rank", value: (row) => row.rank, text: (row) => row.rank },
      time("Peak on", "peakTime"),
      { title: peak.title, value: (row) => peak.of(row.peak) },
      ...(events.some((event) => event.volume !== null) ? extent : []),
    ],
  });
}

/** The floods drawn from the record, and the years that gave none. */
export function floodsSection({ floods }) {
  const { gauge, events, variables, skipped, problem } = floods;
  const peak = flowMeasure("peak");
  return stack(
    card(
      "Floods in the record",
      lead(
        `${count(events.length, "flood")}${events.length > 0 ? `, ${figure(floods.eventsPerYear, 2)} a year` : ""}.`,
      ),
      note(variables.map((each) => `${capital(each.name)}: ${each.description}. `)),
      warningList([...(problem ? [sentence(problem.reason)] : []), ...(floods.warnings ?? [])]),
      events.length > 0 && [peaksChart(events, peak), floodTable(floods, peak)],
    ),
    skipped.length > 0 &&
      card(
        "Years left out",
        dataTable({
          name: `${gauge} years left out`,
          caption: count(skipped.length, "water year"),
          rows: skipped,
          columns: [
            { title: "Water year", value: (row) => String(row.year) },
            { title: "Reason", value: (row) => capital(row.reason) },
          ],
        }),
      ),
  );
}
