// Examples, Open, Import and Export.

import { asRefusal, call, NO_ANSWER, Refusal, reporting } from "./api.js";
import { deleteStored, openNew, openStored, settle, shownScreen } from "./desk.js";
import { button, byId, fill, find, html, notify, onClick } from "./dom.js";
import { pictureOf } from "./draw/export.js";
import { EXAMPLES } from "./examples.js";
import { tabOf } from "./screen.js";
import { listLinks } from "./share.js";

/** @import { Design, Summary } from "./types.js" */

/** @param {string} name */
const dialog = (name) => find(`${name}-dialog`, HTMLDialogElement);

/** @param {import("./examples.js").Example} example */
function exampleButton({ name, design, detail }) {
  const choice = button("", () => {
    dialog("examples").close();
    openNew(name, design).catch((error) => notify(asRefusal(error).message));
  });
  fill(choice, [html("b", {}, [name]), detail ?? tabOf(design.view)]);
  return choice;
}

/**
 * @param {Summary} summary
 * @param {boolean} shared
 */
function designItem({ id, name, view, modified }, shared) {
  const problem = byId("designs-problem");
  const when = new Date(1000 * modified).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const open = button(
    "",
    () =>
      reporting(problem, async () => {
        await openStored(id);
        dialog("designs").close();
      }),
    { class: "open" },
  );
  fill(open, [
    html("b", {}, [name]),
    `${tabOf(view)} · ${when}${shared ? " · shared by a link" : ""}`,
  ]);
  const remove = button(
    "Delete",
    () =>
      reporting(problem, async () => {
        if (!confirm(`Delete “${name}” for good?`)) return;
        await deleteStored(id);
        await listDesigns();
      }),
    { "aria-label": `Delete ${name}` },
  );
  return html("li", {}, [open, remove]);
}

async function listDesigns() {
  await settle();
  /** @type {{designs: Summary[]}} */
  const { designs } = await call("GET", "designs");
  const none = html("li", {}, ["None yet. A design is saved as soon as you change it."]);
  const shared = new Set((await listLinks()).map(({ id }) => id));
  const items = designs.map((summary) => designItem(summary, shared.has(summary.id)));
  fill(byId("designs"), items.length > 0 ? items : [none]);
}

/**
 * A dialog stays open while it has something to say.
 * @param {string} name
 * @param {string[]} notes
 */
function conclude(name, notes) {
  fill(
    byId(`${name}-notes`),
    notes.map((note) => html("li", {}, [note])),
  );
  if (notes.length === 0) dialog(name).close();
}

/** @param {File} file */
async function importFile(file) {
  const query = new URLSearchParams({
    name: file.name,
    format: find("format", HTMLSelectElement).value,
    encoding: find("encoding", HTMLInputElement).value.trim(),
    degree: find("degree", HTMLInputElement).value.trim(),
    opennurbs: String(find("opennurbs", HTMLInputElement).checked),
  });
  /** @type {{designs: Design[], notes: string[]}} */
  const { designs, notes } = await call("POST", `import?${query}`, file);
  const stem = [...file.name.replace(/(?<=.)\.[^.]*$/, "")].slice(0, 180).join("");
  const ids = [];
  for (const [index, design] of designs.entries()) {
    const name = designs.length > 1 ? `${stem} ${index + 1}` : stem;
    ids.push((await call("POST", "designs", { name, design })).id);
  }
  await openStored(ids[0]);
  if (ids.length > 1) notes.push(`The file made ${ids.length} designs. Open… lists them.`);
  conclude("import", notes);
}

/**
 * @param {string} format
 * @param {string} extension
 */
async function exportAs(format, extension) {
  const { draft, stages } = shownScreen();
  await draft.settle();
  if (draft.obstacle) throw new Refusal(NO_ANSWER, { error: draft.obstacle });
  const { text, notes = [] } =
    format === "svg"
      ? { text: pictureOf(draft.name, stages) }
      : await call("POST", "export", { ...draft.contents, format });
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  const stem = draft.name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "design";
  html("a", { href, download: `${stem}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
  conclude("export", notes);
}

export function setUpDialogs() {
  fill(
    byId("examples"),
    EXAMPLES.flatMap(({ source, examples }) => [
      html("h3", {}, [source]),
      html("div", { class: "choices" }, examples.map(exampleButton)),
    ]),
  );
  for (const name of ["examples", "import", "export"]) {
    onClick(`show-${name}`, () => {
      for (const said of dialog(name).querySelectorAll(".problem, [aria-live]")) fill(said, []);
      dialog(name).showModal();
    });
  }
  onClick("show-designs", async () => {
    await reporting(byId("designs-problem"), listDesigns);
    dialog("designs").showModal();
  });
  const chooser = find("file", HTMLInputElement);
  chooser.addEventListener("change", async () => {
    const file = chooser.files?.[0];
    fill(byId("import-notes"), []);
    if (file) await reporting(byId("import-problem"), () => importFile(file));
    chooser.value = "";
  });
  for (const [format, extension] of [
    ["json", "json"],
    ["worksheet", "pf"],
    ["step", "step"],
    ["svg", "svg"],
  ]) {
    onClick(`export-${format}`, () =>
      reporting(byId("export-problem"), () => exportAs(format, extension)),
    );
  }
}
