// The report of `copulas`.
import { chart } from "../charts/chart.js";
import { band, dots, grid, legend, line, xAxis, yAxis } from "../charts/parts.js";
import { chooser } from "../lib/controls.js";
import { card, columns, facts, figureOf, lead, warningList } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { dataTable } from "../lib/table.js";
import { copulaName, copulasSection } from "../sections/copulas.js";
import { scoreColumn } from "../sections/margins.js";
import { embedded, present, repeatCard } from "./page.js";

const METHODS = new Map([
  ["likelihood", "Pseudo-likelihood"],
  ["residual", "Least squares on the joint probabilities"],
  ["tau", "Inversion of Kendall's tau"],
]);
const UNIT = { min: 0, max: 1 };

const { provenance, caveats, seed, values, ranks, copulas } = embedded();
const { variables, fits } = copulas;
const rankTitles = variables.map((name) => `Rank of ${name}, from 0 to 1`);

function scatter(label, titles, [xs, ys], limits, behind = () => []) {
  const points = xs.map((x, i) => [x, ys[i]]);
  return chart(label, (p) => ({
    grid: grid(),
    xAxis: xAxis(p, titles[0], limits),
    yAxis: yAxis(p, titles[1], limits),
    series: [...behind(p), dots(points, p.muted, { symbolSize: 6 })],
  }));
}

function summaryCard() {
  const best = fits.find((fit) => !fit.rejected);
  return card(
    "The data",
    lead(
      `${count(copulas.pairs, "pair")}. `,
      best
        ? `The copula that ranks first is ${copulaName(best)}.`
        : "The test of fit rejects every copula.",
    ),
    warningList([...caveats, ...copulas.warnings]),
    columns(
      figureOf("As measured", scatter("The pairs", variables, values, { scale: true })),
      figureOf(
        "As ranks, to which a copula is fitted",
        scatter("Their ranks", rankTitles, ranks, UNIT),
      ),
    ),
  );
}

/** The curve of C(u, v) = probability runs from (probability, 1) to (1, probability). */
function isoline({ probability, points }, p) {
  const at = (key) => [
    [probability, 1],
    ...points.map((point) => [point.u, point[key]]),
    [1, probability],
  ];
  return [band(at("lower"), at("upper"), p.water), line(at("median"), p.water)];
}

function posteriorCard() {
  const sampled = fits.filter((fit) => fit.posterior);
  if (sampled.length === 0) {
    return null;
  }
  const options = sampled.map((fit) => [fit, copulaName(fit)]);
  const [control, picture] = chooser("Copula", options, sampled[0], (fit) => {
    const { isolines } = fit.posterior;
    const levels = isolines.map((each) => each.probability).join(", ");
    return figureOf(
      `${copulaName(fit)}: lines on which the chance that neither is exceeded is ${levels}`,
      scatter("Isolines of the copula", rankTitles, ranks, UNIT, (p) =>
        isolines.flatMap((each) => isoline(each, p)),
      ),
    );
  });
  const rows = sampled.flatMap((fit) => fit.posterior.parameters.map((each) => ({ ...each, fit })));
  const bound = (title, key) => ({ title, value: (row) => row[key] });
  return card(
    ["The posteriors", control],
    picture,
    legend(
      ["line", "water", "Median"],
      ["band", "water", "95% range"],
      ["dot", "muted", "Observed"],
    ),
    dataTable({
      name: `${variables.join(" ")} posteriors`,
      caption: "Parameters, with their 95% ranges",
      rows,
      columns: [
        { title: "Family", value: (row) => copulaName(row.fit) },
        bound("Parameter", "name"),
        bound("Median", "median"),
        bound("2.5%", "lower"),
        bound("97.5%", "upper"),
        scoreColumn("R-hat", (row) => row.fit.posterior.maxRhat, 3),
        scoreColumn("ESS", (row) => row.fit.posterior.minEss, 0),
        { title: "Converged", value: (row) => (row.fit.posterior.converged ? "yes" : "no") },
      ],
    }),
  );
}

function settingsCard() {
  return card(
    "Settings",
    facts([
      ["Method", METHODS.get(copulas.method)],
      ["Ranked by", copulas.rankedBy],
      ["Test of fit", copulas.bootstraps > 0 ? count(copulas.bootstraps, "sample") : "none"],
      ["Sampler", copulas.sampler],
      ["Seed", seed],
    ]),
  );
}

present({ kind: "Copula ranking", title: variables.join(" and ") }, () => [
  summaryCard(),
  copulasSection({ copulas: { ...copulas, warnings: [] } }),
  posteriorCard(),
  settingsCard(),
  repeatCard(provenance),
]);
