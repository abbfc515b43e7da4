// Adding gauges and basins.
import { basinPath, request } from "../app/api.js";
import { actionForm, basinLink, field, slot } from "../app/pieces.js";
import { card, el, note, stack } from "../lib/dom.js";
import { followCard } from "./follow.js";
import { uploadCard } from "./upload.js";

function basinCard(gauges) {
  const id = el("input", { required: true, maxlength: 128 });
  const tick = (gauge) =>
    el(
      "label",
      { class: "tick" },
      el("input", { type: "checkbox", value: gauge.id }),
      gauge.name || gauge.id,
    );
  const ticks = el(
    "fieldset",
    { class: "ticks" },
    el("legend", {}, "Its gauges"),
    gauges.map(tick),
  );
  const make = async () => {
    const name = id.value.trim();
    if ((await request("api/v1/basins")).some((basin) => basin.id === name)) {
      throw new Error(`there is a basin “${name}” already`);
    }
    const json = { gauges: [...ticks.querySelectorAll(":checked")].map(({ value }) => value) };
    await request(basinPath(name), { method: "PUT", json });
    location.hash = basinLink(name);
  };
  return card(
    "Make a basin",
    note("Two or more gauges, with at least three years of daily flows in common."),
    actionForm([field("Name", id), ticks], el("button", {}, "Make the basin"), make),
  );
}

export function addView() {
  const basin = slot();
  const element = stack(
    el("header", { class: "heading" }, el("h1", {}, "Add a gauge or a basin")),
    uploadCard(),
    followCard(),
    basin,
  );
  const refresh = async () => {
    const { gauges } = await request("dashboard/overview");
    basin.fill(
      gauges.map(({ id }) => id),
      () => gauges.length > 1 && basinCard(gauges),
    );
    return "Add";
  };
  return { element, refresh, concerns: () => false };
}
