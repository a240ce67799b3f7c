// A Bézier curve g in the domain of a Bézier triangle F, and the curve D = F∘g on the surface.

import { html, times } from "../dom.js";
import { COLORS, DASHED, dots, facetsOf, marker, names, stroke, surface } from "../draw/paint.js";
import { Stage } from "../draw/stage.js";
import { symbol, tuple } from "../exact.js";
import { section } from "../form.js";
import { number } from "../typeset.js";
import { handling, pointTable, polygonEditor } from "./points.js";
import { probe } from "./spline.js";

/** @import { Draft } from "../draft.js" */
/** @import { Picture } from "../draw/stage.js" */
/** @import { Form } from "../form.js" */
/** @import { Scene } from "../types.js" */

const TINT = [175, 208, 255];
const CURVE_COLOR = COLORS.nurbs;

/**
 * The subscripts of a triangle's points, in the order of its list.
 * @param {number} degree
 */
const subscripts = (degree) =>
  times(degree + 1, (i) =>
    times(degree - i + 1, (j) => [i, j, degree - i - j].join(degree > 9 ? "," : "")),
  ).flat();

/**
 * @param {Draft} draft
 * @returns {Picture}
 */
function domainPicture({ scene, selected }) {
  const { vertices, polygon, inner, inner_point: point } = scene;
  return {
    selected,
    handles: polygon,
    extent: [...vertices, ...polygon],
    paint: (camera) => [
      stroke(camera, [[...vertices, vertices[0]]], "#33475f", 1.5, {
        fill: `rgb(${TINT})`,
        "fill-opacity": 0.35,
      }),
      stroke(camera, [polygon], COLORS.polygon, 1.5, DASHED),
      stroke(camera, inner, CURVE_COLOR, 4),
      names(camera, polygon, "b"),
      marker(camera, point),
    ],
  };
}

/**
 * @param {Scene} scene
 * @returns {Picture}
 */
function surfacePicture(scene) {
  const facets = facetsOf(scene.mesh, TINT);
  const polygon = scene.composed_points.map((point) => point && point.place);
  return {
    inSpace: true,
    extent: scene.net,
    paint: (camera) => [
      surface(camera, facets),
      stroke(camera, [polygon], COLORS.ink, 1.2, DASHED),
      stroke(camera, scene.composed, CURVE_COLOR, 4),
      dots(camera, polygon, COLORS.ink, 3.5),
      names(camera, polygon, "d"),
      marker(camera, scene.point),
    ],
  };
}

/** @param {Scene} scene */
function composedPoints({ composed_points: points, composed_weights: weights }) {
  return points.map((point, i) =>
    html("li", {}, [
      symbol("d", i),
      " = ",
      point ? tuple(point.exact) : "a point at infinity",
      ...(weights.length > 0 ? [", weight ", number(weights[i])] : []),
    ]),
  );
}

/** @param {Form} form */
function triangleEditor(form) {
  const { triangle } = form.draft.design;
  if (!triangle) return [];
  const below = subscripts(Number(triangle.degree));
  return [
    pointTable(form, {
      points: "/triangle/points",
      weights: "/triangle/weights",
      shape: triangle.points,
      name: (i) => ["F", below[i]],
    }),
    form.buttons([["Elevate the triangle", () => form.draft.operate("elevate_triangle")]]),
    pointTable(form, {
      points: "/triangle/vertices",
      shape: triangle.vertices,
      name: (i) => ["V", i],
    }),
  ];
}

/** @type {import("../screen.js").View} */
export const compositionView = {
  figures(form) {
    const { draft } = form;
    const stages = [new Stage("Domain", handling(draft, true)), new Stage("Surface")];
    stages[1].camera.turn(-1.05, -0.1);
    form.watch(() => {
      stages[0].show(domainPicture(draft));
      stages[1].show(surfacePicture(draft.scene));
    });
    const values = probe(form, ["t"], () => [
      ["g", draft.scene.inner_point],
      ["D", draft.scene.point],
    ]);
    return { stages, below: [values] };
  },

  panel(form) {
    const { draft } = form;
    const warning = form.live(html("p", { class: "warning" }), () => {
      const strays = draft.scene.outside.map((i) => `b${i}`).join(", ");
      return [strays && `Outside the triangle: ${strays}. Where g leaves it, F is continued.`];
    });
    return [
      section("Control points of D = F ∘ g", [
        form.live(html("ol", { class: "math", id: "composed" }), () => composedPoints(draft.scene)),
        warning,
      ]),
      section("The plane curve g", [
        ...polygonEditor(form, "b", false),
        form.buttons([["Elevate the curve", () => draft.operate("elevate")]]),
      ]),
      section("The triangle F, and its domain’s vertices", triangleEditor(form)),
    ];
  },
};
