// An open design. A change is tried on a copy, and counts only once the server has drawn it, so
// `design` is always the last good one. While the server is away, changes wait in their order.

import { asRefusal, call, RETRY_MS } from "./api.js";
import { notify } from "./dom.js";
import { Saver } from "./saver.js";

/** @import { Refusal } from "./api.js" */
/** @import { Design, Part, Scene, Summary } from "./types.js" */
/** @typedef {{design: Design, scene: Scene}} Drawn */

/**
 * @typedef {object} ChangeOptions
 * @property {object} [gesture] shared by the changes of one drag, which are one step to undo
 * @property {boolean} [typed] whether a parameter outside the domain is an error
 * @property {boolean} [passing] whether this only changes what is looked at, and is no step
 */

const UNDO_STEPS = 500;
const OVERTAKEN =
  "A change that waited for the studio is dropped, since one before it added or removed points.";

/**
 * Adds the members that a design may leave out.
 * @param {Design} design
 * @returns {Design}
 */
function complete(design) {
  const copy = structuredClone(design);
  copy.current = Number(copy.current ?? 0);
  copy.at ??= [];
  copy.overlay ??= [];
  copy.show ??= ["construction"];
  for (const net of [...copy.parts, copy.triangle]) {
    if (net) net.weights ??= net.points.map(() => "1");
  }
  for (const part of copy.parts) {
    part.kind ??= "bezier";
    part.degree ??= ["0", "0"];
    part.knots ??= [];
  }
  return copy;
}

/**
 * A parameter that a change leaves outside the domain goes to its middle.
 * @param {Design} design
 * @param {boolean} [typed]
 * @returns {Promise<Drawn>}
 */
async function draw(design, typed) {
  try {
    /** @type {Scene} */
    const scene = await call("POST", "draw", { design });
    if (scene.axes && !typed) design.at = scene.axes.map((axis) => axis.at.exact);
    return { design, scene };
  } catch (error) {
    const axis = asRefusal(error).field.match(/^\/at\/(\d)$/)?.[1];
    if (typed || axis === undefined || !design.at[Number(axis)]) throw error;
    design.at[Number(axis)] = "";
    return draw(design);
  }
}

/**
 * The points that an operation left for the NURBS are used once it is chosen, and hold only while
 * the others stay as they were.
 * @param {Part} part
 * @param {Part} before
 */
function settleNurbsPoints(part, before) {
  if (!part.nurbs_points) return;
  const moved = JSON.stringify(part.points) !== JSON.stringify(before.points);
  if (!moved && part.kind === "nurbs") part.points = part.nurbs_points;
  if (moved || part.kind === "nurbs") delete part.nurbs_points;
}

/**
 * Fires "change" when there is something new to show, "status" as saving goes on, and "offshoot"
 * with a design that should be opened as a new one.
 */
export class Draft extends EventTarget {
  /** @type {Design[]} */
  past = [];
  /** @type {Design[]} */
  future = [];
  /** The token of the link that it was opened by. */
  link = "";
  /** The count of changes that the server has yet to draw. */
  waiting = 0;
  /** Why they have to wait, if a first attempt has failed. */
  obstacle = "";
  /** The selected point of a triangle's net, and knot along each axis. */
  chosen = { net: 0, knots: [-1, -1] };
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {object | undefined} of the latest step */
  #gesture;
  /** @type {WeakMap<object, unknown>} each gesture's latest change */
  #latest = new WeakMap();

  /**
   * @param {string} name
   * @param {Drawn} drawn
   * @param {Summary} [stored]
   */
  constructor(name, { design, scene }, stored) {
    super();
    this.name = name;
    this.design = design;
    this.scene = scene;
    /** The last point, so that new ones go to the end. */
    this.selected = this.part.points.length - 1;
    this.saver = new Saver(stored, () => this.dispatchEvent(new Event("status")));
  }

  /**
   * @param {string} name
   * @param {Design} design
   * @param {Summary} [stored]
   */
  static async open(name, design, stored) {
    return new Draft(name, await draw(complete(design)), stored);
  }

  /** @returns {Part} */
  get part() {
    return this.design.parts[this.design.current];
  }

  /** What a change counts on when it names a point by its index. */
  get #layout() {
    const { parts, current, triangle } = this.design;
    return [parts.length, current, this.part.points.length, triangle?.degree].join();
  }

  get contents() {
    return { name: this.name, design: this.design };
  }

  /** @param {number} index */
  select(index) {
    if (index === this.selected) return;
    this.selected = index;
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Partial<Draft["chosen"]>} choice */
  choose(choice) {
    Object.assign(this.chosen, choice);
    this.dispatchEvent(new Event("change"));
  }

  get hasUnsaved() {
    return this.saver.hasUnsaved || (this.waiting > 0 && this.saver.state !== "shared");
  }

  /** @param {string} name */
  rename(name) {
    this.name = name;
    this.saver.save(this.contents);
  }

  /**
   * @param {(design: Design, part: Part) => unknown} edit
   * @param {ChangeOptions} [options]
   */
  change(edit, { gesture, typed, passing } = {}) {
    if (gesture) this.#latest.set(gesture, edit);
    const seen = this.obstacle && this.#layout;
    return this.#inTurn(async () => {
      if (gesture && this.#latest.get(gesture) !== edit) return;
      if (seen && seen !== this.#layout && !passing) return notify(OVERTAKEN);
      const design = structuredClone(this.design);
      const part = design.parts[design.current];
      await edit(design, part);
      settleNurbsPoints(part, this.part);
      if (JSON.stringify(design) === JSON.stringify(this.design)) return;
      const drawn = await draw(design, typed);
      if (!passing && (!gesture || gesture !== this.#gesture)) {
        this.past = [...this.past.slice(1 - UNDO_STEPS), this.design];
        this.future = [];
      }
      this.#gesture = gesture;
      this.#adopt(drawn, !passing || this.saver.state !== "new");
    });
  }

  /**
   * One of the library's operations, on the current part.
   * @param {string} operation
   * @param {number} [axis]
   */
  async operate(operation, axis) {
    let told = "";
    const refusal = await this.change(async (design) => {
      const { note = "", ...changed } = await call("POST", "edit", { design, operation, axis });
      Object.assign(design, changed);
      told = note;
    });
    if (told && !refusal) notify(told);
    return refusal;
  }

  /** @param {"past" | "future"} towards */
  travel(towards) {
    return this.#inTurn(async () => {
      const design = this[towards].at(-1);
      if (!design) return;
      const drawn = await draw(design);
      this[towards].pop();
      this[towards === "past" ? "future" : "past"].push(this.design);
      this.#gesture = undefined;
      this.#adopt(drawn, true);
    });
  }

  /** Waits for the changes under way, unless they meet an obstacle, and then for their saving. */
  async settle() {
    while (this.waiting > 0 && !this.obstacle) {
      await new Promise((resolve) => this.addEventListener("status", resolve, { once: true }));
    }
    await this.saver.flush();
  }

  /**
   * @param {number} waiting
   * @param {string} obstacle
   */
  #announce(waiting, obstacle) {
    Object.assign(this, { waiting, obstacle });
    this.dispatchEvent(new Event("status"));
  }

  /** @param {() => Promise<void>} task which must do nothing unless it succeeds */
  async #persist(task) {
    for (;;) {
      const refusal = await task().then(() => undefined, asRefusal);
      if (!refusal?.mayPass) return refusal;
      this.#announce(this.waiting, refusal.message);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  /**
   * @param {() => Promise<void>} task
   * @returns {Promise<Refusal | undefined>}
   */
  #inTurn(task) {
    this.#announce(this.waiting + 1, this.obstacle);
    const outcome = this.#queue
      .then(() => this.#persist(task))
      .finally(() => this.#announce(this.waiting - 1, this.waiting > 1 ? this.obstacle : ""));
    this.#queue = outcome.catch(() => undefined);
    return outcome;
  }

  /**
   * @param {Drawn} drawn
   * @param {boolean} save
   */
  #adopt({ design, scene }, save) {
    this.design = design;
    this.scene = scene;
    this.obstacle = "";
    this.selected = Math.min(this.selected, this.part.points.length - 1);
    if (design.triangle) {
      this.chosen.net = Math.min(this.chosen.net, design.triangle.points.length - 1);
    }
    if (save) this.saver.save(this.contents);
    this.dispatchEvent(new Event("change"));
  }
}
