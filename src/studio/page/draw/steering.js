// What pointers, fingers and keys do on a stage.

import { sizeOf, snap } from "./grid.js";

/** @import { Stage } from "./stage.js" */

/**
 * Coordinates are exact text, with a gap for each that stays as it is.
 * @typedef {object} Handling
 * @property {(index: number) => void} select
 * @property {(index: number, coordinates: (string | undefined)[], gesture: object) => void} move
 * @property {(index: number, axis: number, by: string) => void} nudge
 * @property {(coordinates: string[], after: number) => void} [add]
 * @property {(index: number) => void} [remove]
 */

/** @type {Record<string, number[]>} an axis and a direction */
const ARROWS = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowDown: [1, -1],
  ArrowUp: [1, 1],
  PageDown: [2, -1],
  PageUp: [2, 1],
};
const DRAG_SLACK = 3;
const REACH = { mouse: 13, finger: 24 };

/** @type {(a: number[], b: number[]) => number} */
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @type {(a: number[], b: number[], share: number) => number[]} */
const between = (a, b, share) => a.map((x, k) => x + share * (b[k] - x));

export class Steering {
  /** @type {Map<number, number[]>} the pixel of each pointer that is down */
  #pointers = new Map();
  /** @type {((from: number[], to: number[], event: PointerEvent) => void) | undefined} */
  #drag;
  #reach = REACH.mouse;
  #stage;
  #handling;

  /**
   * @param {Stage} stage
   * @param {Handling} [handling]
   */
  constructor(stage, handling) {
    const { canvas } = stage;
    this.#stage = stage;
    this.#handling = handling;
    canvas.addEventListener("pointerdown", (event) => this.#press(event));
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    for (const type of /** @type {const} */ ([
      "pointerup",
      "pointercancel",
      "lostpointercapture",
    ])) {
      canvas.addEventListener(type, ({ pointerId }) => this.#pointers.delete(pointerId));
    }
    canvas.addEventListener("dblclick", (event) => this.#add(this.#pixelOf(event)));
    canvas.addEventListener("wheel", (event) => this.#roll(event), { passive: false });
    canvas.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const used =
        (event.target !== canvas && this.#keyOnHandle(event)) || this.#keyOnPicture(event);
      if (used) event.preventDefault();
    });
  }

  get busy() {
    return this.#pointers.size > 0;
  }

  /** @param {MouseEvent} event */
  #pixelOf({ clientX, clientY }) {
    const { left, top } = this.#stage.canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /**
   * The nearest handle within reach, or -1. Of several in one place, the selected one is taken.
   * @param {number[]} pixel
   */
  #handleNear(pixel) {
    const { camera, picture } = this.#stage;
    const { handles = [], selected = 0 } = picture;
    const distances = handles.map((place) => distance(camera.project(place), pixel));
    const least = Math.min(this.#reach, ...distances);
    return distances[selected] === least ? selected : distances.indexOf(least);
  }

  /**
   * On a side of the polygon, the new point goes between its ends. Elsewhere it follows the
   * selected one.
   * @param {number[]} pixel
   */
  #add(pixel) {
    const { camera, picture, step } = this.#stage;
    const { handles = [], selected = 0 } = picture;
    if (!this.#handling?.add || this.#handleNear(pixel) >= 0) return;
    let best = { after: selected, gap: this.#reach, anchor: handles[selected] };
    for (let i = 0; i + 1 < handles.length; i++) {
      const [a, b] = [camera.project(handles[i]), camera.project(handles[i + 1])];
      const along = (pixel[0] - a[0]) * (b[0] - a[0]) + (pixel[1] - a[1]) * (b[1] - a[1]);
      const share = Math.max(0, Math.min(1, along / distance(a, b) ** 2));
      const gap = distance(between(a, b, share), pixel);
      if (gap < best.gap)
        best = { after: i, gap, anchor: between(handles[i], handles[i + 1], share) };
    }
    const place = camera.unproject(pixel, best.anchor);
    this.#handling.add(
      best.anchor.map((_, k) => snap(place[k], step)),
      best.after,
    );
  }

  /**
   * @param {number} index
   * @param {number[]} start
   */
  #grab(index, start) {
    const { camera, picture, handles } = this.#stage;
    const anchor = (picture.handles ?? [])[index];
    const [x, y] = camera.project(anchor);
    const gesture = {};
    let moved = false;
    this.#handling?.select(index);
    /** @type {SVGElement} */ (handles.children[index]).focus({ preventScroll: true });
    this.#drag = (_, to) => {
      moved ||= distance(start, to) > DRAG_SLACK;
      const coordinates = camera
        .unproject([x + to[0] - start[0], y + to[1] - start[1]], anchor)
        .map((value, k) => (k === camera.fixedAxis ? undefined : snap(value, this.#stage.step)));
      if (moved) this.#handling?.move(index, coordinates, gesture);
    };
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button === 2) return;
    const pixel = this.#pixelOf(event);
    this.#reach = event.pointerType === "touch" ? REACH.finger : REACH.mouse;
    this.#pointers.set(event.pointerId, pixel);
    this.#stage.canvas.setPointerCapture(event.pointerId);
    this.#drag = (from, to, { shiftKey }) =>
      this.#stage.steer(to[0] - from[0], to[1] - from[1], shiftKey);
    const index = this.#handleNear(pixel);
    if (index < 0 || this.#pointers.size > 1) return;
    event.preventDefault();
    this.#grab(index, pixel);
  }

  /**
   * With two fingers, what lies under each stays there.
   * @param {PointerEvent} event
   */
  #move(event) {
    const from = this.#pointers.get(event.pointerId);
    if (!from) return;
    const to = this.#pixelOf(event);
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    this.#pointers.set(event.pointerId, to);
    if (!other) return this.#drag?.(from, to, event);
    const [before, after] = [from, to].map((at) => Math.max(distance(at, other), 1));
    this.#stage.steer((to[0] - from[0]) / 2, (to[1] - from[1]) / 2, true);
    this.#stage.zoom(after / before, between(to, other, 0.5));
  }

  /**
   * A pinch on a touchpad comes as the wheel with Ctrl, in small steps.
   * @param {WheelEvent} event
   */
  #roll(event) {
    event.preventDefault();
    const pixels = event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    const pinched = event.ctrlKey && Math.abs(pixels) < 50;
    this.#stage.zoom(Math.exp(-pixels / (pinched ? 100 : 600)), this.#pixelOf(event));
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {boolean} whether the key means something on a handle
   */
  #keyOnHandle({ key, shiftKey }) {
    const { picture, step } = this.#stage;
    const { handles = [], selected = 0 } = picture;
    const [axis, direction] = ARROWS[key] ?? [];
    const turn = { n: 1, p: -1 }[key.toLowerCase()];
    if (axis < handles[selected].length) {
      const by = direction * (shiftKey ? 5 : 1) * sizeOf(step);
      this.#handling?.nudge(selected, axis, snap(by, step));
    } else if (turn) {
      this.#handling?.select((selected + turn + handles.length) % handles.length);
    } else if (key === "Delete" || key === "Backspace") {
      this.#handling?.remove?.(selected);
    } else {
      return false;
    }
    return true;
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {boolean} whether the key means something on the picture
   */
  #keyOnPicture({ key, shiftKey }) {
    const stage = this.#stage;
    const [axis, direction] = ARROWS[key] ?? [];
    const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[key];
    if (axis < 2) stage.steer(axis ? 0 : 20 * direction, axis ? -20 * direction : 0, shiftKey);
    else if (factor) stage.zoom(factor);
    else if (key === "0") stage.fit();
    else return false;
    return true;
  }
}
