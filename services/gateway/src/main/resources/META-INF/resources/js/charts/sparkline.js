import { svg } from "../lib/dom.js";
import { figure } from "../lib/format.js";
import { flowMeasure } from "../lib/units.js";

const [WIDTH, HEIGHT, INSET] = [120, 32, 3];

/** Recent flows on a scale from zero, in plain SVG: a page may hold a thousand. */
export function sparkline({ hours, flows }) {
  const known = flows.filter((flow) => flow !== null);
  if (known.length < 2) {
    return null;
  }
  const top = Math.max(...known);
  const x = (i) => (INSET + (i * (WIDTH - 2 * INSET)) / (flows.length - 1)).toFixed(1);
  const y = (flow) => (HEIGHT - INSET - (flow / (top || 1)) * (HEIGHT - 2 * INSET)).toFixed(1);
  const step = (flow, i) =>
    flow === null ? "" : `${i > 0 && flows[i - 1] !== null ? "L" : "M"}${x(i)} ${y(flow)}`;
  const last = flows.findLastIndex((flow) => flow !== null);
  const span = hours >= 48 ? `${figure(hours / 24, 2)} days` : `${figure(hours, 2)} hours`;
  return svg(
    "svg",
    { class: "sparkline", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img" },
    svg("title", {}, `The last ${span} of readings: up to ${flowMeasure().text(top)}`),
    svg("path", { d: flows.map(step).join("") }),
    svg("circle", { cx: x(last), cy: y(flows[last]), r: 2.5 }),
  );
}
