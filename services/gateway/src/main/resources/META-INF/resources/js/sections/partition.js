// Where the uncertainty of a risk figure comes from.
import { interactionChart, mainEffectsChart } from "../charts/effects.js";
import { shareBars } from "../charts/shares.js";
import { chooser } from "../lib/controls.js";
import { card, columns, figureOf, lead, note, stack, warningList } from "../lib/dom.js";
import { percent, percentRange, range } from "../lib/format.js";
import { dataTable, intervalColumn } from "../lib/table.js";
import { measure } from "../lib/units.js";

const SOURCES = new Map([
  ["dependence", "How they go together"],
  ["modelChoice", "The choice of model"],
]);
const METHODS = [
  ["shapley", "Shapley"],
  ["anova", "ANOVA"],
  ["subsampling", "Subsampling"],
];

function shareColumn(title, value) {
  return { title, value, text: (row) => percent(value(row)), numeric: true };
}

/** How to show the values of a response. */
function scaleOf({ response, scenario }, variables) {
  if (response === "failure-probability") {
    return {
      title: "Chance of failure (%)",
      of: (p) => (p === null ? null : 100 * p),
      range: percentRange,
    };
  }
  if (response === "return-level") {
    return measure(variables.find(({ name }) => name === scenario) ?? { name: scenario, unit: "" });
  }
  const title = response === "return-period" ? "Return period (years)" : "Log of the return period";
  return { title, of: (x) => x, range };
}

function sources(gauge, response, scale) {
  const shares = Object.entries(response.sources).map(([source, share]) => [
    SOURCES.get(source) ?? `The ${source}'s distribution`,
    share,
  ]);
  const longer =
    response.narrowing.length > 0 &&
    dataTable({
      name: `${gauge} longer record`,
      caption: "What a longer record would bring",
      rows: [{ moreYears: 0, interval: response.interval, reduction: null }, ...response.narrowing],
      columns: [
        { title: "More years", value: (row) => row.moreYears },
        intervalColumn(scale.title, (row) => row.interval, scale.range, scale.of),
        shareColumn("Narrower by", (row) => row.reduction),
      ],
    });
  return [
    lead(response.summary),
    columns(figureOf("Shares of the uncertainty", shareBars(shares)), longer),
  ];
}

function parametersCard(gauge, response) {
  const methods = METHODS.filter(([key]) => response[key]);
  if (methods.length === 0) {
    return null;
  }
  const [key, name] = methods[0];
  const { shares } = response[key];
  const drawn = Object.entries(shares).filter(
    ([factor, share]) => factor !== "interaction" || share > 0,
  );
  return card(
    "Parameter by parameter",
    note(
      "These shares are of the best model alone, so they differ from those above, which cover every model.",
    ),
    columns(
      figureOf(`${name} shares`, shareBars(drawn)),
      dataTable({
        name: `${gauge} shares`,
        caption: "Shares by method",
        rows: Object.keys(shares),
        columns: [
          { title: "Factor", value: (factor) => factor },
          ...methods.map(([id, title]) =>
            shareColumn(title, (factor) => response[id].shares[factor]),
          ),
        ],
      }),
    ),
  );
}

function effectCards({ anova, levels }, scale) {
  if (!anova) {
    return null;
  }
  const pairs = [...anova.interactions].sort((a, b) => b.share - a.share);
  const options = pairs.map((pair) => [
    pair,
    `${pair.first} × ${pair.second} (${percent(pair.share)})`,
  ]);
  const main = card(
    "Main effects",
    note(
      "Each parameter moves from a low value to a high one, left to right. The steeper its line, the more it matters.",
    ),
    mainEffectsChart(anova.mainEffects, levels, scale),
  );
  if (pairs.length === 0) {
    return main;
  }
  const [control, content] = chooser("Pair", options, pairs[0], (pair) =>
    interactionChart(pair, levels, scale),
  );
  const hint = note(
    "Where the lines are not parallel, one parameter's effect depends on the other.",
  );
  return [main, card(["Interactions", control], hint, content)];
}

function familiesCard({ families }) {
  return (
    families &&
    card(
      "Family against parameters",
      note(
        "How much comes from choosing each family, and how much from its parameters once it is chosen.",
      ),
      shareBars(Object.entries(families.shares)),
    )
  );
}

/** The partition. The units of its return levels come from the floods or the assessment. */
export function partitionSection({ partition, floods, assessment }) {
  const { responses, gauge = "" } = partition;
  const scale = (response) => scaleOf(response, (floods ?? assessment)?.variables ?? []);
  const deeper = stack();
  const options = responses.map((response) => [response, response.title]);
  const [control, content] = chooser("Figure", options, responses[0], (response) => {
    deeper.replaceChildren(
      stack(
        parametersCard(gauge, response),
        effectCards(response, scale(response)),
        familiesCard(response),
      ),
    );
    return sources(gauge, response, scale(response));
  });
  return stack(
    card(["Where the uncertainty comes from", control], content, warningList(partition.warnings)),
    deeper,
  );
}
