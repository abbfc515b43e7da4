import { downloadCsv } from "./csv.js";
import { el } from "./dom.js";
import { count, figure, NONE } from "./format.js";

const FEW_COLUMNS = 3;
const ROWS_IN_SIGHT = 12;

/** A button that saves the rows that `rows()` gives. */
export function csvButton(name, label, rows) {
  const onclick = () => downloadCsv(name, rows());
  const attributes = {
    type: "button",
    class: "quiet csv",
    "aria-label": `${label} as CSV`,
    onclick,
  };
  return el("button", attributes, "CSV");
}

/** A column of intervals: one cell on the page, and three numbers in the file. */
export function intervalColumn(title, interval, text, convert = (x) => x) {
  const part = (suffix, key) => ({
    title: title + suffix,
    value: (row) => convert(interval(row)?.[key] ?? null),
  });
  return {
    title,
    numeric: true,
    text: (row) => (interval(row) ? text(interval(row)) : NONE),
    parts: [part("", "estimate"), part(" lower 5%", "lower"), part(" upper 95%", "upper")],
  };
}

function shown(column, row) {
  if (column.text) {
    return column.text(row);
  }
  const value = column.value(row);
  return typeof value === "number" ? figure(value) : (value ?? NONE);
}

/**
 * A table with a CSV download. A column has a `title`, a `value(row)` that the file holds in
 * full, and perhaps a `text(row)` for the page. `name` is the file's.
 */
export function dataTable({ name, caption, columns, rows }) {
  const classes = columns.map((column) =>
    column.numeric || rows.some((row) => typeof column.value(row) === "number") ? "number" : null,
  );
  const stored = columns.flatMap((column) => column.parts ?? column);
  const file = () => [
    stored.map((column) => column.title),
    ...rows.map((row) => stored.map((column) => column.value(row))),
  ];
  const head = columns.map(({ title }, i) => el("th", { scope: "col", class: classes[i] }, title));
  const cells = (row) =>
    columns.map((each, i) => el("td", { class: classes[i] }, shown(each, row)));
  const body = rows.map((row) => el("tr", {}, cells(row)));
  return el(
    "div",
    { class: columns.length <= FEW_COLUMNS ? "table slim" : "table" },
    el(
      "header",
      {},
      el(
        "h3",
        {},
        caption,
        rows.length > ROWS_IN_SIGHT && el("span", {}, count(rows.length, "row")),
      ),
      csvButton(name, caption, file),
    ),
    el(
      "div",
      { class: "scroll", tabindex: 0, role: "region", "aria-label": caption },
      el("table", {}, el("thead", {}, el("tr", {}, head)), el("tbody", {}, body)),
    ),
  );
}
