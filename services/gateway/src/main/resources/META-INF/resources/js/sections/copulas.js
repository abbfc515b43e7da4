import { chiPlot, kPlot } from "../charts/diagnostics.js";
import { card, columns, facts, figureOf, note, warningList } from "../lib/dom.js";
import { figure, fixed } from "../lib/format.js";
import { dataTable } from "../lib/table.js";
import { scoreColumn, unfittedList } from "./margins.js";

/** A family with its rotation, if it has one. */
export function copulaName({ family, rotation }) {
  return rotation ? `${family} ${rotation}°` : family;
}

function association({ estimate, pValue }) {
  return `${fixed(estimate, 2)} (p ${pValue < 0.001 ? "< 0.001" : `= ${figure(pValue, 2)}`})`;
}

function rankingTable({ variables, fits, bootstraps, rankedBy }) {
  const parameters = (fit, text) =>
    fit.parameters.map((value, i) => `${fit.parameterNames[i]} ${text(value)}`).join(", ");
  return dataTable({
    name: `${variables.join(" ")} copulas`,
    caption: `Copulas, the best first by ${rankedBy === "likelihood" ? rankedBy : rankedBy.toUpperCase()}`,
    rows: fits,
    columns: [
      { title: "Family", value: (fit) => copulaName(fit) + (fit.rejected ? " (rejected)" : "") },
      {
        title: "Parameters",
        value: (fit) => parameters(fit, String),
        text: (fit) => parameters(fit, figure),
      },
      scoreColumn("Tau", (fit) => fit.tau, 2),
      scoreColumn("Upper tail", (fit) => fit.upperTailDependence, 2),
      scoreColumn("AIC", (fit) => fit.aic),
      scoreColumn("BIC", (fit) => fit.bic),
      scoreColumn("RMSE", (fit) => fit.rmse, 4),
      ...(bootstraps > 0 ? [scoreColumn("p", (fit) => fit.pValue, 3)] : []),
      { title: "Notes", value: (fit) => fit.warnings.join(" ") },
    ],
  });
}

/** How two variables go together, and the copulas that could describe it. */
export function copulasSection({ copulas }) {
  const { variables, dependence } = copulas;
  return card(
    `How ${variables.join(" and ")} go together`,
    note(
      "A copula describes how two measures rise and fall together, apart from the size of each.",
    ),
    facts([
      ["Kendall's tau", association(dependence.kendall)],
      ["Spearman's rho", association(dependence.spearman)],
      ["Pearson's r", association(dependence.pearson)],
    ]),
    columns(
      figureOf(
        "K-plot: the dashed line is independence, the curve perfect dependence",
        kPlot(copulas.kPlot),
      ),
      figureOf(
        "Chi-plot: under independence, most points lie in the band",
        chiPlot(copulas.chiPlot),
      ),
    ),
    rankingTable(copulas),
    unfittedList(copulas.unfitted),
    warningList(copulas.warnings),
  );
}
