// Moving, adding and deleting control points.

import { notify } from "../dom.js";
import { boxAround } from "../draw/camera.js";
import { ratio, roundStep, snap } from "../draw/grid.js";
import { report } from "../form.js";

/** @import { Draft } from "../draft.js" */
/** @import { Handling } from "../draw/steering.js" */
/** @import { Design, Part, Place } from "../types.js" */

/**
 * Knots that were typed cannot fit another degree or count of points, so they give way to uniform ones.
 * @param {Part} part
 * @param {number} axis
 */
export function dropKnots(part, axis) {
  const saysNothing = part.kind === "bezier" && /^\{0\[\d+\], 1\[\d+\]\}$/.test(part.knots[axis]);
  if (part.knots[axis] && !saysNothing) {
    notify("The knots no longer fit, and are uniform again. Undo brings the old ones back.");
  }
  part.knots[axis] = "";
}

/**
 * @param {Part} part
 * @param {number} axis
 * @param {number} count of the points along it
 */
export function refitKnots(part, axis, count) {
  dropKnots(part, axis);
  part.degree[axis] = String(Math.max(0, Math.min(Number(part.degree[axis]), count - 1)));
}

/**
 * Places as exact text, on a grid that suits the size of `net`.
 * @param {Place[]} places
 * @param {Place[]} net
 */
export function snapped(places, net) {
  const { low, high } = boxAround(net);
  const step = roundStep((Math.max(...high.map((x, k) => x - low[k])) || 50) / 50);
  return places.map((place) => place.map((x) => snap(x, step)));
}

/**
 * Halfway to the next place, or else a little further on.
 * @param {Place[]} line
 * @param {number} index
 */
export function placeAfter(line, index) {
  const [before, here, next] = [line[index - 1], line[index], line[index + 1]];
  if (next) return here.map((x, k) => (x + next[k]) / 2);
  return here.map((x, k) => (before ? x + (x - before[k]) / 2 : x + 1));
}

/**
 * @param {Draft} draft
 * @param {number} after
 * @param {string[]} [coordinates]
 */
export async function addPoint(draft, after, coordinates) {
  const index = after + 1;
  const refusal = await draft.change((_, part) => {
    const { polygon } = draft.scene;
    const point = coordinates ?? snapped([placeAfter(polygon, after)], polygon)[0];
    part.points.splice(index, 0, point);
    part.weights.splice(index, 0, "1");
    refitKnots(part, 0, part.points.length);
  });
  if (!refusal) draft.select(index);
  return refusal;
}

/**
 * @param {Draft} draft
 * @param {number} index
 */
export function removePoint(draft, index) {
  return draft.change((_, part) => {
    part.points.splice(index, 1);
    part.weights.splice(index, 1);
    refitKnots(part, 0, part.points.length);
  });
}

/**
 * The sum as text, worked out where both are plain fractions. A key thus never rounds a number.
 * @param {string} text
 * @param {string} fraction
 */
function plus(text, fraction) {
  const [, rest, top, bottom = "1"] = text.match(
    /^(|.*[\d)] (?=[+-] ))([+-]? ?\d+)(?:\/(\d+))?$/,
  ) ?? ["", `${text} `, "0"];
  const [a, b] = [top.replace(" ", ""), bottom].map(BigInt);
  const [c, d = 1n] = fraction.split("/").map(BigInt);
  const sum = ratio(a * d + c * b, b * d);
  if (!rest) return sum;
  return sum === "0"
    ? rest.trim()
    : `${rest}${sum.startsWith("-") ? `- ${sum.slice(1)}` : `+ ${sum}`}`;
}

/**
 * @param {Draft} draft
 * @param {(design: Design) => string[][]} pointsOf
 * @returns {Pick<Handling, "move" | "nudge">}
 */
export function moving(draft, pointsOf) {
  /** @type {(index: number, edit: (old: string, k: number) => string, gesture?: object) => unknown} */
  const change = (index, edit, gesture) =>
    report(
      draft.change((design) => (pointsOf(design)[index] = pointsOf(design)[index].map(edit)), {
        gesture,
      }),
    );
  return {
    move: (index, coordinates, gesture) =>
      change(index, (old, k) => coordinates[k] ?? old, gesture),
    nudge: (index, axis, by) => change(index, (old, k) => (k === axis ? plus(old, by) : old)),
  };
}

/**
 * For the current part.
 * @param {Draft} draft
 * @param {boolean} isPolygon whether points can come and go one at a time
 * @returns {Handling}
 */
export function handling(draft, isPolygon) {
  return {
    ...moving(draft, ({ parts, current }) => parts[current].points),
    select: (index) => draft.select(index),
    add: isPolygon ? (point, after) => report(addPoint(draft, after, point)) : undefined,
    remove: isPolygon ? (index) => report(removePoint(draft, index)) : undefined,
  };
}
