// The JSON that the server takes and gives. Exact numbers are strings; a Place is only for drawing.

/** @typedef {"bezier" | "bspline" | "nurbs"} Kind */
/** @typedef {"construction" | "tangent" | "normal" | "comb" | "hodograph"} Mark */
/** @typedef {"curves" | "surfaces" | "extrusion" | "composition" | "beta"} ViewName */

/**
 * @typedef {object} Part
 * @property {Kind} kind
 * @property {string[]} degree
 * @property {string[]} knots
 * @property {string[][]} points
 * @property {string[]} weights
 * @property {number} [columns]
 * @property {string[][]} [nurbs_points] which take the place of the points when it becomes a NURBS
 */

/**
 * @typedef {object} Triangle
 * @property {string} degree
 * @property {string[][]} vertices
 * @property {string[][]} points
 * @property {string[]} weights
 */

/**
 * @typedef {object} Design
 * @property {number} version
 * @property {ViewName} view
 * @property {Part[]} parts
 * @property {number} current
 * @property {string[]} at
 * @property {Kind[]} overlay
 * @property {Mark[]} show
 * @property {string} [other_degrees]
 * @property {string} [comb_scale]
 * @property {string} [height]
 * @property {Triangle} [triangle]
 * @property {string} [beta1]
 * @property {string} [beta2]
 * @property {string} [c]
 * @property {string} [steps]
 */

/**
 * @typedef {object} Summary
 * @property {number} id
 * @property {string} name
 * @property {ViewName} view
 * @property {number} revision
 * @property {number} modified
 */

/** @typedef {Summary & {design: Design}} Stored */
/** @typedef {{id: number, token: string, url: string}} Link */

/** @typedef {number[]} Place */
/** @typedef {(Place | null)[]} Line */
/** @typedef {{exact: string[], place: Place}} Point */
/** @typedef {{exact: string, position: number}} Parameter */
/** @typedef {Parameter & {first: number, count: number, place: Place}} Run of equal knots */
/** @typedef {{degree: number, knots: string, runs: Run[], breaks: Parameter[], at: Parameter}} Axis */
/** @typedef {{exact: string, negative: boolean}[][]} Matrix */

/**
 * Each view's answer has only some of these members.
 * @typedef {object} Scene
 * @property {Place[]} polygon
 * @property {Place[]} net
 * @property {Axis[]} axes
 * @property {Point | null} point
 * @property {number[]} weights
 * @property {{part: number, kind: Kind, degree: number, name: string, spans: Line[]}[]} curves
 * @property {Point | null} derivative
 * @property {Point | null} second_derivative
 * @property {Point | null} normal
 * @property {Point | null} [curvature]
 * @property {Line[]} [bends]
 * @property {Point} [comb_scale]
 * @property {Line[]} [hodograph]
 * @property {Point[]} [hodograph_points]
 * @property {number} first
 * @property {string[]} values
 * @property {(Point | null)[][]} levels
 * @property {string} letter
 * @property {number[]} level_starts
 * @property {{first: number, samples: (number | null)[][]}[]} basis
 * @property {Line[][][]} surfaces
 * @property {{kind: Kind, patches: Line[][]}[]} overlaid
 * @property {Place[]} vertices
 * @property {number[]} outside
 * @property {Point} inner_point
 * @property {Line[]} inner
 * @property {Line[]} composed
 * @property {(Point | null)[]} composed_points
 * @property {string[]} composed_weights
 * @property {Line[]} mesh
 * @property {Matrix} left
 * @property {Matrix} right
 * @property {Place[][]} polygons
 * @property {Line[]} spans
 * @property {Point} settings
 */

export {};
