// The map: which part of it is in view, and its colours, borders, names and outlines.
// A view is {x, y, scale}: the point in the middle, and the CSS pixels to a step of the shapes' grid.

const MARGIN = 0.94;
const SHARP = 2; // the pixels drawn for each CSS pixel, once the map is still
const SETTLING = 120; // milliseconds
const READABLE = 64; // the CSS pixels across a place that was flown to
const REACH = 14; // how far from a dot or an island a finger may land

class AreaMap {
  constructor(frame, shapes) {
    Object.assign(this, { frame, shapes, outlined: [], onDrawn: () => {} });
    [this.base, this.marks] = frame.querySelectorAll("canvas");
    this.boxesOf = remembered((level) => this.boxesBy(numbers(level.ofArea), level.codes.length));
    this.sizesOf = remembered((level) => {
      const surfaces = new Float64Array(level.codes.length);
      numbers(level.ofArea).forEach((at, area) => at >= 0 && (surfaces[at] += shapes.surfaces[area]));
      return surfaces.map(Math.sqrt);
    });
    this.whole = this.boxesBy(new Int32Array(shapes.boxes.length / 4), 1);
    this.measure();
    this.view = this.fitted(this.whole);
    new ResizeObserver(() => this.resize()).observe(frame);
  }

  boxesBy(places, count) {
    const [boxes, own] = [emptyBoxes(count), this.shapes.boxes];
    places.forEach((at, n) => at >= 0 && widen(boxes, at, own[4 * n], own[4 * n + 1], own[4 * n + 2], own[4 * n + 3]));
    return boxes;
  }

  boxOf({ level, at }) {
    const box = this.boxesOf(level).subarray(4 * at, 4 * at + 4);
    return isFinite(box[0]) ? box : null;
  }

  measure() {
    [this.width, this.height] = [this.frame.clientWidth || 1, this.frame.clientHeight || 1];
  }

  resize() {
    const { clientWidth, clientHeight } = this.frame;
    if (!clientWidth || (clientWidth === this.width && clientHeight === this.height)) return;
    const wasWhole = this.zoom < 1.01;
    this.measure();
    this.moveTo(wasWhole ? this.fitted(this.whole) : this.view);
  }

  fitted([left, top, right, bottom]) {
    const scale = MARGIN * Math.min(this.width / (right - left || 1), this.height / (bottom - top || 1));
    return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
  }

  get zoom() {
    return this.view.scale / this.fitted(this.whole).scale;
  }

  // The view is kept over the country, and no closer than the shapes' own detail.
  allowed({ x, y, scale }) {
    const [left, top, right, bottom] = this.whole;
    return { x: clamp(x, left, right), y: clamp(y, top, bottom), scale: clamp(scale, this.fitted(this.whole).scale, 2) };
  }

  toScreen(x, y) {
    return [this.width / 2 + (x - this.view.x) * this.view.scale, this.height / 2 + (y - this.view.y) * this.view.scale];
  }

  moveTo(view) {
    this.flight = null;
    this.view = this.allowed(view);
    this.redraw(1);
  }

  panBy(across, down) {
    const { x, y, scale } = this.view;
    this.moveTo({ x: x - across / scale, y: y - down / scale, scale });
  }

  // The point at `across` and `down` stays where it is.
  zoomBy(factor, across = this.width / 2, down = this.height / 2) {
    const { x, y, scale } = this.view;
    const next = this.allowed({ x, y, scale: scale * factor }).scale;
    const shift = 1 / scale - 1 / next;
    this.moveTo({ x: x + (across - this.width / 2) * shift, y: y + (down - this.height / 2) * shift, scale: next });
  }

  // A place that is drawn in one colour is shown among its neighbours; a parent of such places fills the map.
  flyToPlace(place) {
    const box = this.boxOf(place);
    if (!box) return;
    const view = this.fitted(box);
    const isParent = place.level.codes.length < this.level.codes.length;
    const readable = (this.shapes.areDots ? READABLE / 2 : READABLE) / this.sizesOf(place.level)[place.at];
    this.flyTo({ ...view, scale: isParent ? view.scale / 1.1 : clamp(readable, view.scale / 16, view.scale / 1.1) });
  }

  flyTo(view) {
    const [from, to] = [this.view, this.allowed(view)];
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return this.moveTo(to);
    const [start, apart] = [performance.now(), Math.hypot(to.x - from.x, to.y - from.y) / this.width];
    // The flight rises until both ends would be in view, and crosses most of the ground while it is high.
    const rise = Math.max(0, Math.log(apart * Math.sqrt(from.scale * to.scale)));
    const scaleAt = (t) => from.scale * (to.scale / from.scale) ** t * Math.exp(-rise * Math.sin(Math.PI * t));
    const ground = (t) => Array.from({ length: 40 }, (_, n) => t / scaleAt((t * (n + 0.5)) / 40)).reduce((a, b) => a + b);
    this.flight = () => {
      const elapsed = Math.min((performance.now() - start) / (700 + 150 * rise), 1);
      const t = (1 - Math.cos(Math.PI * elapsed)) / 2;
      const gone = ground(t) / ground(1);
      this.view = this.allowed({ x: from.x + (to.x - from.x) * gone, y: from.y + (to.y - from.y) * gone, scale: scaleAt(t) });
      if (elapsed === 1) this.flight = null;
    };
    this.redraw(1);
  }

  // `colours` has the pixel of each place of the level.
  colour(level, colours) {
    this.level = level;
    this.fills = Int32Array.from(numbers(level.ofArea), (at) => (at < 0 ? HATCHED : colours[at]));
    this.redraw(SHARP);
  }

  // A moving map is drawn coarsely, once a frame, and sharply when it comes to rest.
  redraw(ratio) {
    this.frame.setAttribute("aria-busy", "true");
    clearTimeout(this.settling);
    cancelAnimationFrame(this.waiting);
    this.waiting = requestAnimationFrame(() => {
      this.flight?.();
      this.draw(this.flight ? 1 : ratio);
      if (this.flight) this.redraw(1);
      else if (ratio < SHARP) this.settling = setTimeout(() => this.redraw(SHARP), SETTLING);
      else this.frame.setAttribute("aria-busy", "false");
    });
  }

  draw(ratio) {
    const [width, height, scale] = [this.width * ratio, this.height * ratio, this.view.scale * ratio];
    const isResized = this.grid?.width !== width || this.grid.height !== height;
    if (isResized) {
      Object.assign(this.base, { width, height });
      this.image = new ImageData(width, height);
    }
    const areas = isResized ? new Int32Array(width * height) : this.grid.areas;
    this.grid = { areas, width, height, scale, ratio, left: this.view.x - width / 2 / scale, top: this.view.y - height / 2 / scale };
    markAreas(this.grid, this.shapes);
    paint(new Int32Array(this.image.data.buffer), this.grid, this.fills, this.borders());
    this.base.getContext("2d").putImageData(this.image, 0, 0);
    this.labels = placeLabels(this);
    this.frame.classList.toggle("zoomed", this.zoom > 1.01);
    this.drawMarks();
    this.onDrawn();
  }

  // The shown level and the named levels above it, from the largest.
  get layers() {
    return [this.level, ...this.level.parents.map((parent) => parent.level).filter(isLandmark)].reverse();
  }

  // A border fades in as the places on both sides of it grow large enough to be told apart.
  borders() {
    if (this.shapes.areDots) return () => 0.45;
    const layers = this.layers.map((level) => {
      const [strongest, appears] = level === this.level ? [0.4, 3] : level.isRegion ? [0.75, 0] : [0.75, 28];
      const fade = (size) => (appears ? clamp((size * this.view.scale - appears) / (2 * appears), 0, 1) : 1) * strongest || 0;
      return { places: numbers(level.ofArea), strengths: this.sizesOf(level).map(fade) };
    });
    return (one, other) => {
      if (one < 0 || other < 0) return 0.5;
      let most = 0;
      for (let n = 0; n < layers.length; n++) {
        const { places, strengths } = layers[n];
        if (places[one] !== places[other]) most = Math.max(most, Math.min(strengths[places[one]], strengths[places[other]]) || 0);
      }
      return most;
    };
  }

  // The shown place at a point, or else the nearest within reach.
  placeAt(across, down) {
    const { areas, width, height, ratio } = this.grid;
    const [column, row, reach] = [across, down, REACH].map((length) => Math.floor(length * ratio));
    let [area, nearest] = [-1, reach ** 2];
    for (let y = Math.max(row - reach, 0); y < Math.min(row + reach, height); y++) {
      for (let x = Math.max(column - reach, 0); x < Math.min(column + reach, width); x++) {
        const far = (x - column) ** 2 + (y - row) ** 2;
        if (far < nearest && areas[y * width + x] >= 0) [area, nearest] = [areas[y * width + x], far];
      }
    }
    const at = numbers(this.level.ofArea)[area];
    return at >= 0 ? { level: this.level, at } : null;
  }

  outline(chosen, pointed) {
    if (isSame(chosen, this.outlined[0]) && isSame(pointed, this.outlined[1])) return;
    this.outlined = [chosen, pointed];
    if (this.grid) this.drawMarks();
  }

  drawMarks() {
    Object.assign(this.marks, { width: this.width * SHARP, height: this.height * SHARP });
    const pen = this.marks.getContext("2d");
    pen.scale(SHARP, SHARP);
    const [chosen, pointed] = this.outlined;
    if (pointed && !isSame(pointed, chosen)) drawOutline(pen, this, pointed, 1.2);
    if (chosen) drawOutline(pen, this, chosen, 2.2);
    drawLabels(pen, withChosen(this.labels, this, chosen));
  }
}
