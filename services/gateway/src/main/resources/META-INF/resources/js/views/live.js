// The first thing on a gauge's page: what the river is doing.
import { ageMark, isStale, liveBadge, trendWords } from "../app/pieces.js";
import { el, facts, note, warningList } from "../lib/dom.js";
import { capital, figure, when, years } from "../lib/format.js";
import { isUnrated, rarityLines } from "../lib/rarity.js";
import { flowMeasure, volumeMeasure } from "../lib/units.js";

const RULES = new Map([
  ["or", "how often a flood passes any one of this one's measures"],
  ["and", "how often a flood passes all of this one's measures together"],
  ["kendall", "this flood's joint rank among all floods (Kendall)"],
  ["survivalKendall", "this flood's joint rank among all floods (survival Kendall)"],
]);

/** The note of every running flood, which the card says in its own words. */
const SAID_ALREADY = "The flood is still running and is not in the model.";

function measures({ flood, returnPeriods }) {
  const withRarity = (name, text) => [
    `${capital(name)} so far`,
    [text, returnPeriods[name] && el("small", {}, `Alone: ${years(returnPeriods[name])}`)],
  ];
  const duration =
    flood.duration >= 48
      ? `${figure(flood.duration / 24, 2)} days`
      : `${figure(flood.duration, 2)} hours`;
  return facts([
    withRarity("peak", flowMeasure().text(flood.peak)),
    withRarity("volume", volumeMeasure().text(flood.volume)),
    withRarity("duration", duration),
    ["Began", when(flood.start)],
  ]);
}

function verdict(live) {
  if (!live.flood) {
    const calm = isStale(live) ? "No flood was running at the last reading" : "No flood is running";
    const { watch } = live.alertFlows;
    return [
      el(
        "div",
        { "data-testid": "live-rarity" },
        el(
          "div",
          { class: "rarity" },
          el("strong", {}, isUnrated(live) ? "This flow cannot be rated yet" : calm),
        ),
      ),
      watch !== null && note(`For comparison, the watch flow is ${flowMeasure().text(watch)}.`),
    ];
  }
  const rule = RULES.get(live.scenario) ?? `the ${live.scenario} alone`;
  return [
    el("div", { "data-testid": "live-rarity" }, rarityLines(live)),
    live.returnPeriods[live.scenario] &&
      note(`Judged by ${rule}, with a 90% range. It may yet grow rarer.`),
    measures(live),
  ];
}

export function liveCard(live) {
  const silent = `No reading has come since ${when(live.time)}. All that is shown is as it stood then, and the river may have changed.`;
  return el(
    "section",
    { class: "card live", "data-level": live.level, "aria-label": "The river now" },
    el(
      "div",
      { class: "reading" },
      liveBadge(live, { "data-testid": "live-level" }),
      el(
        "p",
        {},
        el("strong", { "data-testid": "live-flow" }, flowMeasure().text(live.discharge)),
        " ",
        trendWords(live.trend),
      ),
      note(when(live.time), " · ", ageMark(live)),
    ),
    el("div", { class: "verdict" }, verdict(live)),
    warningList([
      ...(isStale(live) ? [silent] : []),
      ...live.notes.filter((text) => !text.startsWith(SAID_ALREADY)),
    ]),
  );
}
