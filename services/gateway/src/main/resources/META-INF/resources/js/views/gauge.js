// A gauge's page: its heading, its tabs, and the documents behind them.
import { ApiError, gaugePath, request } from "../app/api.js";
import { ageWords, gaugeLink, isStale, liveBadge, placeholder, slot } from "../app/pieces.js";
import { el, stack, warningList } from "../lib/dom.js";
import { capital, sentence } from "../lib/format.js";

import { TABS } from "./gauge-tabs.js";
import { liveCard } from "./live.js";

const FEED_POLL = 2000;
const RESULTS = ["floods", "flows", "margins", "copulas", "assessment", "partition"];

/** The large documents of the gauge that was last open, by name, with their versions. */
let kept = { id: null, results: new Map() };

async function result(id, name, version) {
  if (kept.id !== id) {
    kept = { id, results: new Map() };
  }
  const { results } = kept;
  if (version !== undefined && results.get(name)?.version !== version) {
    // It may have gone since its version was read; the event that says so brings another refresh.
    const content = await request(`${gaugePath(id)}/${name}`).catch((failure) => {
      if (failure.status !== 404) {
        throw failure;
      }
    });
    // Its first warning would outlast the staleness, which the page shows from the gauge's state.
    if (content?.stale) {
      content.warnings.shift();
    }
    results.set(name, { version: content && version, content });
  }
  return version && results.get(name).content;
}

/** The named documents, and for each a key that changes only when its content does. */
async function load(page, names) {
  const { id, settings, live, forecast, versions } = page;
  const documents = { gauge: { id, settings }, live, forecast };
  const fetches = RESULTS.filter((name) => names.includes(name)).map(async (name) => {
    documents[name] = await result(id, name, versions[name]);
  });
  if (names.includes("alerts")) {
    fetches.push(
      request("api/v1/alerts", { query: { gauge: id, limit: 6 } }).then((alerts) => {
        documents.alerts = alerts;
      }),
    );
  }
  if (names.includes("history")) {
    documents.history = await request(`${gaugePath(id)}/history`);
  }
  await Promise.all(fetches);
  const keyOf = (name) => documents[name] && (versions[name] ?? documents[name]);
  return { documents, keyOf };
}

function panelSlot({ needs, uses = [], follows = [], missing, build }) {
  const node = slot();
  let followed;
  const names = [needs, ...uses, ...follows];
  const draw = (page, { documents, keyOf }) => {
    if (!documents[needs]) {
      const busy = page.status.state === "fitting" || page.feed?.state === "loading";
      return node.fill(
        [page.waiting, busy],
        () => missing && placeholder(missing, page.waiting, { busy }),
      );
    }
    const key = JSON.stringify(follows.map(keyOf));
    const fixed = [needs, ...uses].filter((name) => !follows.includes(name));
    node.fill(fixed.map(keyOf), () => {
      followed = key;
      return build(documents);
    });
    if (key !== followed) {
      followed = key;
      node.firstChild?.update?.(documents);
    }
    return node;
  };
  return { node, names, draw };
}

function heading({ id, settings, status, feed, versions }, raised) {
  const report = {
    class: "button",
    href: `${gaugePath(id)}/report`,
    download: true,
    "data-testid": "report-link",
  };
  const state = { "data-testid": "gauge-state", "data-state": status.state, class: status.state };
  return [
    el(
      "div",
      {},
      el("h1", { "data-testid": "gauge-name" }, settings.name || id),
      el(
        "p",
        { class: "particulars" },
        raised && liveBadge(raised),
        settings.name && el("span", {}, id),
        el("span", state, `${capital(status.state)}: ${status.reason}`),
        feed && el("span", {}, `Feed ${feed.source}: ${feed.state}`),
      ),
    ),
    versions.assessment && el("a", report, "Download report"),
  ];
}

function cautions({ feed, waiting, stale }, documents) {
  return [
    stale.some((name) => documents[name]) &&
      `The results below are out of date. ${sentence(waiting)}`,
    feed?.reason && `The feed is ${feed.state}: ${feed.reason}`,
    ...(feed?.warnings ?? []),
  ].filter(Boolean);
}

export function gaugeView(id, part = "") {
  const tab = TABS.get(part);
  const panels = (tab?.panels ?? []).map(panelSlot);
  const [head, caution, now] = [slot("header", { class: "heading" }), slot(), slot()];
  const links = [...TABS].map(([each, { title }]) =>
    el("a", { href: gaugeLink(id, each), "aria-current": each === part && "page" }, title),
  );
  const element = stack(
    head,
    el("nav", { class: "tabs", "aria-label": "This gauge" }, links),
    caution,
    now,
    panels.map(({ node }) => node),
  );
  let feedTimer;
  const refresh = async () => {
    if (!tab) {
      throw new ApiError(404, "a gauge has no such page");
    }
    const page = await request(`dashboard/gauges/${encodeURIComponent(id)}`);
    const { live, settings, status, feed, versions } = page;
    const raised = part !== "" && live?.peakLevel !== "normal" && live;
    const level = raised && [live.level, live.peakLevel, isStale(live)];
    head.fill(
      [settings.name, status, feed?.source, feed?.state, level, Boolean(versions.assessment)],
      () => heading(page, raised),
    );
    now.fill(
      part === "" && live && [live, ageWords(live)],
      () => part === "" && live && liveCard(live),
    );
    if (settings.source && (feed?.state ?? "loading") === "loading") {
      // No event tells that a feed's first poll has failed.
      clearTimeout(feedTimer);
      feedTimer = setTimeout(
        () => element.dispatchEvent(new Event("refresh", { bubbles: true })),
        FEED_POLL,
      );
    }
    const loaded = await load(
      page,
      panels.flatMap(({ names }) => names),
    );
    const texts = cautions(page, loaded.documents);
    caution.fill(texts, () => warningList(texts));
    for (const panel of panels) {
      panel.draw(page, loaded);
    }
    return [settings.name || id, part && tab.title].filter(Boolean).join(": ");
  };
  return { element, refresh, concerns: (_, key) => key === id || key.startsWith(`${id}|`) };
}
