// Tensor-product surfaces: a curve extruded along z, or a free net.

import { html, times } from "../dom.js";
import { COLORS, curve, DASHED, stroke } from "../draw/paint.js";
import { Stage } from "../draw/stage.js";
import { facetsOf, netLines, surface } from "../draw/surface.js";
import { section } from "../form.js";
import { handling, placeAfter, refitKnots, snapped } from "./handling.js";
import { knotFields } from "./knots.js";
import { partTable, polygonEditor } from "./points.js";
import {
  kindChoice,
  kindsShown,
  legend,
  operations,
  overlayChoice,
  ownCurves,
  partChoice,
  probe,
} from "./spline.js";

/** @import { Draft } from "../draft.js" */
/** @import { Picture } from "../draw/stage.js" */
/** @import { Form } from "../form.js" */
/** @import { Part } from "../types.js" */

const TINTS = { bezier: [125, 215, 180], bspline: [135, 185, 255], nurbs: [255, 160, 135] };
const OTHER_TINT = [215, 222, 232];

/** @param {Part} part */
const columnsOf = (part) => Number(part.columns ?? 2);

/**
 * @param {Draft} draft
 * @returns {Picture}
 */
function surfacePicture({ scene, design, part }) {
  const facets = scene.surfaces.flatMap((patches, index) =>
    patches.flatMap((grid) =>
      facetsOf(grid, index === design.current ? TINTS[part.kind] : OTHER_TINT),
    ),
  );
  const overlaid = scene.overlaid.flatMap(({ kind, patches }) =>
    patches.flatMap((grid) => facetsOf(grid, TINTS[kind], COLORS[kind])),
  );
  const others = scene.surfaces.filter((_, index) => index !== design.current);
  const net = netLines(scene.net, columnsOf(part));
  return {
    extent: [...scene.net, ...others.flat(3).filter((place) => !!place)],
    paint: (camera) => [
      stroke(camera, net, COLORS.polygon, 1.5),
      surface(camera, [...facets, ...overlaid]),
      stroke(camera, net, COLORS.ink, 1, { opacity: 0.3 }),
    ],
    marked: scene.point,
  };
}

/** @param {Form} form */
const surfaceProbe = (form) => probe(form, ["u", "v"], () => [["S", form.draft.scene.point]]);

/**
 * Adds a row (axis 0) or a column after that of the selected point, or deletes that one.
 * @param {Draft} draft
 * @param {number} axis
 * @param {boolean} add
 */
function reshape(draft, axis, add) {
  return draft.change((_, part) => {
    const { net } = draft.scene;
    const columns = columnsOf(part);
    const counts = [net.length / columns, columns];
    const chosen = [Math.floor(draft.selected / columns), draft.selected % columns][axis];
    if (!add && counts[axis] === 1) return;
    const lines = times(counts[1 - axis], (across) => {
      const indices = times(counts[axis], (k) =>
        axis ? across * columns + k : k * columns + across,
      );
      const line = indices.map((i) => ({ point: part.points[i], weight: part.weights[i] }));
      const [point] = snapped(
        [
          placeAfter(
            indices.map((i) => net[i]),
            chosen,
          ),
        ],
        net,
      );
      if (add) line.splice(chosen + 1, 0, { point, weight: "1" });
      else line.splice(chosen, 1);
      return line;
    });
    const rows = axis ? lines : lines[0].map((__, k) => lines.map((line) => line[k]));
    part.points = rows.flat().map(({ point }) => point);
    part.weights = rows.flat().map(({ weight }) => weight);
    part.columns = rows[0].length;
    refitKnots(part, axis, lines[0].length);
  });
}

/** @type {import("../screen.js").View} */
export const surfacesView = {
  figures(form) {
    const { draft } = form;
    const stage = new Stage(
      "Surface",
      handling(draft, false),
      legend(form, () => kindsShown(draft)),
    );
    form.watch(() =>
      stage.show({
        ...surfacePicture(draft),
        inSpace: true,
        handles: draft.scene.net,
        selected: draft.selected,
      }),
    );
    return { stages: [stage], below: [surfaceProbe(form)] };
  },

  panel(form) {
    const { draft } = form;
    const columns = columnsOf(draft.part);
    return [
      section("Surface", [
        partChoice(form, "surface"),
        kindChoice(form),
        overlayChoice(form),
        ...["u", "v"].flatMap((letter, axis) => [
          ...knotFields(form, axis, { suffix: ` in ${letter}`, withRuler: true }),
          operations(form, axis, letter),
        ]),
      ]),
      section("Control net", [
        form.buttons([
          ["+ Row", () => reshape(draft, 0, true)],
          ["+ Column", () => reshape(draft, 1, true)],
          ["− Row", () => reshape(draft, 0, false)],
          ["− Column", () => reshape(draft, 1, false)],
        ]),
        partTable(form, { name: (i) => ["P", `${Math.floor(i / columns)},${i % columns}`] }, true),
        html("p", { class: "hint" }, [
          "Rows and columns are those of the selected point. A dragged point moves in the " +
            "coordinate plane that faces you most.",
        ]),
      ]),
    ];
  },
};

/** @type {import("../screen.js").View} */
export const extrusionView = {
  figures(form) {
    const { draft } = form;
    const stages = [
      new Stage("Profile", handling(draft, true)),
      new Stage(
        "Surface",
        undefined,
        legend(form, () => kindsShown(draft)),
      ),
    ];
    form.watch(() => {
      const {
        scene: { polygon, point },
        selected,
      } = draft;
      stages[0].show({
        selected,
        handles: polygon,
        extent: polygon,
        marked: polygon.some((place) => place[2]) ? null : point,
        paint: (camera, labels) => [
          stroke(camera, [polygon], COLORS.polygon, 1.5, DASHED),
          ...ownCurves(draft).map(({ spans, color, name }) =>
            curve(camera, spans, color, name ? 2.5 : 4),
          ),
          labels.names(camera, polygon, (i) => `P_${i}`),
        ],
      });
      stages[1].show({ ...surfacePicture(draft), inSpace: true });
    });
    return { stages, below: [surfaceProbe(form)] };
  },

  panel: (form) => [
    section("Surface by extrusion", [
      partChoice(form, "surface"),
      kindChoice(form),
      overlayChoice(form),
      ...knotFields(form, 0, { withRuler: true }),
      operations(form, 0, "u"),
      html("div", { class: "knots" }, [
        form.field("/height", "Height"),
        form.buttons([["Edit as a free net", () => form.draft.operate("free_net")]]),
      ]),
    ]),
    section("Control points of the profile", polygonEditor(form, "P", true)),
  ],
};
