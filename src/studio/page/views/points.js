// The tables of control points, and the slider of a weight.

import { button, html, set } from "../dom.js";
import { symbol } from "../exact.js";
import { problemLine, report } from "../form.js";
import { addPoint, removePoint } from "./handling.js";

/** @import { Child } from "../dom.js" */
/** @import { Draft } from "../draft.js" */
/** @import { Form } from "../form.js" */
/** @import { Design } from "../types.js" */

const LIGHT = "1/100 1/50 1/20 1/10 1/8 1/6 1/5 1/4 1/3 2/5 1/2 3/5 2/3 3/4 4/5 9/10".split(" ");
const HEAVY = "10/9 5/4 4/3 3/2 5/3 2 5/2 3 4 5 6 8 10 20 50 100".split(" ");
const WEIGHTS = [...LIGHT, "1", ...HEAVY];

/**
 * @param {Draft} draft
 * @param {number} from
 * @param {number} to
 */
async function reorder(draft, from, to) {
  await report(
    draft.change((_, { points, weights }) => {
      [points[from], points[to]] = [points[to], points[from]];
      [weights[from], weights[to]] = [weights[to], weights[from]];
    }),
  );
  draft.select(to);
  const buttons = document.querySelectorAll(".points .selected button");
  /** @type {HTMLElement} */ (buttons[to > from ? 1 : 0])?.focus(); // so a key can go on moving it
}

/**
 * @typedef {object} Table
 * @property {string} points the pointer to them
 * @property {string[][]} shape the points as they are now, for their count and dimension
 * @property {(index: number) => [string, string | number]} name a letter and its subscript
 * @property {string} [weights] the pointer to them
 * @property {(index: number) => Child[]} [tools]
 */

/**
 * @param {Form} form
 * @param {Table} table
 */
export function pointTable(form, { points, shape, name, weights, tools }) {
  const titles = [...["x", "y", "z"].slice(0, shape[0].length), ...(weights ? ["w"] : [])];
  const rows = shape.map((_, i) => {
    const problems = titles.map(problemLine);
    const cells = titles.map((title, k) => {
      const pointer = title === "w" ? `${weights}/${i}` : `${points}/${i}/${k}`;
      const input = form.input(pointer, `${title} of ${name(i).join("")}`, {
        problem: problems[k],
      });
      return html("td", { class: title }, [input]);
    });
    return html("tbody", {}, [
      html("tr", {}, [
        html("th", { scope: "row" }, [symbol(...name(i))]),
        ...cells,
        tools && html("td", { class: "tools" }, tools(i)),
      ]),
      html("tr", {}, [html("td", { colspan: titles.length + (tools ? 2 : 1) }, problems)]),
    ]);
  });
  const heads = titles.map((title) => html("th", { scope: "col" }, [symbol(title)]));
  const head = html("tr", {}, [html("td"), ...heads, tools && html("td", { class: "tools" })]);
  return html("table", { class: "points" }, [html("thead", {}, [head]), ...rows]);
}

/**
 * @typedef {object} Selection
 * @property {() => number} index
 * @property {(index: number) => void} select
 * @property {(design: Design) => string[] | undefined} weights if they count
 */

/**
 * Sets the size of the selected point's weight, and keeps its sign.
 * @param {Form} form
 * @param {Table["name"]} name
 * @param {Selection} selection
 */
function weightSlider(form, name, { index, weights }) {
  const { draft } = form;
  const weight = () => draft.scene.weights[index()];
  const sizes = WEIGHTS.map((text) => text.split("/").map(Number)).map(([a, b = 1]) => a / b);
  function notch() {
    const gaps = sizes.map((size) => Math.abs(Math.log(size / Math.abs(weight()))));
    return gaps.indexOf(Math.min(...gaps));
  }
  const scale = { least: 0, most: WEIGHTS.length - 1, notch };
  const range = form.range("/weight", "Weight of the selected point", scale, (chosen, gesture) => {
    const [i, text] = [index(), (weight() < 0 ? "-" : "") + WEIGHTS[chosen]];
    return report(draft.change((design) => weights(design)?.splice(i, 1, text), { gesture }));
  });
  const title = form.live(html("span"), () => ["Weight of ", symbol(...name(index()))]);
  const element = html("div", { class: "slider weight" }, [title, range]);
  form.watch(() => {
    element.hidden = !weights(draft.design);
    set(range, { "aria-valuetext": weights(draft.design)?.[index()] });
  });
  return element;
}

/**
 * A table whose selection follows a stage's, under the slider of a weight.
 * @param {Form} form
 * @param {Table} table
 * @param {Selection} selection
 */
export function netTable(form, table, selection) {
  const element = pointTable(form, table);
  const rows = [...element.tBodies];
  rows.forEach((row, index) => row.addEventListener("focusin", () => selection.select(index)));
  form.watch(() => {
    set(element, { "data-weighs": String(!!selection.weights(form.draft.design)) });
    rows.forEach((row, index) => row.classList.toggle("selected", index === selection.index()));
  });
  return html("div", {}, [!!table.weights && weightSlider(form, table.name, selection), element]);
}

/**
 * The current part's table.
 * @param {Form} form
 * @param {Pick<Table, "name" | "tools">} table
 * @param {boolean} hasWeights
 */
export function partTable(form, table, hasWeights) {
  const { draft } = form;
  const part = `/parts/${draft.design.current}`;
  const weights = hasWeights ? `${part}/weights` : undefined;
  return netTable(
    form,
    { ...table, points: `${part}/points`, shape: draft.part.points, weights },
    {
      index: () => draft.selected,
      select: (index) => draft.select(index),
      weights: ({ parts, current, overlay }) =>
        [parts[current].kind, ...overlay].includes("nurbs") ? parts[current].weights : undefined,
    },
  );
}

/**
 * A polygon's table, where points are added, reordered and deleted.
 * @param {Form} form
 * @param {string} letter
 * @param {boolean} hasWeights
 */
export function polygonEditor(form, letter, hasWeights) {
  const { draft } = form;
  const count = draft.part.points.length;
  /** @type {(sign: string, title: string, action: () => unknown, disabled: boolean) => Child} */
  const tool = (sign, title, action, disabled) =>
    button(sign, action, { title, disabled, name: title, "aria-label": title });
  const table = partTable(
    form,
    {
      name: (i) => [letter, i],
      tools: (i) => [
        tool("↑", `Move ${letter}${i} up`, () => reorder(draft, i, i - 1), i === 0),
        tool("↓", `Move ${letter}${i} down`, () => reorder(draft, i, i + 1), i === count - 1),
        tool("×", `Delete ${letter}${i}`, () => report(removePoint(draft, i)), count === 1),
      ],
    },
    hasWeights,
  );
  return [
    table,
    form.buttons([["Add a point", () => addPoint(draft, draft.selected)]]),
    html("p", { class: "hint" }, [
      "A new point follows the selected one; a double click on a side adds one there. " +
        "Fields take exact numbers, such as 1/3 or sqrt(2)/2.",
    ]),
  ];
}
