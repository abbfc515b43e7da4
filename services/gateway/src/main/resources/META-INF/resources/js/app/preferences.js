// The reader's units and theme, kept in the browser.
import { switcher } from "../lib/controls.js";
import { el } from "../lib/dom.js";
import { SYSTEMS, setUnits } from "../lib/units.js";

const THEMES = ["auto", "light", "dark"];

function recall(name, choices) {
  try {
    const stored = localStorage.getItem(`freshet.${name}`);
    return choices.includes(stored) ? stored : choices[0];
  } catch {
    return choices[0];
  }
}

function remember(name, value) {
  try {
    localStorage.setItem(`freshet.${name}`, value);
  } catch {
    // Where storage is refused, the choice lasts until the page is closed.
  }
}

function themeButton() {
  let theme = recall("theme", THEMES);
  const apply = () => {
    document.documentElement.dataset.theme = theme;
    button.textContent = `Theme: ${theme}`;
  };
  const onclick = () => {
    theme = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length];
    remember("theme", theme);
    apply();
  };
  const button = el("button", {
    type: "button",
    class: "quiet theme",
    "data-testid": "theme",
    onclick,
  });
  apply();
  return button;
}

/** Applies the stored choices, and returns their controls. */
export function preferences(onUnits) {
  const chosen = recall(
    "units",
    SYSTEMS.map(([system]) => system),
  );
  setUnits(chosen);
  const units = switcher("Units", SYSTEMS, chosen, (system) => {
    remember("units", system);
    setUnits(system);
    onUnits();
  });
  units.dataset.testid = "units";
  return [units, themeButton()];
}
