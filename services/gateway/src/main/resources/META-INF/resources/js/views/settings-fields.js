// The settings that the form offers. A field turns its setting into `text` and can `parse` that
// back; an empty one is null, which stands for the default. The gateway judges the values.
import { MONTH_NAMES } from "../lib/format.js";
import { LEVELS } from "../lib/rarity.js";
import { flowMeasure } from "../lib/units.js";

function number(text) {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) || !Number.isFinite(Number(text))) {
    throw new Error(`“${text}” is not a number; use a point for decimals, and no other marks`);
  }
  return Number(text);
}

const words = (text) => text.split(/[\s,]+/).filter(Boolean);
const TEXT = { text: String, parse: String };
const NUMBER = { text: String, parse: number };
const WORDS = { text: (list) => list.join(", "), parse: words };
const NUMBERS = { ...WORDS, parse: (text) => words(text).map(number) };
const PRIORS = {
  text: (priors) =>
    Object.entries(priors)
      .map(([name, { mean, sd }]) => `${name}=${mean},${sd}`)
      .join(" "),
  parse: (text) =>
    Object.fromEntries(
      text
        .replace(/\s*([=,])\s*/g, "$1")
        .split(/\s+/)
        .map((prior) => {
          const [, name, mean, sd] = prior.match(/^([^=]+)=([^,]+),([^,]+)$/) ?? [];
          if (!name) {
            throw new Error(`“${prior}” is not of the form peak.shape=0.1,0.15`);
          }
          return [name, { mean: number(mean), sd: number(sd) }];
        }),
    ),
};

function choice(name, label, options, kind = TEXT) {
  return { name, label, options: Object.entries(options), ...kind };
}

function alertFields() {
  const flow = flowMeasure();
  const flows = {
    text: (value) => String(Number(flow.of(value).toPrecision(7))),
    parse: (text) => flow.metric(number(text)),
  };
  const each = (name, label, kind) =>
    LEVELS.slice(1).map((level) => ({ name, level, label: label(level), ...kind }));
  return [
    ...each("alertPeriods", (level) => `Return period for ${level} (years)`, NUMBER),
    choice("alertScenario", "Judge a flood by", {
      or: "Any one measure (or)",
      and: "All measures together (and)",
      kendall: "Joint rank (Kendall)",
      survivalKendall: "Joint rank (survival Kendall)",
      peak: "Peak alone",
      volume: "Volume alone",
      duration: "Duration alone",
    }),
    ...each("alertFlows", (level) => `Fixed flow for ${level} (${flow.unit})`, flows),
    { name: "staleAfter", label: "Readings are stale after", hint: "Such as PT2H or P3D", ...TEXT },
  ];
}

const STATION = [
  { name: "name", label: "Name", ...TEXT },
  {
    name: "source",
    label: "Source to follow",
    hint: "usgs:SITE, england:GUID or folder:NAME",
    ...TEXT,
  },
  {
    name: "zone",
    label: "Time zone",
    hint: "Where its days begin, such as America/Denver",
    ...TEXT,
  },
];

const FLOODS = [
  {
    name: "sampling",
    label: "Sampling",
    hint: "annual, annual-volume, pot:4 or threshold:350 (always m³/s)",
    ...TEXT,
  },
  { name: "variables", label: "Measures", hint: "Of peak, volume and duration", ...WORDS },
  { name: "step", label: "Averaging step", hint: "PT15M to P1D", ...TEXT },
  { name: "volume", label: "Volume", hint: "hydrograph, or a window such as window:72h", ...TEXT },
  choice("baseflow", "Baseflow taken off", {
    none: "None",
    line: "A straight line",
    eckhardt: "Eckhardt's filter",
  }),
  choice(
    "yearStart",
    "The water year starts in",
    Object.fromEntries(MONTH_NAMES.map((month, i) => [i + 1, month])),
    NUMBER,
  ),
  { name: "minCoverage", label: "Coverage that a year needs", hint: "A share, up to 1", ...NUMBER },
];

const MODEL = [
  { name: "returnPeriods", label: "Return periods (years)", hint: "Parted by commas", ...NUMBERS },
  { name: "serviceYears", label: "Service lives (years)", hint: "Parted by commas", ...NUMBERS },
  {
    name: "margins",
    label: "Distributions",
    hint: "Such as gev, lognormal; empty lets the data choose",
    ...WORDS,
  },
  { name: "copula", label: "Copula", hint: "Such as gumbel; empty lets the data choose", ...TEXT },
  choice("inference", "Inference", {
    bayes: "Bayesian",
    bootstrap: "Bootstrap",
    "parametric-bootstrap": "Parametric bootstrap",
  }),
  choice("sampler", "Sampler", {
    adaptive: "Adaptive",
    metropolis: "Metropolis",
    hybrid: "Hybrid",
  }),
  { name: "priors", label: "Priors", hint: "Mean and deviation: peak.shape=0.1,0.15", ...PRIORS },
  { name: "seed", label: "Seed", ...NUMBER },
];

/** Each group's title, what to know about it, and its fields. */
export function settingGroups() {
  return [
    ["Station", null, STATION],
    [
      "Alerts",
      "A level starts at its return period or its fixed flow, whichever comes first. A sharp flood's " +
        "volume lags its peak by days, so where the height of the water does the damage, judge by the peak alone.",
      alertFields(),
    ],
    ["Floods", "How floods are drawn from the readings. A change fits the model again.", FLOODS],
    ["Model", "A change fits the model again.", MODEL],
  ];
}
