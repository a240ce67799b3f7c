// A field for exact text. An input has one line, and would cut a long value short. So until it has
// the focus, its text is shown by an element behind it, which wraps and grows.

import { fill, html, set } from "./dom.js";

/** @typedef {{read: () => string, write: (text: string) => import("./form.js").Outcome}} Binding */

/**
 * A refused text stays, with its message, until it is mended or Escape is pressed.
 * @param {string} name
 * @param {string} label
 * @param {Binding} binding
 * @param {HTMLElement} problem
 * @param {() => string} [placeholder]
 */
export function entry(name, label, { read, write }, problem, placeholder) {
  const whole = html("span", { "aria-hidden": "true" });
  const input = html("input", {
    name,
    "aria-label": label,
    "aria-describedby": problem.id,
    autocomplete: "off",
    autocapitalize: "none",
    spellcheck: "false",
  });
  /** @type {string | undefined} */
  let sent;

  function mirror() {
    const text = input.value || input.placeholder;
    const pieces = text.includes(" ") ? [text] : text.split(/(?=[/*])/);
    whole.classList.toggle("long", text.length > 6);
    whole.classList.toggle("vast", text.length > 300);
    fill(
      whole,
      pieces.flatMap((piece, i) => [i > 0 && html("wbr"), piece]),
    );
  }

  function complain(message = "") {
    problem.textContent = message;
    set(input, { "aria-invalid": message !== "" && "true" });
  }

  function restore() {
    input.value = input.dataset.good ?? "";
    mirror();
    complain();
  }

  function refresh() {
    const good = read();
    if (placeholder) {
      input.placeholder = placeholder();
      mirror();
    }
    if (good === input.dataset.good) return;
    input.dataset.good = good;
    if (good !== sent) restore();
  }

  whole.addEventListener("click", () => input.focus());
  input.addEventListener("input", mirror);
  input.addEventListener("keydown", (event) => event.key === "Escape" && restore());
  input.addEventListener("change", async () => {
    const refusal = await write((sent = input.value.trim()));
    sent = undefined;
    complain(refusal?.message);
  });
  return { element: html("span", { class: "entry" }, [whole, input]), refresh };
}
