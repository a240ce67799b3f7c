// A picture with control points, which can be zoomed, slid and turned.

import { button, fill, html, set, svg } from "../dom.js";
import { boxAround, Camera } from "./camera.js";
import { floor, graphPaper, ratio, roundStep } from "./grid.js";
import { Labels } from "./labels.js";
import { COLORS, marker } from "./paint.js";
import { Steering } from "./steering.js";

/** @import { Child } from "../dom.js" */
/** @import { Place } from "../types.js" */
/** @import { Step } from "./grid.js" */

/**
 * @typedef {object} Picture
 * @property {Place[]} extent what should be in sight
 * @property {Place[]} [wanted] what a fit takes in too, unless it is far away
 * @property {(camera: Camera, labels: Labels) => Child[]} paint
 * @property {boolean} [inSpace] even if all of it has z = 0
 * @property {Place[]} [handles]
 * @property {number} [selected]
 * @property {{place: Place} | null} [marked] the point at the parameters
 */

const SNAP_DIVISIONS = [1, 2, 3, 4, 8, 10, 100];
const LOOK = {
  fill: "none",
  "stroke-linecap": "round",
  "stroke-linejoin": "round",
  "font-family": "'STIX Two Text', Cambria, 'Times New Roman', serif",
};

export class Stage {
  camera = new Camera();
  art = svg("g", LOOK);
  handles = svg("g", { stroke: COLORS.ink, "stroke-width": 2 });
  canvas;
  #snap = html("select", { "aria-label": "Grid that points snap to" }, [
    html("option", { value: 0 }),
    ...SNAP_DIVISIONS.map((n) => html("option", { value: n }, [`Snap ${ratio(1, n)}`])),
  ]);
  /** @type {Picture} */
  picture = { extent: [[0, 0]], paint: () => [] };
  /** Whether the user has chosen what is in sight. */
  #steered = false;
  #steering;
  #frame = 0;

  /**
   * @param {string} title
   * @param {import("./steering.js").Handling} [handling]
   * @param {Child} [legend]
   */
  constructor(title, handling, legend) {
    this.canvas = svg("svg", { tabindex: 0, role: "group", "aria-label": title }, [
      this.art,
      this.handles,
    ]);
    const tools = html("div", { class: "tools" }, [
      handling && this.#snap,
      button("−", () => this.zoom(0.8), { "aria-label": "Zoom out" }),
      button("+", () => this.zoom(1.25), { "aria-label": "Zoom in" }),
      button("Fit", () => this.fit()),
    ]);
    this.element = html("figure", { class: "stage" }, [
      html("figcaption", {}, [html("b", {}, [title]), legend, tools]),
      html("div", {}, [this.canvas]),
    ]);
    this.#steering = new Steering(this, handling);
    this.#listen();
  }

  /** @param {Picture} picture */
  show(picture) {
    const { camera } = this;
    const inSpace = picture.inSpace ?? picture.extent.some((place) => place[2]);
    const astray = !this.#steered && !picture.extent.every((place) => camera.sees(place));
    const grown = !this.#steered && !picture.wanted?.length !== !this.picture.wanted?.length;
    this.picture = picture;
    if (!this.#steering.busy && (astray || grown || inSpace !== camera.inSpace)) {
      camera.inSpace = inSpace;
      camera.turn(0, 0);
      this.fit();
    }
    this.#redraw();
  }

  /** @returns {Step} */
  get step() {
    const divisions = BigInt(this.#snap.value);
    return divisions ? [1n, divisions] : roundStep(8 / this.camera.scale);
  }

  fit() {
    this.#steered = false;
    const { extent, wanted = [] } = this.picture;
    const { low, high } = boxAround(extent);
    const slack = Math.hypot(...high.map((x, k) => x - low[k])) / 4;
    const near = wanted.filter((p) => p.every((x, k) => x > low[k] - slack && x < high[k] + slack));
    this.camera.fit([...extent, ...near]);
    this.#redraw();
  }

  /**
   * @param {number} factor
   * @param {number[]} [about]
   */
  zoom(factor, about) {
    this.#steered = true;
    this.camera.zoom(factor, about);
    this.#redraw();
  }

  /**
   * Turns a picture in space, and slides a flat one.
   * @param {number} x
   * @param {number} y
   * @param {boolean} slide
   */
  steer(x, y, slide) {
    this.#steered = true;
    if (this.camera.inSpace && !slide) this.camera.turn(-x / 150, y / 150);
    else this.camera.pan(x, y);
    this.#redraw();
  }

  #redraw() {
    this.#frame ||= requestAnimationFrame(() => this.draw());
  }

  draw() {
    const { camera } = this;
    const { extent, paint, handles = [], marked = null } = this.picture;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#snap.options[0].text = `Snap ${ratio(...roundStep(8 / camera.scale))}, by zoom`;
    const labels = new Labels(camera);
    for (const place of marked ? [...handles, marked.place] : handles) {
      labels.reserve(camera.project(place), 9);
    }
    const marks = paint(camera, labels);
    const ground = camera.inSpace
      ? floor(camera, labels, extent)
      : graphPaper(camera, labels, this.step);
    fill(this.art, [ground, ...marks, marker(camera, marked)]);
    this.#placeHandles();
  }

  /** The circles are kept from one drawing to the next, since one may have the focus. */
  #placeHandles() {
    const { handles = [], selected = 0 } = this.picture;
    const circles = this.handles.children;
    const hadFocus = this.handles.contains(document.activeElement);
    while (circles.length > handles.length) circles[circles.length - 1].remove();
    while (circles.length < handles.length) this.handles.append(svg("circle", { role: "button" }));
    handles.forEach((place, index) => {
      const [cx, cy] = this.camera.project(place);
      const chosen = index === selected;
      set(circles[index], {
        cx,
        cy,
        r: handles.length > 60 ? 4 : 7,
        fill: chosen ? COLORS.ink : "#fff",
        class: "handle",
        tabindex: chosen ? 0 : -1,
        "data-index": index,
        "aria-label": `Point ${index}, near ${place.map((x) => Number(x.toPrecision(4)))}`,
      });
    });
    if (hadFocus) /** @type {SVGElement} */ (circles[selected]).focus({ preventScroll: true });
  }

  #listen() {
    this.#snap.addEventListener("change", () => this.#redraw());
    new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => {
        if (width === 0) return;
        Object.assign(this.camera, { width, height });
        if (!this.#steered && !this.#steering.busy) this.fit();
        this.draw();
      },
    ).observe(/** @type {HTMLElement} */ (this.canvas.parentElement));
  }
}
