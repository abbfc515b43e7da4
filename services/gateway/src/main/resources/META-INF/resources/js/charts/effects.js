// How a risk figure moves with the parameters. `response` has its `title` and converts by `of`.
import { figure } from "../lib/format.js";
import { chart } from "./chart.js";
import { grid, legend, line, pointTips, xAxis, yAxis } from "./parts.js";

const STYLES = [
  ["water", "solid", "line"],
  ["flood", "dashed", "dash"],
  ["second", "dotted", "dotted"],
  ["third", "solid", "line"],
  ["muted", "dashed", "dash"],
];

function levelName(level) {
  return `${figure(100 * level)}%`;
}

/** Each factor's mean response from its lowest level to its highest, side by side. */
export function mainEffectsChart(effects, levels, response) {
  const place = (i, j) => i - 0.32 + (0.64 * j) / Math.max(1, levels.length - 1);
  const points = ({ factor, values, means }, i) =>
    means.map((mean, j) => ({
      value: [place(i, j), response.of(mean)],
      tip: [
        `${factor} = ${figure(values[j])}, its ${levelName(levels[j])} point`,
        `${response.title}: ${figure(response.of(mean))}`,
      ],
    }));
  const customValues = effects.map((_, i) => i);
  return chart("Main effects", (p) => ({
    grid: grid({ bottom: 40 }),
    xAxis: xAxis(p, "", {
      min: -0.5,
      max: effects.length - 0.5,
      splitLine: { show: false },
      axisLabel: {
        customValues,
        hideOverlap: false,
        rotate: p.width / effects.length < 64 ? 45 : 0,
        formatter: (i) =>
          effects[i].factor.replace(".", p.width / effects.length < 64 ? " " : "\n"),
      },
    }),
    yAxis: yAxis(p, response.title, { scale: true }),
    tooltip: pointTips(p),
    series: effects.map((effect, i) =>
      line(points(effect, i), p.water, { symbol: "circle", symbolSize: 7 }),
    ),
  }));
}

/** The mean response across one factor's levels, a line for each level of another. */
export function interactionChart({ first, second, means }, levels, response) {
  const style = (j) => STYLES[j % STYLES.length];
  const points = (j) =>
    means.map((row, i) => ({
      value: [i, response.of(row[j])],
      tip: [
        `${first} at ${levelName(levels[i])}, ${second} at ${levelName(levels[j])}`,
        `${response.title}: ${figure(response.of(row[j]))}`,
      ],
    }));
  const picture = chart(`The interaction of ${first} and ${second}`, (p) => ({
    grid: grid(),
    xAxis: xAxis(p, `Quantile of ${first}`, { type: "category", data: levels.map(levelName) }),
    yAxis: yAxis(p, response.title, { scale: true }),
    tooltip: pointTips(p),
    series: levels.map((_, j) =>
      line(points(j), p[style(j)[0]], { type: style(j)[1], symbol: "circle", symbolSize: 7 }),
    ),
  }));
  const keys = levels.map((level, j) => [
    style(j)[2],
    style(j)[0],
    `${second} at ${levelName(level)}`,
  ]);
  return [picture, legend(...keys)];
}
