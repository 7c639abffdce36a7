import * as d3 from "d3";

/**
 * @typedef {import("./boxes.js").Box} Box
 * @typedef {import("./layout.js").Size} Size
 */

const MARGIN = 12;
const LEGIBLE = 11 / 12; // the scale at which the smallest label has 11 pixels
const LARGEST_FIT = 1.25;

/** The part of a picture that is in view. */
export class Camera {
  /**
   * @param {SVGSVGElement} element
   * @param {d3.Selection<SVGGElement, unknown, null, undefined>} canvas
   */
  constructor(element, canvas) {
    this.element = element;
    this.svg = d3.select(element);
    /** Whether the user has zoomed or panned. */
    this.isHeld = false;
    this.zoom = /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */ (d3.zoom())
      .scaleExtent([0.005, 6])
      .interpolate(d3.interpolate)
      .on("zoom", (event) => {
        this.isHeld ||= Boolean(event.sourceEvent);
        canvas.attr("transform", event.transform).style("--pixel", `${1 / event.transform.k}px`);
      });
    this.svg.call(this.zoom).on("dblclick.zoom", null);
  }

  /** How much of a picture is in view at the smallest scale that can be read. */
  get room() {
    const inside = (/** @type {number} */ pixels) => Math.max(1, pixels - 2 * MARGIN) / LEGIBLE;
    return { width: inside(this.element.clientWidth), height: inside(this.element.clientHeight) };
  }

  /** @param {Box[]} boxes */
  canRead(boxes) {
    return this.scaleFor(boxes) >= LEGIBLE;
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.isHeld = true;
    this.zoom.scaleBy(this.svg, factor);
  }

  /**
   * @param {number} right in pixels
   * @param {number} down
   */
  pan(right, down) {
    const { k } = d3.zoomTransform(this.element);
    this.isHeld = true;
    this.zoom.translateBy(this.svg, -right / k, -down / k);
  }

  /**
   * @param {Box[]} boxes
   * @param {number} duration
   */
  fit(boxes, duration) {
    this.centre(boxes, this.scaleFor(boxes), duration);
  }

  /**
   * Shows all boxes if they can be read so, and else the first few of some. A user's zoom is kept.
   * @param {Box[]} boxes
   * @param {Box[]} wanted
   * @param {number} duration
   */
  follow(boxes, wanted, duration) {
    if (!this.isHeld && this.canRead(boxes)) return this.fit(boxes, duration);
    const scale = this.isHeld ? d3.zoomTransform(this.element).k : LEGIBLE;
    const first = wanted.filter((_, i) => i === 0 || this.scaleFor(wanted.slice(0, i + 1)) >= Math.min(scale, LARGEST_FIT));
    if (!this.isHeld || !this.shows(first)) this.centre(first, scale, duration);
  }

  /** @param {Box[]} boxes */
  shows(boxes) {
    const { left, right, top, bottom } = boundsOf(boxes);
    const view = d3.zoomTransform(this.element);
    const { clientWidth: width, clientHeight: height } = this.element;
    return view.applyX(left) >= 0 && view.applyX(right) <= width && view.applyY(top) >= 0 && view.applyY(bottom) <= height;
  }

  /** @param {Box[]} boxes */
  scaleFor(boxes) {
    const { left, right, top, bottom } = boundsOf(boxes);
    const { width, height } = this.room;
    return Math.min(LARGEST_FIT, LEGIBLE * Math.min(width / (right - left), height / (bottom - top)));
  }

  /**
   * @param {Box[]} boxes
   * @param {number} scale
   * @param {number} duration
   */
  centre(boxes, scale, duration) {
    const { left, right, top, bottom } = boundsOf(boxes);
    const view = d3.zoomIdentity
      .translate(this.element.clientWidth / 2, this.element.clientHeight / 2)
      .scale(scale)
      .translate(-(left + right) / 2, -(top + bottom) / 2);
    this.zoom.transform(duration > 0 ? this.svg.transition().duration(duration) : this.svg, view);
  }
}

/** @param {Box[]} boxes */
function boundsOf(boxes) {
  const [left = 0, right = 0] = d3.extent(boxes.flatMap((box) => [box.x - box.width / 2, box.x + box.width / 2]));
  const [top = 0, bottom = 0] = d3.extent(boxes.flatMap((box) => [box.y - box.height / 2, box.y + box.height / 2]));
  return { left, right, top, bottom };
}
