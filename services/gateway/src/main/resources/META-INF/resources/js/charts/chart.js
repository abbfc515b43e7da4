// The element that holds a chart. It draws once it has a size, and follows the width and theme.

const COLOURS = ["ink", "muted", "rule", "surface", "water", "flood", "second", "third"];
const LEVEL_COLOURS = ["watch", "warning", "severe"];
const NARROW = 520;
const attached = new Set();

/** The style sheet's colours as they apply to an element, and whether it is narrow. */
function paletteOf(element) {
  const palette = { narrow: element.clientWidth < NARROW, width: element.clientWidth };
  for (const name of [...COLOURS, ...LEVEL_COLOURS]) {
    element.style.color = `var(--${name})`;
    palette[name] = getComputedStyle(element).color;
  }
  element.style.color = "";
  palette.font = getComputedStyle(element).fontFamily;
  return palette;
}

class Chart extends HTMLElement {
  #sizes = new ResizeObserver(() => this.redraw());

  connectedCallback() {
    attached.add(this);
    this.#sizes.observe(this);
  }

  disconnectedCallback() {
    attached.delete(this);
    this.#sizes.disconnect();
    this.instance?.dispose();
    this.instance = null;
  }

  redraw() {
    if (!this.isConnected || this.clientWidth === 0) {
      return;
    }
    if (this.instance) {
      this.instance.resize();
    } else {
      const renderer = document.documentElement.dataset.renderer ?? "canvas";
      this.instance = globalThis.echarts.init(this, null, { renderer });
      this.onCreate?.(this.instance);
    }
    const palette = paletteOf(this);
    const textStyle = { fontFamily: palette.font, color: palette.muted };
    const option = { animation: false, useUTC: true, textStyle, ...this.build(palette) };
    this.instance.setOption(option, { notMerge: true });
    this.dataset.drawn = "";
  }
}

function redrawAll() {
  for (const each of attached) {
    each.redraw();
  }
}

customElements.define("freshet-chart", Chart);
new MutationObserver(redrawAll).observe(document.documentElement, {
  attributeFilter: ["data-theme"],
});
for (const query of ["(prefers-color-scheme: dark)", "print"]) {
  matchMedia(query).addEventListener("change", redrawAll);
}

/**
 * A chart. `build(palette)` gives its ECharts option, again at each `redraw()`.
 * `onCreate(instance)` may add listeners.
 */
export function chart(label, build, { height = 300, onCreate } = {}) {
  const element = Object.assign(document.createElement("freshet-chart"), { build, onCreate });
  element.setAttribute("role", "img");
  element.setAttribute("aria-label", label);
  element.style.height = `${height}px`;
  return element;
}
