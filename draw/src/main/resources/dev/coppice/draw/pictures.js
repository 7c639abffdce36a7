import { nodeBoxes, vertexBoxes } from "./boxes.js";
import { NONE, focusOf, rowOf } from "./film.js";
import { layOutForest, layOutSplayTrees, rowLayout } from "./layout.js";

/**
 * @typedef {import("./film.js").State} State
 * @typedef {import("./boxes.js").Colouring} Colouring
 * @typedef {import("./pane.js").Picture} Picture
 */

const FEW = 4;
const SEVERAL = 16;

/**
 * @param {State} state
 * @param {Colouring} colouring
 * @returns {Picture}
 */
export function treePicture(state, colouring) {
  return {
    boxes: vertexBoxes(state, colouring),
    layOut: layOutForest,
    ...anchors(focusOf(state).flatMap((node) => [node.vertex, node.tail]), allOrEnds(state.marked, FEW)),
  };
}

/**
 * @param {State} state
 * @param {Colouring} colouring
 * @returns {Picture}
 */
export function enginePicture(state, colouring) {
  const { style } = state.step;
  const inRows = style === "chains" || style === "tours";
  const nodeOf = (/** @type {number} */ v) => state.nodes.find((node) => node.kind === "vertex" && node.vertex === v);
  return {
    boxes: nodeBoxes(state, colouring, inRows ? rowOf(state) : state.nodes),
    layOut: inRows ? rowLayout(style === "tours") : layOutSplayTrees,
    ...anchors(focusOf(state).map((node) => node.id), allOrEnds(state.marked, FEW).flatMap((v) => nodeOf(v)?.id ?? [])),
  };
}

/**
 * Only a few boxes are sure to fit, so any others that the step names just come first.
 * @param {number[]} ofStep
 * @param {number[]} ofCommand
 */
function anchors(ofStep, ofCommand) {
  return { focus: allOrEnds(ofStep, FEW), context: [...allOrEnds(ofStep, SEVERAL), ...ofCommand] };
}

/**
 * Returns the ids, or only the two ends of a long path or range.
 * @param {Iterable<number>} ids
 * @param {number} most
 */
function allOrEnds(ids, most) {
  const all = [...new Set(ids)].filter((id) => id !== NONE);
  return all.length > most ? [all[0], all[all.length - 1]] : all;
}
