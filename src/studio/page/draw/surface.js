// Shaded surfaces, and their nets.

import { svg, times } from "../dom.js";
import { dot } from "./camera.js";
import { pathOf, stroke } from "./paint.js";

/** @import { Child } from "../dom.js" */
/** @import { Line, Place } from "../types.js" */
/** @import { Camera } from "./camera.js" */

/**
 * The rows and the columns of a net.
 * @param {Place[]} net
 * @param {number} columns
 */
export function netLines(net, columns) {
  const rows = times(net.length / columns, (i) => net.slice(i * columns, (i + 1) * columns));
  return [...rows, ...times(columns, (j) => rows.map((row) => row[j]))];
}

/** @typedef {{corners: Line, edges: Line[], tint: number[], sheer?: string}} Facet */

/**
 * The facets of a grid whose rows may grow shorter, with the grid's border as their edges.
 * @param {Line[]} grid
 * @param {number[]} tint red, green and blue in full light
 * @param {string} [sheer] for a surface that lets others show through, the colour of its edges
 * @returns {Facet[]}
 */
export function facetsOf(grid, tint, sheer) {
  return grid.slice(1).flatMap((next, i) =>
    times(grid[i].length - 1, (j) => {
      const row = grid[i];
      const last = j === row.length - 2;
      const far = next[Math.min(j + 1, next.length - 1)];
      const edges = [
        i === 0 && [row[j], row[j + 1]],
        j === 0 && [row[j], next[j]],
        i === grid.length - 2 && [next[j], far],
        last && [row[j + 1], far],
      ];
      return {
        corners: [row[j], next[j], far, row[j + 1]],
        edges: edges.filter((e) => !!e),
        tint,
        sheer,
      };
    }),
  );
}

const LIGHT = [-0.36, -0.4, 0.84];

/**
 * @param {number[][]} corners on the screen, with their nearness
 * @param {number[]} tint
 */
function shade([a, b, c, d], tint) {
  const [p, q] = [
    [a, c],
    [b, d],
  ].map(([from, to]) => to.map((x, k) => x - from[k]));
  const normal = [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
  const length = Math.hypot(...normal) * (normal[2] < 0 ? -1 : 1);
  const lit = length ? (1 + dot(normal, LIGHT) / length) / 2 : 0.7;
  const [matte, gleam] = [0.45 + 0.55 * lit ** 2, 0.4 * lit ** 20];
  return `rgb(${tint.map((full) => Math.round(full * matte * (1 - gleam) + 255 * gleam))})`;
}

/**
 * Shaded facets, painted from the farthest to the nearest.
 * @param {Camera} camera
 * @param {Facet[]} facets
 * @returns {Child}
 */
export function surface(camera, facets) {
  const seen = facets
    .filter(({ corners }) => corners.every(Boolean))
    .map((facet) => {
      const pixels = facet.corners.map((place) => camera.project(place ?? []));
      return { ...facet, pixels, nearness: pixels.reduce((sum, pixel) => sum + pixel[2], 0) };
    });
  seen.sort((a, b) => a.nearness - b.nearness);
  return svg(
    "g",
    { class: "surface" },
    seen.flatMap(({ pixels, edges, tint, sheer }) => {
      const color = shade(pixels, tint);
      return [
        svg("path", {
          d: `${pathOf([pixels])}Z`,
          fill: color,
          ...(sheer ? { "fill-opacity": 0.75 } : { stroke: color }),
        }),
        edges.length > 0 && stroke(camera, edges, sheer ?? "#33475f", 1.4),
      ];
    }),
  );
}
