import { probabilityPlot, quantilePlot } from "../charts/diagnostics.js";
import { chooser } from "../lib/controls.js";
import { card, columns, disclosure, figureOf, note, stack, warningList } from "../lib/dom.js";
import { figure, fixed } from "../lib/format.js";
import { dataTable } from "../lib/table.js";
import { measure } from "../lib/units.js";

/** A column of figures that are compared by their differences. */
export function scoreColumn(title, value, decimals = 1) {
  return { title, value, text: (row) => fixed(value(row), decimals), numeric: true };
}

/** The families that could not be fitted, and why. */
export function unfittedList(unfitted) {
  const reasons = unfitted.map(({ family, reason }) => `${family}: ${reason}`);
  return reasons.length > 0 && disclosure(`Not fitted: ${reasons.length}`, warningList(reasons));
}

function rankingTable(gauge, { variable, fits }, m) {
  const parameters = (fit, text) =>
    Object.entries(fit.parameters)
      .map(([name, value]) => `${name} ${text(value)}`)
      .join(", ");
  return dataTable({
    name: `${gauge} ${variable} distributions`,
    caption: "Distributions, the best first",
    rows: fits,
    columns: [
      { title: "Family", value: (fit) => fit.family },

      {
        title: "Parameters (metric)",
        value: (fit) => parameters(fit, String),
        text: (fit) => parameters(fit, figure),
      },
      scoreColumn("AIC", (fit) => fit.aic),
      scoreColumn("BIC", (fit) => fit.bic),
      scoreColumn("KS p", (fit) => fit.kolmogorovSmirnov.pValue, 2),
      scoreColumn("AD p", (fit) => fit.andersonDarling.pValue, 2),
      {
        title: `1 in 100 ${m.unit ? `(${m.unit})` : ""}`.trim(),
        value: (fit) => m.of(fit.quantile99),
      },
    ],
  });
}

function rankingCard(gauge, ranking, m, model) {
  const used = model?.margins.find(({ variable }) => variable === ranking.variable)?.family;
  const first = ranking.fits.find(({ family }) => family === used) ?? ranking.fits[0];
  const options = ranking.fits.map((fit) => [fit, fit.family]);
  const [control, plots] = chooser("Plot", options, first, (fit) => [
    columns(
      figureOf(`Q-Q plot: ${fit.family}`, quantilePlot(ranking.observed, fit.quantiles, m)),
      figureOf(
        `P-P plot: ${fit.family}`,
        probabilityPlot(ranking.plottingPositions, fit.probabilities, m.name),
      ),
    ),
    note("A good fit keeps the points near the dashed line. ", fit.notes.join(" ")),
  ]);
  return card(
    [`The distribution of the ${m.name}`, control],
    plots,
    rankingTable(gauge, ranking, m),
    note(
      "Lower AIC and BIC are better. A p-value under 0.05 (Kolmogorov-Smirnov, Anderson-Darling) speaks against a family.",
    ),
    unfittedList(ranking.unfitted),
  );
}

/**
 * Each variable's ranked distributions. The units come from the floods or the assessment, and the
 * plots open on the family of the assessment's best model.
 */
export function marginsSection({ margins, floods, assessment }) {
  const known = (floods ?? assessment)?.variables ?? [];
  const measureOf = (name) =>
    measure(known.find((each) => each.name === name) ?? { name, unit: "" });
  return stack(
    margins.rankings.map((ranking) =>
      rankingCard(margins.gauge ?? "", ranking, measureOf(ranking.variable), assessment?.model),
    ),
  );
}
