// Takes a file, shows how it was understood, and only then loads it.
import { gaugePath, request } from "../app/api.js";
import { actionForm, field, gaugeLink } from "../app/pieces.js";
import { card, disclosure, el, facts, note, show, stack, warningList } from "../lib/dom.js";
import { capital, count, sentence, when } from "../lib/format.js";
import { flowMeasure } from "../lib/units.js";

/** The options of an upload: name, label and an example. */
const OPTIONS = [
  ["unit", "Unit", "m3/s, l/s, cfs, kcfs or ML/day"],
  ["zone", "Time zone of the file", "America/Denver"],
  ["column", "Column of flow", "Its name or number"],
  ["date-format", "Date format", "dd/MM/yyyy"],
  ["decimal", "Decimal mark", "point or comma"],
  ["missing", "Numbers that mean no value", "-999"],
  ["duplicates", "Of two values for one time, keep", "first or last"],
  ["gauge-column", "Column of gauge ids", "station"],
  ["sheet", "Sheet", "Its name"],
];

const FLAG = new RegExp(`--(${OPTIONS.map(([name]) => name).join("|")})\\b`, "g");

/** The readers' messages name options as the command line does; here they are fields. */
function inFormWords(message) {
  return message.replace(
    FLAG,
    (_, flag) => `the field “${OPTIONS.find(([name]) => name === flag)[1]}”`,
  );
}

function understood(gauge) {
  return [
    facts([
      [gauge.annualPeaks ? "Annual peaks" : "Readings", gauge.readings.toLocaleString("en")],
      ["From", when(gauge.first)],
      ["To", when(gauge.last)],
      ["Greatest flow", `${flowMeasure().text(gauge.max.discharge)}, ${when(gauge.max.time)}`],
      ["Unit", gauge.unit],
      ["Column", gauge.column],
      ["Step", gauge.step],
      ["Time zone", gauge.zone],
      ["Format", gauge.format],
    ]),
    [...gauge.notes, ...gauge.dropped.map((text) => `Dropped: ${text}`)].map((text) =>
      note(capital(text)),
    ),
    warningList(gauge.warnings.map((text) => sentence(inFormWords(text)))),
  ];
}

/** One gauge of the file, with the id that it is to have and whether it is wanted. */
function entry(gauge, { into, existing, several }) {
  const wanted = el("input", { type: "checkbox", checked: true });
  const clash = el("small", { class: "stale" });
  const check = () => {
    const exists = existing.includes(id.value.trim());
    show(
      clash,
      exists &&
        "This gauge exists. The readings will join its record and replace any at the same times. Its time zone applies where the file has none.",
    );
  };
  const id = el("input", {
    value: into ?? gauge.id,
    required: true,
    maxlength: 128,
    "data-testid": "upload-id",
    oninput: check,
  });
  check();
  const element = el(
    "div",
    { class: "stack entry" },
    several && el("label", { class: "tick" }, wanted, el("strong", {}, gauge.id)),
    understood(gauge),
    field("Load as gauge", id),
    clash,
  );
  return { element, source: gauge.id, wanted, id };
}

function loadForm(file, { into, ...options }, gauges, existing) {
  const several = gauges.length > 1;
  const entries = gauges.map((gauge) => entry(gauge, { into, existing, several }));
  const button = el("button", { class: "primary", "data-testid": "upload-load" }, "Load");
  const send = async (chosen) => {
    for (const { source, id } of chosen) {
      const query = several ? { ...options, gauge: source } : options;
      await request(`${gaugePath(id.value.trim())}/readings`, { method: "POST", query, file });
    }
  };
  const form = actionForm(
    entries.map(({ element }) => element),
    button,
    async () => {
      const chosen = entries.filter(({ wanted }) => wanted.checked);
      const ids = new Set(chosen.map(({ id }) => id.value.trim()));
      if (chosen.length === 0 || ids.size < chosen.length) {
        throw new Error("choose at least one gauge, and give each an id of its own");
      }
      form.dataset.sending = "";
      await send(chosen);
      delete form.dataset.sending;
      location.hash = chosen.length === 1 ? gaugeLink([...ids][0]) : "#/";
      return `Loaded ${count(chosen.length, "gauge")}.`;
    },
  );
  form.dataset.testid = "upload-preview";
  return form;
}

function dropZone(onFile) {
  const onchange = () => {
    const [file] = input.files;
    if (file) {
      onFile(file);
    }
    // The same file may be chosen again, once it has been corrected.
    input.value = "";
  };
  const input = el("input", { type: "file", "data-testid": "upload-file", onchange });
  const zone = el(
    "label",
    {
      class: "drop",
      ondragover: (event) => {
        event.preventDefault();
        zone.classList.add("over");
      },
      ondragleave: () => zone.classList.remove("over"),
      ondrop: (event) => {
        event.preventDefault();
        zone.classList.remove("over");
        const [file] = event.dataTransfer.files;
        if (file) {
          onFile(file);
        }
      },
    },
    input,
    el("strong", {}, "Drop a file here, or choose one"),
    el(
      "small",
      {},
      "CSV, Excel, USGS, WaterML 2, Delft-FEWS and more. Nothing is loaded until you have seen how it was read.",
    ),
  );
  return zone;
}

export function uploadCard() {
  let file = null;
  let latest = null;
  const result = el("div", { class: "stack", "aria-live": "polite" });
  const fields = [...OPTIONS, ["into", "Existing gauge, for its rating and zone", "Its id"]].map(
    ([name, label, hint]) => field(label, el("input", { name, onchange: () => preview() }), hint),
  );
  const settings = disclosure("Read it differently", el("div", { class: "fields" }, fields));
  settings.hidden = true;
  const preview = async () => {
    const given = [...settings.querySelectorAll("input")].filter(({ value }) => value.trim());
    const options = Object.fromEntries(given.map(({ name, value }) => [name, value.trim()]));
    latest = options;
    show(result, note(`Reading ${file.name}…`));
    const content = await Promise.all([
      request("dashboard/preview", {
        method: "POST",
        query: { ...options, name: file.name },
        file,
      }),
      request("dashboard/overview"),
    ]).then(
      ([{ gauges }, known]) => {
        settings.open ||= gauges.some(({ warnings }) => warnings.join().match(FLAG));
        const existing = known.gauges.map(({ id }) => id);
        return [
          el("h3", {}, `How ${file.name} was read`),
          loadForm(file, options, gauges, existing),
        ];
      },
      (failure) => {
        settings.open = true;
        return el("p", { class: "error" }, inFormWords(failure.message));
      },
    );
    if (latest === options) {
      show(result, content);
    }
  };
  const onFile = (chosen) => {
    file = chosen;
    // An option that suited the last file, such as its unit, would misread this one.
    for (const input of settings.querySelectorAll("input")) {
      input.value = "";
    }
    settings.hidden = false;
    preview();
  };
  return card("Load a record", stack(dropZone(onFile), settings, result));
}
