import * as d3 from "d3";
import { NONE, childOf, runsOf } from "./film.js";

/**
 * @typedef {import("./film.js").State} State
 * @typedef {import("./film.js").EngineNode} EngineNode
 * @typedef {import("./boxes.js").Box} Box
 * @typedef {{id: number, path: string, classes: string, pointer: boolean}} Tie
 */

const GAP = 10;
const BRANCH = 26;
const LEVEL_GAP = 34;

/**
 * Puts the roots on the left, and each leaf on a row of its own, so that no name can meet another.
 * @param {State} state
 * @param {Box[]} boxes by vertex
 * @param {import("./boxes.js").Colouring} colouring
 * @returns {Tie[]}
 */
export function layOutForest(state, boxes, colouring) {
  const children = d3.group(d3.range(boxes.length), (v) => state.vertices[v].parent);
  const rowHeight = Math.max(0, ...boxes.map((box) => box.height)) + GAP;
  const rows = d3.cluster().nodeSize([rowHeight, 1]).separation(() => 1);
  /** @type {Tie[]} */
  const ties = [];
  rows(d3.hierarchy(/** @type {unknown} */ (NONE), (v) => children.get(Number(v)))).eachBefore(({ data, x }) => {
    const box = boxes[Number(data)];
    if (!box) return;
    const parent = boxes[state.vertices[box.id].parent];
    const start = parent ? parent.x + parent.width / 2 : 0;
    box.x = start + BRANCH + box.width / 2;
    box.y = x;
    if (parent) {
      const together = colouring.byVertex.get(box.id) === colouring.byVertex.get(parent.id);
      ties.push({
        id: box.id,
        path: curve(d3.curveBumpX, [start, parent.y], [start + BRANCH, box.y]),
        classes: together ? box.colour : "loose",
        pointer: false,
      });
    }
  });
  return ties;
}

/**
 * Sets chains or tours like words in lines of text. Each tour starts a new line.
 * @param {State} state
 * @param {Box[]} boxes
 * @param {number} aspect the width of the space over its height
 * @returns {Tie[]}
 */
export function layOutRows(state, boxes, aspect) {
  const byId = d3.index(boxes, (box) => box.id);
  const rowHeight = Math.max(0, ...boxes.map((box) => box.height)) + 2 * GAP;
  const width = Math.sqrt(d3.sum(boxes, (box) => box.width + GAP) * rowHeight * aspect);
  const isTour = state.step.style === "tours";
  /** @type {Tie[]} */
  const ties = [];
  let x = 0;
  let y = 0;
  for (const run of d3.sort(runsOf(state), (nodes) => d3.min(nodes, (node) => node.id))) {
    const isShort = run.length === 1;
    if (isTour && x > 0 && !isShort) [x, y] = [0, y + rowHeight + GAP];
    run.forEach((node, i) => {
      const box = /** @type {Box} */ (byId.get(node.id));
      if (x > 0 && x + box.width > width) [x, y] = [0, y + rowHeight];
      [box.x, box.y] = [x + box.width / 2, y];
      // A stub on either side, so that a run is seen to go on in the next line.
      const from = i > 0 ? x - GAP : x;
      const to = x + box.width + (i < run.length - 1 ? GAP : 0);
      ties.push({ id: box.id, path: `M${from},${y}H${to}`, classes: box.colour, pointer: false });
      x += box.width + GAP;
    });
    x += GAP;
    if (isTour && !isShort) [x, y] = [0, y + rowHeight + GAP];
  }
  return ties;
}

/**
 * Puts what hangs from a node between its left and right child.
 * @param {State} state
 * @param {Box[]} boxes
 * @param {number} aspect the width of the space over its height
 * @returns {Tie[]}
 */
export function layOutSplayTrees(state, boxes, aspect) {
  const byId = d3.index(boxes, (box) => box.id);
  /** @typedef {{node?: EngineNode, isRoot?: boolean}} Place */
  const placesBelow = (/** @type {Place} */ { node, isRoot }) => {
    if (!node) return isRoot ? state.below.get(NONE)?.map((top) => ({ node: top })) : [];
    const hanging = state.below.get(node.id)?.filter((child) => child.link === "hanging") ?? [];
    const [left, right] = [childOf(state, node, "left"), childOf(state, node, "right")];
    // An empty place keeps an only child to its side.
    return (left || right ? [left, ...hanging, right] : hanging).map((child) => ({ node: child }));
  };
  const boxAt = (/** @type {d3.HierarchyNode<Place>} */ place) => byId.get(place.data.node?.id ?? NONE);
  const widthAt = (/** @type {d3.HierarchyNode<Place>} */ place) => boxAt(place)?.width ?? BRANCH;
  const tidy = /** @type {d3.TreeLayout<Place>} */ (d3.tree())
    .nodeSize([1, 1])
    .separation((a, b) => (widthAt(a) + widthAt(b)) / 2 + GAP);
  const places = tidy(d3.hierarchy(/** @type {Place} */ ({ isRoot: true }), placesBelow)).descendants();
  const heights = d3.rollup(places, (level) => d3.max(level, (p) => boxAt(p)?.height) ?? 0, (p) => p.depth);
  // Many wide trees would shrink to a thin strip, so their levels spread over half of the height.
  const [leftmost = 0, rightmost = 0] = d3.extent(places, (place) => place.x);
  const spare = (rightmost - leftmost) / aspect / 2 - d3.sum(heights.values());
  const gap = Math.max(LEVEL_GAP, spare / heights.size);
  const bottoms = d3.cumsum(heights.values(), (height) => height + gap);
  /** @type {Tie[]} */
  const ties = [];
  for (const place of places) {
    const [box, node] = [boxAt(place), place.data.node];
    if (!box || !node) continue;
    const top = bottoms[place.depth - 1] + gap;
    [box.x, box.y] = [place.x, top + box.height / 2];
    const parent = byId.get(node.above);
    if (parent) {
      const pointer = node.link === "hanging";
      const x = parent.x + (pointer ? 0 : (node.link === "left" ? -1 : 1) * (parent.width / 2 - GAP / 2));
      const bend = curve(d3.curveBumpY, [box.x, top], [x, top - gap + GAP / 2]);
      const path = `${bend}V${parent.y + parent.height / 2}`;
      ties.push({ id: box.id, path, classes: pointer ? "loose" : box.colour, pointer });
    }
  }
  return ties;
}

/**
 * @param {d3.CurveFactory} kind
 * @param {[number, number]} source
 * @param {[number, number]} target
 */
function curve(kind, source, target) {
  return d3.line().curve(kind)([source, target]) ?? "";
}
