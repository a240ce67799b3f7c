// Controls that are bound to a design. A field's name is its JSON pointer there.

import { button, fill, html, notify, set } from "./dom.js";
import { entry } from "./entry.js";

/** @import { Refusal } from "./api.js" */
/** @import { Child } from "./dom.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Design, Part } from "./types.js" */
/** @typedef {Promise<Refusal | undefined>} Outcome */
/** @import { Binding } from "./entry.js" */

/**
 * @typedef {object} FieldOptions
 * @property {HTMLElement} [problem] where the message goes, if not under the field
 * @property {(design: Design, part: Part) => void} [also] what else the change brings
 * @property {() => string} [placeholder]
 * @property {Binding} [binding] for a value that is not the text at a pointer
 */

/**
 * @typedef {object} Slider
 * @property {number} least
 * @property {number} most
 * @property {() => number} notch where the design puts it
 * @property {(notch: number) => string} text the exact value there
 */

/** @param {Outcome} outcome */
export async function report(outcome) {
  const refusal = await outcome;
  if (refusal) notify(refusal.message);
}

/**
 * @param {Design} design
 * @param {string} pointer
 * @returns {[any, string]} what holds the value, and its key there
 */
function locate(design, pointer) {
  const keys = pointer.split("/").slice(1);
  /** @type {any} */
  let owner = design;
  for (const key of keys.slice(0, -1)) owner = owner?.[key];
  return [owner ?? {}, keys[keys.length - 1]];
}

let problems = 0;

export const problemLine = () =>
  html("p", { class: "problem", role: "alert", id: `problem-${++problems}` });

/**
 * @param {string} title
 * @param {Child[]} children
 */
export const section = (title, children) =>
  html("section", {}, [html("h2", {}, [title]), ...children]);

export class Form {
  /** @type {(() => void)[]} */
  #watchers = [];

  /** @param {Draft} draft */
  constructor(draft) {
    this.draft = draft;
  }

  /** @param {() => void} watcher runs after every change */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  refresh() {
    for (const watcher of this.#watchers) watcher();
  }

  /**
   * Fills an element anew after every change.
   * @template {Element} Type
   * @param {Type} element
   * @param {() => Child[]} children
   */
  live(element, children) {
    this.watch(() => fill(element, children()));
    return element;
  }

  /**
   * @param {string} pointer
   * @param {string} text
   * @param {import("./draft.js").ChangeOptions} options
   * @param {FieldOptions["also"]} [also]
   */
  #assign(pointer, text, options, also) {
    return this.draft.change((design, part) => {
      const [owner, key] = locate(design, pointer);
      if ((owner[key] ?? "") === text) return;
      owner[key] = text;
      also?.(design, part);
    }, options);
  }

  /**
   * @param {string} pointer
   * @param {FieldOptions["also"]} also
   * @returns {Binding}
   */
  #bind(pointer, also) {
    return {
      read: () => {
        const [owner, key] = locate(this.draft.design, pointer);
        return String(owner[key] ?? "");
      },
      write: (text) => this.#assign(pointer, text, { typed: /^\/at/.test(pointer) }, also),
    };
  }

  /**
   * @param {string} pointer
   * @param {string} label
   * @param {FieldOptions & {problem: HTMLElement}} options
   */
  input(pointer, label, { problem, also, placeholder, binding = this.#bind(pointer, also) }) {
    const { element, refresh } = entry(pointer, label, binding, problem, placeholder);
    this.watch(refresh);
    return element;
  }

  /**
   * @param {string} pointer
   * @param {string} label
   * @param {FieldOptions} [options]
   */
  field(pointer, label, options = {}) {
    const problem = problemLine();
    const input = this.input(pointer, label, { problem, ...options });
    return html("div", { class: "field" }, [html("label", {}, [label, input]), problem]);
  }

  /**
   * A slider with a field for the exact value.
   * @param {string} pointer
   * @param {string} label
   * @param {Slider} slider
   */
  slider(pointer, label, { text, ...scale }) {
    const problem = problemLine();
    const input = this.input(pointer, label, { problem });
    const passing = pointer.startsWith("/at");
    const range = this.range(pointer, label, scale, async (notch, gesture) => {
      const refusal = await this.#assign(pointer, text(notch), { gesture, passing });
      problem.textContent = refusal?.message ?? "";
    });
    this.watch(() => set(range, { "aria-valuetext": input.textContent ?? "" }));
    return html("div", { class: "slider" }, [html("label", {}, [label, input]), range, problem]);
  }

  /**
   * @param {string} name
   * @param {string} label
   * @param {Omit<Slider, "text">} scale
   * @param {(notch: number, gesture: object) => Promise<unknown>} slide
   */
  range(name, label, { least, most, notch }, slide) {
    const range = html("input", {
      type: "range",
      min: least,
      max: most,
      name: `slider${name}`,
      "aria-label": `${label}, slider`,
    });
    let gesture = {};
    let underWay = 0;
    range.addEventListener("input", async () => {
      underWay++;
      await slide(range.valueAsNumber, gesture);
      underWay--;
    });
    range.addEventListener("change", () => (gesture = {}));
    this.watch(() => {
      if (underWay === 0) range.valueAsNumber = Math.round(notch());
    });
    return range;
  }

  /**
   * A row of buttons, with a line under it for their refusals.
   * @param {[label: string, action: () => Outcome][]} actions
   * @param {string} [group] tells apart rows that have the same labels
   */
  buttons(actions, group = "") {
    const problem = problemLine();
    this.watch(() => problem.replaceChildren());
    const row = actions.map(([label, action]) =>
      button(
        label,
        async () => {
          problem.textContent = (await action())?.message ?? "";
        },
        { name: group + label },
      ),
    );
    return html("div", {}, [html("div", { class: "row" }, row), problem]);
  }

  /**
   * A radio button or a checkbox.
   * @param {import("./dom.js").Attributes} attributes
   * @param {Child[]} label
   * @param {() => boolean} isOn
   * @param {(design: Design, part: Part, on: boolean) => void} edit
   */
  choice(attributes, label, isOn, edit) {
    const input = html("input", attributes);
    input.addEventListener("change", async () => {
      const on = input.checked;
      await report(this.draft.change((design, part) => edit(design, part, on)));
      this.refresh();
    });
    this.watch(() => (input.checked = isOn()));
    return html("label", { class: "choice" }, [input, ...label]);
  }

  /**
   * A checkbox for whether a word is in one of the design's lists.
   * @param {"overlay" | "show"} list
   * @param {string} word
   * @param {Child[]} label
   */
  member(list, word, label) {
    /** @param {Design} design */
    const words = (design) => /** @type {string[]} */ (design[list]);
    return this.choice(
      { type: "checkbox", name: `${list}-${word}` },
      label,
      () => words(this.draft.design).includes(word),
      (design, _, on) => {
        const others = words(design).filter((other) => other !== word);
        Object.assign(design, { [list]: on ? [...others, word] : others });
      },
    );
  }
}
