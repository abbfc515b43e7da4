import { card, facts, warningList } from "../lib/dom.js";
import { capital, count, figure, when } from "../lib/format.js";
import { measure } from "../lib/units.js";

function greatest(variable, events) {
  const value = Math.max(...variable.values);
  const event = events[variable.values.indexOf(value)];
  const text = measure(variable).text(value);
  return [`Greatest ${variable.name}`, event ? `${text}, ${when(event.peakTime)}` : text];
}

/** What an assessment rests on, and its warnings. */
export function summarySection({ assessment }) {
  const { events, variables, eventsPerYear, skipped } = assessment;
  const [first, last] = [events[0], events.at(-1)].map((event) => event?.peakTime.slice(0, 4));
  const noun = first ? "flood" : "event";
  return card(
    "What these figures rest on",
    facts([
      ["Record", count(assessment.floods, noun) + (first ? `, ${first} to ${last}` : "")],
      [`${capital(noun)}s a year`, figure(eventsPerYear, 2)],
      skipped.length > 0 && ["Left out", count(skipped.length, "year")],
      ...variables.map((variable) => greatest(variable, events)),
    ]),
    warningList(assessment.warnings),
  );
}
