// A cubic Beta-spline, its subdivision polygons, and the matrices that make them.

import { html } from "../dom.js";
import { ratio } from "../draw/grid.js";
import { COLORS, curve, DASHED, dots, SERIES, stroke } from "../draw/paint.js";
import { Stage } from "../draw/stage.js";
import { symbol } from "../exact.js";
import { section } from "../form.js";
import { number } from "../typeset.js";
import { handling } from "./handling.js";
import { polygonEditor } from "./points.js";
import { legend } from "./spline.js";

/** @import { Draft } from "../draft.js" */
/** @import { Form } from "../form.js" */
/** @import { Matrix, Scene } from "../types.js" */

const HALVES = [SERIES[0], SERIES[1]];

/**
 * @param {Draft} draft
 * @returns {import("../draw/stage.js").Picture}
 */
function picture({ scene: { polygon, polygons, spans }, design, selected }) {
  const halves = Number(design.steps) === 0 ? [] : HALVES;
  return {
    selected,
    handles: polygon,
    extent: polygon,
    paint: (camera, labels) => [
      stroke(camera, [polygon], COLORS.polygon, 1.5, DASHED),
      curve(camera, spans, COLORS.bspline),
      ...halves.flatMap((color, side) => {
        const own = polygons.filter((_, index) => index % 2 === side);
        return [
          stroke(camera, own, color, 2, { opacity: 0.85 }),
          polygons.length <= 64 && dots(camera, own.flat(), color, side ? 3 : 5),
        ];
      }),
      labels.names(camera, polygon, (i) => `P_${i}`),
    ],
  };
}

/**
 * @param {string} side
 * @param {Matrix} rows
 */
function matrix(side, rows) {
  const table = html(
    "table",
    { id: `matrix-${side}` },
    rows.map((row) =>
      html(
        "tr",
        {},
        row.map(({ exact, negative }) =>
          html("td", {}, [
            negative ? html("mark", { title: "negative" }, [number(exact)]) : number(exact),
          ]),
        ),
      ),
    ),
  );
  return html("div", { class: "matrix" }, [html("span", {}, [symbol("S", side), " ="]), table]);
}

/** @param {Scene} scene */
function matrices({ left, right }) {
  const negatives = [...left, ...right].flat().filter((entry) => entry.negative).length;
  const verdict =
    negatives === 0
      ? "No entry is negative, so every polygon stays in the convex hull of the one before."
      : `${negatives === 1 ? "One entry is" : `${negatives} entries are`} negative, so a polygon ` +
        "can leave the convex hull of the one before.";
  return [matrix("L", left), matrix("R", right), html("p", { id: "verdict" }, [verdict])];
}

/** @param {Form} form */
function sliders(form) {
  const { draft } = form;
  /** @type {[string, string, number, number, number][]} with a range of notches, and their size */
  const settings = [
    ["/beta1", "β₁", 1, 100, 20],
    ["/beta2", "β₂", -16, 80, 4],
    ["/c", "c", 1, 59, 60],
  ];
  return [
    ...settings.map(([pointer, label, least, most, divisions], k) =>
      form.slider(pointer, label, {
        least,
        most,
        notch: () => divisions * draft.scene.settings.place[k],
        text: (notch) => ratio(notch, divisions),
      }),
    ),
    form.slider("/steps", "steps", {
      least: 0,
      most: 6,
      notch: () => Number(draft.design.steps),
      text: String,
    }),
  ];
}

/** @type {import("../screen.js").View} */
export const betaView = {
  figures(form) {
    const { draft } = form;
    const key = legend(form, () =>
      ["Left polygons", "Right polygons"].map((title, side) => ({ title, color: HALVES[side] })),
    );
    const stage = new Stage("Beta-spline", handling(draft, true), key);
    form.watch(() => stage.show(picture(draft)));
    const below = form.live(html("div", { class: "math matrices" }), () => matrices(draft.scene));
    return { stages: [stage], below: [below] };
  },

  panel: (form) => [
    section("Bias, tension and subdivision", sliders(form)),
    section("Control points", polygonEditor(form, "P", false)),
  ],
};
