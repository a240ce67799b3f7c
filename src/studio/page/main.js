// Starts the page, for a user or for a guest who has come by a link.

import { setUpPasswordDialog, signIn } from "./account.js";
import { asRefusal, call, guest, session } from "./api.js";
import * as desk from "./desk.js";
import { setUpDialogs } from "./dialogs.js";
import { byId, notify, onClick } from "./dom.js";
import { setUpSharing } from "./share.js";

/** @type {string | null} null for a guest */
let user = null;

/** @param {string} name */
const inAddress = (name) => new URLSearchParams(location.hash.slice(1)).get(name);

/** @param {string | null} name */
function greet(name) {
  user = name;
  if (name) guest.link = "";
  byId("user").textContent = name;
  byId("studio").classList.toggle("guest", !name);
  byId("studio").hidden = false;
}

/** Opens the design that the address names, or else the latest, or else an example. */
async function resume() {
  try {
    const id = Number(inAddress("design")) || (await call("GET", "designs")).designs[0]?.id;
    if (id) return await desk.openStored(id);
  } catch (error) {
    notify(asRefusal(error).message);
  }
  return desk.openTab("Curves");
}

/** The open designs wait behind the form, and are saved after it, unless someone else signs in. */
async function interrupt() {
  if (byId("studio").hidden) return;
  byId("studio").hidden = true;
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  let name = user;
  try {
    name = await signIn({ mayCancel: !user });
  } catch (error) {
    notify(asRefusal(error).message);
  }
  if (user && name !== user) location.replace("/");
  else greet(name);
}

async function keepCopy() {
  if (!user) await interrupt();
  if (user) await desk.keepShared();
}

async function signOut() {
  await desk.settle();
  if (desk.hasUnsaved() && !confirm("Some changes are not saved. Sign out all the same?")) return;
  await call("DELETE", "session");
  location.replace("/");
}

async function start() {
  const link = inAddress("link");
  let problem = "";
  try {
    if (link) {
      await desk.openShared(link, true);
      return greet((await call("GET", "session")).user);
    }
  } catch (error) {
    problem = asRefusal(error).message;
  }
  const name = await signIn({ problem });
  await resume();
  greet(name);
  if (problem) notify(problem);
}

desk.setUpDesk();
setUpDialogs();
setUpSharing();
setUpPasswordDialog();
onClick("sign-in", interrupt);
onClick("sign-out", () => desk.orNotify(signOut()));
onClick("keep-shared", keepCopy);
onClick("start-again", () => desk.orNotify(desk.openShared(desk.shownScreen().draft.link, !user)));

// A link that is pasted into this tab changes only the end of the address, and loads nothing.
addEventListener("hashchange", () => {
  const link = inAddress("link");
  if (!link) return;
  if (byId("studio").hidden) location.reload();
  else desk.orNotify(desk.openShared(link, !user));
});
await start();
session.addEventListener("expired", interrupt);
