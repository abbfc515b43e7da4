import { changeSettings, gaugePath, request } from "../app/api.js";
import { actionForm, field, gaugeLink } from "../app/pieces.js";
import { card, el, note } from "../lib/dom.js";

const AGENCIES = [
  ["usgs", "US Geological Survey"],
  ["england", "Environment Agency, England"],
];

export function followCard() {
  const agency = el(
    "select",
    {},
    AGENCIES.map(([value, text]) => el("option", { value }, text)),
  );
  const station = el("input", { required: true });
  const name = el("input", { maxlength: 200 });
  const zone = el("input");
  const fields = el(
    "div",
    { class: "fields" },
    field("Agency", agency),
    field("Station", station, "A USGS site number, or an English station's GUID"),
    field("Name", name, "Optional"),
    field("Time zone", zone, "Where its days begin, such as America/Denver"),
  );
  const follow = async () => {
    const id = station.value.trim();
    const given = {
      source: `${agency.value}:${id}`,
      name: name.value.trim(),
      zone: zone.value.trim(),
    };
    const json = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
    const { gauges } = await request("dashboard/overview");
    if (gauges.some((gauge) => gauge.id === id)) {
      await changeSettings(id, json);
    } else {
      await request(gaugePath(id), { method: "PUT", json });
    }
    location.hash = gaugeLink(id);
  };
  return card(
    "Follow a station",
    note("Freshet fetches the station's record from its agency, and then each new reading."),
    actionForm(fields, el("button", {}, "Follow"), follow),
  );
}
