// A curve's tangent and normal, its curvature comb, and its hodograph.

import { html, svg } from "../dom.js";
import { boxAround } from "../draw/camera.js";
import { ratio, roundStep, sizeOf } from "../draw/grid.js";
import { arrow, COLORS, curve, DASHED, dots, stroke } from "../draw/paint.js";
import { scalar, symbol, tuple, value } from "../exact.js";
import { section } from "../form.js";

/** @import { Draft } from "../draft.js" */
/** @import { Camera } from "../draw/camera.js" */
/** @import { Labels } from "../draw/labels.js" */
/** @import { Picture } from "../draw/stage.js" */
/** @import { Form } from "../form.js" */
/** @import { Line, Mark, Point } from "../types.js" */

const [TANGENT, NORMAL, COMB] = ["#c2185b", "#00889c", "#9141ac"];
const ARROW_PIXELS = 90;
const TEETH = 130;
const MOST_LISTED = 50;

/** @type {[Mark, string][]} */
const MARKS = [
  ["construction", "Construction"],
  ["tangent", "Tangent"],
  ["normal", "Normal"],
  ["comb", "Curvature comb"],
  ["hodograph", "Hodograph"],
];

/** @param {Point | null} point */
const isZero = (point) => !point || point.exact.every((x) => x === "0");

/**
 * Most teeth are then about a tenth of the curve's size, and those of a nearly straight one stay
 * short.
 * @param {Draft} draft
 */
function fittingScale({ scene: { polygon, bends = [] } }) {
  const { low, high } = boxAround(polygon);
  const size = Math.hypot(...high.map((x, k) => x - low[k])) || 1;
  const sizes = bends.flat().map((bend) => (bend ? Math.hypot(...bend) : 0));
  const usual = sizes.sort((a, b) => a - b)[Math.floor(0.95 * sizes.length)] ?? 0;
  return roundStep(Math.max(size / 14 / Math.max(usual, 1 / size), 1e-200));
}

/**
 * For each span, the feet of its teeth and their tips.
 * @param {Draft} draft
 * @returns {{feet: Line, tips: Line}[]}
 */
export function comb(draft) {
  const { curves, bends, comb_scale: given } = draft.scene;
  const own = curves.find(({ part, name }) => part === draft.design.current && !name);
  if (!bends || !own) return [];
  const scale = given?.place[0] ?? sizeOf(fittingScale(draft));
  return own.spans.map((feet, span) => ({
    feet,
    tips: feet.map((foot, i) => {
      const bend = bends[span][i];
      return foot && bend && foot.map((x, k) => x - scale * bend[k]);
    }),
  }));
}

/**
 * @param {Camera} camera
 * @param {ReturnType<typeof comb>} spans
 */
export function paintComb(camera, spans) {
  if (spans.length === 0) return null;
  const every = Math.max(1, Math.round((spans.length * spans[0].feet.length) / TEETH));
  const teeth = spans.flatMap(({ feet, tips }) =>
    feet
      .map((foot, i) => [foot, tips[i]])
      .filter((_, i) => i % every === 0 || i === feet.length - 1),
  );
  return svg("g", { class: "comb" }, [
    stroke(camera, teeth, COMB, 1, { opacity: 0.45 }),
    stroke(
      camera,
      spans.map(({ tips }) => tips),
      COMB,
      1.3,
    ),
  ]);
}

/**
 * The arrows have one length in the picture's space, and so show only directions.
 * @param {Camera} camera
 * @param {Labels} labels
 * @param {Draft} draft
 */
export function paintFrame(camera, labels, { scene: { point, derivative, normal }, design }) {
  /** @type {[Mark, Point | null, string, string][]} */
  const vectors = [
    ["tangent", derivative, TANGENT, "T"],
    ["normal", normal, NORMAL, "N"],
  ];
  return vectors.flatMap(([mark, vector, color, letter]) => {
    if (!design.show.includes(mark) || !point || !vector || isZero(vector)) return [];
    const factor =
      Math.min(ARROW_PIXELS, camera.width / 6) / camera.scale / Math.hypot(...vector.place);
    const from = camera.project(point.place);
    const to = camera.project(point.place.map((x, k) => x + factor * vector.place[k]));
    const direction = [to[0] - from[0], to[1] - from[1]];
    return [arrow(from, to, color), labels.beside(to, direction, letter, { fill: color })];
  });
}

/**
 * @param {Draft} draft
 * @returns {Picture}
 */
export function hodographPicture({ scene, part }) {
  const { hodograph = [], hodograph_points: points = [], derivative } = scene;
  const polygon = points.map(({ place }) => place);
  const origin = scene.polygon[0].map(() => 0);
  return {
    marked: derivative,
    extent: [origin, ...polygon, ...hodograph.flat().filter((place) => !!place)],
    paint: (camera, labels) => [
      stroke(camera, [polygon], COLORS.polygon, 1.5, DASHED),
      curve(camera, hodograph, COLORS[part.kind], 3),
      dots(camera, [origin, ...polygon], COLORS.ink, 3.5),
      derivative && arrow(camera.project(origin), camera.project(derivative.place), TANGENT),
      labels.names(camera, polygon, (i) => `${scene.letter}′_${i}`),
    ],
  };
}

/** @param {Draft} draft */
function values({ scene, design }) {
  const {
    derivative,
    second_derivative: second,
    normal,
    curvature,
    hodograph_points: points,
  } = scene;
  if (derivative === undefined) return [];
  const { at, breaks } = scene.axes[0];
  const atKnot = breaks.slice(1, -1).some(({ exact }) => exact === at.exact);
  /** @param {string} text */
  const hint = (text) => html("p", { class: "hint" }, [text]);
  const stands = !!derivative && isZero(derivative);
  const lacksNormal = design.show.includes("normal") && !isZero(derivative) && isZero(normal);
  return [
    value("C′", [at.exact], derivative),
    value("C″", [at.exact], second),
    curvature && scalar("κ", [at.exact], curvature),
    stands && hint("C′ is zero here, so it gives no tangent, normal or curvature."),
    lacksNormal && hint("The curvature is zero here, so a curve in space has no normal."),
    atKnot && hint("At a knot, these are the values from the right."),
    points &&
      points.length <= MOST_LISTED &&
      html("div", { class: "math level" }, [
        html(
          "div",
          {},
          points.map(({ exact }, i) =>
            html("span", {}, [symbol(`${scene.letter}′`, i), " = ", tuple(exact)]),
          ),
        ),
      ]),
  ];
}

/** @param {Form} form */
export function derivativesSection(form) {
  const { draft } = form;
  const scale = form.field("/comb_scale", "Length of a tooth where the curvature is 1", {
    placeholder: () => ratio(...fittingScale(draft)),
  });
  form.watch(() => (scale.hidden = !draft.design.show.includes("comb")));
  return section("Show", [
    html(
      "div",
      { class: "row marks" },
      MARKS.map(([mark, title]) => form.member("show", mark, [title])),
    ),
    scale,
    form.live(html("div", { id: "derivatives" }), () => values(draft)),
  ]);
}
