import { gaugePath, request } from "../app/api.js";
import { actionForm, field } from "../app/pieces.js";
import { card, el, note, show, stack } from "../lib/dom.js";
import { sentence } from "../lib/format.js";
import { settingGroups } from "./settings-fields.js";

/** A field's control, which knows whether it has been edited since the settings were shown. */
function editor(spec) {
  const { name, level, label, hint, options, text, parse } = spec;
  const attributes = { name: level ? `${name}.${level}` : name };
  const control = options
    ? el(
        "select",
        attributes,
        options.map(([value, words]) => el("option", { value }, words)),
      )
    : el("input", { ...attributes, spellcheck: "false" });
  const fault = el("small", { class: "error" });
  const element = field(label, control, hint);
  element.append(fault);
  let shown = control.value;
  return {
    name,
    element,
    control,
    edited: () => control.value.trim() !== shown,
    show(settings) {
      const value = level ? settings[name][level] : settings[name];
      control.value = value === null ? "" : text(value);
      // A control may alter what it is given, which must not count as an edit.
      shown = control.value.trim();
    },
    applyTo(settings) {
      const value = control.value.trim() === "" ? null : parse(control.value.trim());
      settings[name] = level ? { ...settings[name], [level]: value } : value;
    },
    blame(message) {
      show(fault, message && sentence(message));
      control.ariaInvalid = message ? "true" : null;
    },
  };
}

function refuse(editors, failure) {
  for (const each of editors) {
    each.blame(failure.message);
  }
  editors[0]?.control.focus();
  throw new Error(`nothing was saved: ${failure.message}`);
}

/** Saves the edited fields over the settings as they are now, so that another's changes stay. */
async function save(id, editors) {
  for (const each of editors) {
    each.blame(null);
  }
  const edited = editors.filter((each) => each.edited());
  const { settings: json } = await request(gaugePath(id));
  for (const each of edited) {
    try {
      each.applyTo(json);
    } catch (failure) {
      refuse([each], failure);
    }
  }
  const saved = await request(gaugePath(id), { method: "PUT", json }).catch((failure) => {
    const named = edited.filter(({ name }) => failure.message.includes(name));
    refuse(failure.status === 400 && edited.length === 1 ? edited : named, failure);
  });
  for (const each of editors) {
    each.show(saved.settings);
  }
  return "Saved.";
}

function deleteCard(id) {
  const remove = async () => {
    if (confirm(`Delete “${id}” with all its readings and results? This cannot be undone.`)) {
      await request(gaugePath(id), { method: "DELETE" });
      location.hash = "#/";
    }
  };
  const button = el("button", { class: "danger" }, "Delete this gauge");
  return card("Delete", actionForm(note("Its readings and results go with it."), button, remove));
}

/** The settings form. Its `update({ gauge })` renews the fields that are not being edited. */
export function settingsPanel({ gauge }) {
  const editors = [];
  const cards = settingGroups().map(([title, about, fields]) => {
    const group = fields.map(editor);
    editors.push(...group);
    return card(
      title,
      about && note(about),
      el(
        "div",
        { class: "fields" },
        group.map(({ element }) => element),
      ),
    );
  });
  const button = el("button", { class: "primary", "data-testid": "settings-save" }, "Save");
  const form = actionForm(cards, button, () => save(gauge.id, editors));
  form.classList.add("settings");
  const panel = stack(form, deleteCard(gauge.id));
  panel.update = ({ gauge: { settings } }) => {
    for (const each of editors.filter(({ edited }) => !edited())) {
      each.show(settings);
    }
  };
  panel.update({ gauge });
  return panel;
}
