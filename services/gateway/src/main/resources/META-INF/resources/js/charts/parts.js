// The pieces of an ECharts option that the charts share. `p` is the palette.
import { el } from "../lib/dom.js";
import { figure } from "../lib/format.js";

function tick(x) {
  if (Math.abs(x) >= 1e6) {
    return `${figure(x / 1e6, 4)}M`;
  }
  return Math.abs(x) >= 1e4 ? `${figure(x / 1e3, 4)}k` : figure(x, 4);
}

/** The frame. ECharts shrinks it where labels would not fit. */
export function grid(more = {}) {
  return { left: 44, right: 20, top: 34, bottom: 46, ...more };
}

function axis(p, { axisLabel, ...more }) {
  return {
    type: "value",
    axisLine: { show: true, onZero: false, lineStyle: { color: p.rule } },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: p.rule, opacity: 0.55 } },
    axisLabel: {
      color: p.muted,
      hideOverlap: true,
      ...(["time", "category"].includes(more.type) ? {} : { formatter: tick }),
      ...axisLabel,
    },
    ...more,
  };
}

export function xAxis(p, name, more = {}) {
  const nameTextStyle = { color: p.muted };
  return axis(p, {
    name,
    nameLocation: "middle",
    nameGap: 28,
    nameTextStyle,
    splitNumber: p.narrow ? 3 : 5,
    ...more,
  });
}

/** Its name stands level above it, where it is easier to read than on its side. */
export function yAxis(p, name, more = {}) {
  const nameTextStyle = { color: p.muted, align: "left", padding: [0, 0, 0, -32] };
  return axis(p, { name, nameGap: 16, nameTextStyle, nameMoveOverlap: false, ...more });
}

export function timeAxis(p, more = {}) {
  const formatter = { year: "{yyyy}", month: "{MMM} {yyyy}", day: "{d} {MMM}", hour: "{HH}:{mm}" };
  const splitNumber = Math.max(2, Math.floor(p.width / 130));
  const style = { splitLine: { show: false }, axisTick: { show: true }, splitNumber };
  return axis(p, { type: "time", axisLabel: { formatter }, ...style, ...more });
}

/** The settings of a logarithmic axis, with ticks at 1, 2 and 5. */
export function logScale(min, max) {
  const steps = max / min > 1000 ? [1] : [1, 2, 5];
  const customValues = [];
  for (let power = Math.floor(Math.log10(min)); power <= Math.log10(max); power++) {
    const values = steps.map((step) => step * 10 ** power);
    customValues.push(...values.filter((value) => value >= min && value <= max));
  }
  return {
    type: "log",
    min,
    max,
    axisLabel: { customValues },
    axisTick: { show: false, customValues },
  };
}

/** A tooltip of the lines that `lines(params)` gives. They are set as text, never as HTML. */
export function tooltip(p, lines, more = {}) {
  const formatter = (params) => {
    const [first, ...rest] = (lines(params) ?? []).filter(Boolean);
    const rows = rest.map((line) => el("div", {}, line));
    return first ? el("div", {}, el("strong", {}, first), rows) : "";
  };
  return {
    confine: true,
    transitionDuration: 0,
    backgroundColor: p.surface,
    borderColor: p.rule,
    textStyle: { color: p.ink, fontSize: 13, fontFamily: p.font },
    formatter,
    ...more,
  };
}

/** A tooltip for points that carry their own lines as `tip`. */
export function pointTips(p) {
  return tooltip(p, ({ data }) => data?.tip);
}

export function line(data, color, { width = 2, type = "solid", ...more } = {}) {
  const style = { lineStyle: { color, width, type }, itemStyle: { color } };
  return { type: "line", data, symbol: "none", emphasis: { disabled: true }, ...style, ...more };
}

export function dots(data, color, { opacity = 0.7, ...more } = {}) {
  return { type: "scatter", data, symbolSize: 7, itemStyle: { color, opacity }, z: 4, ...more };
}

/** The area between two lines of points that run the same way. */
export function band(lower, upper, color, opacity = 0.16) {
  const outline = [...lower, ...[...upper].reverse()];
  const renderItem = ({ dataIndexInside }, api) =>
    dataIndexInside === 0
      ? {
          type: "polygon",
          shape: { points: outline.map((point) => api.coord(point)) },
          style: { fill: color, opacity },
        }
      : null;
  const inert = { silent: true, tooltip: { show: false }, clip: true, z: 1 };
  return { type: "custom", data: outline, encode: { x: 0, y: 1 }, renderItem, ...inert };
}

/** A label that stays legible over lines and bands. */
export function haloLabel(p, color, more = {}) {
  const halo = { textBorderColor: p.surface, textBorderWidth: 3 };
  return { show: true, color, fontSize: 12, fontWeight: 600, ...halo, ...more };
}

/**
 * A chart's key, in HTML so that it wraps. An entry is a mark (line, dash, band, dot, diamond,
 * cross or track), a colour of the palette and its text.
 */
export function legend(...entries) {
  const item = ([mark, colour, text]) =>
    el("li", {}, el("i", { "data-mark": mark, "data-colour": colour }), text);
  return el("ul", { class: "legend" }, entries.filter(Boolean).map(item));
}
