// The rational grid that dragged points snap to, and the paper that shows it.

import { svg, times } from "../dom.js";
import { boxAround } from "./camera.js";
import { UPRIGHT } from "./labels.js";
import { COLORS, stroke } from "./paint.js";

/** @import { Place } from "../types.js" */
/** @import { Camera } from "./camera.js" */
/** @import { Labels } from "./labels.js" */
/** @typedef {[top: bigint, bottom: bigint]} Step */

/** @type {(a: bigint, b: bigint) => bigint} */
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));

/**
 * A fraction in lowest terms, as text.
 * @param {number | bigint} top
 * @param {number | bigint} bottom
 */
export function ratio(top, bottom) {
  const [a, b] = [BigInt(top), BigInt(bottom)];
  const common = gcd(a < 0n ? -a : a, b);
  return common === b ? `${a / common}` : `${a / common}/${b / common}`;
}

/**
 * The least of 1, 2 and 5 times a power of ten that is at least `size`.
 * @param {number} size
 * @returns {Step}
 */
export function roundStep(size) {
  const power = Math.floor(Math.log10(size));
  const lead = BigInt([1, 2, 5].find((digit) => digit * 10 ** power >= size) ?? 10);
  const tens = 10n ** BigInt(Math.abs(power));
  return power < 0 ? [lead, tens] : [lead * tens, 1n];
}

/** @param {Step} step */
export const sizeOf = ([top, bottom]) => Number(top) / Number(bottom);

/**
 * @param {number} x
 * @param {Step} step
 */
export const snap = (x, step) => ratio(BigInt(Math.round(x / sizeOf(step))) * step[0], step[1]);

/**
 * @param {number} low
 * @param {number} high
 * @param {number} size
 */
function multiplesBetween(low, high, size) {
  const first = Math.ceil(low / size);
  const count = Math.floor(high / size) - first + 1;
  return times(count > 0 && count < 400 ? count : 0, (k) => (first + k) * size);
}

/**
 * Lines in the plane z = low[2].
 * @param {Camera} camera
 * @param {{low: Place, high: Place}} box
 * @param {number} size
 * @param {string} color
 */
function ruling(camera, { low, high }, size, color) {
  const slack = size / 1000;
  /** @param {number} k */
  const marks = (k) => multiplesBetween(low[k] - slack, high[k] + slack, size);
  return stroke(
    camera,
    [
      ...marks(0).map((x) => [
        [x, low[1], low[2]],
        [x, high[1], low[2]],
      ]),
      ...marks(1).map((y) => [
        [low[0], y, low[2]],
        [high[0], y, low[2]],
      ]),
    ],
    color,
    1,
  );
}

/**
 * @param {Camera} camera
 * @param {Labels} labels
 * @param {Step} step of snapping
 */
export function graphPaper(camera, labels, step) {
  const box = boxAround(
    [
      [0, 0],
      [camera.width, camera.height],
    ].map((p) => camera.unproject(p, [])),
  );
  const { low, high } = box;
  const major = sizeOf(roundStep(64 / camera.scale));
  /** @type {(x: number, middle: (half: number) => number[]) => SVGElement | null} */
  const tick = (x, middle) =>
    labels.place((half) => [middle(half)], String(Number(x.toPrecision(12))), UPRIGHT);
  return svg("g", {}, [
    sizeOf(step) * camera.scale >= 6 && ruling(camera, box, sizeOf(step), "#f4f6f9"),
    ruling(camera, box, major, "#e3e8ef"),
    stroke(
      camera,
      [
        [
          [low[0], 0],
          [high[0], 0],
        ],
        [
          [0, low[1]],
          [0, high[1]],
        ],
      ],
      "#b4bdca",
      1,
    ),
    ...multiplesBetween(low[0] + major / 2, high[0] - major / 4, major).map((x) =>
      tick(x, () => [camera.project([x, 0])[0], camera.height - 10]),
    ),
    ...multiplesBetween(low[1] + major / 2, high[1] - major / 2, major).map((y) =>
      tick(y, (half) => [1 + half, camera.project([0, y])[1]]),
    ),
  ]);
}

/**
 * A floor under the places, and the directions of the axes in a corner.
 * @param {Camera} camera
 * @param {Labels} labels
 * @param {Place[]} places
 */
export function floor(camera, labels, places) {
  const { low, high } = boxAround(places);
  const size = sizeOf(roundStep(Math.max(high[0] - low[0], high[1] - low[1], 1e-90) / 10));
  for (const k of [0, 1]) {
    low[k] = size * Math.floor(low[k] / size);
    high[k] = size * Math.ceil(high[k] / size);
  }
  const [x, y] = [44, camera.height - 40];
  const arms = ["x", "y", "z"].flatMap((name, k) => {
    const [dx, dy] = [camera.right[k], -camera.up[k]];
    return [
      svg("path", { d: `M${x} ${y}l${24 * dx} ${24 * dy}`, stroke: COLORS.faint }),
      labels.beside([x + 14 * dx, y + 14 * dy], [dx, dy], name, { fill: COLORS.faint }),
    ];
  });
  return svg("g", {}, [ruling(camera, { low, high }, size, "#e3e8ef"), ...arms]);
}
