// The tabs, each with its open design, and the toolbar for the one that is shown.

import { asRefusal, call, guest } from "./api.js";
import { button, byId, fill, find, notify, onClick, set } from "./dom.js";
import { Draft } from "./draft.js";
import { firstExample } from "./examples.js";
import { report } from "./form.js";
import { Screen, TABS, tabOf } from "./screen.js";

/** @import { Design, Stored } from "./types.js" */

/** @type {Map<string, Screen>} by the title of the tab */
const screens = new Map();
/** @type {Set<Draft>} with those that were closed before their last save went through */
const drafts = new Set();
/** @type {Screen | undefined} */
let shown;

const nameInput = find("name", HTMLInputElement);
const SAVE_STATES = {
  new: "Saved once you change it",
  shared: "",
  saving: "Saving…",
  saved: "Saved",
  changed: "Not saved",
  deleted: "Not saved",
};

export function shownScreen() {
  if (!shown) throw new Error("no design is open");
  return shown;
}

/**
 * "Saved" is said only when no change is waiting, either to be drawn or to be stored.
 * @param {Draft} draft
 */
function statusOf({ saver, waiting, obstacle }) {
  const trouble = saver.state === "shared" ? "Waiting" : "Not saved";
  if (obstacle) return ["failed", `${trouble}: ${obstacle}`];
  if (saver.state === "failed") return ["failed", `${trouble}: ${saver.problem}`];
  const state = saver.state === "saved" && waiting > 0 ? "saving" : saver.state;
  return [state, SAVE_STATES[state]];
}

function showStatus() {
  const { draft } = shownScreen();
  const { saver, past, future, name } = draft;
  [byId("saved").dataset.state, byId("saved").textContent] = statusOf(draft);
  byId("visit").hidden = saver.state !== "shared";
  byId("show-share").hidden = byId("duplicate").hidden = saver.state === "shared";
  set(byId("undo"), { "aria-disabled": String(past.length === 0) });
  set(byId("redo"), { "aria-disabled": String(future.length === 0) });
  byId("conflict").hidden = !saver.inConflict;
  byId("load-stored").hidden = saver.state === "deleted";
  byId("conflict-text").textContent =
    `This design was ${saver.state} in another tab or window, so your changes here are not saved.`;
  document.title = `${name} · polarform studio`;
  let hash = saver.stored ? `#design=${saver.stored.id}` : "";
  if (saver.state === "shared") hash = `#link=${draft.link}`;
  if (hash !== location.hash) history.replaceState(null, "", location.pathname + hash);
}

/** @param {Screen} screen */
function show(screen) {
  shown = screen;
  nameInput.value = screen.draft.name;
  byId("name-problem").textContent = "";
  for (const tab of byId("tabs").children) {
    set(tab, { "aria-current": tab.textContent === tabOf(screen.draft.design.view) && "page" });
  }
  fill(byId("view"), [screen.element]);
  showStatus();
}

/** @param {Draft} draft */
function place(draft) {
  const screen = new Screen(draft);
  const tab = tabOf(draft.design.view);
  const replaced = screens.get(tab)?.draft;
  if (replaced && !replaced.hasUnsaved) drafts.delete(replaced);
  if (replaced?.saver.inConflict && replaced.saver.hasUnsaved) {
    keepCopy(replaced);
    notify(`Your unsaved changes are kept as “${replaced.name}”.`);
  }
  drafts.add(draft);
  screens.set(tab, screen);
  for (const type of ["change", "status"]) draft.addEventListener(type, showStatus);
  draft.addEventListener("offshoot", (event) => {
    const link = draft.saver.state === "shared" ? draft.link : "";
    orNotify(
      openNew(withSuffix(draft.name, "extruded"), /** @type {CustomEvent} */ (event).detail, link),
    );
  });
  show(screen);
}

export const settle = () => Promise.all([...drafts].map((draft) => draft.settle()));
export const hasUnsaved = () => [...drafts].some((draft) => draft.hasUnsaved);

/**
 * @param {string} name
 * @param {Design} design
 * @param {string} [link] by which it came, in which case it is not saved
 */
export async function openNew(name, design, link = "") {
  await settle();
  const draft = await Draft.open(name, design);
  draft.link = link;
  if (link) draft.saver.state = "shared";
  place(draft);
}

/**
 * @param {string} link
 * @param {boolean} asGuest
 */
export async function openShared(link, asGuest) {
  const { name, design } = await call("GET", "shared", undefined, link);
  if (asGuest) guest.link = link;
  await openNew(name, design, link);
}

/** Makes the shared design that is shown, with its changes, one of the user's own. */
export async function keepShared() {
  const { draft } = shownScreen();
  await draft.settle();
  draft.saver.saveAsNew(draft.contents);
}

async function duplicate() {
  const { draft } = shownScreen();
  await draft.settle();
  await openNew(withSuffix(draft.name, "copy"), draft.design);
  const copy = shownScreen().draft;
  if (await copy.saver.store(copy.contents)) notify(`You are now working on “${copy.name}”.`);
}

/** @param {number} id */
export async function openStored(id) {
  await settle();
  /** @type {Stored} */
  const { design, ...summary } = await call("GET", `designs/${id}`);
  place(await Draft.open(summary.name, design, summary));
}

/**
 * What is open of a deleted design stays on its tab, and becomes a new one if it is changed.
 * @param {number} id
 */
export async function deleteStored(id) {
  await settle();
  await call("DELETE", `designs/${id}`);
  for (const { saver } of drafts) {
    if (saver.stored?.id !== id) continue;
    saver.abandon();
    saver.stored = undefined;
    saver.state = "new";
  }
  showStatus();
}

/** @param {string} title */
export async function openTab(title) {
  const screen = screens.get(title);
  const { name, design } = firstExample(TABS[title][0]);
  if (screen) show(screen);
  else await openNew(name, design);
}

/** @param {Promise<unknown>} action */
export const orNotify = (action) => action.catch((error) => notify(asRefusal(error).message));

/** @type {(name: string, suffix: string) => string} */
const withSuffix = (name, suffix) => `${[...name].slice(0, 180).join("")} (${suffix})`;

/** @param {Draft} draft */
function keepCopy(draft) {
  draft.name = withSuffix(draft.name, "copy");
  draft.saver.saveAsNew(draft.contents);
}

function rename() {
  const name = nameInput.value.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ").trim();
  byId("name-problem").textContent = name ? "" : "a name cannot be empty";
  if (name) shownScreen().draft.rename(name);
}

/** @param {KeyboardEvent} event */
function undoByKey(event) {
  const key = event.key.toLowerCase();
  const { target } = event;
  const typing =
    target instanceof HTMLInputElement &&
    target.type === "text" &&
    target.value !== target.dataset.good;
  const covered = byId("studio").hidden || document.querySelector("dialog[open]");
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || typing || covered) return;
  event.preventDefault();
  report(shownScreen().draft.travel(key === "y" || event.shiftKey ? "future" : "past"));
}

export function setUpDesk() {
  fill(
    byId("tabs"),
    Object.keys(TABS).map((tab) => button(tab, () => orNotify(openTab(tab)))),
  );
  nameInput.addEventListener("change", rename);
  document.addEventListener("keydown", undoByKey);
  onClick("new", () =>
    orNotify(openNew("Untitled", firstExample(shownScreen().draft.design.view).design)),
  );
  onClick("duplicate", () => orNotify(duplicate()));

  onClick("undo", () => report(shownScreen().draft.travel("past")));
  onClick("redo", () => report(shownScreen().draft.travel("future")));
  onClick("keep-copy", () => {
    keepCopy(shownScreen().draft);
    show(shownScreen());
  });
  onClick("load-stored", () => {
    const { saver } = shownScreen().draft;
    saver.abandon();
    if (saver.stored) orNotify(openStored(saver.stored.id));
  });
  document.addEventListener("visibilitychange", settle);
  addEventListener("beforeunload", (event) => {
    if (!hasUnsaved()) return;
    settle();
    event.preventDefault();
  });
}
