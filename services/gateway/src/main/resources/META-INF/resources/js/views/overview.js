// Every gauge, the worst first.
import { request } from "../app/api.js";
import { basinLink, isStale, slot } from "../app/pieces.js";
import { card, el, note, stack } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { isUnrated, LEVELS, levelBadge, peakIsAhead } from "../lib/rarity.js";
import { alertsCard } from "./alerts.js";
import { followCard } from "./follow.js";
import { gaugeTable, worstFirst } from "./gauge-rows.js";
import { uploadCard } from "./upload.js";

const PAGE = 100;
const ALERTS = 8;
const TOPICS = [
  "gauges",
  "flood-status",
  "flood-series",
  "assessments",
  "problems",
  "live-risk",
  "alerts",
  "basins",
];

/** The search outlasts the view, so that going back to the list finds it as it was. */
let wanted = "";

function tally(gauges) {
  const live = gauges.map((gauge) => gauge.live).filter(Boolean);
  const raised = LEVELS.slice(1)
    .reverse()
    .map((level) => [level, live.filter((each) => each.level === level).length])
    .filter(([, n]) => n > 0);
  return {
    total: gauges.length,
    raised,
    ahead: live.filter(peakIsAhead).length,
    stale: live.filter(isStale).length,
    unrated: live.filter(isUnrated).length,
  };
}

function headline({ total, raised, ahead, stale, unrated }) {
  const alerting = raised.reduce((sum, [, n]) => sum + n, 0);
  return [
    el(
      "h1",
      {},
      alerting > 0
        ? `${alerting} of ${count(total, "gauge")} on alert`
        : `${count(total, "gauge")}, none on alert`,
    ),
    el(
      "p",
      { class: "tally" },
      raised.map(([level, n]) => el("span", {}, el("strong", {}, n), levelBadge(level))),
      ahead > 0 && el("span", { class: "peak-level" }, `${ahead} with the peak at a higher level`),
      stale > 0 && el("span", { class: "stale" }, `${stale} with stale readings`),
      unrated > 0 && el("span", {}, `${unrated} not rated`),
    ),
  ];
}

function basinsCard(basins) {
  const item = ({ id, gauges }) =>
    el(
      "li",
      {},
      el("a", { href: basinLink(id) }, id),
      el("small", {}, count(gauges.length, "gauge")),
    );
  return card(
    ["Basins", el("a", { href: "#/add" }, "Add")],
    basins.length > 0
      ? el("ul", { class: "basins" }, basins.map(item))
      : note("A basin shows how its gauges rise together."),
  );
}

function welcome() {
  return stack(
    el(
      "header",
      { class: "heading" },
      el(
        "div",
        {},
        el("h1", {}, "Start with a river"),
        el(
          "p",
          {},
          "Give Freshet a gauge's record of flow. It finds the floods, works out how rare each is, and rates the next one as it rises.",
        ),
      ),
    ),
    uploadCard(),
    followCard(),
  );
}

function gaugeList() {
  let gauges = [];
  let limit = PAGE;
  const table = gaugeTable();
  const foot = el("span", { class: "note", role: "status" });
  const showMore = () => {
    limit += PAGE;
    draw();
  };
  const more = el("button", { type: "button", onclick: showMore }, "Show more");
  const draw = () => {
    const words = wanted.toLowerCase().split(/\s+/);
    const found = gauges.filter(({ id, name, live }) => {
      const text = `${id} ${name ?? ""} ${live?.level ?? ""}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });
    table.list(found.slice(0, limit));
    more.hidden = found.length <= limit;
    foot.textContent = more.hidden ? "" : `The worst ${limit} of ${count(found.length, "gauge")}.`;
    foot.textContent ||= found.length === 0 ? `No gauge matches “${wanted}”.` : "";
  };
  const oninput = ({ target }) => {
    wanted = target.value;
    draw();
  };
  const search = el("input", {
    type: "search",
    value: wanted,
    placeholder: "Search by name, id or level",
    "aria-label": "Search gauges",
    "data-testid": "search",
    oninput,
  });
  const element = el(
    "section",
    { class: "card" },
    table,
    el("div", { class: "controls more" }, more, foot),
    note(
      "A 25-year flood is matched once in 25 years on average. The two figures after it are the 90% range.",
    ),
  );
  const update = (all) => {
    gauges = worstFirst(all);
    draw();
  };
  return { element, search, update };
}

export function overviewView() {
  const element = slot();
  const list = gaugeList();
  const [summary, alertSlot, basinSlot] = [slot("div", {}), slot(), slot()];
  const page = stack(
    el("header", { class: "heading" }, summary, list.search),
    list.element,
    el("div", { class: "beside" }, alertSlot, basinSlot),
  );
  const refresh = async () => {
    const [{ gauges }, alerts, basins] = await Promise.all([
      request("dashboard/overview"),
      request("api/v1/alerts", { query: { limit: ALERTS } }),
      request("api/v1/basins"),
    ]);
    // The first gauge of an upload must not sweep away the form that is still sending the rest.
    const empty = gauges.length === 0 || element.querySelector("[data-sending]") !== null;
    element.fill(empty, () => (empty ? welcome() : page));
    const counts = tally(gauges);
    const nameOf = (id) => gauges.find((gauge) => gauge.id === id)?.name || id;
    summary.fill(counts, () => headline(counts));
    list.update(gauges);
    alertSlot.fill([alerts, alerts.map(({ gauge }) => nameOf(gauge))], () =>
      alertsCard(alerts, nameOf),
    );
    basinSlot.fill(basins, () => basinsCard(basins));
    return counts.raised.map(([level, n]) => `${n} ${level}`).join(", ") || "Gauges";
  };
  return { element, refresh, concerns: (topic) => TOPICS.includes(topic) };
}
