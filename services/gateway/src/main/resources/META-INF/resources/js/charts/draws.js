// The draws of a model's parameters, one at a time and in pairs.
import { chart } from "./chart.js";
import { dots, grid, line, xAxis, yAxis } from "./parts.js";

const BINS = 28;

/** The median and 90% bounds of draws. */
export function summarise(draws) {
  const sorted = [...draws].sort((a, b) => a - b);
  const at = (p) => sorted[Math.round(p * (sorted.length - 1))];
  return { estimate: at(0.5), lower: at(0.05), upper: at(0.95), least: at(0.002), most: at(0.998) };
}

export function correlation(first, second) {
  const centred = (values) => {
    const mean = values.reduce((sum, x) => sum + x) / values.length;
    return values.map((x) => x - mean);
  };
  const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
  const [a, b] = [centred(first), centred(second)];
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0;
}

/** A histogram. It is not smoothed, so a pile of draws against a bound stays in sight. */
export function densityChart(name, draws) {
  const { least, most } = summarise(draws);
  const width = (most - least) / BINS;
  const counts = new Array(BINS).fill(0);
  for (const x of draws.filter((draw) => draw >= least && draw <= most)) {
    counts[Math.min(BINS - 1, Math.floor((x - least) / width) || 0)]++;
  }
  const outline = counts.flatMap((n, i) => [i, i + 1].map((edge) => [least + edge * width, n]));
  const build = (p) => ({
    grid: grid({ left: 14, right: 14, top: 6, bottom: 24 }),
    xAxis: xAxis(p, "", { scale: true, splitNumber: 3, splitLine: { show: false } }),
    yAxis: { show: false },
    series: [line(outline, p.water, { width: 1, areaStyle: { opacity: 0.25 } })],
  });
  return chart(`The density of ${name}`, build, { height: 120 });
}

export function pairChart(draws, first, second) {
  const points = draws[first].map((x, i) => [x, draws[second][i]]);
  return chart(`Draws of ${first} and ${second}`, (p) => ({
    grid: grid(),
    xAxis: xAxis(p, first, { scale: true }),
    yAxis: yAxis(p, second, { scale: true }),
    series: [dots(points, p.water, { symbolSize: 4, opacity: 0.35, silent: true })],
  }));
}
