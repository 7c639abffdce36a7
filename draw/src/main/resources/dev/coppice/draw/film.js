import * as d3 from "d3";

/**
 * @typedef {{id: number, name: string, parent: number, value: string, length: string}} Vertex
 * @typedef {{text: string, answer: string, failed: boolean, marked: number[]}} Command
 * @typedef {"chains" | "splay_trees" | "clusters" | "tours"} Style
 *
 * @typedef {object} EngineNode
 * @property {number} id
 * @property {"vertex" | "edge" | "arc" | "rake"} kind
 * @property {number} vertex
 * @property {number} tail
 * @property {number} above
 * @property {"top" | "left" | "right" | "next" | "hanging"} link
 * @property {boolean} flipped
 * @property {string} [value]
 * @property {string} [fold]
 * @property {string} [pending]
 * @property {string} [foldAside]
 * @property {string} [pendingAside]
 *
 * @typedef {object} Step Lists only the vertices and nodes that differ from the step before.
 * @property {number} command
 * @property {string} caption
 * @property {Style} style
 * @property {string} layer
 * @property {number[]} focus
 * @property {Vertex[]} vertices
 * @property {EngineNode[]} nodes
 * @property {number[]} gone
 *
 * @typedef {{title: string, engine: string, commands: Command[], steps: Step[]}} Film
 *
 * @typedef {object} State All that there is at one step.
 * @property {Step} step
 * @property {Vertex[]} vertices
 * @property {EngineNode[]} nodes
 * @property {Map<number, EngineNode[]>} below The nodes attached to each, and at NONE the tops.
 * @property {Set<number>} marked
 */

export const NONE = -1;

/**
 * @param {Film} film
 * @param {number} index
 * @returns {State}
 */
export function stateAt(film, index) {
  /** @type {Vertex[]} */
  const vertices = [];
  /** @type {Map<number, EngineNode>} */
  const byId = new Map();
  for (const step of film.steps.slice(0, index + 1)) {
    step.vertices.forEach((vertex) => (vertices[vertex.id] = vertex));
    step.nodes.forEach((node) => byId.set(node.id, node));
    step.gone.forEach((id) => byId.delete(id));
  }
  const step = film.steps[index];
  const nodes = [...byId.values()].sort((a, b) => a.id - b.id);
  const marked = new Set(film.commands[step.command].marked);
  return { step, vertices, nodes, below: d3.group(nodes, (node) => node.above), marked };
}

/**
 * @param {State} state
 * @param {EngineNode} node
 * @param {EngineNode["link"]} link
 */
function childOf(state, node, link) {
  return state.below.get(node.id)?.find((child) => child.link === link);
}

/**
 * Returns the chain, stretch of a path or tour that starts at a node, in order.
 * @param {State} state
 * @param {EngineNode | undefined} node
 * @returns {EngineNode[]}
 */
export function runFrom(state, node) {
  if (!node) return [];
  const run = [...runFrom(state, childOf(state, node, "left")), node];
  for (let next = childOf(state, node, "next"); next; next = childOf(state, next, "next")) {
    run.push(next);
  }
  run.push(...runFrom(state, childOf(state, node, "right")));
  return node.flipped ? run.reverse() : run;
}

/**
 * Returns every whole chain, preferred path or tour.
 * @param {State} state
 */
export function runsOf(state) {
  return state.nodes
    .filter((node) => node.link === "top" || node.link === "hanging")
    .map((top) => runFrom(state, top));
}

/**
 * Returns all chains or tours end to end, each node attached to the one before it.
 * @param {State} state
 * @returns {EngineNode[]}
 */
export function rowOf(state) {
  return d3
    .sort(runsOf(state), (run) => d3.min(run, (node) => node.id))
    .flatMap((run) => run.map((node, i) => /** @type {EngineNode} */ ({ ...node, link: i > 0 ? "next" : "top" })))
    .map((node, i, row) => ({ ...node, above: row[i - 1]?.id ?? NONE }));
}

/**
 * Returns the nodes that the step is about, in the order in which it names them.
 * @param {State} state
 */
export function focusOf(state) {
  return state.step.focus.flatMap((id) => state.nodes.find((node) => node.id === id) ?? []);
}
