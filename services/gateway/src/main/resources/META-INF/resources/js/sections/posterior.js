// The candidate models, and the draws of the best one.
import { correlation, densityChart, pairChart, summarise } from "../charts/draws.js";
import { chooser } from "../lib/controls.js";
import { card, el, facts, figureOf, lead, note, stack, warningList } from "../lib/dom.js";
import { capital, count, fixed, percent, range } from "../lib/format.js";
import { dataTable, intervalColumn } from "../lib/table.js";
import { copulaName } from "./copulas.js";
import { scoreColumn } from "./margins.js";

function candidatesCard({ gauge, variables, candidates, diagnostics }) {
  const { converged, bootstrap } = diagnostics;
  const blend =
    candidates.length === 1
      ? "One model was fitted."
      : `Every figure blends ${count(candidates.length, "model")}, each weighted by how well it fits.`;
  const copula = { title: "Copula", value: (row) => copulaName({ ...row, family: row.copula }) };
  return card(
    "The models",
    lead(blend, converged && !bootstrap && " The fitting converged."),
    !converged && warningList(["The fitting has not converged, so the intervals may be wrong."]),
    facts([
      ["Method", diagnostics.method],
      !bootstrap && ["Greatest R-hat (should be under 1.01)", fixed(diagnostics.maxRhat, 4)],
      ["Least effective sample (should be 400 or more)", fixed(diagnostics.minEss, 0)],
      bootstrap && [
        "Resamples",
        `${bootstrap.count}, of which ${percent(bootstrap.failedShare)} failed`,
      ],
    ]),
    dataTable({
      name: `${gauge} candidates`,
      caption: "Candidates, the best first",
      rows: candidates,
      columns: [
        ...variables.map(({ name }, i) => ({
          title: capital(name),
          value: (row) => row.margins[i],
        })),
        ...(variables.length > 1 ? [copula] : []),
        scoreColumn("DIC", (row) => row.dic),
        { title: "Weight", value: (row) => row.weight, text: (row) => percent(row.weight) },
      ],
    }),
  );
}

function parameterTable({ gauge, model, diagnostics }) {
  const of = (name) => diagnostics.parameters.find((each) => each.name === name) ?? {};
  return dataTable({
    name: `${gauge} parameters`,
    caption: "Parameters and their convergence",
    rows: Object.keys(model.draws),
    columns: [
      { title: "Parameter", value: (name) => name },
      intervalColumn("Median (90% range)", (name) => summarise(model.draws[name]), range),
      scoreColumn("R-hat", (name) => of(name).rhat, 3),
      scoreColumn("Bulk ESS", (name) => of(name).bulkEss, 0),
      scoreColumn("Tail ESS", (name) => of(name).tailEss, 0),
    ],
  });
}

function pairsCard(draws) {
  const names = Object.keys(draws);
  const pairs = names
    .flatMap((first, i) => names.slice(i + 1).map((second) => ({ first, second })))
    .map((pair) => ({ ...pair, r: correlation(draws[pair.first], draws[pair.second]) }))
    .sort((a, b) => Math.abs(b.r) - Math.abs(a.r));
  if (pairs.length === 0) {
    return null;
  }
  const options = pairs.map((pair) => [
    pair,
    `${pair.first}, ${pair.second} (r = ${fixed(pair.r, 2)})`,
  ]);
  const [control, content] = chooser("Pair", options, pairs[0], ({ first, second }) =>
    pairChart(draws, first, second),
  );
  return card(
    ["Parameters in pairs", control],
    note("The most strongly correlated pairs come first."),
    content,
  );
}

export function posteriorSection({ assessment }) {
  const draws = assessment.model.draws ?? {};
  const densities = Object.entries(draws).map(([name, values]) =>
    figureOf(name, densityChart(name, values)),
  );
  return stack(
    candidatesCard(assessment),
    densities.length > 0 &&
      card(
        "The best model's parameters",
        note("The values that the record allows, in metric units."),
        el("div", { class: "multiples" }, densities),
        parameterTable(assessment),
      ),
    pairsCard(draws),
  );
}
