// Controls that choose among options, each a pair of a value and its label.
import { el, show } from "./dom.js";

/** A drop-down list. With one option there is no choice, and no control. */
export function menu(label, options, chosen, onChange) {
  if (options.length < 2) {
    return null;
  }
  const select = el(
    "select",
    { onchange: () => onChange(options[select.selectedIndex][0]) },
    options.map(([value, text]) => el("option", { selected: value === chosen }, text)),
  );
  return el("label", { class: "menu" }, el("span", {}, label), select);
}

/** A row of buttons, one of them pressed. Its `press(value)` moves the mark and tells no one. */
export function switcher(label, options, chosen, onChange) {
  const group = el("div", { class: "switcher", role: "group", "aria-label": label });
  const buttons = options.map(([value, text]) => {
    const onclick = () => {
      group.press(value);
      onChange(value);
    };
    return el("button", { type: "button", onclick }, text);
  });
  group.press = (value) => {
    for (const [i, button] of buttons.entries()) {
      button.setAttribute("aria-pressed", options[i][0] === value);
    }
  };
  group.press(chosen);
  return show(group, buttons);
}

/** A menu and the content that follows its choice: `[control, content]`. */
export function chooser(label, options, chosen, build) {
  const content = el("div", { class: "stack" }, build(chosen));
  return [menu(label, options, chosen, (value) => show(content, build(value))), content];
}
