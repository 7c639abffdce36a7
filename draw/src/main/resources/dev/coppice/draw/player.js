import { Colouring } from "./boxes.js";
import { stateAt } from "./film.js";
import { Pane } from "./pane.js";
import { enginePicture, treePicture } from "./pictures.js";

const STEP_MILLISECONDS = 1400;
const MOVE_MILLISECONDS = 550;
const PAN_PIXELS = 60;
const MARKING = "Yellow and underlined: what the command is about. Outlined: this step.";

/** By style: the engine's heading, the tree's legend, and the engine's. */
const WORDING = {
  chains: [
    "The array of chains",
    "Thick: heavy chains. Dashed: light edges.",
    "Each cell has its position, its vertex and the value. Joined cells are one chain.",
  ],
  splay_trees: [
    "Splay trees",
    "Thick: preferred paths. Dashed: other edges.",
    "Each node has its value and the fold of its splay subtree. Italic: pending. Arrows: path-parent pointers.",
  ],
  clusters: [
    "Clusters",
    "Thick: preferred paths. Dashed: other edges.",
    "Each node has the ends of its cluster, its value, and the folds of the path and of what hangs aside. Italic: pending.",
  ],
  tours: [
    "Euler tours",
    "Thick: both ends are in one piece of a tour.",
    "Each vertex comes once, and each edge once in either direction. Joined cells are one tour, or a piece of one.",
  ],
};

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
/** @type {import("./film.js").Film} */
const film = JSON.parse(byId("film").textContent ?? "");
const last = film.steps.length - 1;
const ends = [...film.steps.keys()].filter((i) => film.steps[i].command !== film.steps[i + 1]?.command);
const [tree, engine] = [new Pane(byId("tree")), new Pane(byId("engine"))];
let current = 0;
let timer = 0;

/**
 * @param {string} selector
 * @param {string} text
 */
function write(selector, text) {
  /** @type {Element} */ (document.querySelector(selector)).textContent = text;
}

/** @param {import("./film.js").Step} step */
function describe(step) {
  const command = film.commands[step.command];
  const [heading, treeLegend, engineLegend] = WORDING[step.style];
  write("#engine h2", step.style === "chains" ? heading : `${heading}, for the ${step.layer}`);
  write("#tree .legend", last > 0 ? `${treeLegend} ${MARKING}` : treeLegend);
  write("#engine .legend", engineLegend);
  write("#command", command.text);
  write("#answer", !ends.includes(current) ? "" : command.failed ? "error" : command.answer);
  write("#caption", step.caption);
  write("#position", `command ${step.command} of ${ends.length - 1}, step ${current} of ${last}`);
  slider.value = String(current);
  byId("previous-step").ariaDisabled = byId("previous-command").ariaDisabled = String(current === 0);
  byId("next-step").ariaDisabled = byId("next-command").ariaDisabled = String(current === last);
}

/**
 * @param {number} index
 * @param {boolean} moves
 */
function show(index, moves) {
  current = Math.max(0, Math.min(last, index));
  const state = stateAt(film, current);
  describe(state.step);
  const isStill = !moves || matchMedia("(prefers-reduced-motion: reduce)").matches;
  const duration = isStill ? 0 : MOVE_MILLISECONDS / Number(speed.value);
  const colouring = new Colouring(state);
  tree.draw(treePicture(state, colouring), duration);
  engine.draw(enginePicture(state, colouring), duration);
}

function pause() {
  clearTimeout(timer);
  timer = 0;
  write("#play", "Play");
}

function play() {
  show(current === last ? 0 : current + 1, true);
  write("#play", "Pause");
  timer = window.setTimeout(play, STEP_MILLISECONDS / Number(speed.value));
  if (current === last) pause();
}

/** @param {number} index */
function goTo(index) {
  pause();
  show(index, true);
}

/** @param {(pane: Pane) => void} action for the picture that has the focus, or else both */
function forPanes(action) {
  const focused = [tree, engine].filter((pane) => pane.section.contains(document.activeElement));
  (focused.length > 0 ? focused : [tree, engine]).forEach(action);
}

function switchTheme() {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

const buttons = {
  "previous-command": () => goTo(ends.filter((end) => end < current).pop() ?? 0),
  "previous-step": () => goTo(current - 1),
  play: () => (timer ? pause() : play()),
  "next-step": () => goTo(current + 1),
  "next-command": () => goTo(ends.find((end) => end > current) ?? last),
  theme: switchTheme,
};

/** @type {Record<string, (() => void) | undefined>} */
const keys = {
  arrowup: buttons["previous-command"],
  arrowleft: buttons["previous-step"],
  " ": buttons.play,
  arrowright: buttons["next-step"],
  arrowdown: buttons["next-command"],
  home: () => goTo(0),
  end: () => goTo(last),
  "+": () => forPanes((pane) => pane.zoomAs("in")),
  "=": () => forPanes((pane) => pane.zoomAs("in")),
  "-": () => forPanes((pane) => pane.zoomAs("out")),
  0: () => forPanes((pane) => pane.zoomAs("all")),
  f: () => forPanes((pane) => pane.zoomAs("follow")),
  w: () => forPanes((pane) => pane.camera.pan(0, -PAN_PIXELS)),
  a: () => forPanes((pane) => pane.camera.pan(-PAN_PIXELS, 0)),
  s: () => forPanes((pane) => pane.camera.pan(0, PAN_PIXELS)),
  d: () => forPanes((pane) => pane.camera.pan(PAN_PIXELS, 0)),
};

document.onkeydown = (event) => {
  const action = keys[event.key.toLowerCase()];
  const isTaken = /** @type {Element} */ (event.target).matches(event.key === " " ? "select, button, summary, .fold" : "select");
  if (action && !isTaken && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
};
Object.entries(buttons).forEach(([id, action]) => (byId(id).onclick = action));
slider.max = String(last);
slider.oninput = () => goTo(Number(slider.value));
window.onresize = () => show(current, false);
byId("controls").hidden = byId("now").hidden = last === 0;
document.title = `${film.title} on ${film.engine}`;
write("#title", document.title);
show(0, false);
