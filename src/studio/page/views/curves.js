// Bézier, B-spline and NURBS curves, with de Boor's construction and the basis functions.

import { html } from "../dom.js";
import { boxAround } from "../draw/camera.js";
import { ratio, roundStep } from "../draw/grid.js";
import { COLORS, curve, DASHED, dots, SERIES, stroke } from "../draw/paint.js";
import { Stage } from "../draw/stage.js";
import { symbol, tuple } from "../exact.js";
import { section } from "../form.js";
import { number } from "../typeset.js";
import { basisPlot } from "./basis.js";
import {
  comb,
  derivativesSection,
  hodographPicture,
  paintComb,
  paintFrame,
} from "./derivatives.js";
import { handling } from "./handling.js";
import { knotFields } from "./knots.js";
import { polygonEditor } from "./points.js";
import {
  kindChoice,
  kindsShown,
  legend,
  operations,
  overlayChoice,
  ownCurves,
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
function picture(draft) {
  const { scene, design, selected } = draft;
  const others = scene.curves.filter((drawn) => drawn.part !== design.current);
  const teeth = comb(draft);
  return {
    selected,
    handles: scene.polygon,
    marked: scene.point,
    extent: [...scene.polygon, ...others.flatMap(({ spans }) => spans.flat()).filter((p) => !!p)],
    wanted: teeth.flatMap(({ tips }) => tips).filter((p) => !!p),
    paint: (camera, labels) => [
      ...others.map(({ spans }) => curve(camera, spans, "#9aa5b5", 3)),
      stroke(camera, [scene.polygon], COLORS.polygon, 1.5, DASHED),
      paintComb(camera, teeth),
      ...ownCurves(draft).map(({ spans, color, name }) =>
        curve(camera, spans, color, name ? 2.5 : 4),
      ),
      ...(design.show.includes("construction") ? construction(camera, scene) : []),
      labels.names(camera, scene.polygon, (i) => `${scene.letter}_${i}`),
      ...paintFrame(camera, labels, draft),
    ],
  };
}

/** @param {import("../form.js").Form} form */
function otherDegrees(form) {
  const { draft } = form;
  const hint = form.live(html("p", { class: "hint" }), () => {
    const count = draft.part.points.length;
    const typed = draft.design.other_degrees?.match(/\d+/g) ?? [];
    return [
      typed.some((p) => Number(p) >= count) && `${count} points bear at most degree ${count - 1}.`,
    ];
  });
  return html("div", { class: "beside-label" }, [
    form.field("/other_degrees", "Other degrees", { placeholder: () => "such as 1 2" }),
    hint,
  ]);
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
  const detail = { ...draft.design, view: "extrusion", height };
  draft.dispatchEvent(new CustomEvent("offshoot", { detail }));
}

/** @type {import("../screen.js").View} */
export const curvesView = {
  figures(form) {
    const { draft } = form;
    const key = legend(form, () =>
      draft.design.other_degrees ? ownCurves(draft) : kindsShown(draft),
    );
    const stages = [new Stage("Curve", handling(draft, true), key)];
    form.watch(() => stages[0].show(picture(draft)));
    if (draft.scene.hodograph) {
      stages.push(new Stage("Hodograph"));
      stages[1].element.classList.add("minor");
      form.watch(() => stages[1].show(hodographPicture(draft)));
    }
    return {
      stages,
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
      otherDegrees(form),
      ...knotFields(form, 0, {}),
      operations(form, 0, "t", [["Extrude into a surface", async () => void extrude(form.draft)]]),
    ]),
    derivativesSection(form),
    section("Control points", polygonEditor(form, form.draft.scene.letter, true)),
    section(`${AUTHORS[form.draft.scene.letter]}’s construction at t`, [
      form.live(html("div", { class: "math", id: "working" }), () => working(form.draft)),
    ]),
  ],
};
