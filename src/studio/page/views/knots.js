// The degree and the knots along an axis: their fields, and a ruler on which knots are dragged.

import { call } from "../api.js";
import { fill, html, set, svg, times } from "../dom.js";
import { roundStep, sizeOf, snap } from "../draw/grid.js";
import { Labels, UPRIGHT } from "../draw/labels.js";
import { COLORS, pathOf } from "../draw/paint.js";
import { symbol } from "../exact.js";
import { problemLine, report } from "../form.js";
import { oneLine } from "../typeset.js";
import { dropKnots } from "./handling.js";

/** @import { Draft } from "../draft.js" */
/** @import { Form } from "../form.js" */
/** @import { Run } from "../types.js" */

const SIDE = 36;
const HEIGHT = 44;
const MOST_STACKED = 4;
const MAGNET = 6;

/**
 * Takes positions, where the domain is [0, 1], to pixels, with room for knots outside it.
 * @param {Run[]} runs
 * @param {number} width
 */
export function knotScale(runs, width) {
  const [low, high] = [runs[0].position, runs[runs.length - 1].position];
  return (/** @type {number} */ position) =>
    SIDE + ((position - low) / (high - low)) * (width - 2 * SIDE);
}

/**
 * The index of the chosen knot, at first the earliest inner one, and its run of equal knots.
 * @param {Draft} draft
 * @param {number} axis
 */
function chosenKnot({ scene, chosen }, axis) {
  const { runs } = scene.axes[axis];
  const index = chosen.knots[axis];
  const run = runs.find(({ first, count }) => index >= first && index < first + count);
  return run ? { index, run } : { index: runs[1].first, run: runs[1] };
}

/**
 * @param {Draft} draft
 * @param {number} axis
 * @param {number} index
 */
const chooseKnot = (draft, axis, index) =>
  draft.choose({ knots: draft.chosen.knots.map((old, k) => (k === axis ? index : old)) });

/** @typedef {{run: Run, knots: string, index: number, started?: boolean}} Hold */

/** @type {(draft: Draft, axis: number) => Hold} */
const holdChosen = (draft, axis) => ({
  ...chosenKnot(draft, axis),
  knots: draft.scene.axes[axis].knots,
});

/**
 * Changes that were still waiting when a knot was taken hold of must not be undone by its drag.
 * @param {Hold} hold
 * @param {{runs: Run[], knots: string}} now
 */
function catchUp(hold, { runs, knots }) {
  const same = runs.find(
    ({ exact, count }) => exact === hold.run.exact && count === hold.run.count,
  );
  if (same && !hold.started) {
    Object.assign(hold, { knots, index: hold.index - hold.run.first + same.first });
  }
  hold.started = true;
}

/**
 * A knot that passes another changes its index, so each step of a drag starts from the same knots.
 * @param {Draft} draft
 * @param {number} axis
 * @param {Hold} hold
 * @param {string} to
 */
async function moveKnot(draft, axis, hold, to) {
  let before = draft.scene.axes[axis].runs;
  const refusal = await draft.change(
    async (design, part) => {
      before = draft.scene.axes[axis].runs;
      catchUp(hold, draft.scene.axes[axis]);
      part.knots[axis] = hold.knots;
      const request = { design, operation: "move_knot", axis, knot: hold.index, to };
      Object.assign(design, await call("POST", "edit", request));
    },
    { gesture: hold },
  );
  const grown = draft.scene.axes[axis].runs.find(
    ({ exact, count }) => count > (before.find((run) => run.exact === exact)?.count ?? 0),
  );
  if (grown && grown.exact !== chosenKnot(draft, axis).run.exact)
    chooseKnot(draft, axis, grown.first);
  return refusal;
}

/**
 * The text for a knot that is brought to a pixel: that of a neighbour, or else one on a grid. It
 * stays between the first knot and the last.
 * @param {Run[]} runs
 * @param {Run} moved
 * @param {number} degree
 * @param {number} width
 */
function knotAtPixel(runs, moved, degree, width) {
  const scale = knotScale(runs, width);
  const [low, high] = [runs[0].place[0], runs[runs.length - 1].place[0]];
  const perPixel = (high - low) / (width - 2 * SIDE);
  const step = roundStep(4 * perPixel);
  /** @type {(x: number, pull: number) => string | undefined} */
  const text = (x, pull) => {
    const near = runs.slice(1, -1).find((run) => Math.abs(scale(run.position) - x) <= pull);
    if (near) return near === moved || near.count <= degree ? near.exact : undefined;
    const value = low + (x - SIDE) * perPixel;
    return snap(Math.max(low + sizeOf(step), Math.min(high - sizeOf(step), value)), step);
  };
  return { text, start: scale(moved.position), stride: sizeOf(step) / perPixel };
}

/**
 * @param {Run[]} runs
 * @param {Run} chosen
 * @param {number} width
 */
function paintRuler(runs, chosen, width) {
  const scale = knotScale(runs, width);
  const labels = new Labels({ width, height: HEIGHT });
  const marks = runs.map((run, i) => {
    const x = scale(run.position);
    const shapes = times(Math.min(run.count, MOST_STACKED), (k) => [
      [x, 2 + 4 * k],
      [x + 6, 12 + 4 * k],
      [x - 6, 12 + 4 * k],
      [x, 2 + 4 * k],
    ]);
    const color = i === 0 || i === runs.length - 1 ? COLORS.polygon : COLORS.ink;
    const look = { fill: run === chosen ? color : "#fff", stroke: color, "stroke-width": 1.3 };
    return svg(
      "g",
      { class: "knot", ...look },
      shapes.reverse().map((shape) => svg("path", { d: pathOf([shape]) })),
    );
  });
  const texts = [chosen, ...runs.filter((run) => run !== chosen)].map(
    ({ exact, count, position }) => {
      const text = oneLine(exact) + (count > 1 ? `[${count}]` : "");
      return labels.place(() => [[scale(position), HEIGHT - 10]], text, UPRIGHT);
    },
  );
  const d = pathOf([
    [
      [SIDE, 1.5],
      [width - SIDE, 1.5],
    ],
  ]);
  return [svg("path", { d, stroke: "#b4bdca" }), ...marks, ...texts];
}

/** @param {Draft} draft */
const hasKnots = ({ part }) => part.kind !== "bezier";

/**
 * @param {Form} form
 * @param {number} axis
 */
export function knotRuler(form, axis) {
  const { draft } = form;
  const ruler = svg("svg", { height: HEIGHT, tabindex: 0, role: "slider", "aria-label": "Knots" });
  const frame = html("div", { class: "ruler" }, [ruler]);
  let width = 0;
  /** @type {((x: number) => void) | undefined} */
  let drag;

  function draw() {
    const { run, index } = chosenKnot(draft, axis);
    set(ruler, {
      "aria-valuenow": run.place[0],
      "aria-valuetext": `knot ${index} is ${run.exact}`,
    });
    fill(ruler, width > 0 ? paintRuler(draft.scene.axes[axis].runs, run, width) : []);
  }

  /** Moves the chosen knot by so many pixels from where it is now. The ends are only typed. */
  function takeHold() {
    const { runs, degree } = draft.scene.axes[axis];
    const hold = holdChosen(draft, axis);
    const { run } = hold;
    const { text, start, stride } = knotAtPixel(runs, run, degree, width);
    const isInner = hasKnots(draft) && run !== runs[0] && run !== runs.at(-1);
    /** @type {(pixels: number, pull: number) => void} */
    const shift = (pixels, pull) => {
      const to = isInner && text(start + pixels, pull);
      if (to) report(moveKnot(draft, axis, hold, to));
    };
    return { shift, stride };
  }

  ruler.addEventListener("pointerdown", ({ clientX, pointerId, button }) => {
    const { runs } = draft.scene.axes[axis];
    const [scale, x] = [knotScale(runs, width), clientX - ruler.getBoundingClientRect().left];
    const gaps = runs.map(({ position }) => Math.abs(scale(position) - x));
    const run = runs[gaps.indexOf(Math.min(24, ...gaps))];
    if (!run || button !== 0) return;
    chooseKnot(draft, axis, run.first);
    ruler.setPointerCapture(pointerId);
    const { shift } = takeHold();
    let moved = false;
    drag = (to) => (moved ||= Math.abs(to - clientX) > MAGNET) && shift(to - clientX, MAGNET);
  });
  ruler.addEventListener("pointermove", ({ clientX }) => drag?.(clientX));
  ruler.addEventListener("lostpointercapture", () => (drag = undefined));
  ruler.addEventListener("keydown", (event) => {
    const { runs } = draft.scene.axes[axis];
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const turn = { n: 1, p: -1 }[event.key.toLowerCase()];
    if (event.ctrlKey || event.metaKey || event.altKey || !(direction || turn)) return;
    event.preventDefault();
    const next = runs[runs.indexOf(chosenKnot(draft, axis).run) + (turn ?? 0)];
    if (next) chooseKnot(draft, axis, next.first);
    const { shift, stride } = takeHold();
    if (direction) shift(direction * stride * (event.shiftKey ? 5 : 1), stride / 2);
  });
  form.watch(draw);
  new ResizeObserver(([{ contentRect }]) => {
    width = contentRect.width;
    draw();
  }).observe(frame);
  return frame;
}

/**
 * @param {Form} form
 * @param {number} axis
 */
function chosenKnotField(form, axis) {
  const { draft } = form;
  const problem = problemLine();
  const input = form.input(`knot/${axis}`, "The chosen knot", {
    problem,
    binding: {
      read: () => chosenKnot(draft, axis).run.exact,
      write: (to) => moveKnot(draft, axis, holdChosen(draft, axis), to),
    },
  });
  const name = form.live(html("span"), () => [
    symbol(axis ? "v" : "u", chosenKnot(draft, axis).index),
    " =",
  ]);
  const hint = html("span", { class: "hint" }, ["Drag a knot’s ▲, or click it and type here."]);
  return html("div", { class: "slider one-knot" }, [
    html("label", {}, [name, input]),
    hint,
    problem,
  ]);
}

/**
 * @param {Form} form
 * @param {number} axis
 * @param {{suffix?: string, withRuler?: boolean}} options the suffix is that of the labels
 */
export function knotFields(form, axis, { suffix = "", withRuler }) {
  const { draft } = form;
  const part = `/parts/${draft.design.current}`;
  const all = html("div", { class: "knots" }, [
    form.field(`${part}/degree/${axis}`, `Degree${suffix}`, {
      also: (_, changed) => dropKnots(changed, axis),
    }),
    form.field(`${part}/knots/${axis}`, `Knots${suffix}`, {
      placeholder: () => (hasKnots(draft) ? draft.scene.axes[axis].knots : "uniform"),
    }),
  ]);
  const one = html("div", {}, [withRuler && knotRuler(form, axis), chosenKnotField(form, axis)]);
  form.watch(() => {
    one.hidden = !hasKnots(draft);
    all.hidden = one.hidden && draft.design.overlay.every((kind) => kind === "bezier");
  });
  return [all, one];
}
