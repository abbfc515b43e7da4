// A basin's page. The last part of its address is the month of the synchrony, if one is chosen.
import { basinPath, request } from "../app/api.js";
import { actionForm, basinLink, gaugeLink, placeholder, slot } from "../app/pieces.js";
import { menu } from "../lib/controls.js";
import { el, stack } from "../lib/dom.js";
import { MONTH_NAMES } from "../lib/format.js";
import { outlookSection, synchronySection, treeSection } from "../sections/basin.js";

const MONTHS = [["", "The whole year"], ...MONTH_NAMES.map((name, i) => [String(i + 1), name])];

function heading({ id, gauges }) {
  const links = gauges.map((gauge) =>
    el("a", { href: gaugeLink(gauge.id) }, gauge.name || gauge.id),
  );
  return el("div", {}, el("h1", {}, id), el("p", { class: "particulars" }, links));
}

/** The result's sections, or why there are none. */
function sectionsOr(title, result, build) {
  if (!result) {
    return placeholder(`No ${title} yet`, "it is being worked out", { busy: true });
  }
  return result.problem ? placeholder(`No ${title}`, result.problem) : build();
}

function deleteForm(id) {
  return actionForm(null, el("button", { class: "danger" }, "Delete this basin"), async () => {
    if (confirm(`Delete the basin “${id}”? Its gauges stay.`)) {
      await request(basinPath(id), { method: "DELETE" });
      location.hash = "#/";
    }
  });
}

export function basinView(id, firstMonth = "") {
  let month = firstMonth;
  const [head, outlookSlot, synchronySlot] = [slot("header", { class: "heading" }), slot(), slot()];
  const season = menu("Season", MONTHS, month, (chosen) => {
    month = chosen;
    history.replaceState(null, "", basinLink(id) + (month && `/${month}`));
    element.dispatchEvent(new Event("refresh", { bubbles: true }));
  });
  const element = stack(
    head,
    outlookSlot,
    el("div", { class: "controls" }, season),
    synchronySlot,
    deleteForm(id),
  );
  const refresh = async () => {
    const page = await request(`dashboard/basins/${encodeURIComponent(id)}`, {
      query: month ? { month } : {},
    });
    const { gauges, outlook, synchrony } = page;
    const names = new Map(gauges.map((gauge) => [gauge.id, gauge.name || gauge.id]));
    head.fill(gauges, () => heading(page));
    outlookSlot.fill([gauges, outlook], () =>
      sectionsOr("outlook", outlook, () => outlookSection({ outlook, names })),
    );
    synchronySlot.fill([gauges, synchrony], () =>
      sectionsOr("synchrony", synchrony, () => [
        synchronySection({ synchrony, names }),
        treeSection({ vine: synchrony.vine, synchrony, names }),
      ]),
    );
    return id;
  };
  return { element, refresh, concerns: (topic, key) => key === id || topic === "gauges" };
}
