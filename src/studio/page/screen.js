// A design on the screen: its figures, and the panel of fields beside them. Each is built again
// only when its structure changes, so that a field keeps its focus and text while a point moves.

import { fill, html } from "./dom.js";
import { Form } from "./form.js";
import { betaView } from "./views/beta.js";
import { compositionView } from "./views/composition.js";
import { curvesView } from "./views/curves.js";
import { extrusionView, surfacesView } from "./views/surfaces.js";

/** @import { Child } from "./dom.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Stage } from "./draw/stage.js" */
/** @import { ViewName } from "./types.js" */

/**
 * @typedef {object} View
 * @property {(form: Form) => {stages: Stage[], below: Child[]}} figures
 * @property {(form: Form) => Child[]} panel
 */

/** @type {Record<ViewName, View>} */
const VIEWS = {
  curves: curvesView,
  surfaces: surfacesView,
  extrusion: extrusionView,
  composition: compositionView,
  beta: betaView,
};

/** @type {Record<string, ViewName[]>} */
export const TABS = {
  Curves: ["curves"],
  Surfaces: ["extrusion", "surfaces"],
  "Curve on a surface": ["composition"],
  "Beta-splines": ["beta"],
};

/** @param {ViewName} view */
export const tabOf = (view) => Object.keys(TABS).filter((tab) => TABS[tab].includes(view))[0];

/** One half of the screen. */
class Half {
  #structure = "";
  /** @type {Form | undefined} */
  #form;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
  }

  /**
   * @param {Draft} draft
   * @param {unknown[]} structure
   * @param {(form: Form) => Child[]} build
   */
  update(draft, structure, build) {
    if (this.#structure === structure.join()) return this.#form?.refresh();
    const focused = this.element.querySelector(":focus")?.getAttribute("name");
    const scrolled = this.element.scrollTop;
    this.#structure = structure.join();
    this.#form = new Form(draft);
    fill(this.element, build(this.#form));
    this.#form.refresh();
    this.element.scrollTop = scrolled;
    const again = focused && this.element.querySelector(`[name="${CSS.escape(focused)}"]`);
    if (again instanceof HTMLElement) again.focus();
  }
}

export class Screen {
  /** @type {Stage[]} */
  stages = [];
  #figures = new Half(html("div", { class: "figures" }));
  #panel = new Half(html("aside", { class: "panel", "aria-label": "Exact values" }));
  element = html("div", { class: "screen" }, [this.#figures.element, this.#panel.element]);

  /** @param {Draft} draft */
  constructor(draft) {
    this.draft = draft;
    draft.addEventListener("change", () => this.#update());
    this.#update();
  }

  #update() {
    const { design, part, scene } = this.draft;
    const view = VIEWS[design.view];
    this.#figures.update(this.draft, [design.view, !!scene.hodograph], (form) => {
      const { stages, below } = view.figures(form);
      this.stages = stages;
      return [
        html(
          "div",
          { class: "stages" },
          stages.map((stage) => stage.element),
        ),
        ...below,
      ];
    });
    const structure = [
      design.view,
      design.parts.length,
      design.current,
      part.points.length,
      part.points[0].length,
      part.columns,
      design.triangle?.degree,
      scene.letter,
    ];
    this.#panel.update(this.draft, structure, view.panel);
  }
}
