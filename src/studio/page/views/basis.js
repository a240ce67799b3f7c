// The graphs of a curve's basis functions, over its knots.

import { fill, html, svg } from "../dom.js";
import { Labels, UPRIGHT } from "../draw/labels.js";
import { COLORS, pathOf, SERIES } from "../draw/paint.js";
import { knotRuler, knotScale } from "./knots.js";

/** @import { Form } from "../form.js" */
/** @import { Line, Scene } from "../types.js" */

const TOP = 24;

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
function paint({ basis, first, axes: [{ breaks, runs, at, degree }] }, letter, { width, height }) {
  const scale = knotScale(runs, width);
  const labels = new Labels({ width, height });
  /** @param {number[]} place */
  const pixel = ([x, y]) => [scale(x), height - y * (height - TOP)];
  /** @type {(lines: Line[], color: string, thickness: number, opacity?: number) => SVGElement} */
  const line = (lines, color, thickness, opacity) =>
    svg("path", {
      d: pathOf(lines.map((places) => places.map((place) => place && pixel(place)))),
      fill: "none",
      stroke: color,
      "stroke-width": thickness,
      opacity,
    });
  const functions = graphs(basis).map((spans, i) => {
    return { spans, i, active: i >= first && i <= first + degree };
  });
  const named = functions.filter(({ active }) => active && degree < 6);
  if (functions.length * 24 < width) named.push(...functions.filter((f) => !named.includes(f)));
  const one = labels.place(() => [[12, TOP]], "1", UPRIGHT);
  const names = named.map(({ spans, i }) => {
    const peak = spans.flat().reduce((a, b) => (b && (!a || b[1] > a[1]) ? b : a));
    const [x, y] = pixel(peak ?? [0, 0]);
    const look = { fill: basisColor(i), "font-size": 15 };
    return labels.beside([x, Math.max(y, TOP) + 11], [0, -1], `${letter}_${i}`, look);
  });
  /** @type {(x: number) => Line} */
  const upright = (x) => [0, 1].map((y) => [x, y]);
  /** @type {(y: number) => Line} */
  const level = (y) => [0, 1].map((x) => [x, y]);
  return [
    line([level(1), ...breaks.map(({ position }) => upright(position))], "#e3e8ef", 1),
    ...functions.map(({ spans, i, active }) =>
      line(spans, basisColor(i), active ? 2.5 : 1.5, active ? 1 : 0.35),
    ),
    line([upright(at.position)], COLORS.ink, 2),
    one,
    ...names,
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
  return html("div", {}, [frame, knotRuler(form, 0)]);
}
