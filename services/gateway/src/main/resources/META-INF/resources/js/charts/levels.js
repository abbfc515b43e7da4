// Return levels, and the chance of failure through a service life.
import { figure, percentRange, when } from "../lib/format.js";
import { measure } from "../lib/units.js";
import { chart } from "./chart.js";
import { band, dots, grid, line, logScale, pointTips, xAxis, yAxis } from "./parts.js";

/** The observations at Gringorten's plotting positions, as return periods. */
function observations({ eventsPerYear, events }, variable, m) {
  const n = variable.values.length;
  return variable.values
    .map((value, i) => ({ value, event: events[i] }))
    .sort((a, b) => b.value - a.value)
    .map(({ value, event }, i) => ({
      value: [(n + 0.12) / (i + 0.56) / eventsPerYear, m.of(value)],
      tip: [event ? when(event.peakTime) : "Observed", `${m.text(value)}, rank ${i + 1} of ${n}`],
    }));
}

/** A logarithmic scale where the band of a heavy tail would flatten the observations. */
function heights(bounds, observed) {
  const values = observed.map(({ value }) => value[1]);
  const all = [...values, ...bounds.map(([, level]) => level)];
  const [least, most] = [Math.min(...all), Math.max(...all)];
  return least > 0 && most > 4 * Math.max(...values) ? logScale(least / 1.2, most * 1.2) : {};
}

export function returnLevelChart(assessment, variable) {
  const m = measure(variable);
  const levels = assessment.returnLevels.filter((each) => each.variable === variable.name);
  const at = (key) => levels.map(({ returnPeriod, level }) => [returnPeriod, m.of(level[key])]);
  const curve = levels.map(({ returnPeriod, level }) => ({
    value: [returnPeriod, m.of(level.estimate)],
    tip: [`${figure(returnPeriod, 6)}-year ${m.name}`, `${m.range(level)} ${m.unit}`],
  }));
  const observed = observations(assessment, variable, m);
  const periods = [...curve, ...observed].map(({ value }) => value[0]);
  const span = logScale(Math.min(1, ...periods), Math.max(...periods) * 1.1);
  return chart(`Return levels of the ${m.name}, with the observed floods`, (p) => ({
    grid: grid(),
    xAxis: xAxis(p, "Return period (years)", span),
    yAxis: yAxis(p, m.title, heights([...at("lower"), ...at("upper")], observed)),
    tooltip: pointTips(p),
    series: [
      band(at("lower"), at("upper"), p.water),
      line(curve, p.water, { symbol: "circle", symbolSize: 6, z: 5 }),
      dots(observed, p.muted, { symbolSize: 6 }),
    ],
  }));
}

/** The chance of failure in `life` years, from that in another life: years are independent. */
export function chanceIn(life, knownLife, knownChance) {
  return life === 0 ? 0 : -Math.expm1((life / knownLife) * Math.log1p(-knownChance));
}

/** The chances of one design under one scenario, given in rising order of service life. */
export function failureChart(chances) {
  const [{ serviceYears, probability }] = chances;
  const longest = chances.at(-1).serviceYears;
  const lives = Array.from({ length: 101 }, (_, i) => (longest * i) / 100);
  // A chance that has rounded to one says nothing of shorter lives.
  const at = (key) =>
    lives
      .filter((life) => probability.upper < 1 || life >= serviceYears)
      .map((life) => [life, 100 * chanceIn(life, serviceYears, probability[key])]);
  const marks = chances.map((each) => ({
    value: [each.serviceYears, 100 * each.probability.estimate],
    tip: [`In ${figure(each.serviceYears)} years`, percentRange(each.probability)],
  }));
  return chart("The chance of failure against service life", (p) => ({
    grid: grid(),
    xAxis: xAxis(p, "Service life (years)", { min: 0, max: longest }),
    yAxis: yAxis(p, "Chance of at least one failure (%)", { min: 0, max: 100 }),
    tooltip: pointTips(p),
    series: [
      band(at("lower"), at("upper"), p.water),
      line(at("estimate"), p.water),
      dots(marks, p.water, { opacity: 1, symbolSize: 8, clip: false }),
    ],
  }));
}
