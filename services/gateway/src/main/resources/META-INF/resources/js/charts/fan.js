import { momentOf, when } from "../lib/format.js";
import { flowMeasure } from "../lib/units.js";
import { chart } from "./chart.js";
import { band, grid, legend, line, timeAxis, tooltip, yAxis } from "./parts.js";

/** Ticks at evenly spaced days, as many as there is room for. */
function dayTicks(days, p) {
  const every = Math.ceil(days.length / Math.max(2, Math.floor(p.width / 90)));
  const customValues = days.filter((_, i) => i % every === 0).map(({ date }) => momentOf(date));
  const formatter = days.length > 365 ? "{MMM} {yyyy}" : "{d} {MMM}";
  return { axisLabel: { customValues, formatter }, axisTick: { show: true, customValues } };
}

export function fanLegend() {
  return legend(
    ["line", "water", "Median"],
    ["strong-band", "water", "Half of the traces"],
    ["band", "water", "Nine in ten"],
  );
}

/**
 * The range of a gauge's flows over `days`, each with its `date` and the quantiles `p5`, `p25`,
 * `p50`, `p75` and `p95`. The fan opens from the flow `start` on the date `from`, if given.
 */
export function fanChart({ gauge, days, from, start }) {
  const flow = flowMeasure();
  const known = { date: from, p5: start, p25: start, p50: start, p75: start, p95: start };
  const all = from ? [known, ...days] : days;
  const at = (key) => all.map((day) => [momentOf(day.date), flow.of(day[key])]);
  const describe = ([{ dataIndex }]) => {
    const { date, p5, p50, p95 } = all[dataIndex];
    return [when(date), `${flow.range({ estimate: p50, lower: p5, upper: p95 })} ${flow.unit}`];
  };
  const build = (p) => ({
    grid: grid({ bottom: 26 }),
    xAxis: timeAxis(p, dayTicks(all, p)),
    yAxis: yAxis(p, flow.title, { min: 0, splitNumber: 4 }),
    tooltip: tooltip(p, describe, { trigger: "axis" }),
    series: [
      band(at("p5"), at("p95"), p.water),
      band(at("p25"), at("p75"), p.water, 0.24),
      line(at("p50"), p.water),
    ],
  });
  return chart(`The range of flows at ${gauge}`, build, { height: 230 });
}
