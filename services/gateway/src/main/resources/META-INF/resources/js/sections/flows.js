import { chart } from "../charts/chart.js";
import { hydrographOption, timeSpan } from "../charts/hydrograph.js";
import { legend } from "../charts/parts.js";
import { menu, switcher } from "../lib/controls.js";
import { card, el, show } from "../lib/dom.js";
import { DAY, dateOf, when } from "../lib/format.js";
import { csvButton } from "../lib/table.js";
import { flowMeasure } from "../lib/units.js";

const SPANS = [
  [60, "60 days"],
  [365, "Year"],
  [3653, "Decade"],
  [Infinity, "All"],
];
const LISTED_FLOODS = 10;

function keys({ floods, forecast, live }) {
  return legend(
    ["line", "water", "Daily mean"],
    floods?.events.length > 0 && ["band", "water", "Floods in the record"],
    live?.flood && ["band", "flood", "The running flood"],
    forecast?.leads.length > 0 && ["dash", "second", "Forecast median, in its 90% range"],
    Object.values(live?.alertFlows ?? {}).some(Boolean) && [
      "dash",
      "warning",
      "Each level's fixed flow, or the peak of its return period",
    ],
  );
}

function floodMenu(floods, zoomTo) {
  const highest = [...(floods?.events ?? [])]
    .sort((a, b) => b.peak - a.peak)
    .slice(0, LISTED_FLOODS);
  const options = highest.map((each) => [
    each,
    `${when(each.peakTime)}, ${flowMeasure().text(each.peak)}`,
  ]);
  return menu("Go to", [[null, "a high flood…"], ...options], null, (flood) => {
    if (flood) {
      zoomTo([Date.parse(flood.start) - 10 * DAY, Date.parse(flood.end) + 10 * DAY]);
    }
  });
}

function file({ first, flows }) {
  const flow = flowMeasure("daily mean flow");
  const start = Date.parse(first);
  return [
    ["Date", flow.title],
    ...flows.map((value, day) => [dateOf(start + day * DAY), flow.of(value)]),
  ];
}

/**
 * The hydrograph: the last days of a live gauge, or else the whole record.
 * Its `update(documents)` keeps the zoom.
 */
export function flowsSection(given) {
  let documents = given;
  // A number of days up to the newest, or a fixed pair of moments.
  let zoom = given.live && (given.live.flood || !given.live.stale) ? SPANS[0][0] : Infinity;
  const moments = () => {
    const [first, last] = timeSpan(documents);
    return Array.isArray(zoom) ? zoom : [Math.max(first, last - zoom * DAY), last];
  };
  const onCreate = (instance) =>
    instance.on("datazoom", (event) => {
      const { start, end } = event.batch?.[0] ?? event;
      const [first, last] = timeSpan(documents);
      const [from, to] = [start, end].map((share) => first + (share / 100) * (last - first));
      zoom = end >= 100 ? (to - from) / DAY : [from, to];
      spans.press(null);
    });
  const build = (p) => hydrographOption(documents, moments(), p);
  const picture = chart("Daily mean flow through time", build, { height: 360, onCreate });
  // The wheel scrolls the page, and zooms only with Ctrl, which is also what a pinch sends.
  picture.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), {
    capture: true,
    passive: true,
  });
  const zoomTo = (chosen) => {
    zoom = chosen;
    spans.press(chosen);
    picture.redraw();
  };
  const spans = switcher("Time shown", SPANS, zoom, zoomTo);
  const jump = el("div", {}, floodMenu(given.floods, zoomTo));
  const key = el("div", {}, keys(given));
  const save = csvButton(`${given.flows.gauge} flows`, "Daily flows", () => file(documents.flows));
  const section = card(["Flow", jump, spans, save], picture, key);
  section.update = (changed) => {
    if (changed.floods !== documents.floods) {
      show(jump, floodMenu(changed.floods, zoomTo));
    }
    documents = changed;
    show(key, keys(documents));
    picture.redraw();
  };
  return section;
}
