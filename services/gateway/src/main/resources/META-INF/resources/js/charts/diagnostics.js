// Plots that show how well a model fits.
import { figure } from "../lib/format.js";
import { chart } from "./chart.js";
import { band, dots, grid, line, pointTips, xAxis, yAxis } from "./parts.js";

const UNIT_RANGE = { min: 0, max: 1, interval: 0.25 };
const UNIT_SQUARE = [UNIT_RANGE, UNIT_RANGE];

function scatter(label, [across, up], points, guides, limits = [{}, {}]) {
  const data = points.map((value) => ({
    value,
    tip: [`${across}: ${figure(value[0])}`, `${up}: ${figure(value[1])}`],
  }));
  return chart(label, (p) => ({
    grid: grid(),
    xAxis: xAxis(p, across, limits[0]),
    yAxis: yAxis(p, up, limits[1]),
    tooltip: pointTips(p),
    series: [...guides(p), dots(data, p.water, { symbolSize: 6 })],
  }));
}

function diagonal(from, to, p) {
  const ends = [from, to].map((x) => [x, x]);
  return line(ends, p.muted, { width: 1, type: "dashed" });
}

/** Observed against fitted values, in the units of a measure. */
export function quantilePlot(observed, fitted, m) {
  const points = observed.map((value, i) => [m.of(fitted[i]), m.of(value)]);
  const all = points.flat();
  const unit = m.unit ? ` (${m.unit})` : "";
  return scatter(`Q-Q plot of the ${m.name}`, [`Fitted${unit}`, `Observed${unit}`], points, (p) => [
    diagonal(Math.min(...all), Math.max(...all), p),
  ]);
}

export function probabilityPlot(positions, fitted, name) {
  const points = positions.map((position, i) => [fitted[i], position]);
  const titles = ["Fitted probability", "Observed probability"];
  return scatter(
    `P-P plot of the ${name}`,
    titles,
    points,
    (p) => [diagonal(0, 1, p)],
    UNIT_SQUARE,
  );
}

/** Under perfect dependence the points follow K₀(w) = w − w ln w (Genest and Boies 2003). */
export function kPlot({ points }) {
  const perfect = Array.from({ length: 101 }, (_, i) => (i / 100) ** 2).map((w) => [
    w,
    w && w - w * Math.log(w),
  ]);
  return scatter(
    "K-plot",
    ["Expected if independent", "Observed"],
    points.map(({ independent, observed }) => [independent, observed]),
    (p) => [diagonal(0, 1, p), line(perfect, p.muted, { width: 1 })],
    UNIT_SQUARE,
  );
}

export function chiPlot({ points, bound }) {
  const level = (chi) => [-1, 1].map((lambda) => [lambda, chi]);
  const unit = { min: -1, max: 1, interval: 0.5 };
  return scatter(
    "Chi-plot",
    ["λ, distance from the centre", "χ, local dependence"],
    points.map(({ lambda, chi }) => [lambda, chi]),
    (p) => [band(level(-bound), level(bound), p.muted)],
    [unit, unit],
  );
}
