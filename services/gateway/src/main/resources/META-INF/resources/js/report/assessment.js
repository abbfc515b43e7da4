// The report of `analyse` and of a gauge's page.
import { card, facts, note } from "../lib/dom.js";
import { count, sentence, when } from "../lib/format.js";
import { flowMeasure } from "../lib/units.js";
import { copulasSection } from "../sections/copulas.js";
import { floodsSection } from "../sections/floods.js";
import { flowsSection } from "../sections/flows.js";
import { levelsSection } from "../sections/levels.js";
import { marginsSection } from "../sections/margins.js";
import { partitionSection } from "../sections/partition.js";
import { planeSection } from "../sections/plane.js";
import { posteriorSection } from "../sections/posterior.js";
import { summarySection } from "../sections/summary.js";
import { embedded, part, present, repeatCard } from "./page.js";
import { scenariosCard } from "./scenarios.js";

const FLOOD_SETTINGS = [
  "step",
  "zone",
  "sampling",
  "yearStart",
  "minCoverage",
  "volume",
  "baseflow",
  "variables",
];

const { provenance, name, caveats, file, flows, assessment, margins, copulas, partition } =
  embedded();
const { gauge, warnings } = assessment;
const isTable = assessment.events.length === 0;

/** A document without the warnings that stand at the head of the report. */
function unrepeated(result) {
  return { ...result, warnings: result.warnings.filter((each) => !warnings.includes(each)) };
}

function fileCard() {
  const remarks = [...file.notes, ...file.dropped.map((each) => `left out: ${each}`)];
  return card(
    "How the file was read",
    facts([
      ["Format", file.format],
      ["Values from", file.column],
      ["Their unit", file.unit],
      ["Time zone", file.zone],
      ["Step", file.step],
      ["Record", `${count(file.readings, "reading")}, ${when(file.first)} to ${when(file.last)}`],
      ["Greatest", `${flowMeasure().text(file.max.discharge)}, ${when(file.max.time)}`],
    ]),
    remarks.length > 0 && note(remarks.map(sentence).join(" ")),
  );
}

function settingText([setting, value]) {
  if (setting === "priors") {
    const priors = Object.entries(value).map(
      ([of, { mean, sd }]) => `${of}: mean ${mean}, sd ${sd}`,
    );
    return [setting, priors.join("; ") || "default"];
  }
  return [setting, [value ?? []].flat().join(", ") || "auto"];
}

function settingsCard() {
  const used = Object.entries(assessment.settings).filter(
    ([setting]) => !(isTable && FLOOD_SETTINGS.includes(setting)),
  );
  return card("Settings", facts(used.map(settingText)));
}

function build() {
  const floods = unrepeated(assessment);
  return [
    summarySection({ assessment: { ...assessment, warnings: [...caveats, ...warnings] } }),
    flows && flowsSection({ flows: { ...flows, gauge }, floods }),
    part("Results"),
    planeSection({ assessment }),
    levelsSection({ assessment }),
    part("Model evidence"),
    margins && marginsSection({ margins, assessment }),
    copulas && copulasSection({ copulas: unrepeated(copulas) }),
    posteriorSection({ assessment }),
    partition && [
      part("Uncertainty"),
      partitionSection({ partition: unrepeated(partition), assessment }),
    ],
    part("Data and settings"),
    file && fileCard(),
    settingsCard(),
    repeatCard(
      provenance,
      provenance.command.startsWith("freshet analyse RECORD ") &&
        note("RECORD stands for a file of the readings that this gauge was sent, as flows."),
      facts([
        ["Gauge", gauge],
        ["Fingerprint of the floods and settings", assessment.fingerprint],
      ]),
    ),
    !isTable && floodsSection({ floods }),
    scenariosCard(assessment),
  ];
}

present({ kind: "Flood risk assessment", title: name ?? gauge, hasUnits: !isTable }, build);
