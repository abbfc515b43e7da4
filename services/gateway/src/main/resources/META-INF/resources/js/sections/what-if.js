import { el, note, show, warningList } from "../lib/dom.js";
import { figure, percent, period, periodBounds, sentence } from "../lib/format.js";
import { scenarioName } from "../lib/rarity.js";
import { dataTable, intervalColumn } from "../lib/table.js";
import { measure } from "../lib/units.js";

function periodCell(interval) {
  const middle =
    interval.estimate === null ? "beyond the model's range" : period(interval.estimate);
  const bounds = interval.lower === null ? middle : periodBounds(interval);
  return [el("strong", {}, middle), bounds !== middle && el("small", {}, bounds)];
}

function answer(risk, { gauge, variables, warnings }) {
  const names = variables.map(({ name }) => name);
  const asked = variables.map((each) => measure(each).text(risk.event[each.name])).join(", ");
  const name = (scenario) => scenarioName(scenario, names);
  const table = dataTable({
    name: `${gauge} what if ${asked}`,
    caption: asked,
    rows: Object.keys(risk.returnPeriods).filter((scenario) => !scenario.includes("Given")),
    columns: [
      {
        title: "Exceeding",
        value: name,
        text: (scenario) => el("span", { title: risk.scenarios[scenario] }, name(scenario)),
      },
      intervalColumn(
        "Return period (years)",
        (scenario) => risk.returnPeriods[scenario],
        periodCell,
      ),
      intervalColumn(
        `Chance in ${figure(risk.serviceYears)} years`,
        (scenario) => risk.failureProbabilities[scenario],
        ({ estimate, lower, upper }) => [
          percent(estimate),
          percent(lower) !== percent(upper) &&
            el("small", {}, `${percent(lower)} to ${percent(upper)}`),
        ],
      ),
    ],
  });
  return [table, warningList(risk.warnings.filter((warning) => !warnings.includes(warning)))];
}

/**
 * A form that asks how rare an event is. `rate(event)` answers, and `onAsk(event)` hears of each
 * question. Its `ask(values)` fills in the first variables, in the units shown, and asks.
 */
export function whatIf(assessment, rate, onAsk = () => {}) {
  const measures = assessment.variables.map(measure);
  const rounded = (x) => Number(x.toPrecision(3));
  const inputs = assessment.variables.map(({ values }, i) => {
    const median = [...values].sort((a, b) => a - b)[values.length >> 1];
    return el("input", {
      type: "number",
      step: "any",
      required: true,
      value: rounded(measures[i].of(median)),
    });
  });
  const hint =
    measures.length > 1 ? "Click anywhere in the picture, or type a flood," : "Type a flood";
  const result = el(
    "div",
    { "data-testid": "what-if", "aria-live": "polite" },
    note(`${hint} to see how rare it would be.`),
  );
  let latest = null;
  const ask = async () => {
    const event = Object.fromEntries(
      measures.map((m, i) => [m.name, m.metric(inputs[i].valueAsNumber)]),
    );
    latest = event;
    onAsk(event);
    result.setAttribute("aria-busy", true);
    const content = await rate(event).then(
      (risk) => answer(risk, assessment),
      (failure) => el("p", { class: "error" }, sentence(failure.message)),
    );
    if (latest === event) {
      show(result, content).removeAttribute("aria-busy");
    }
  };
  const onsubmit = (event) => {
    event.preventDefault();
    ask();
  };
  const fields = measures.map((m, i) => el("label", {}, el("span", {}, m.title), inputs[i]));
  const form = el("form", { onsubmit }, fields, el("button", {}, "Rate"));
  const panel = el("aside", { class: "what-if" }, el("h3", {}, "What if?"), form, result);
  panel.ask = (values) => {
    for (const [i, value] of values.entries()) {
      inputs[i].value = rounded(value);
    }
    form.requestSubmit();
  };
  return panel;
}
