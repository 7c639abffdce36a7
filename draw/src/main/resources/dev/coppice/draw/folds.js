import * as d3 from "d3";
import { foldBox } from "./boxes.js";
import { NONE } from "./film.js";

/** @typedef {import("./boxes.js").Box} Box */

/**
 * Lists the boxes by their distance from the nearest anchor. All tops count as neighbours.
 * @param {Box[]} boxes
 * @param {number[]} anchors
 * @returns {number[]} ids
 */
export function nearestFirst(boxes, anchors) {
  const byId = d3.index(boxes, (box) => box.id);
  const below = d3.group(boxes, (box) => box.above);
  const reached = new Set(anchors.length > 0 ? anchors : [NONE]);
  for (const id of reached) {
    reached.add(byId.get(id)?.above ?? NONE);
    below.get(id)?.forEach((box) => reached.add(box.id));
  }
  return [...reached].filter((id) => id !== NONE);
}

/**
 * Puts one box, a fold, in the place of each connected part that is not kept. Dead ends that hang
 * alike from one box share a fold. The boxes are copies, and in their old order.
 * @param {Box[]} boxes
 * @param {Set<number>} kept
 * @returns {Box[]}
 */
export function folded(boxes, kept) {
  const byId = d3.index(boxes, (box) => box.id);
  const leadOn = new Set(kept);
  leadOn.forEach((id) => leadOn.add(byId.get(id)?.above ?? NONE));
  /** @type {Map<number, string>} */
  const parts = new Map();
  const below = d3.group(boxes, (box) => box.above);
  const downward = [...(below.get(NONE) ?? [])];
  for (const { id, above, link } of downward) {
    const isInside = above !== NONE && !kept.has(above) && !kept.has(id);
    parts.set(id, (isInside && parts.get(above)) || (leadOn.has(id) ? `${id}` : `${link} of ${above}`));
    downward.push(...(below.get(id) ?? []));
  }
  const standIns = d3.rollup(downward, (part) => (part.length > 1 ? foldBox(part) : part[0]), (box) => parts.get(box.id));
  const standInFor = (/** @type {number} */ id) => standIns.get(parts.get(id));
  return [...new Set(boxes.flatMap((box) => standInFor(box.id) ?? []))].map((box) => ({
    ...box,
    above: standInFor(box.above)?.id ?? NONE,
  }));
}
