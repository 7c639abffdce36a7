import * as d3 from "d3";
import { NONE } from "./film.js";

/**
 * @typedef {import("./boxes.js").Box} Box
 * @typedef {{id: number, path: string, classes: string, pointer: boolean}} Tie
 * @typedef {{width: number, height: number}} Size
 * @typedef {(boxes: Box[], room: Size) => Tie[]} Layout Places the boxes, and returns the lines between them.
 */

const GAP = 10;
const BRANCH = 26;
const LEVEL_GAP = 30;

/**
 * Puts the roots on the left, and each leaf on a row of its own, so that no name can meet another.
 * A long stretch with no fork goes on in the next row.
 * @type {Layout}
 */
export function layOutForest(boxes, room) {
  const children = d3.group(boxes, (box) => box.above);
  const rowHeight = Math.max(0, ...boxes.map((box) => box.height)) + GAP;
  const width = lineWidth(boxes, BRANCH, rowHeight + GAP, room);
  /** @type {Set<Box>} */
  const wrapping = new Set();
  let nextRow = 0;
  /**
   * @param {Box} box
   * @param {number} left
   * @param {number} margin where its stretch starts
   */
  function place(box, left, margin) {
    const below = children.get(box.id) ?? [];
    const right = left + box.width;
    const isOnly = below.length === 1;
    const wraps = isOnly && left > margin && right + BRANCH + below[0].width > width;
    if (wraps) wrapping.add(box);
    box.x = left + box.width / 2;
    if (wraps || below.length === 0) {
      box.y = nextRow;
      nextRow += rowHeight + (wraps ? GAP : 0);
    }
    below.forEach((child) => place(child, wraps ? margin : right + BRANCH, isOnly ? margin : right + BRANCH));
    if (!wraps && below.length > 0) box.y = (below[0].y + below[below.length - 1].y) / 2;
  }
  children.get(NONE)?.forEach((root) => place(root, 0, 0));
  // Many leaves would shrink to a thin strip, so the levels spread over half of the width.
  const spread = (nextRow * room.width) / room.height / 2 / Math.max(...boxes.map((box) => box.x + box.width / 2));
  boxes.forEach((box) => (box.x *= Math.max(1, spread)));
  return boxes.flatMap((box) =>
    (children.get(box.id) ?? []).map((child) => ({
      id: child.id,
      path: wrapping.has(box)
        ? `M${box.x},${box.y}v${(rowHeight + GAP) / 2}H${child.x}V${child.y}`
        : curve(d3.curveBumpX, [box.x + box.width / 2, box.y], [child.x - child.width / 2, child.y]),
      classes: child.link === "next" ? child.colour : "loose",
      pointer: false,
    })),
  );
}

/**
 * Sets chains or tours like words in lines of text.
 * @param {boolean} startsLines whether each run of several boxes starts a new line
 * @returns {Layout}
 */
export function rowLayout(startsLines) {
  return (boxes, room) => {
    const rowHeight = Math.max(0, ...boxes.map((box) => box.height)) + 2 * GAP;
    const width = lineWidth(boxes, GAP, rowHeight, room);
    let x = 0;
    let y = 0;
    return boxes.map((box, i) => {
      const [follows, goesOn] = [box.link === "next", boxes[i + 1]?.link === "next"];
      if (x > 0 && !follows) {
        const partsTours = startsLines && (goesOn || boxes[i - 1].link === "next");
        [x, y] = partsTours ? [0, y + rowHeight + GAP] : [x + GAP, y];
      }
      if (x > 0 && x + box.width > width) [x, y] = [0, y + rowHeight];
      [box.x, box.y] = [x + box.width / 2, y];
      // A stub on either side, so that a run is seen to go on in the next line.
      const path = `M${follows ? x - GAP : x},${y}H${x + box.width + (goesOn ? GAP : 0)}`;
      x += box.width + GAP;
      return { id: box.id, path, classes: box.colour, pointer: false };
    });
  };
}

/**
 * Puts what hangs from a node between its left and right child.
 * @type {Layout}
 */
export function layOutSplayTrees(boxes, room) {
  const children = d3.group(boxes, (box) => box.above);
  /** @typedef {{box?: Box, isRoot?: boolean}} Place */
  const placesBelow = (/** @type {Place} */ { box, isRoot }) => {
    if (!box) return isRoot ? children.get(NONE)?.map((top) => ({ box: top })) : [];
    const [left, hanging, right] = ["left", "hanging", "right"].map((link) =>
      (children.get(box.id) ?? []).filter((child) => child.link === link).map((child) => ({ box: child })),
    );
    // An empty place keeps an only child to its side.
    const filled = (/** @type {Place[]} */ side) => (side.length > 0 ? side : [{}]);
    return left.length + right.length > 0 ? [...filled(left), ...hanging, ...filled(right)] : hanging;
  };
  const widthAt = (/** @type {d3.HierarchyNode<Place>} */ place) => place.data.box?.width ?? BRANCH;
  const tidy = /** @type {d3.TreeLayout<Place>} */ (d3.tree())
    .nodeSize([1, 1])
    .separation((a, b) => (widthAt(a) + widthAt(b)) / 2 + GAP);
  const places = tidy(d3.hierarchy(/** @type {Place} */ ({ isRoot: true }), placesBelow)).descendants();
  const heights = d3.rollup(places, (level) => d3.max(level, (p) => p.data.box?.height) ?? 0, (p) => p.depth);
  // Many wide trees would shrink to a thin strip, so their levels spread over half of the height.
  const [leftmost = 0, rightmost = 0] = d3.extent(places, (place) => place.x);
  const spare = ((rightmost - leftmost) * room.height) / room.width / 2 - d3.sum(heights.values());
  const gap = Math.max(LEVEL_GAP, spare / heights.size);
  const bottoms = d3.cumsum(heights.values(), (height) => height + gap);
  /** @type {Tie[]} */
  const ties = [];
  for (const place of places) {
    const [box, parent] = [place.data.box, place.parent?.data.box];
    if (!box) continue;
    const top = bottoms[place.depth - 1] + gap;
    [box.x, box.y] = [place.x, top + box.height / 2];
    if (parent) {
      const pointer = box.link === "hanging";
      const x = parent.x + (pointer ? 0 : (box.link === "left" ? -1 : 1) * (parent.width / 2 - GAP / 2));
      const bend = curve(d3.curveBumpY, [box.x, top], [x, top - gap + GAP / 2]);
      const path = `${bend}V${parent.y + parent.height / 2}`;
      ties.push({ id: box.id, path, classes: pointer ? "loose" : box.colour, pointer });
    }
  }
  return ties;
}

/**
 * Returns the width of the room or, if the boxes would not fit it, of a larger one of its shape.
 * @param {Box[]} boxes
 * @param {number} gap
 * @param {number} rowHeight
 * @param {Size} room
 */
function lineWidth(boxes, gap, rowHeight, room) {
  const area = d3.sum(boxes, (box) => box.width + gap) * rowHeight;
  return Math.max(room.width, Math.sqrt((area * room.width) / room.height));
}

/**
 * @param {d3.CurveFactory} kind
 * @param {[number, number]} source
 * @param {[number, number]} target
 */
function curve(kind, source, target) {
  return d3.line().curve(kind)([source, target]) ?? "";
}
