// Floods in the plane of the first two variables, with the isolines of one scenario.
import { figure, when } from "../lib/format.js";
import { measure } from "../lib/units.js";
import { band, dots, grid, haloLabel, line, logScale, pointTips, xAxis, yAxis } from "./parts.js";

/** The periods of the lines for one variable alone, where the assessment has no isolines. */
const USUAL_PERIODS = [2, 10, 50, 100];
/** A line runs along an axis once one variable changes this much less than the other. */
const FLAT = 0.05;
const NAMED_FLOODS = 3;
const LABELS_ONLY = {
  symbolSize: 0.1,
  opacity: 1,
  silent: true,
  clip: false,
  labelLayout: { hideOverlap: true },
};
const CROSS = "path://M4 0h2v4h4v2H6v4H4V6H0V4h4z";

function contourPeriods({ isolines, settings }) {
  if (isolines.length > 0) {
    return [...new Set(isolines.map((each) => each.returnPeriod))];
  }
  const usual = settings.returnPeriods.filter((t) => USUAL_PERIODS.includes(t));
  return usual.length > 0 ? usual : settings.returnPeriods.slice(0, USUAL_PERIODS.length);
}

/** The least and greatest values of a variable that the picture has to hold. */
function extent(assessment, { name, values }, live) {
  const longest = Math.max(...contourPeriods(assessment));
  const designs = assessment.designEvents
    .filter((event) => event.returnPeriod <= longest)
    .map((event) => event.values[name].estimate);
  const levels = assessment.returnLevels
    .filter((each) => each.variable === name && each.returnPeriod <= longest)
    .map((each) => each.level.estimate);
  const all = [...values, ...designs, ...levels, live?.flood?.[name] ?? null].filter(
    (x) => x !== null,
  );
  return [Math.min(...all), Math.max(...all)];
}

/** Whether a logarithmic scale can be used, and whether a linear one would crowd the floods. */
export function scaleAdvice(assessment) {
  const pair = assessment.variables.slice(0, 2);
  const possible = pair.every((variable) => extent(assessment, variable)[0] > 0);
  const crowded = pair.some((variable) => {
    const median = [...variable.values].sort((a, b) => a - b)[variable.values.length >> 1];
    return extent(assessment, variable)[1] > 8 * median;
  });
  return { possible, crowded: possible && crowded };
}

function scale([least, most], logarithmic) {
  if (logarithmic) {
    return logScale(least / 1.5, most * 2);
  }
  const margin = 0.25 * (most - Math.min(0, least));
  const min = least < 0 ? least - margin / 4 : 0;
  return { min, max: most + margin, axisLabel: { showMaxLabel: false, showMinLabel: min === 0 } };
}

/** One variable's return levels as straight isolines across the picture. */
function straightLines(assessment, scenario, [x, y], [across, up]) {
  const periods = contourPeriods(assessment);
  const through = (level) =>
    scenario === x.name
      ? [up.min, up.max].map((end) => [x.of(level), end])
      : [across.min, across.max].map((end) => [end, y.of(level)]);
  return assessment.returnLevels
    .filter((each) => each.variable === scenario && periods.includes(each.returnPeriod))
    .map(({ returnPeriod, level }) => ({
      returnPeriod,
      points: through(level.estimate),
      lower: through(level.lower),
      upper: through(level.upper),
    }));
}

/** Where the end of a line leads in the frame, if it has come to run along an axis. */
function runOut(end, before, scales) {
  const change = end.map((value, i) => Math.abs(value / before[i] - 1));
  const along = change[0] > change[1] ? 0 : 1;
  if (!(change[1 - along] < FLAT * change[along])) {
    return [];
  }
  const { min, max } = scales[along];
  const edge = end[along] > before[along] ? Math.max(max, end[along]) : Math.min(min, end[along]);
  return [end.with(along, edge)];
}

/** An isoline goes on for ever along its asymptotes, but its points stop. */
function toFrame(points, scales) {
  if (points.length < 2) {
    return points;
  }
  const [head, tail] = [
    runOut(points[0], points[1], scales),
    runOut(points.at(-1), points.at(-2), scales),
  ];
  return [...head, ...points, ...tail];
}

function curves({ isolines, designEvents }, scenario, at, scales) {
  const drawn = (points) => toFrame(points.map(at), scales);
  return isolines
    .filter((each) => each.scenario === scenario && each.points.length > 0)
    .map(({ returnPeriod, points, lower, upper }) => ({
      returnPeriod,
      points: drawn(points),
      lower: drawn(lower),
      upper: drawn(upper),
      design: designEvents.find(
        (each) => each.scenario === scenario && each.returnPeriod === returnPeriod,
      ),
    }));
}

/** A line's name stands where it leaves the frame, clear of the floods. */
function namePlace(points, [across, up]) {
  const exit = points.findIndex(([x]) => x >= across.max);
  if (exit > 0) {
    const [[x0, y0], [x1, y1]] = points.slice(exit - 1, exit + 1);
    return {
      value: [across.max, y0 + ((y1 - y0) * (across.max - x0)) / (x1 - x0)],
      position: "right",
    };
  }
  const last = points.at(-1);
  if (last[1] >= up.max) {
    return { value: [last[0], up.max], position: "top" };
  }
  return { value: [Math.max(across.min, points[0][0]), points[0][1]], position: [8, -15] };
}

function contourSeries(contours, measures, scales, p) {
  const names = contours.map(({ returnPeriod, points }) => {
    const { value, position } = namePlace(points, scales);
    const formatter = () => `${figure(returnPeriod, 6)} yr`;
    return { value, label: haloLabel(p, p.water, { position, formatter }) };
  });
  const above = names.some(({ label }) => label.position === "top");
  const designs = contours
    .filter(({ design }) => design)
    .map(({ returnPeriod, design }) => ({
      value: measures.slice(0, 2).map((m) => m.of(design.values[m.name].estimate)),
      tip: [
        `The most likely ${figure(returnPeriod, 6)}-year flood`,
        ...measures.map((m) => `${m.title}: ${m.range(design.values[m.name])}`),
      ],
    }));
  const itemStyle = { color: p.water, borderColor: p.surface, borderWidth: 1.5, opacity: 1 };
  return [
    ...contours.map(({ lower, upper }) => band(lower, upper, p.water, 0.09)),
    ...contours.map(({ points }) => line(points, p.water, { width: 1.6, silent: true })),
    dots(names, p.water, {
      ...LABELS_ONLY,
      labelLayout: { moveOverlap: above ? "shiftX" : "shiftY" },
    }),
    dots(designs, p.water, { symbol: "diamond", symbolSize: 13, itemStyle, z: 5 }),
  ];
}

function observedSeries({ variables, events }, measures, p) {
  const [first, second] = variables;
  const named = [...first.values].sort((a, b) => b - a)[NAMED_FLOODS - 1];
  const data = first.values.map((value, i) => ({
    value: [measures[0].of(value), measures[1].of(second.values[i])],
    tip: [
      events[i] ? when(events[i].peakTime) : `Event ${i + 1}`,
      ...measures.map((m, j) => `${m.title}: ${figure(m.of(variables[j].values[i]))}`),
    ],
  }));
  const yearLabel = (i) => {
    const formatter = () => events[i].peakTime.slice(0, 4);
    return haloLabel(p, p.muted, {
      position: "bottom",
      distance: 8,
      fontSize: 11,
      fontWeight: 400,
      formatter,
    });
  };
  const years = data.flatMap(({ value }, i) =>
    events[i] && first.values[i] >= named ? [{ value, label: yearLabel(i) }] : [],
  );
  // The years lie under the dots, so that they hide none.
  return [dots(years, p.surface, { ...LABELS_ONLY, z: 3 }), dots(data, p.muted, { opacity: 0.8 })];
}

function trackSeries({ flood, stale }, measures, at, logarithmic, p) {
  const steps = flood.track
    .map((point) => ({
      value: at(point),
      tip: [
        `This flood by ${when(point.time)}`,
        ...measures.map((m) => `${m.title}: ${figure(m.of(point[m.name]))}`),
      ],
    }))
    .filter(({ value }) => !logarithmic || value.every((x) => x > 0));
  const label = haloLabel(p, p.flood, {
    position: "top",
    fontSize: 13,
    formatter: stale ? "Last known" : "Now",
  });
  const itemStyle = { color: p.flood, borderColor: p.surface, borderWidth: 2, opacity: 1 };
  return [
    line(steps, p.flood, { width: 2.5, symbol: "circle", symbolSize: 5, z: 6 }),
    dots(steps.slice(-1), p.flood, { symbolSize: 16, itemStyle, label, z: 7 }),
  ];
}

/** The option for an assessment, a running flood, and the event that was last asked about. */
export function planeOption({ assessment, live, scenario, logarithmic, asked }, p) {
  const measures = assessment.variables.map(measure);
  const [x, y] = measures;
  const at = (event) => [x.of(event[x.name]), y.of(event[y.name])];
  const scales = [x, y].map((m, i) =>
    scale(extent(assessment, assessment.variables[i], live).map(m.of), logarithmic),
  );
  const contours = [x.name, y.name].includes(scenario)
    ? straightLines(assessment, scenario, measures, scales)
    : curves(assessment, scenario, at, scales);
  const drawable = (points) => points.filter((point) => !logarithmic || point.every((v) => v > 0));
  for (const contour of contours) {
    for (const edge of ["points", "lower", "upper"]) {
      contour[edge] = drawable(contour[edge]);
    }
  }
  return {
    grid: grid({ top: 44, right: 50 }),
    xAxis: xAxis(p, x.title, scales[0]),
    yAxis: yAxis(p, y.title, { ...scales[1], nameGap: 26 }),
    tooltip: pointTips(p),
    series: [
      ...contourSeries(contours, measures, scales, p),
      ...observedSeries(assessment, measures, p),
      ...(live?.flood ? trackSeries(live, measures, at, logarithmic, p) : []),
      dots(asked ? [at(asked)] : [], p.ink, {
        symbol: CROSS,
        symbolSize: 15,
        opacity: 1,
        z: 8,
        silent: true,
      }),
    ],
  };
}
