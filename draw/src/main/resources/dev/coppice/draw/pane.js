import * as d3 from "d3";
import { FONTS, LINE_HEIGHT } from "./boxes.js";

const MARGIN = 14;
const LARGEST_FIT = 1.25;
const ZOOM_STEP = 1.5;

/** One of the two pictures. It keeps everything in view until its user pans or zooms. */
export class Pane {
  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    this.element = /** @type {SVGSVGElement} */ (section.querySelector("svg"));
    this.svg = d3.select(this.element);
    this.arrow = `${section.id}-arrow`;
    this.svg
      .append("marker")
      .attr("id", this.arrow)
      .attr("viewBox", "0 -4 8 8")
      .attr("refX", 8)
      .attr("markerWidth", 6)
      .attr("markerHeight", 6)
      .attr("orient", "auto")
      .append("path")
      .attr("d", "M0,-4L8,0L0,4");
    const canvas = this.svg.append("g");
    this.tieLayer = canvas.append("g");
    this.boxLayer = canvas.append("g");
    /** @type {import("./boxes.js").Box[]} */
    this.boxes = [];
    this.fits = true;
    this.zoom = /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */ (d3.zoom())
      .scaleExtent([0.005, 6])
      .interpolate(d3.interpolate)
      .on("zoom", (event) => {
        this.fits &&= !event.sourceEvent;
        canvas.attr("transform", event.transform).style("--pixel", `${1 / event.transform.k}px`);
      });
    this.svg.call(this.zoom);
    section.querySelectorAll("button").forEach((button) => {
      button.onclick = () => this.zoomAs(button.dataset.zoom);
    });
  }

  get aspect() {
    return Math.max(1, this.element.clientWidth) / Math.max(1, this.element.clientHeight);
  }

  /** @param {string | undefined} how in, out or fit */
  zoomAs(how) {
    this.fits = how === "fit";
    if (this.fits) this.fit(0);
    else this.zoom.scaleBy(this.svg, how === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
  }

  /**
   * @param {number} right in pixels
   * @param {number} down
   */
  pan(right, down) {
    const { k } = d3.zoomTransform(this.element);
    this.fits = false;
    this.zoom.translateBy(this.svg, -right / k, -down / k);
  }

  /**
   * @param {import("./boxes.js").Box[]} boxes
   * @param {import("./layout.js").Tie[]} ties
   * @param {number} duration of the move, in milliseconds
   */
  draw(boxes, ties, duration) {
    this.boxes = boxes;
    const keyOf = (/** @type {unknown} */ item) => /** @type {{id: number}} */ (item).id;
    const placeOf = (/** @type {import("./boxes.js").Box} */ box) => `translate(${box.x},${box.y})`;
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
    if (this.fits) this.fit(duration);
  }

  /** @param {number} duration */
  fit(duration) {
    const [left = 0, right = 0] = d3.extent(this.boxes.flatMap((b) => [b.x - b.width / 2, b.x + b.width / 2]));
    const [top = 0, bottom = 0] = d3.extent(this.boxes.flatMap((b) => [b.y - b.height / 2, b.y + b.height / 2]));
    const { clientWidth: width, clientHeight: height } = this.element;
    const scale = Math.min(LARGEST_FIT, width / (right - left + 2 * MARGIN), height / (bottom - top + 2 * MARGIN));
    const view = d3.zoomIdentity
      .translate(width / 2, height / 2)
      .scale(scale)
      .translate(-(left + right) / 2, -(top + bottom) / 2);
    this.zoom.transform(duration > 0 ? this.svg.transition().duration(duration) : this.svg, view);
  }
}
