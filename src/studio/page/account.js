// The form that signs in or makes the first account, and the one that changes a password.

import { call, Refusal, reporting } from "./api.js";
import { byId, find, notify, onClick } from "./dom.js";

const form = find("account", HTMLFormElement);
const [name, password] = form.querySelectorAll("input");

const setupToken = () => new URLSearchParams(location.hash.slice(1)).get("setup");

/** @param {boolean} firstAccount whether the studio has no account yet */
function describe(firstAccount) {
  byId("account-submit").textContent = firstAccount ? "Make the account" : "Sign in";
  password.autocomplete = firstAccount ? "new-password" : "current-password";
  const stuck = firstAccount && !setupToken();
  for (const part of form.querySelectorAll("label, .primary"))
    part.toggleAttribute("hidden", stuck);
  let lead = "Curves and surfaces, with exact numbers behind every pixel.";
  if (firstAccount) lead = "Choose a name, and a password of 8 characters or more.";
  if (stuck) lead = "There is no account yet. Start the studio, and open the link that it prints.";
  byId("account-lead").textContent = lead;
}

/**
 * @param {boolean} firstAccount
 * @returns {Promise<string | null>}
 */
function ask(firstAccount) {
  describe(firstAccount);
  onhashchange = () => describe(firstAccount);
  form.hidden = false;
  name.focus();
  return new Promise((resolve) => {
    byId("account-cancel").onclick = () => resolve(null);
    form.onsubmit = (event) => {
      event.preventDefault();
      reporting(byId("account-problem"), async () => {
        const given = { name: name.value.trim(), password: password.value, token: setupToken() };
        resolve((await call("POST", firstAccount ? "setup" : "session", given)).user);
      });
    };
  });
}

/**
 * Shows the form if need be.
 * @param {{mayCancel?: boolean, problem?: string}} options
 * @returns {Promise<string | null>} the user's name, or null if they cancel
 */
export async function signIn({ mayCancel, problem = "" }) {
  const { user, setup } = await call("GET", "session");
  byId("account-cancel").hidden = !mayCancel;
  byId("account-problem").textContent = problem;
  const signedIn = user ?? (await ask(setup));
  password.value = "";
  form.hidden = true;
  return signedIn;
}

export function setUpPasswordDialog() {
  const dialog = find("password-dialog", HTMLDialogElement);
  const fields = find("password-form", HTMLFormElement);
  const [present, wanted, again] = fields.querySelectorAll("input");
  async function change() {
    if (wanted.value !== again.value) {
      throw new Refusal(400, { error: "the two new passwords differ" });
    }
    await call("PUT", "password", { password: present.value, new_password: wanted.value });
    dialog.close();
    notify("The password is changed, and you are signed out everywhere else.");
  }
  onClick("user", () => dialog.showModal());
  dialog.addEventListener("close", () => {
    fields.reset();
    byId("password-problem").textContent = "";
  });
  fields.addEventListener("submit", (event) => {
    event.preventDefault();
    reporting(byId("password-problem"), change);
  });
}
