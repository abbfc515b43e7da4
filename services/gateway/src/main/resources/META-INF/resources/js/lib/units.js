// Documents are metric. This is the one place where their numbers become other units.
import { capital, figure, range } from "./format.js";

const CUBIC_FOOT = 0.3048 ** 3;
const US_UNITS = new Map([
  ["m³/s", { unit: "cfs", factor: 1 / CUBIC_FOOT }],
  ["hm³", { unit: "acre-ft", factor: 1e6 / (43_560 * CUBIC_FOOT) }],
]);

/** Each system of units, and the label of its switch. */
export const SYSTEMS = [
  ["metric", "m³/s"],
  ["us", "cfs"],
];

let system = "metric";

/** Chooses "metric" or "us" for all that is built from now on. */
export function setUnits(chosen) {
  system = chosen;
}

/** How to show a variable, given its name and its unit in the documents. */
export function measure({ name, unit: given }) {
  const { unit, factor } = (system === "us" && US_UNITS.get(given)) || { unit: given, factor: 1 };
  const of = (x) => (x === null || x === undefined ? null : x * factor);
  return {
    name,
    unit,
    title: unit ? `${capital(name)} (${unit})` : capital(name),
    of,
    metric: (x) => x / factor,
    text: (x) => `${figure(of(x))} ${unit}`.trim(),
    range: ({ estimate, lower, upper }) =>
      range({ estimate: of(estimate), lower: of(lower), upper: of(upper) }),
  };
}

export function flowMeasure(name = "flow") {
  return measure({ name, unit: "m³/s" });
}

export function volumeMeasure() {
  return measure({ name: "volume", unit: "hm³" });
}
