// Designs to start from. Where a publication shows only a figure, the polygon is ours.

import { times } from "./dom.js";

/** @import { Design, Kind, Part, ViewName } from "./types.js" */
/** @typedef {{name: string, design: Design, detail?: string}} Example */

/** @param {string} text points apart by commas, and their coordinates by spaces */
const pointsIn = (text) => text.split(", ").map((point) => point.split(" "));

/**
 * @param {Kind} kind
 * @param {number} degree
 * @param {string} knots
 * @param {string} polygon
 * @param {string} [weights]
 * @returns {Part}
 */
function curve(kind, degree, knots, polygon, weights) {
  const points = pointsIn(polygon);
  return {
    kind,
    points,
    degree: [String(degree)],
    knots: [knots],
    weights: weights?.split(" ") ?? points.map(() => "1"),
  };
}

/**
 * @param {string} name
 * @param {ViewName} view
 * @param {Part} part
 * @param {Partial<Design>} [rest]
 * @returns {Example}
 */
const example = (name, view, part, rest) => ({
  name,
  design: {
    version: 1,
    view,
    parts: [part],
    current: 0,
    at: [],
    overlay: [],
    show: ["construction"],
    ...rest,
  },
});

const WAVE = "0 0, 1 3, 3 4, 4 1, 6 0, 7 3, 9 2";
const WAVE_WEIGHTS = "1 1 4 1 1/4 1 1";

const CIRCLE = curve(
  "nurbs",
  2,
  "{0[3], 1/4[2], 1/2[2], 3/4[2], 1[3]}",
  "1 0, 1 1, 0 1, -1 1, -1 0, -1 -1, 0 -1, 1 -1, 1 0",
  `${"1 sqrt(2)/2 ".repeat(4)}1`,
);

const HEIGHTS = [
  [0, 1, 1, 0],
  [1, 4, 3, 1],
  [0, 1, -1, 0],
  [1, -1, 0, 2],
  [0, 1, 2, 1],
];

/** @type {Part} */
const NET = {
  kind: "bspline",
  degree: ["3", "3"],
  knots: ["", ""],
  columns: 4,
  weights: times(20, () => "1"),
  points: HEIGHTS.flatMap((row, i) => row.map((z, j) => [2 * i, 2 * j, z].map(String))),
};

const PARABOLOID = {
  degree: "2",
  vertices: pointsIn("0 0, 0 1, 1 1"),
  points: pointsIn("1 1 2, 1/2 1 1, 0 1 1, 1/2 1/2 0, 0 1/2 0, 0 0 0"),
  weights: times(6, () => "1"),
};

/**
 * @param {number} figure
 * @param {string} beta1
 * @param {string} c
 * @param {number} steps
 */
function betaFigure(figure, beta1, c, steps) {
  const polygon = figure === 1 ? "0 0, 2 5, 7 5, 9 0" : "0 0, 1 5, 5 6, 6 1, 10 0, 11 5";
  const { name, design } = example(
    `Subdivision, figure ${figure}`,
    "beta",
    curve("bspline", 3, "", polygon),
    { beta1, beta2: "0", c, steps: String(steps) },
  );
  return { name, design, detail: `β₁ = ${beta1}, c = ${c}, steps = ${steps}` };
}

/**
 * A cubic B-spline, a cubic NURBS, and a NURBS of order m, on a contour with a dent.
 * @param {string} figure
 * @param {string} weights
 * @param {number} m
 * @returns {Example}
 */
function contourFigure(figure, weights, m) {
  const polygon =
    weights.split(" ").length === 5
      ? "0 0, 2 4, 5 2, 8 4, 10 0"
      : "0 0, 2 4, 4 3, 5 3/2, 6 3, 8 4, 10 0";
  return {
    ...example(
      `A worn contour, figure ${figure}`,
      "curves",
      curve("nurbs", 3, "", polygon, weights),
      { overlay: ["bspline"], other_degrees: String(m - 1), show: [] },
    ),
    detail: `Degrees 3 and ${m - 1}, weights ${weights}`,
  };
}

/** @type {{source: string, examples: Example[]}[]} */
export const EXAMPLES = [
  {
    source: "Plain starting points",
    examples: [
      example("A curve", "curves", curve("bspline", 3, "", WAVE), { at: ["3/2"] }),
      example("A net", "surfaces", NET),
      example(
        "Tangent, comb and hodograph",
        "curves",
        curve("bspline", 3, "", "2 0, 0 3, 3 7, 6 2, 9 1, 11 4"),
        { at: ["6/5"], show: ["tangent", "normal", "comb", "hodograph"] },
      ),
    ],
  },
  {
    source: "Osorio Ubaldo, Sistema para la construcción de curvas y superficies NURBS",
    examples: [
      example("Three curves on one polygon", "curves", curve("nurbs", 3, "", WAVE, WAVE_WEIGHTS), {
        overlay: ["bezier", "bspline"],
        at: ["5/2"],
      }),
      example(
        "Circle of seven points",
        "curves",
        curve(
          "nurbs",
          2,
          "{0[3], 1/3[2], 2/3[2], 1[3]}",
          "sqrt(3)/2 1/2, 0 2, -sqrt(3)/2 1/2, -sqrt(3) -1, 0 -1, sqrt(3) -1, sqrt(3)/2 1/2",
          "1 1/2 1 1/2 1 1/2 1",
        ),
        { at: ["1/9"] },
      ),
      example("Circle of nine points", "curves", CIRCLE, { at: ["1/8"] }),
      contourFigure("2.11", "1 1 0.01 1 1", 5),
      contourFigure("2.12", "1 0.5 0.01 0.01 0.01 0.5 1", 5),
      contourFigure("2.13", "1 0.5 0.01 0.01 0.01 0.5 1", 7),
      contourFigure("2.14", "1 1 2 1 1", 5),
      example("Bézier surface", "extrusion", curve("bezier", 3, "", WAVE), { height: "4" }),
      example("B-spline surface", "extrusion", curve("bspline", 3, "", WAVE), { height: "4" }),
      example("NURBS surface", "extrusion", curve("nurbs", 3, "", WAVE, WAVE_WEIGHTS), {
        height: "4",
      }),
      example("Two surfaces, figure 3.17", "extrusion", curve("nurbs", 3, "", WAVE, WAVE_WEIGHTS), {
        height: "4",
        overlay: ["bspline"],
      }),
      example("Cylinder", "extrusion", CIRCLE, { height: "2", at: ["7/8", "1/2"] }),
    ],
  },
  {
    source: "Canchoa and Dueñas, Composición de simplejos de Bézier mediante los blossoms",
    examples: [
      example(
        "A cubic on the paraboloid",
        "composition",
        curve("bezier", 3, "", "0 0, 2/5 1/2, 1/2 9/10, 0 7/10"),
        { triangle: PARABOLOID },
      ),
    ],
  },
  {
    source: "Salgado, Castro, Castro and Kahnert, Subdivisión de curvas Beta-spline cúbicas",
    examples: [
      betaFigure(1, "3/2", "1/2", 1),
      betaFigure(2, "3/2", "1/2", 2),
      betaFigure(3, "1/2", "1/2", 2),
      betaFigure(4, "1", "1/4", 2),
      betaFigure(5, "1", "3/4", 1),
      betaFigure(6, "1", "3/4", 2),
    ],
  },
  {
    source: "Dueñas Béjar, Los puntos de de Boor de una curva seccionalmente polinómica",
    examples: [
      example(
        "De Boor’s algorithm at 0.8",
        "curves",
        curve("bspline", 2, "{0[3], 1, 2[3]}", "1 1, 2 3, 4 3, 3 1"),
        { at: ["4/5"] },
      ),
      example(
        "A cubic of eight points",
        "curves",
        curve("bspline", 3, "{0[4], 1, 2, 4, 5, 6[4]}", "6 3, 7 8, 12 5, 9 0, 1 0, 0 6, 3 8, 4 4"),
      ),
      example(
        "A cubic on uniform knots",
        "curves",
        curve("bspline", 3, "{0, 1, 2, 3, 4, 5, 6, 7}", "0 0, 3 9, 6 3, 9 6"),
      ),
    ],
  },
  {
    source: "Teofilova, Лекция 4. Б-сплайн криви",
    examples: [
      example(
        "Inserting the knot 0.6",
        "curves",
        curve("bspline", 2, "{0[3], 1/4, 1/2, 3/4, 1[3]}", "-4 -4, -4 0, 0 4, 0 0, 4 0, 4 -4"),
        { at: ["3/5"] },
      ),
    ],
  },
];

/** @param {ViewName} view */
export function firstExample(view) {
  return EXAMPLES.flatMap(({ examples }) => examples).filter(
    ({ design }) => design.view === view,
  )[0];
}
