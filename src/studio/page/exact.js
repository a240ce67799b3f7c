// Exact values, typeset. Their text can be copied into a field or a worksheet.

import { html } from "./dom.js";
import { number } from "./typeset.js";

/** @import { Point } from "./types.js" */

/** From so many characters on, a point's rounded value comes first. */
const LONG = 70;

/** @param {string[]} texts */
export function tuple(texts) {
  const entries = texts.flatMap((text, index) => [index > 0 && ", ", number(text)]);
  const [open, close] = ["(", ")"].map((sign) => html("span", { class: "bracket" }, [sign]));
  return html("span", { class: "tuple" }, [open, ...entries, close]);
}

/**
 * @param {string} letter
 * @param {string | number} [below]
 * @param {string | number} [above]
 */
export function symbol(letter, below, above) {
  return html("span", { class: "symbol" }, [
    html("i", {}, [letter]),
    below !== undefined && html("sub", {}, [String(below)]),
    above !== undefined && html("sup", {}, [String(above)]),
  ]);
}

/**
 * As "C(3/5) = (8/25, 18/25) ≈ (0.32, 0.72)".
 * @param {string} letter
 * @param {string[]} at
 * @param {Point | null} point
 */
export function value(letter, at, point) {
  const call = [symbol(letter), tuple(at)];
  if (!point) return html("p", { class: "math" }, [...call, " is a pole: the weights cancel"]);
  return equation(call, point, tuple(point.exact), "()");
}

/**
 * As "κ(1/2) = sqrt(2) ≈ 1.4142".
 * @param {string} letter
 * @param {string[]} at
 * @param {Point} point with one coordinate
 */
export const scalar = (letter, at, point) =>
  equation([symbol(letter), tuple(at)], point, number(point.exact[0]), "");

/**
 * @param {HTMLElement[]} call
 * @param {Point} point
 * @param {HTMLElement} exact
 * @param {string} brackets around the rounded value
 */
function equation(call, point, exact, [open = "", close = ""]) {
  const rounded = point.place.map((x) => Number(x.toPrecision(5))).join(", ");
  const near = html("span", { class: "near" }, [
    rounded !== point.exact.join(", ") && ` ≈ ${open}${rounded.replaceAll("-", "−")}${close}`,
  ]);
  if (point.exact.join().length < LONG)
    return html("p", { class: "math" }, [...call, " = ", exact, near]);
  return html("p", { class: "math" }, [...call, near, html("small", {}, ["exactly ", exact])]);
}
