// What each tab of a gauge's page holds.
//
// A panel is built from the documents that it `needs` and `uses`, and built again when they change.
// Where it `follows` others too, their changes go to its element's `update`. While a needed one is
// absent, the page says `missing` and why.
import { gaugePath, request } from "../app/api.js";
import { card } from "../lib/dom.js";
import { copulasSection } from "../sections/copulas.js";
import { floodsSection } from "../sections/floods.js";
import { flowsSection } from "../sections/flows.js";
import { forecastSection } from "../sections/forecast.js";
import { historySection } from "../sections/history.js";
import { levelsSection, returnLevelsCard } from "../sections/levels.js";
import { marginsSection } from "../sections/margins.js";
import { partitionSection } from "../sections/partition.js";
import { planeSection } from "../sections/plane.js";
import { posteriorSection } from "../sections/posterior.js";
import { summarySection } from "../sections/summary.js";
import { whatIf } from "../sections/what-if.js";
import { alertsCard } from "./alerts.js";
import { settingsPanel } from "./settings.js";

function comparison({ assessment, live }) {
  const rate = (query) => request(`${gaugePath(assessment.gauge)}/risk`, { query });
  return (
    planeSection({ assessment, live, rate }) ?? [
      returnLevelsCard({ assessment }),
      card("How rare is a flood?", whatIf(assessment, rate)),
    ]
  );
}

const UNASSESSED = "No assessment yet";

/** The tabs by their part of the address. */
export const TABS = new Map([
  [
    "",
    {
      title: "Now",
      panels: [
        { needs: "assessment", follows: ["live"], missing: UNASSESSED, build: comparison },
        { needs: "flows", follows: ["flows", "floods", "forecast", "live"], build: flowsSection },
        { needs: "forecast", build: forecastSection },
        { needs: "alerts", build: ({ alerts }) => alerts.length > 0 && alertsCard(alerts) },
        { needs: "assessment", build: summarySection },
      ],
    },
  ],
  [
    "design",
    {
      title: "Design",
      panels: [
        { needs: "assessment", missing: UNASSESSED, build: levelsSection },
        { needs: "assessment", build: summarySection },
      ],
    },
  ],
  [
    "floods",
    {
      title: "Floods",
      panels: [{ needs: "floods", missing: "No floods yet", build: floodsSection }],
    },
  ],
  [
    "evidence",
    {
      title: "Evidence",
      panels: [
        { needs: "assessment", missing: UNASSESSED, build: summarySection },
        { needs: "margins", uses: ["floods", "assessment"], build: marginsSection },
        { needs: "copulas", build: copulasSection },
        { needs: "assessment", build: posteriorSection },
      ],
    },
  ],
  [
    "uncertainty",
    {
      title: "Uncertainty",
      panels: [
        {
          needs: "partition",
          uses: ["floods"],
          missing: "The uncertainty has not been split yet",
          build: partitionSection,
        },
      ],
    },
  ],
  ["history", { title: "History", panels: [{ needs: "history", build: historySection }] }],
  [
    "settings",
    { title: "Settings", panels: [{ needs: "gauge", follows: ["gauge"], build: settingsPanel }] },
  ],
]);
