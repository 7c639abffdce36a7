import * as d3 from "d3";
import { FONTS, LINE_HEIGHT } from "./boxes.js";
import { Camera } from "./camera.js";
import { folded, nearestFirst } from "./folds.js";

/**
 * @typedef {import("./boxes.js").Box} Box
 *
 * @typedef {object} Picture
 * @property {Box[]} boxes
 * @property {import("./layout.js").Layout} layOut
 * @property {number[]} focus The boxes of this step, which are never folded.
 * @property {number[]} context Those that are the last to be folded.
 */

const ZOOM_STEP = 1.5;
const OPENED_AT_ONCE = 8;

/** One of the two pictures. It shows as much around the step as can be read, and folds the rest. */
export class Pane {
  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    this.element = /** @type {SVGSVGElement} */ (section.querySelector("svg"));
    const svg = d3.select(this.element);
    this.arrow = `${section.id}-arrow`;
    svg
      .append("marker")
      .attr("id", this.arrow)
      .attr("viewBox", "0 -4 8 8")
      .attr("refX", 8)
      .attr("markerWidth", 6)
      .attr("markerHeight", 6)
      .attr("orient", "auto")
      .append("path")
      .attr("d", "M0,-4L8,0L0,4");
    const canvas = svg.append("g");
    this.tieLayer = canvas.append("g");
    this.boxLayer = canvas.append("g");
    this.camera = new Camera(this.element, canvas);
    /** @type {Picture} */
    this.picture = { boxes: [], layOut: () => [], focus: [], context: [] };
    this.showsAll = false;
    /** @type {number[]} the boxes that the user has taken out of folds */
    this.opened = [];
    section.querySelectorAll("button").forEach((button) => {
      button.onclick = () => this.zoomAs(button.dataset.zoom);
    });
  }

  /** @param {string | undefined} how in, out, all or follow */
  zoomAs(how) {
    if (how === "in" || how === "out") return this.camera.zoomBy(how === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
    this.showsAll = how === "all";
    this.opened = [];
    this.camera.isHeld = false;
    this.section.querySelectorAll("[aria-pressed]").forEach((button) => {
      button.ariaPressed = String(button.getAttribute("data-zoom") === how);
    });
    this.draw(this.picture, 0);
  }

  /** @param {Box} fold */
  open(fold) {
    const hidden = new Set(fold.hidden);
    const nearest = this.order().filter((id) => hidden.has(id)).slice(0, OPENED_AT_ONCE);
    this.opened.push(...nearest);
    this.draw(this.picture, 0, nearest);
    this.element.focus();
  }

  /**
   * @param {Picture} picture
   * @param {number} duration of the move, in milliseconds
   * @param {number[]} wanted what to bring into view
   */
  draw(picture, duration, wanted = [...picture.focus, ...picture.context]) {
    this.picture = picture;
    const order = this.order();
    const { boxes, ties } = this.arrange(this.showsAll ? order : [...this.readable(order), ...this.opened]);
    this.paint(boxes, ties, duration);
    const inView = (wanted.length > 0 ? wanted : order.slice(0, 1)).flatMap((id) => boxes.find((box) => box.id === id) ?? []);
    if (this.showsAll && !this.camera.isHeld) this.camera.fit(boxes, duration);
    else this.camera.follow(boxes, inView, duration);
  }

  order() {
    return nearestFirst(this.picture.boxes, [...this.picture.focus, ...this.picture.context]);
  }

  /**
   * Finds, by bisection, how many of the nearest boxes fit the pane at a size that can be read.
   * @param {number[]} order
   */
  readable(order) {
    const fits = (/** @type {number} */ count) => this.camera.canRead(this.arrange(order.slice(0, count)).boxes);
    if (fits(order.length)) return order;
    let [enough, tooMany] = [Math.max(1, this.picture.focus.length), order.length];
    while (tooMany - enough > 1) {
      const middle = (enough + tooMany) >> 1;
      [enough, tooMany] = fits(middle) ? [middle, tooMany] : [enough, middle];
    }
    return order.slice(0, enough);
  }

  /** @param {number[]} kept */
  arrange(kept) {
    const boxes = folded(this.picture.boxes, new Set(kept));
    return { boxes, ties: this.picture.layOut(boxes, this.camera.room) };
  }

  /**
   * @param {Box[]} boxes
   * @param {import("./layout.js").Tie[]} ties
   * @param {number} duration
   */
  paint(boxes, ties, duration) {
    const keyOf = (/** @type {unknown} */ item) => /** @type {{id: number}} */ (item).id;
    const placeOf = (/** @type {Box} */ box) => `translate(${box.x},${box.y})`;
    const paths = this.tieLayer
      .selectAll("path")
      .data(ties, keyOf)
      .join((enter) => enter.append("path").attr("d", (tie) => tie.path))
      .attr("class", (tie) => `tie ${tie.classes}`)
      .attr("marker-end", (tie) => (tie.pointer ? `url(#${this.arrow})` : null));
    const groups = this.boxLayer
      .selectAll("g")
      .data(boxes, keyOf)
      .join((enter) => enter.append("g").attr("transform", placeOf).call((g) => g.append("title")).call((g) => g.append("rect")))
      .attr("class", (box) => `box ${box.colour} ${box.classes}`);
    groups
      .filter((box) => box.hidden.length > 0)
      .attr("tabindex", 0)
      .attr("role", "button")
      .on("click", (_, fold) => this.open(fold))
      .on("keydown", (event, fold) => ["Enter", " "].includes(event.key) && this.open(fold));
    groups.select("title").text((box) => box.hint);
    groups
      .select("rect")
      .attr("rx", 5)
      .attr("x", (box) => -box.width / 2)
      .attr("y", (box) => -box.height / 2)
      .attr("width", (box) => box.width)
      .attr("height", (box) => box.height);
    groups
      .selectAll("text")
      .data((box) => box.lines)
      .join("text")
      .attr("class", (line) => line.role)
      .style("font", (line) => FONTS[line.role])
      .attr("y", (_, i, all) => (i - (all.length - 1) / 2) * LINE_HEIGHT)
      .text((line) => line.text);
    if (duration > 0) {
      paths.transition().duration(duration).attr("d", (tie) => tie.path);
      groups.transition().duration(duration).attr("transform", placeOf);
    } else {
      paths.interrupt().attr("d", (tie) => tie.path);
      groups.interrupt().attr("transform", placeOf);
    }
  }
}
