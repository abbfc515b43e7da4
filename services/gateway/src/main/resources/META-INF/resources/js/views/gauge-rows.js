// The overview's list of gauges.
import {
  ageMark,
  ageWords,
  gaugeLink,
  isStale,
  liveBadge,
  slot,
  trendWords,
} from "../app/pieces.js";
import { sparkline } from "../charts/sparkline.js";
import { el } from "../lib/dom.js";
import { isUnrated, LEVELS, magnitude, rarityLines } from "../lib/rarity.js";
import { flowMeasure } from "../lib/units.js";

const TITLES = ["Level", "Gauge", "Flow", "Recent flow", "Flood so far", "Reading"];
const STATES = { collecting: "No model yet", fitting: "Fitting", failed: "No assessment" };
const alphabet = new Intl.Collator("en", { numeric: true });

/** What makes one gauge worse than another, the weightiest first. */
function gravity({ live, status, feed }) {
  const periods = live?.returnPeriods ?? {};
  return [
    LEVELS.indexOf(live?.level ?? "normal"),
    LEVELS.indexOf(live?.peakLevel ?? "normal"),
    Math.max(magnitude(periods[live?.scenario]), magnitude(periods.peak)),
    Number(live?.flooding ?? false),
    Number(status.state === "failed" || feed === "failing" || Boolean(live && isStale(live))),
  ];
}

export function worstFirst(gauges) {
  const compare = (a, b) => {
    const i = a.gravity.findIndex((value, j) => value !== b.gravity[j]);
    const name = ({ gauge }) => gauge.name ?? gauge.id;
    return i < 0 ? alphabet.compare(name(a), name(b)) : b.gravity[i] - a.gravity[i];
  };
  return gauges
    .map((gauge) => ({ gauge, gravity: gravity(gauge) }))
    .sort(compare)
    .map(({ gauge }) => gauge);
}

function outlook({ live, status }) {
  const state =
    status.state !== "ready" &&
    el("small", { class: status.state }, `${STATES[status.state]}: ${status.reason}`);
  if (live?.flooding) {
    return [rarityLines(live), state];
  }
  return [
    live &&
      !isUnrated(live) &&
      el("span", { class: "calm" }, isStale(live) ? "No flood at the last reading" : "No flood"),
    state,
  ];
}

function cells(gauge) {
  const { id, name, live, recent, feed } = gauge;
  return [
    el(
      "td",
      { class: "badge" },
      live ? liveBadge(live) : el("span", { class: "calm" }, "No reading"),
    ),
    el(
      "th",
      { scope: "row" },
      el("a", { href: gaugeLink(id) }, name || id),
      name && el("small", {}, id),
    ),
    el(
      "td",
      { class: "flow number" },
      live && [
        el("strong", {}, flowMeasure().text(live.discharge)),
        el("small", {}, trendWords(live.trend)),
      ],
    ),
    el("td", { class: "recent" }, sparkline(recent)),
    el("td", { class: "flood" }, outlook(gauge)),
    el(
      "td",
      { class: "age" },
      live && ageMark(live),
      feed === "failing" && el("small", { class: "failed" }, "Its feed is failing"),
    ),
  ];
}

/** A table whose `list(gauges)` builds only the rows that have changed. */
export function gaugeTable() {
  let rows = new Map();
  const body = el("tbody");
  const head = TITLES.map((title) =>
    el("th", { scope: "col", class: title === "Flow" ? "number" : null }, title),
  );
  const table = el("table", { class: "gauges" }, el("thead", {}, el("tr", {}, head)), body);
  table.list = (gauges) => {
    const before = rows;
    const focused = body.contains(document.activeElement) && document.activeElement.closest("tr");
    rows = new Map();
    for (const [i, gauge] of gauges.entries()) {
      const row =
        before.get(gauge.id) ?? slot("tr", { "data-testid": "gauge-row", "data-gauge": gauge.id });
      rows.set(
        gauge.id,
        row.fill([gauge, gauge.live && ageWords(gauge.live)], () => cells(gauge)),
      );
      if (body.children[i] !== row) {
        body.insertBefore(row, body.children[i] ?? null);
      }
    }
    while (body.children.length > gauges.length) {
      body.lastChild.remove();
    }
    if (focused) {
      focused.querySelector("a").focus({ preventScroll: true });
    }
  };
  return table;
}
