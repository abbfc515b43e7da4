import { el } from "../lib/dom.js";
import { percent } from "../lib/format.js";

/** Shares of a whole as bars, the greatest first, from pairs of a name and a share. */
export function shareBars(shares) {
  const row = ([name, share]) => {
    const bar = el("i");
    bar.style.width = `${100 * Math.max(0, Math.min(1, share))}%`;
    return el("li", {}, el("span", {}, name), el("div", {}, bar), el("b", {}, percent(share)));
  };
  return el("ul", { class: "bars" }, [...shares].sort((a, b) => b[1] - a[1]).map(row));
}
