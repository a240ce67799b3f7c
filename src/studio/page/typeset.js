// Lays out a number as the library printed it. Every character stays, in its order: what a sign
// replaces only loses its size. So a copy is the language's text, and what no rule fits is text.

import { html } from "./dom.js";

/** @import { Child } from "./dom.js" */

/** A longer numerator or denominator stays in the line, where it can break. */
const WIDEST = 40;

/** @type {(name: string, ...children: Child[]) => HTMLElement} */
const span = (name, ...children) => html("span", { class: name }, children);

/** @param {string} text */
const syntax = (text) => span("syntax", text);

/**
 * The operands at even places, and between them the operators that stand outside all brackets.
 * @param {string} text
 * @param {string[]} operators
 */
function split(text, operators) {
  const parts = [];
  let [depth, start] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    depth += Number(text[i] === "(") - Number(text[i] === ")");
    const operator = depth === 0 && operators.find((sign) => text.startsWith(sign, i));
    if (!operator) continue;
    parts.push(text.slice(start, i), operator);
    start = i + operator.length;
  }
  return [...parts, text.slice(start)];
}

/**
 * The name, if any, and the inside of a text whose first bracket closes at its end.
 * @param {string} text
 */
function call(text) {
  const [, name, inside] = text.match(/^(\w*)\((.*)\)$/) ?? [];
  return inside && split(text, ["*", "/", "^", " "]).length === 1 ? { name, inside } : undefined;
}

/**
 * Where a bar or a raised position does the work of brackets.
 * @param {string} text
 * @param {(text: string) => Child[]} [lay]
 */
function bare(text, lay = sum) {
  const group = call(text);
  return group?.name === "" ? [syntax("("), ...lay(group.inside), syntax(")")] : lay(text);
}

/**
 * @param {string} text
 * @returns {Child[]}
 */
function factor(text) {
  const [base, , exponent, ...more] = split(text, ["^"]);
  if (more.length > 0) return [text];
  const [, index] = exponent?.match(/^\(1\/(\d\d?)\)$/) ?? [];
  if (index) {
    const radical = html("span", { class: "radical", "data-index": index }, bare(base));
    return [radical, syntax(`^${exponent}`)];
  }
  if (exponent) {
    const raised = bare(exponent, (inside) => [inside]);
    return [...factor(base), syntax("^"), html("sup", {}, raised)];
  }
  if (text === "pi") return [span("pi", syntax(text))];
  const group = call(text);
  if (!group) return [text];
  const inside = sum(group.inside);
  if (group.name === "sqrt") return [syntax("sqrt("), span("radical", ...inside), syntax(")")];
  return [group.name, span("group", span("bracket", "("), ...inside, span("bracket", ")"))];
}

/**
 * A dot keeps digits from joining the factor before them.
 * @param {string} text
 */
function product(text) {
  return split(text, ["*"]).flatMap((part, i, parts) =>
    i % 2 === 0 ? factor(part) : [span(/^\d/.test(parts[i + 1]) ? "times" : "beside", syntax("*"))],
  );
}

/**
 * @param {string} text
 * @returns {Child[]}
 */
function term(text) {
  const sign = text.startsWith("−") ? "−" : "";
  const [top, , bottom, ...more] = split(text.slice(sign.length), ["/"]);
  if (!bottom) return [sign, ...product(top)];
  if (more.length > 0 || split(bottom, ["*"]).length > 1) return [text];
  if ([top, bottom].some((part) => oneLine(part).length > WIDEST || /\d{25}/.test(part)))
    return [sign, ...product(top), "/", ...factor(bottom)];
  const parts = [bare(top), ["/"], bare(bottom)].map((part) => html("span", {}, part));
  return [span("stacked", sign, span("fraction", ...parts))];
}

/**
 * @param {string} text
 * @returns {Child[]}
 */
function sum(text) {
  return split(text, [" + ", " − ", ", "]).flatMap((part, i) => (i % 2 ? [part] : term(part)));
}

/** @param {string} exact */
export const number = (exact) => span("number", ...sum(exact.replaceAll("-", "−")));

/**
 * For a label in a picture.
 * @param {string} exact
 */
export const oneLine = (exact) =>
  exact
    .replaceAll("-", "−")
    .replace(/\bpi\b/g, "π")
    .replace(/\bsqrt\((\d+|π)\)/g, "√$1")
    .replace(/\bsqrt\(/g, "√(")
    .replace(/(?<![√\d])(\d+)\*(?=[√π])/g, "$1")
    .replaceAll("*", "·");
