// Daily flows through time, with floods, alert flows, the newest reading and the forecast.
import { capital, DAY, dateOf, isDate, momentOf, when } from "../lib/format.js";
import { flowMeasure } from "../lib/units.js";
import { band, dots, grid, haloLabel, line, timeAxis, tooltip, yAxis } from "./parts.js";

const OUTLINE_POINTS = 250;

function endOf(time) {
  return Date.parse(time) + (isDate(time) ? DAY : 0);
}

/** The first and last moments that there is something to draw at. */
export function timeSpan({ flows, forecast, live }) {
  const first = Date.parse(flows.first);
  const later = [live, forecast?.leads.at(-1)].filter(Boolean).map(({ time }) => endOf(time));
  return [first, Math.max(first + flows.flows.length * DAY, ...later)];
}

function shading({ floods, live }, p) {
  const area = (start, end, color) => [
    { xAxis: Date.parse(start), itemStyle: { color, opacity: 0.14 } },
    { xAxis: endOf(end) },
  ];
  const past = (floods?.events ?? []).map(({ start, end }) => area(start, end, p.water));
  return {
    silent: true,
    data: live?.flood ? [...past, area(live.flood.start, live.time, p.flood)] : past,
  };
}

function alertLines({ live }, flow, p) {
  const marks = Object.entries(live?.alertFlows ?? {}).filter(([, value]) => value !== null);
  const data = marks.map(([level, value]) => ({
    yAxis: flow.of(value),
    lineStyle: { color: p[level], type: "dashed", width: 1.25 },
    label: haloLabel(p, p.ink, {
      position: "insideStartTop",
      fontWeight: 400,
      distance: [4, 2],
      formatter: () => `${capital(level)} ${flow.text(value)}`,
    }),
  }));
  return { silent: true, symbol: "none", precision: 10, data };
}

function plume({ forecast }, flow, p) {
  if (!forecast?.leads.length) {
    return [];
  }
  const at = (key) =>
    forecast.leads.map((each) => [momentOf(each.time), flow.of(each.discharge[key])]);
  return [
    band(at("lower"), at("upper"), p.second, 0.22),
    line(at("estimate"), p.second, { type: "dashed", id: "forecast" }),
  ];
}

function describe({ flows, forecast, live }, flow, { seriesId, dataIndex, value }) {
  if (seriesId === "forecast") {
    const { time, discharge } = forecast.leads[dataIndex];
    return [when(time), `Forecast: ${flow.range(discharge)} ${flow.unit}`];
  }
  if (seriesId === "newest") {
    return [when(live.time), `Newest reading: ${flow.text(live.discharge)}`];
  }
  const mean = flows.flows[Math.floor((value[0] - Date.parse(flows.first)) / DAY)];
  return [
    when(dateOf(value[0])),
    mean === null ? "No flow recorded" : `Daily mean: ${flow.text(mean)}`,
  ];
}

/** The highest point of each of a few hundred stretches. */
function highest(points) {
  const size = Math.ceil(points.length / OUTLINE_POINTS);
  const higher = (a, b) => ((b[1] ?? -1) > (a[1] ?? -1) ? b : a);
  return Array.from({ length: Math.ceil(points.length / size) }, (_, i) =>
    points.slice(i * size, (i + 1) * size).reduce(higher),
  );
}

function zooming([startValue, endValue], p) {
  const shared = { startValue, endValue, filterMode: "weakFilter", minValueSpan: 4 * DAY };
  const shadow = { lineStyle: { color: p.water, width: 0.5 }, areaStyle: { opacity: 0 } };
  const slider = {
    ...shared,
    type: "slider",
    height: 26,
    bottom: 8,
    brushSelect: false,
    showDetail: false,
    showDataShadow: true,
    borderColor: p.rule,
    fillerColor: "rgba(110, 150, 190, 0.22)",
    dataBackground: shadow,
    selectedDataBackground: shadow,
    handleStyle: { color: p.surface, borderColor: p.muted },
  };
  // On a touch screen, dragging the chart has to scroll the page.
  return matchMedia("(pointer: coarse)").matches
    ? [slider]
    : [slider, { ...shared, type: "inside" }];
}

/** The option for these documents, zoomed to a pair of moments. */
export function hydrographOption(documents, zoom, p) {
  const { flows, live } = documents;
  const flow = flowMeasure("daily mean flow");
  const [min, max] = timeSpan(documents);
  const points = flows.flows.map((value, day) => [min + (day + 0.5) * DAY, flow.of(value)]);
  const newest = live ? [[momentOf(live.time), flow.of(live.discharge)]] : [];
  return {
    grid: grid({ bottom: 68 }),
    xAxis: timeAxis(p, { min, max }),
    yAxis: yAxis(p, flow.title, { min: 0 }),
    dataZoom: zooming(zoom, p),
    tooltip: tooltip(p, (hits) => hits.flatMap((hit) => describe(documents, flow, hit)), {
      trigger: "axis",
    }),
    series: [
      // The slider outlines the first series, and left to itself would skip the peaks.
      line(highest(points), p.water, { width: 0, silent: true, tooltip: { show: false } }),
      line(points, p.water, {
        width: 1.4,
        // ECharts' thinning is much quicker to draw, but can drop a peak that follows a gap.
        sampling: flows.flows.includes(null) ? undefined : "minmax",

        markArea: shading(documents, p),
        markLine: alertLines(documents, flow, p),
      }),
      ...plume(documents, flow, p),
      dots(newest, live?.flood ? p.flood : p.water, { id: "newest", opacity: 1, clip: false }),
    ],
  };
}
