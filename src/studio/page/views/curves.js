// Bézier, B-spline and NURBS curves, with de Boor's construction and the basis functions.

import { button, html } from "../dom.js";
import { boxAround } from "../draw/camera.js";
import { ratio, roundStep } from "../draw/grid.js";
import { COLORS, curve, DASHED, dots, marker, names, SERIES, stroke } from "../draw/paint.js";
import { Stage } from "../draw/stage.js";
import { symbol, tuple } from "../exact.js";
import { section } from "../form.js";
import { number } from "../typeset.js";
import { basisPlot } from "./basis.js";
import { handling, polygonEditor } from "./points.js";
import {
  kindChoice,
  KINDS,
  knotFields,
  operations,
  overlayChoice,
  partChoice,
  probe,
  swatch,
} from "./spline.js";

/** @import { Draft } from "../draft.js" */
/** @import { Camera } from "../draw/camera.js" */
/** @import { Scene } from "../types.js" */

const BASIS_LETTERS = { bezier: "B", bspline: "N", nurbs: "R" };

/** @type {Record<string, string>} by the letter of their points */
const AUTHORS = { b: "De Casteljau", d: "De Boor" };

/** @param {number} level from 1 on */
const levelColor = (level) => SERIES[(level - 1) % SERIES.length];

/**
 * @param {Camera} camera
 * @param {Scene} scene
 */
function construction(camera, { levels }) {
  return levels.slice(0, -1).flatMap((level, r) => {
    const line = level.map((point) => point && point.place);
    if (r === 0) return [stroke(camera, [line], COLORS.polygon, 2)];
    return [stroke(camera, [line], levelColor(r), 2), dots(camera, line, levelColor(r), 4.5)];
  });
}

/**
 * @param {Draft} draft
 * @returns {import("../draw/stage.js").Picture}
 */
function picture({ scene, design, part, selected }) {
  const others = scene.curves.filter((drawn) => drawn.part !== design.current);
  const own = scene.curves.filter((drawn) => drawn.part === design.current);
  return {
    selected,
    handles: scene.polygon,
    extent: [...scene.polygon, ...others.flatMap(({ spans }) => spans.flat()).filter((p) => !!p)],
    paint: (camera) => [
      ...others.map(({ spans }) => curve(camera, spans, "#9aa5b5", 3)),
      stroke(camera, [scene.polygon], COLORS.polygon, 1.5, DASHED),
      ...own.map(({ kind, spans }) =>
        curve(camera, spans, COLORS[kind], kind === part.kind ? 4 : 2.5),
      ),
      ...construction(camera, scene),
      names(camera, scene.polygon, scene.letter),
      marker(camera, scene.point),
    ],
  };
}

/** @param {Draft} draft */
function legend({ design, part }) {
  return KINDS.filter(([kind]) => kind === part.kind || design.overlay.includes(kind)).map(
    ([kind, title]) => html("span", {}, [swatch(COLORS[kind]), title]),
  );
}

/** @param {Draft} draft */
function working({ scene: { levels, letter, level_starts, first, values }, part }) {
  if (levels.length === 0) return [html("p", { class: "hint" }, ["It is shown up to degree 12."])];
  const steps = levels.slice(1).map((level, below) =>
    html("div", { class: "level" }, [
      swatch(below === levels.length - 2 ? COLORS.mark : levelColor(below + 1)),
      html(
        "div",
        {},
        level.map((point, i) =>
          html("span", {}, [
            symbol(letter, level_starts[below + 1] + i, below + 1),
            " = ",
            point ? tuple(point.exact) : "a point at infinity",
          ]),
        ),
      ),
    ]),
  );
  const weights = values.map((text, i) =>
    html("span", {}, [symbol(BASIS_LETTERS[part.kind], first + i), " = ", number(text)]),
  );
  return [...steps, html("div", { class: "level" }, [html("div", {}, weights)])];
}

/**
 * Asks for a new design on the same polygons.
 * @param {Draft} draft
 */
function extrude(draft) {
  const { low, high } = boxAround(draft.scene.polygon);
  const height = ratio(...roundStep((Math.max(high[0] - low[0], high[1] - low[1]) || 1) / 3));
  const detail = { ...draft.design, view: "extrusion", overlay: [], height };
  draft.dispatchEvent(new CustomEvent("offshoot", { detail }));
}

/** @type {import("../screen.js").View} */
export const curvesView = {
  figures(form) {
    const { draft } = form;
    const key = form.live(html("span", { class: "legend" }), () => legend(draft));
    const stage = new Stage("Curve", handling(draft, true), key);
    form.watch(() => stage.show(picture(draft)));
    return {
      stages: [stage],
      below: [
        probe(form, ["t"], () => [["C", draft.scene.point]]),
        basisPlot(form, () => BASIS_LETTERS[draft.part.kind]),
      ],
    };
  },

  panel: (form) => [
    section("Curve", [
      partChoice(form, "curve"),
      kindChoice(form),
      overlayChoice(form),
      knotFields(form, 0),
      operations(form, 0, "t"),
      html("div", {}, [button("Extrude into a surface", () => extrude(form.draft))]),
    ]),
    section("Control points", polygonEditor(form, form.draft.scene.letter, true)),
    section(`${AUTHORS[form.draft.scene.letter]}’s construction at t`, [
      form.live(html("div", { class: "math", id: "working" }), () => working(form.draft)),
    ]),
  ],
};
