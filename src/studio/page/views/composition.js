// A Bézier curve g in the domain of a Bézier triangle F, and the curve D = F∘g on the surface.

import { html, times } from "../dom.js";
import { COLORS, DASHED, dots, stroke } from "../draw/paint.js";
import { Stage } from "../draw/stage.js";
import { facetsOf, surface } from "../draw/surface.js";
import { symbol, tuple } from "../exact.js";
import { section } from "../form.js";
import { number } from "../typeset.js";
import { handling, moving } from "./handling.js";
import { netTable, pointTable, polygonEditor } from "./points.js";
import { probe } from "./spline.js";

/** @import { Draft } from "../draft.js" */
/** @import { Picture } from "../draw/stage.js" */
/** @import { Form } from "../form.js" */
/** @import { Place, Scene } from "../types.js" */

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
    marked: point,
    paint: (camera, labels) => [
      stroke(camera, [[...vertices, vertices[0]]], "#33475f", 1.5, {
        fill: `rgb(${TINT})`,
        "fill-opacity": 0.35,
      }),
      stroke(camera, [polygon], COLORS.polygon, 1.5, DASHED),
      stroke(camera, inner, CURVE_COLOR, 4),
      labels.names(camera, polygon, (i) => `b_${i}`),
    ],
  };
}

/**
 * The small triangles of a net: one for each point of the next lower degree.
 * @param {Place[]} net
 * @param {number} degree
 */
function netTriangles(net, degree) {
  /** @type {(i: number, j: number) => Place} */
  const at = (i, j) => net[i * (degree + 1) - (i * (i - 1)) / 2 + j];
  return times(degree, (i) =>
    times(degree - i, (j) => [at(i, j), at(i + 1, j), at(i, j + 1), at(i, j)]),
  ).flat();
}

/**
 * @param {Draft} draft
 * @returns {Picture}
 */
function surfacePicture({ scene, design, chosen }) {
  const degree = Number(design.triangle?.degree);
  const facets = facetsOf(scene.mesh, TINT);
  const net = netTriangles(scene.net, degree);
  const polygon = scene.composed_points.map((point) => point && point.place);
  const below = subscripts(degree);
  return {
    inSpace: true,
    extent: scene.net,
    handles: scene.net,
    selected: chosen.net,
    marked: scene.point,
    paint: (camera, labels) => [
      stroke(camera, net, COLORS.bspline, 1.5, { class: "net" }),
      surface(camera, facets),
      stroke(camera, net, COLORS.bspline, 1, { opacity: 0.45 }),
      stroke(camera, [polygon], COLORS.ink, 1.2, DASHED),
      stroke(camera, scene.composed, CURVE_COLOR, 4),
      dots(camera, polygon, COLORS.ink, 3.5),
      labels.names(camera, polygon, (i) => `d_${i}`),
      labels.names(camera, scene.net, (i) => `F_${below[i]}`, { fill: COLORS.bspline }),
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
  const { draft } = form;
  const { triangle } = draft.design;
  if (!triangle) return [];
  const below = subscripts(Number(triangle.degree));
  return [
    netTable(
      form,
      {
        points: "/triangle/points",
        weights: "/triangle/weights",
        shape: triangle.points,
        name: (i) => ["F", below[i]],
      },
      {
        index: () => draft.chosen.net,
        select: (net) => draft.choose({ net }),
        weights: (design) => design.triangle?.weights,
      },
    ),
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
    const onNet = {
      ...moving(draft, (design) => design.triangle?.points ?? []),
      select: (/** @type {number} */ net) => draft.choose({ net }),
    };
    const stages = [new Stage("Domain", handling(draft, true)), new Stage("Surface", onNet)];
    stages[1].camera.turn(-1.05, -0.1);
    form.watch(() => {
      stages[0].show(domainPicture(draft));
      stages[1].show(surfacePicture(draft));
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
