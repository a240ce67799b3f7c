// The controls that curves and surfaces share: kind, overlay, parameters and operations.

import { html, svg, times } from "../dom.js";
import { COLORS, SERIES } from "../draw/paint.js";
import { value } from "../exact.js";
import { report } from "../form.js";

/** @import { Draft } from "../draft.js" */
/** @import { Form, Outcome } from "../form.js" */
/** @import { Kind } from "../types.js" */

/** @type {[Kind, string][]} */
export const KINDS = [
  ["bezier", "Bézier"],
  ["bspline", "B-spline"],
  ["nurbs", "NURBS"],
];

const DEGREE_COLORS = [COLORS.ink, ...SERIES.slice(0, 5), "#8a6d3b", "#7a8596"];

/** Halves, thirds, quarters, fifths and tenths of a domain are all notches. */
const NOTCHES = 120;

/** @param {string} color */
export const swatch = (color) =>
  svg("svg", { class: "swatch", viewBox: "0 0 20 6", "aria-hidden": "true" }, [
    svg("rect", { width: 20, height: 5, rx: 2.5, fill: color }),
  ]);

/** @param {Form} form */
export function kindChoice(form) {
  const { draft } = form;
  return html(
    "div",
    { class: "row segments", role: "radiogroup", "aria-label": "Kind" },
    KINDS.map(([kind, title]) =>
      form.choice(
        { type: "radio", name: "kind", value: kind },
        [title],
        () => draft.part.kind === kind,
        (_, part) => (part.kind = kind),
      ),
    ),
  );
}

/** @param {Form} form */
export function overlayChoice(form) {
  const { draft } = form;
  return html("div", { class: "row" }, [
    "Overlay",
    ...KINDS.map(([kind, title]) => {
      const choice = form.member("overlay", kind, [swatch(COLORS[kind]), title]);
      form.watch(() => (choice.hidden = draft.part.kind === kind));
      return choice;
    }),
  ]);
}

/**
 * The current part's curves, its own last, each with its colour and its title.
 * @param {Draft} draft
 */
export function ownCurves({ scene, design }) {
  const own = scene.curves.filter(({ part }) => part === design.current);
  const others = own.filter(({ name }) => name.startsWith("of_degree"));
  return own.map((drawn) => {
    const title = KINDS.find(([kind]) => kind === drawn.kind)?.[1];
    return {
      ...drawn,
      color: DEGREE_COLORS[others.indexOf(drawn)] ?? COLORS[drawn.kind],
      title: others.length > 0 ? `${title}, degree ${drawn.degree}` : title,
    };
  });
}

/**
 * @param {Form} form
 * @param {() => {color: string, title?: string}[]} entries
 */
export const legend = (form, entries) =>
  form.live(html("span", { class: "legend" }), () =>
    entries().map(({ color, title }) => html("span", {}, [swatch(color), title])),
  );

/** @param {Draft} draft */
export const kindsShown = ({ part, design }) =>
  KINDS.filter(([kind]) => kind === part.kind || design.overlay.includes(kind)).map(
    ([kind, title]) => ({ color: COLORS[kind], title }),
  );

/**
 * Chooses the current part, where there are several.
 * @param {Form} form
 * @param {string} noun
 */
export function partChoice(form, noun) {
  const { draft } = form;
  const { parts, current } = draft.design;
  if (parts.length === 1) return null;
  const select = html(
    "select",
    { name: "part", "aria-label": `The ${noun} to edit` },
    times(parts.length, (i) =>
      html("option", { selected: i === current }, [`Edit ${noun} ${i + 1} of ${parts.length}`]),
    ),
  );
  select.addEventListener("change", () => {
    const chosen = select.selectedIndex;
    report(draft.change((design) => (design.current = chosen), { passing: true }));
  });
  const remove = () =>
    draft.change((design) => {
      if (design.parts.length > 1) design.parts.splice(design.current, 1);
      design.current = Math.min(design.current, design.parts.length - 1);
    });
  return html("div", { class: "row" }, [select, form.buttons([[`Delete this ${noun}`, remove]])]);
}

/**
 * @param {Form} form
 * @param {number} axis
 * @param {string} letter of the parameter
 * @param {[string, () => Outcome][]} [more]
 */
export function operations(form, axis, letter, more = []) {
  const { draft } = form;
  return form.buttons(
    [
      [`Insert knot at ${letter}`, () => draft.operate("insert_knot", axis)],
      ["Remove it", () => draft.operate("remove_knot", axis)],
      ["Split", () => draft.operate("split", axis)],
      ["Elevate", () => draft.operate("elevate", axis)],
      ...more,
    ],
    letter,
  );
}

/**
 * Sliders for the parameters, and the exact values there.
 * @param {Form} form
 * @param {string[]} letters of the parameters
 * @param {() => [string, import("../types.js").Point | null][]} values with their letters
 */
export function probe(form, letters, values) {
  const { draft } = form;
  const sliders = letters.map((letter, axis) =>
    form.slider(`/at/${axis}`, letter, {
      least: 0,
      most: NOTCHES,
      notch: () => NOTCHES * draft.scene.axes[axis].at.position,
      text(notch) {
        const { breaks } = draft.scene.axes[axis];
        const [a, b] = [breaks[0].exact, breaks[breaks.length - 1].exact];
        return `((${a})*${NOTCHES - notch} + (${b})*${notch})/${NOTCHES}`;
      },
    }),
  );
  const readout = form.live(html("output", { id: "value", "aria-live": "off" }), () => {
    const at = draft.scene.axes.map((axis) => axis.at.exact);
    return values().map(([name, point]) => value(name, at, point));
  });
  return html("div", { class: "probe" }, [html("div", {}, sliders), readout]);
}
