// Marks on a picture. Their looks are attributes, so an exported picture needs no style sheet.

import { svg } from "../dom.js";

/** @import { Attributes } from "../dom.js" */
/** @import { Line, Place } from "../types.js" */
/** @import { Camera } from "./camera.js" */

/** The kinds of curve differ for the colour-blind too. */
export const COLORS = {
  bezier: "#00875f",
  bspline: "#1a5fb4",
  nurbs: "#c8341f",
  ink: "#1c2430",
  faint: "#667085",
  polygon: "#7a8596",
  mark: "#ffb020",
};

export const SERIES = ["#e07b00", "#9141ac", "#00889c", "#c2185b", "#5b8c00", "#1a5fb4"];
export const DASHED = { "stroke-dasharray": "6 5" };

/**
 * Far from the picture, as near a pole, browsers give up on a path.
 * @param {number} pixels
 */
export const tidy = (pixels) => Math.round(Math.max(-1e6, Math.min(1e6, pixels)) * 10) / 10;

/** @param {Line[]} lines in pixels, where null lifts the pen */
export function pathOf(lines) {
  let path = "";
  for (const line of lines) {
    line.forEach((at, i) => {
      if (at) path += `${line[i - 1] ? "L" : "M"}${tidy(at[0])} ${tidy(at[1])}`;
    });
  }
  return path;
}

/**
 * @param {Camera} camera
 * @param {Line[]} lines
 * @param {string} color
 * @param {number} width
 * @param {Attributes} [more]
 */
export function stroke(camera, lines, color, width, more) {
  const d = pathOf(lines.map((line) => line.map((place) => place && camera.project(place))));
  return svg("path", { d, stroke: color, "stroke-width": width, ...more });
}

/**
 * @param {Camera} camera
 * @param {Line} places
 * @param {string} color
 * @param {number} radius
 * @param {Attributes} [more]
 */
export function dots(camera, places, color, radius, more) {
  return svg(
    "g",
    { fill: color, ...more },
    places.map((place) => {
      const [x, y] = place ? camera.project(place) : [];
      return place && svg("circle", { cx: tidy(x), cy: tidy(y), r: radius });
    }),
  );
}

/**
 * The point at the design's parameters.
 * @param {Camera} camera
 * @param {{place: Place} | null} point
 */
export const marker = (camera, point) =>
  dots(camera, [point && point.place], COLORS.mark, 7.5, { stroke: COLORS.ink, "stroke-width": 2 });

/**
 * A curve, with a dot where its spans meet.
 * @param {Camera} camera
 * @param {Line[]} spans
 * @param {string} color
 * @param {number} [width]
 */
export function curve(camera, spans, color, width = 4) {
  const joints = spans.length <= 60 ? spans.slice(1).map((span) => span[0]) : [];
  return svg("g", {}, [
    stroke(camera, spans, color, width),
    dots(camera, joints, "#fff", width * 0.75, { stroke: color, "stroke-width": 1.5 }),
  ]);
}

/**
 * An arrow between two pixels.
 * @param {number[]} from
 * @param {number[]} to
 * @param {string} color
 */
export function arrow(from, to, color) {
  const angle = Math.atan2(from[1] - to[1], from[0] - to[0]);
  const size = Math.min(11, Math.hypot(from[0] - to[0], from[1] - to[1]));
  const [left, right] = [angle - 0.4, angle + 0.4].map((a) => [
    to[0] + size * Math.cos(a),
    to[1] + size * Math.sin(a),
  ]);
  const d = pathOf([
    [from, to],
    [left, to, right, left],
  ]);
  return svg("path", { class: "arrow", d, stroke: color, fill: color, "stroke-width": 2.2 });
}
