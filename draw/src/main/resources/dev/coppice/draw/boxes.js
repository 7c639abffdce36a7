import * as d3 from "d3";
import { NONE, focusOf, runFrom, runsOf } from "./film.js";

/**
 * @typedef {import("./film.js").State} State
 * @typedef {import("./film.js").EngineNode} EngineNode
 * @typedef {{text: string, role: keyof FONTS}} Line
 *
 * @typedef {object} Box A vertex or node as it is drawn. A layout sets its centre.
 * @property {number} id
 * @property {number} above
 * @property {EngineNode["link"]} link
 * @property {number[]} hidden The boxes that it stands for, if it is a fold.
 * @property {Line[]} lines
 * @property {string} hint
 * @property {string} colour
 * @property {string} classes
 * @property {number} width
 * @property {number} height
 * @property {number} x
 * @property {number} y
 */

export const FONTS = {
  name: "600 13px sans-serif",
  detail: "12px sans-serif",
  pending: "italic 600 12px sans-serif",
};
export const LINE_HEIGHT = 16;
const PADDING = 7;
const COLOURS = 6;
const LONGEST_NAME = 80;
const LONGEST_NAME_IN_ENGINE = 24;
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** Knows the run that each vertex and node is in, and gives neighbouring runs different colours. */
export class Colouring {
  /** @param {State} state */
  constructor(state) {
    /** @type {Map<number, {colour: string}>} */
    this.byNode = new Map();
    /** @type {Map<number, {colour: string}>} */
    this.byVertex = new Map();
    const runs = runsOf(state).map((nodes) => ({
      nodes,
      vertices: nodes.filter((node) => node.kind === "vertex").map((node) => node.vertex),
      colour: "colour-none",
    }));
    for (const run of runs) {
      run.nodes.forEach((node) => this.byNode.set(node.id, run));
      run.vertices.forEach((v) => this.byVertex.set(v, run));
    }
    const children = d3.group(state.vertices, (vertex) => vertex.parent);
    for (const run of d3.sort(runs.filter((r) => r.vertices.length > 1), (r) => -r.vertices.length)) {
      const beside = run.vertices
        .flatMap((v) => [state.vertices[v].parent, ...(children.get(v) ?? []).map((child) => child.id)])
        .map((v) => this.byVertex.get(v)?.colour);
      const choices = d3.range(COLOURS).map((i) => `colour-${(Math.min(...run.vertices) + i) % COLOURS}`);
      run.colour = choices.find((colour) => !beside.includes(colour)) ?? choices[0];
    }
  }
}

/**
 * @param {State} state
 * @param {Colouring} colouring
 * @returns {Box[]}
 */
export function vertexBoxes(state, colouring) {
  const focus = new Set(focusOf(state).filter((node) => node.kind === "vertex").map((node) => node.vertex));
  const hasValues = state.vertices.some((vertex) => vertex.value !== "0");
  return state.vertices.map(({ id, name, parent, value, length }) => {
    const details = [hasValues ? `value ${value}` : "", length && `length ${length}`].map((text) => line("detail", text));
    const run = colouring.byVertex.get(id);
    return box(
      { id, above: parent, link: run === colouring.byVertex.get(parent) ? "next" : "hanging" },
      [line("name", shortened(name, LONGEST_NAME)), ...details],
      name,
      run?.colour,
      { marked: state.marked.has(id), focus: focus.has(id) },
    );
  });
}

/**
 * @param {State} state
 * @param {Colouring} colouring
 * @param {EngineNode[]} nodes
 * @returns {Box[]}
 */
export function nodeBoxes(state, colouring, nodes) {
  return nodes.map((node) =>
    box(node, linesOf(state, node), state.vertices[node.vertex]?.name ?? node.kind, colouring.byNode.get(node.id)?.colour, {
      minor: node.kind !== "vertex",
      marked: node.kind === "vertex" && state.marked.has(node.vertex),
      focus: state.step.focus.includes(node.id),
    }),
  );
}

/**
 * Returns a box that stands for others, and is marked or outlined if any of them is.
 * @param {Box[]} hidden with a highest one first
 * @returns {Box}
 */
export function foldBox(hidden) {
  const [top] = hidden;
  const holds = (/** @type {string} */ flag) => hidden.some(({ classes }) => classes.includes(flag));
  const isOneRun = hidden.every(({ above, colour }) => above !== top.above || colour === top.colour);
  const fold = box(
    { ...top, id: NONE - 1 - top.id },
    [line("detail", `${hidden.length} more`)],
    `Open ${hidden.length} more`,
    isOneRun ? top.colour : undefined,
    { fold: true, marked: holds("marked"), focus: holds("focus") },
  );
  return { ...fold, hidden: hidden.map(({ id }) => id) };
}

/**
 * @param {State} state
 * @param {EngineNode} node
 * @returns {Line[]}
 */
function linesOf(state, node) {
  const { style, layer } = state.step;
  const nameOf = (/** @type {number} */ v) => shortened(state.vertices[v].name, LONGEST_NAME_IN_ENGINE);
  const name = line("name", node.vertex === NONE ? node.kind : nameOf(node.vertex));
  if (style === "chains") {
    return [line("detail", `[${node.id}]`), name, line("detail", state.vertices[node.vertex].value)];
  }
  if (style === "tours") {
    const arc = node.kind === "arc" && line("detail", `${nameOf(node.tail)}→${name.text}`);
    return [arc || name, line("detail", node.value)];
  }
  const path = style === "clusters" ? runFrom(state, node).filter((n) => n.kind === "vertex") : [];
  const fold = layer.split(" ")[0];
  return [
    name,
    line("detail", path.length > 1 ? `${nameOf(path[0].vertex)} ⋯ ${nameOf(path[path.length - 1].vertex)}` : ""),
    line("detail", [node.value, node.fold && `${fold} ${node.fold}`].filter(Boolean).join(" · ")),
    line("detail", node.foldAside && `aside ${node.foldAside}`),
    line("pending", [node.flipped && "flip", node.pending].filter(Boolean).join(", ")),
    line("pending", node.pendingAside && `aside ${node.pendingAside}`),
  ];
}

/**
 * @param {Line["role"]} role
 * @param {string} [text]
 * @returns {Line}
 */
function line(role, text = "") {
  return { role, text };
}

/**
 * Leaves out the middle, as long names tend to differ at either end. The hint has all of it.
 * @param {string} name
 * @param {number} most
 */
function shortened(name, most) {
  const signs = [...name];
  return signs.length <= most ? name : [...signs.slice(0, most / 2), "…", ...signs.slice(1 - most / 2)].join("");
}

/**
 * @param {Pick<Box, "id" | "above" | "link">} place
 * @param {Line[]} allLines
 * @param {string} hint
 * @param {string | undefined} colour
 * @param {Record<string, boolean>} flags
 * @returns {Box}
 */
function box({ id, above, link }, allLines, hint, colour, flags) {
  const lines = allLines.filter(({ text }) => text !== "");
  const widths = lines.map(({ role, text }) => {
    ruler.font = FONTS[role];
    return ruler.measureText(text).width;
  });
  return {
    id,
    above,
    link,
    hidden: [],
    lines,
    hint,
    colour: colour ?? "colour-none",
    classes: Object.keys(flags).filter((flag) => flags[flag]).join(" "),
    width: Math.max(LINE_HEIGHT, ...widths) + 2 * PADDING,
    height: lines.length * LINE_HEIGHT + PADDING,
    x: 0,
    y: 0,
  };
}
