// Text on a picture. A label takes the first of its places that is free, or else is left out.

import { svg } from "../dom.js";
import { COLORS, tidy } from "./paint.js";

/** @import { Attributes } from "../dom.js" */
/** @import { Line } from "../types.js" */
/** @import { Camera } from "./camera.js" */

export const UPRIGHT = { "font-style": "normal", "font-size": 13, fill: COLORS.faint };

/** From the best direction on, in radians. */
const TURNS = [0, 0.6, -0.6, 1.2, -1.2, 1.8, -1.8, 2.4, -2.4, Math.PI];
const MOST_NAMES = 24;

export class Labels {
  /** @type {number[][]} left, top, right and bottom */
  #taken = [];
  #size;

  /** @param {{width: number, height: number}} size */
  constructor({ width, height }) {
    this.#size = [width, height];
  }

  /**
   * Keeps labels off a dot.
   * @param {number[]} pixel
   * @param {number} radius
   */
  reserve([x, y], radius) {
    this.#taken.push([x - radius, y - radius, x + radius, y + radius]);
  }

  /** @param {number[]} box */
  #isFree([left, top, right, bottom]) {
    const inside = left >= 0 && top >= 0 && right <= this.#size[0] && bottom <= this.#size[1];
    return (
      inside &&
      this.#taken.every((b) => left >= b[2] || right <= b[0] || top >= b[3] || bottom <= b[1])
    );
  }

  /**
   * @param {(halfWidth: number) => number[][]} middles the pixels to try
   * @param {string} text where an underscore starts a subscript
   * @param {Attributes} [more]
   */
  place(middles, text, more) {
    const [main, below = ""] = text.split("_");
    const size = Number(more?.["font-size"] ?? 18);
    const letters = main.replace(/[^A-Za-zπ√]/g, "").length;
    const gap = letters === 0 ? 4 : 0; // or two numbers would read as one
    const half = gap + (size * (0.58 * main.length + 0.2 * letters + 0.45 * below.length)) / 2;
    /** @param {number[]} middle */
    const boxAt = ([x, y]) => [
      x - half,
      y - 0.55 * size,
      x + half,
      y + (below ? 0.7 : 0.55) * size,
    ];
    const middle = middles(half).find((each) => this.#isFree(boxAt(each)));
    if (!middle) return null;
    this.#taken.push(boxAt(middle));
    const look = {
      x: tidy(middle[0]),
      y: tidy(middle[1] + 0.3 * size),
      fill: COLORS.ink,
      "font-size": size,
      "font-style": "italic",
      "text-anchor": "middle",
      stroke: "#fff",
      "stroke-width": 3,
      "paint-order": "stroke",
    };
    const subscript = { dy: 4, "font-size": "72%", "font-style": "normal" };
    return svg("text", { ...look, ...more }, [main, below && svg("tspan", subscript, [below])]);
  }

  /**
   * Near a pixel, and if it can be, in a direction from it.
   * @param {number[]} pixel
   * @param {number[]} direction
   * @param {string} text
   * @param {Attributes} [more]
   */
  beside([x, y], [dx, dy], text, more) {
    const angles = TURNS.map((turn) => Math.atan2(dy, dx) + turn);
    /** @param {number} half */
    const around = (half) =>
      [13, 20, 30].flatMap((gap) =>
        angles.map((a) => [x + (gap + half) * Math.cos(a), y + (gap + 11) * Math.sin(a)]),
      );
    return this.place(around, text, more);
  }

  /**
   * Names the points of a polygon, off its sides, and away from its middle.
   * @param {Camera} camera
   * @param {Line} places
   * @param {(index: number) => string} name
   * @param {Attributes} [more]
   */
  names(camera, places, name, more) {
    const pixels = places.map((place) => place && camera.sees(place) && camera.project(place));
    const seen = pixels.filter((pixel) => !!pixel);
    if (seen.length > MOST_NAMES) return null;
    const middle = [0, 1].map((k) => seen.reduce((sum, at) => sum + at[k], 0) / seen.length);
    for (const at of seen) this.reserve(at, 5);
    pixels.forEach((at, i) => {
      for (const next of [pixels[i - 1], pixels[i + 1]]) {
        const share = at && next ? 22 / Math.hypot(at[0] - next[0], at[1] - next[1]) : 1;
        if (at && next && share < 0.5)
          this.reserve(
            [0, 1].map((k) => at[k] + share * (next[k] - at[k])),
            1,
          );
      }
    });
    const texts = pixels.map((at, i) => {
      if (!at) return null;
      const away = [0, -0.01];
      for (const other of [middle, pixels[i - 1], pixels[i + 1]]) {
        const apart = other ? Math.hypot(at[0] - other[0], at[1] - other[1]) : 0;
        if (other && apart > 0) for (const k of [0, 1]) away[k] += (at[k] - other[k]) / apart;
      }
      return this.beside(at, away, name(i), more);
    });
    return svg("g", {}, texts);
  }
}
