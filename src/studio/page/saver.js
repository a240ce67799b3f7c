// Saves a design as it changes. A save names the revision that it builds on, so the server refuses
// it if another tab has saved in between.

import { asRefusal, call, NO_ANSWER, RETRY_MS } from "./api.js";

/** @import { Design, Stored, Summary } from "./types.js" */
/** @typedef {{name: string, design: Design}} Contents */

const PAUSE_MS = 250;

export class Saver {
  /** @type {"new" | "shared" | "saving" | "saved" | "failed" | "changed" | "deleted"} */
  state;
  problem = "";
  /** @type {Contents | undefined} what the server does not have yet */
  #unsaved;
  /** @type {Set<string>} saves that got no answer, and may have been made all the same */
  #unanswered = new Set();
  #sending = Promise.resolve();
  #timer = 0;
  #onState;

  /**
   * @param {Summary | undefined} stored
   * @param {() => void} onState
   */
  constructor(stored, onState) {
    this.stored = stored;
    this.state = stored ? "saved" : "new";
    this.#onState = onState;
  }

  get hasUnsaved() {
    return this.#unsaved !== undefined;
  }

  get inConflict() {
    return this.state === "changed" || this.state === "deleted";
  }

  /** @param {Contents} contents */
  save(contents) {
    if (this.state === "shared") return;
    this.#unsaved = contents;
    if (this.inConflict) return;
    if (this.state !== "failed") this.#enter("saving");
    this.#flushIn(PAUSE_MS);
  }

  /**
   * Leaves the stored design as it is, and goes on as a new one.
   * @param {Contents} contents
   */
  saveAsNew(contents) {
    this.stored = undefined;
    this.state = "new";
    this.save(contents);
  }

  /**
   * Saves even a design that is new and unchanged.
   * @param {Contents} contents
   */
  async store(contents) {
    if (this.state === "new") this.save(contents);
    await this.flush();
    return this.stored;
  }

  /** Gives up what is not saved. */
  abandon() {
    this.#unsaved = undefined;
  }

  flush() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#sending = this.#sending.then(() => this.#send());
    return this.#sending;
  }

  /** @param {number} delay */
  #flushIn(delay) {
    this.#timer ||= setTimeout(() => this.flush(), delay);
  }

  /** @param {Saver["state"]} state */
  #enter(state) {
    this.state = state;
    this.#onState();
  }

  async #send() {
    const contents = this.#unsaved;
    if (!contents || this.inConflict) return;
    try {
      await this.#recoverRevision();
      const { id, revision } = this.stored ?? {};
      this.stored = await (id
        ? call("PUT", `designs/${id}`, { ...contents, revision })
        : call("POST", "designs", contents));
      this.#unanswered.clear();
      if (this.#unsaved === contents) this.#unsaved = undefined;
      this.#enter(this.#unsaved ? "saving" : "saved");
    } catch (error) {
      const { status, message, mayPass } = asRefusal(error);
      this.problem = message;
      if (status === NO_ANSWER) this.#unanswered.add(JSON.stringify(contents));
      if (mayPass) this.#flushIn(RETRY_MS);
      this.#enter(status === 409 ? "changed" : status === 404 ? "deleted" : "failed");
    }
  }

  /** A save of ours whose answer was lost must not pass for another tab's. */
  async #recoverRevision() {
    if (!this.stored || this.#unanswered.size === 0) return;
    /** @type {Stored} */
    const { design, ...summary } = await call("GET", `designs/${this.stored.id}`);
    if (this.#unanswered.has(JSON.stringify({ name: summary.name, design }))) this.stored = summary;
  }
}
