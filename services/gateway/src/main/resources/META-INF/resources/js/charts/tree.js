import { chart } from "./chart.js";
import { haloLabel, pointTips } from "./parts.js";

/** Each node's depth and row when the tree is hung from its best-connected node. */
function layOut(nodes, links) {
  const neighbours = (node) =>
    links.filter(({ pair }) => pair.includes(node)).map(({ pair }) => pair.find((n) => n !== node));
  const places = new Map();
  let rows = 0;
  const visit = (node, depth) => {
    places.set(node, null);
    const below = neighbours(node)
      .filter((other) => !places.has(other))
      .map((other) => visit(other, depth + 1));
    const row = below.length > 0 ? (below[0] + below.at(-1)) / 2 : rows++;
    places.set(node, [depth, row]);
    return row;
  };
  for (const node of [...nodes].sort((a, b) => neighbours(b).length - neighbours(a).length)) {
    if (!places.has(node)) {
      visit(node, 0);
    }
  }
  return { places, rows };
}

/** A tree of `links`, each with its `pair` of nodes, a short `text` and the lines of its `tip`. */
export function treeChart(nodes, links, nameOf) {
  const { places, rows } = layOut(nodes, links);
  const depth = Math.max(...[...places.values()].map(([level]) => level));
  const build = (p) => ({
    grid: { left: 64, right: 64, top: 10, bottom: 10 },
    xAxis: { show: false, min: 0, max: depth },
    yAxis: { show: false, min: -0.5, max: rows - 0.5, inverse: true },
    tooltip: pointTips(p),
    series: {
      type: "graph",
      coordinateSystem: "cartesian2d",
      symbolSize: 14,
      itemStyle: { color: p.water },
      lineStyle: { color: p.water, width: 2, opacity: 1 },
      emphasis: { disabled: true },
      label: haloLabel(p, p.ink, {
        position: "bottom",
        width: 120,
        overflow: "break",
        formatter: ({ dataIndex }) => nameOf(nodes[dataIndex]),
      }),
      edgeLabel: haloLabel(p, p.muted, { fontWeight: 400, formatter: ({ data }) => data.text }),
      data: nodes.map((node) => ({ value: places.get(node) })),
      links: links.map(({ pair, text, tip }) => ({
        source: nodes.indexOf(pair[0]),
        target: nodes.indexOf(pair[1]),
        text,
        tip,
      })),
    },
  });
  return chart("The links between the gauges", build, { height: Math.max(240, 84 * rows) });
}
