// The dialog that shares the open design by a link, and withdraws it.

import { call, Refusal, reporting } from "./api.js";
import { shownScreen } from "./desk.js";
import { byId, find, onClick } from "./dom.js";

/** @import { Link } from "./types.js" */

const address = find("link", HTMLInputElement);

/** @returns {Promise<Link[]>} */
export const listLinks = async () => (await call("GET", "links")).links;

const storedId = () => shownScreen().draft.saver.stored?.id;

/** @param {Link} [link] */
function showLink(link) {
  address.value = link?.url ?? "";
  byId("shared").hidden = !link;
  byId("unshared").hidden = !!link;
  byId("link-is-local").hidden = !/^https?:..(localhost|127\.[\d.]+|\[::1\])[:/]/.test(
    address.value,
  );
  byId("copy-link").textContent = "Copy";
  if (link) address.select();
}

async function makeLink() {
  const { draft } = shownScreen();
  await draft.settle();
  const stored = await draft.saver.store(draft.contents);
  if (!stored || draft.hasUnsaved) throw new Refusal(409, { error: "the design is not saved yet" });
  showLink(await call("PUT", `links/${stored.id}`));
  address.focus();
}

async function withdrawLink() {
  await call("DELETE", `links/${storedId()}`);
  showLink();
  byId("make-link").focus();
}

/** A page on plain HTTP has no navigator.clipboard, and a classroom's often is. */
function copyLink() {
  address.select();
  byId("copy-link").textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
}

export function setUpSharing() {
  const problem = byId("share-problem");
  onClick("show-share", async () => {
    byId("shared").hidden = byId("unshared").hidden = true;
    await reporting(problem, async () => {
      showLink((await listLinks()).find(({ id }) => id === storedId()));
    });
    find("share-dialog", HTMLDialogElement).showModal();
  });
  onClick("make-link", () => reporting(problem, makeLink));
  onClick("withdraw-link", () => reporting(problem, withdrawLink));
  onClick("copy-link", copyLink);
}
