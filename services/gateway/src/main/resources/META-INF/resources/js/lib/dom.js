// Builds the page from nodes. A string is only ever text, so data cannot become markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name.replace(/^on/, ""), value);
    } else if (value !== undefined && value !== null && value !== false) {
      node.setAttribute(name, value === true ? "" : value);
    }
  }
  return show(node, ...children);
}

/** Replaces a node's children. Lists are flattened; null, undefined and false are left out. */
export function show(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

/** An HTML element. An attribute such as `onclick` takes a listener. */
export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** A titled box. The title may be a list: the title, then controls to stand beside it. */
export function card(title, ...children) {
  const [heading, ...controls] = [title].flat();
  return el(
    "section",
    { class: "card" },
    el("header", {}, el("h2", {}, heading), el("div", { class: "controls" }, controls)),
    children,
  );
}

export function stack(...children) {
  return el("div", { class: "stack" }, children);
}

/** Side by side where there is room. */
export function columns(...children) {
  return el("div", { class: "columns" }, children);
}

export function note(...text) {
  return el("p", { class: "note" }, text);
}

/** The sentence that a card is there to say. */
export function lead(...text) {
  return el("p", { class: "lead" }, text);
}

export function warningList(texts) {
  if (!texts?.length) {
    return null;
  }
  const items = [...new Set(texts)].map((text) => el("li", {}, text));
  return el("ul", { class: "warnings", "aria-label": "Warnings" }, items);
}

/** Pairs of a term and its value. A pair with no value is left out. */
export function facts(pairs) {
  const given = pairs.filter((pair) => pair && (pair[1] || pair[1] === 0));
  return el(
    "dl",
    { class: "facts" },
    given.map(([term, value]) => el("div", {}, el("dt", {}, term), el("dd", {}, value))),
  );
}

/** What is a click deeper. */
export function disclosure(summary, ...children) {
  return el("details", {}, el("summary", {}, summary), children);
}

/** Chart with a heading, for a card that holds several. */
export function figureOf(caption, content) {
  return el("figure", {}, el("figcaption", {}, caption), content);
}
