// The graphs of a curve's basis functions.

import { fill, html, svg } from "../dom.js";
import { COLORS, label, pathOf, SERIES } from "../draw/paint.js";
import { oneLine } from "../typeset.js";

/** @import { Form } from "../form.js" */
/** @import { Line, Scene } from "../types.js" */

const [SIDE, TOP, BOTTOM] = [36, 22, 24];
const UPRIGHT = { "font-style": "normal", "font-size": 14, fill: COLORS.faint };

/** @param {number} index of a function */
const basisColor = (index) => SERIES[index % SERIES.length];

/**
 * @param {Scene["basis"]} basis
 * @returns {Line[][]} for each function, its graph on each of its spans
 */
function graphs(basis) {
  /** @type {Line[][]} */
  const functions = [];
  for (const { first, samples } of basis) {
    for (let i = 1; i < samples[0].length; i++) {
      (functions[first + i - 1] ??= []).push(
        samples.map((sample) => {
          const height = sample[i];
          return height === null ? null : [Number(sample[0]), height];
        }),
      );
    }
  }
  return functions;
}

/**
 * @param {Scene} scene
 * @param {string} letter
 * @param {DOMRect} box
 */
function paint({ basis, first, axes: [{ breaks, at, degree }] }, letter, { width, height }) {
  /** @param {number[]} place */
  const pixel = ([x, y]) => [
    SIDE + x * (width - 2 * SIDE),
    height - BOTTOM - y * (height - TOP - BOTTOM),
  ];
  /** @type {(lines: Line[], color: string, thickness: number, opacity?: number) => SVGElement} */
  const line = (lines, color, thickness, opacity) =>
    svg("path", {
      d: pathOf(lines.map((places) => places.map((place) => place && pixel(place)))),
      fill: "none",
      stroke: color,
      "stroke-width": thickness,
      opacity,
    });
  const functions = graphs(basis);
  const drawn = functions.map((spans, i) => {
    const active = i >= first && i <= first + degree;
    const peak = spans.flat().reduce((a, b) => (b && (!a || b[1] > a[1]) ? b : a));
    const [x, y] = pixel(peak ?? [0, 0]);
    const named = functions.length * 34 < width || (active && degree < 6);
    return [
      line(spans, basisColor(i), active ? 2.5 : 1.5, active ? 1 : 0.35),
      named &&
        label([x, Math.max(y - 8, 14)], `${letter}_${i}`, {
          fill: basisColor(i),
          "font-size": 15,
          "text-anchor": "middle",
        }),
    ];
  });
  let free = 0;
  const ticks = breaks.map(({ exact, position }) => {
    const text = oneLine(exact);
    const [x, half] = [pixel([position, 0])[0], 4 * text.length + 4];
    if (x - half < free) return null;
    free = x + half;
    return label([x, height - 6], text, { ...UPRIGHT, "text-anchor": "middle" });
  });
  /** @type {(x: number) => Line} */
  const upright = (x) => [0, 1].map((y) => [x, y]);
  /** @type {(y: number) => Line} */
  const level = (y) => [0, 1].map((x) => [x, y]);
  return [
    line([level(1), ...breaks.map(({ position }) => upright(position))], "#e3e8ef", 1),
    line([level(0)], "#b4bdca", 1),
    label([12, TOP + 5], "1", UPRIGHT),
    ...drawn.map(([graph]) => graph),
    line([upright(at.position)], COLORS.ink, 2),
    ...drawn.map(([, name]) => name),
    ...ticks,
  ];
}

/**
 * @param {Form} form
 * @param {() => string} letter of the functions
 */
export function basisPlot(form, letter) {
  const plot = svg("svg", { role: "img", "aria-label": "The basis functions" });
  const frame = html("div", { class: "basis" }, [plot]);
  let box = new DOMRect();
  const draw = () => fill(plot, box.width > 0 ? paint(form.draft.scene, letter(), box) : []);
  form.watch(draw);
  new ResizeObserver(([{ contentRect }]) => {
    box = contentRect;
    draw();
  }).observe(frame);
  return frame;
}
