// What the views have in common.
import { el, show } from "../lib/dom.js";
import { age, sentence, when } from "../lib/format.js";
import { isUnrated, levelBadge, peakIsAhead } from "../lib/rarity.js";
import { now } from "./api.js";

const TRENDS = { rising: "↗ rising", steady: "→ steady", falling: "↘ falling" };

export function gaugeLink(id, tab = "") {
  return `#/gauges/${encodeURIComponent(id)}${tab && `/${tab}`}`;
}

export function basinLink(id) {
  return `#/basins/${encodeURIComponent(id)}`;
}

/** Stands in for content that is not there: `busy` while it is on its way. */
export function placeholder(title, reason, { busy = false, action } = {}) {
  return el(
    "section",
    { class: "card placeholder", "data-busy": busy },
    el("h2", {}, title),
    reason && el("p", {}, sentence(reason)),
    action,
  );
}

/**
 * A place in the page. `fill(key, build)` builds it again only when the key's JSON has changed,
 * so that an update leaves alone what a reader is using.
 */
export function slot(tag = "div", attributes = { class: "stack" }) {
  const node = el(tag, attributes);
  let shown;
  node.fill = (key, build) => {
    const text = JSON.stringify(key);
    if (text !== shown) {
      show(node, build());
      shown = text;
    }
    return node;
  };
  return node;
}

export function trendWords(trend) {
  return TRENDS[trend];
}

export function isStale(live) {
  return now() > Date.parse(live.staleAt);
}

/** A reading's age in words, which say so if the gauge has gone silent. */
export function ageWords(live) {
  return (isStale(live) ? "Stale: " : "") + age(live.time, now());
}

/** A gauge's level, marked if it is stale, if nothing judges it, or if its peak is at a higher one. */
export function liveBadge(live, attributes = {}) {
  const badge = levelBadge(live.level, { "data-stale": isStale(live), ...attributes });
  const peak =
    peakIsAhead(live) &&
    el("span", { class: "peak-level", "data-testid": "peak-level" }, `Peak at ${live.peakLevel}`);
  return el("span", { class: "levels" }, isUnrated(live) ? show(badge, "Not rated") : badge, peak);
}

export function ageMark(live) {
  return el(
    "span",
    { class: isStale(live) ? "stale" : null, title: when(live.time) },
    ageWords(live),
  );
}

/** A form whose `submit()` may take a while, fail, or resolve to a few words of success. */
export function actionForm(fields, button, submit) {
  const outcome = el("p", { role: "status" });
  const onsubmit = async (event) => {
    event.preventDefault();
    button.disabled = true;
    show(outcome, "Working…").className = "note";
    try {
      show(outcome, await submit());
    } catch (failure) {
      show(outcome, sentence(failure.message)).className = "error";
    } finally {
      button.disabled = false;
    }
  };
  return el(
    "form",
    { class: "stack", onsubmit },
    fields,
    el("div", { class: "controls" }, button, outcome),
  );
}

export function field(label, control, hint) {
  return el(
    "label",
    { class: "field" },
    el("span", {}, label),
    control,
    hint && el("small", {}, hint),
  );
}
