// Alert levels, scenarios and rarity in plain words.
import { el } from "./dom.js";
import { capital, period, periodBounds } from "./format.js";

/** From the mildest. */
export const LEVELS = ["normal", "watch", "warning", "severe"];

/** The peak is pointed out once its return period is this many times the alert scenario's. */
const MUCH_RARER = 1.5;
const NOTABLE_YEARS = 2;

/** A level by its name, its shape and its colour. */
export function levelBadge(level, attributes = {}) {
  return el("span", { class: "level", "data-level": level, ...attributes }, capital(level));
}

/** Whether nothing could raise a gauge's level, so that its "normal" says nothing of the river. */
export function isUnrated({ level, fingerprint, modelOutdated, alertFlows, returnPeriods }) {
  const marks = [...Object.values(alertFlows), ...Object.values(returnPeriods)];
  return level === "normal" && !marks.some(Boolean) && (!fingerprint || modelOutdated);
}

/** A scenario's name for people, given the names of the model's variables. */
export function scenarioName(scenario, variables) {
  if (variables.includes(scenario)) {
    return capital(variables.length === 1 ? scenario : `${scenario} alone`);
  }
  const joined = (word) => `${variables.slice(0, -1).join(", ")} ${word} ${variables.at(-1)}`;
  switch (scenario) {
    case "or":
    case "and":
      return capital(joined(scenario));
    case "kendall":
      return "Joint rank (Kendall)";
    case "survivalKendall":
      return "Joint rank (survival Kendall)";
    default:
      return capital(scenario.replace(/Given(.)/, (_, first) => `, given ${first.toLowerCase()}`));
  }
}

/** Of some return periods, the one to show first. */
export function nearestCentury(periods) {
  const distance = (t) => Math.abs(Math.log(t / 100));
  return periods.reduce((best, t) => (distance(t) < distance(best) ? t : best), periods[0]);
}

/** "a 25-year", "an 80-year". */
function aPeriod(t) {
  const text = period(t).replace("over ", "");
  return `${/^(8|1[18]($|[.,]))/.test(text) ? "an" : "a"} ${text}-year`;
}

/**
 * A running flood's rarity as a phrase and its bounds. It is "at least" that rare, since the
 * flood's measures only grow.
 */
export function rarityWords(interval, noun = "flood") {
  const { estimate, lower } = interval;
  if (estimate === null) {
    const bounds = lower === null ? "" : `lower bound ${period(lower)} years`;
    return { phrase: `a ${noun} beyond the model's range`, bounds };
  }
  const bounds = periodBounds(interval);
  return {
    phrase: `at least ${aPeriod(estimate)} ${noun}`,
    bounds: bounds === period(estimate) ? "" : `${bounds} years`,
  };
}

/** A return period as a number to compare: 0 if there is none, and Infinity if it is unbounded. */
export function magnitude(interval) {
  return interval ? (interval.estimate ?? Infinity) : 0;
}

/** Whether the flood's peak has reached the flow of a higher level than the one that stands. */
export function peakIsAhead({ level, peakLevel }) {
  return LEVELS.indexOf(peakLevel) > LEVELS.indexOf(level);
}

/** The peak's return period if the one that sets the level understates it, or null. */
export function rarerPeak(live) {
  const { returnPeriods, scenario } = live;
  const [peak, judged] = [magnitude(returnPeriods.peak), magnitude(returnPeriods[scenario])];
  const understated =
    (peak >= NOTABLE_YEARS && peak > MUCH_RARER * judged) || (peakIsAhead(live) && peak > judged);
  return understated ? returnPeriods.peak : null;
}

/** A running flood's rarity, and that of its peak where the first would lull. */
export function rarityLines(live) {
  const line = (kind, { phrase, bounds }, opening = "") =>
    el(
      "div",
      { class: kind },
      el("strong", {}, capital(opening + phrase)),
      bounds && ["; ", el("span", {}, bounds)],
    );
  const judged = live.returnPeriods[live.scenario];
  if (!judged) {
    return line("rarity", { phrase: "in flood", bounds: "no model to rate it" });
  }
  const peak = rarerPeak(live);
  return [
    line("rarity", rarityWords(judged)),
    peak && line("rarity peak", rarityWords(peak, "peak"), "but "),
  ];
}
