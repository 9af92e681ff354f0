// From shapes to pixels. Each pixel is first given the number of its area, so that colours, borders,
// labels and pointing all come from one array, and no seam shows between 30,000 neighbours.
// A grid is {areas, width, height, left, top, scale, ratio}: `areas` holds −1 where there is none.

const LEAST_DOT = 2;
const LARGEST_DOT = 11;

// Each area's surface, its box as left, top, right and bottom, and a function that marks its pixels in a grid.
const readShapes = (packed) => (packed.rings ? readRings(packed) : readDots(packed));

function runningTotals(steps, first = []) {
  const totals = new Int32Array(first.length + steps.length);
  for (let n = 0, total = 0; n < steps.length; n++) totals[first.length + n] = total += steps[n];
  return totals;
}

function readRings(packed) {
  const [x, y] = [packed.across, packed.down].map((steps) => runningTotals(numbers(steps)));
  const [firstRing, firstPoint] = [packed.rings, packed.points].map((sizes) => runningTotals(numbers(sizes), [0]));
  const boxes = emptyBoxes(firstRing.length - 1);
  for (let area = 0; area < firstRing.length - 1; area++) {
    for (let n = firstPoint[firstRing[area]]; n < firstPoint[firstRing[area + 1]]; n++) widen(boxes, area, x[n], y[n], x[n], y[n]);
  }
  const surfaces = new Float64Array(firstRing.length - 1).map((_, area) => {
    let twice = 0;
    for (let ring = firstRing[area]; ring < firstRing[area + 1]; ring++) {
      let signed = 0;
      for (let n = firstPoint[ring], last = firstPoint[ring + 1] - 1; n < firstPoint[ring + 1]; last = n++) signed += x[last] * y[n] - x[n] * y[last];
      twice += Math.abs(signed);
    }
    return twice / 2;
  });
  let crossings = new Int32Array(1024);

  // Finds where the edges cross the middle of each row of pixels, and fills between pairs of crossings.
  function mark(area, { areas, width, height, left, top, scale }) {
    let count = 0;
    for (let ring = firstRing[area]; ring < firstRing[area + 1]; ring++) {
      const end = firstPoint[ring + 1];
      for (let n = firstPoint[ring], last = end - 1; n < end; last = n++) {
        const upper = y[n] < y[last] ? n : last;
        const lower = n + last - upper;
        const from = (y[upper] - top) * scale - 0.5;
        const to = Math.min((y[lower] - top) * scale - 0.5, height);
        for (let row = Math.max(Math.ceil(from), 0); row < to; row++) {
          const along = ((row - from) * (x[lower] - x[upper])) / (y[lower] - y[upper]);
          if (count === crossings.length) crossings = Int32Array.from({ length: 2 * count }, (_, at) => crossings[at]);
          crossings[count++] = row * width + clamp(Math.ceil((x[upper] - left) * scale + along - 0.5), 0, width);
        }
      }
    }
    if (count > 2) crossings.subarray(0, count).sort();
    else if (count && crossings[0] > crossings[1]) [crossings[0], crossings[1]] = [crossings[1], crossings[0]];
    for (let n = 0; n < count; n += 2) for (let at = crossings[n]; at < crossings[n + 1]; at++) areas[at] = area;
  }
  return { surfaces, boxes, mark, areDots: false };
}

function readDots(packed) {
  const [x, y, room] = [packed.x, packed.y, packed.room].map(numbers);
  const boxes = emptyBoxes(x.length);
  room.forEach((far, area) => far > 0 && widen(boxes, area, x[area] - far / 2, y[area] - far / 2, x[area] + far / 2, y[area] + far / 2));
  const least = clamp(90 / Math.sqrt(x.length), LEAST_DOT, 5);

  function mark(area, { areas, width, height, left, top, scale, ratio }) {
    const radius = clamp(0.5 * room[area] * scale, least * ratio, LARGEST_DOT * ratio);
    const [across, down] = [(x[area] - left) * scale, (y[area] - top) * scale - 0.5];
    for (let row = Math.max(Math.ceil(down - radius), 0); row < Math.min(down + radius, height); row++) {
      const half = Math.sqrt(radius ** 2 - (row - down) ** 2);
      const [from, to] = [across - half, across + half].map((end) => row * width + clamp(Math.round(end), 0, width));
      areas.fill(area, from, to);
    }
  }
  return { surfaces: room.map((far) => far ** 2 || 0), boxes, mark, areDots: true };
}

function emptyBoxes(count) {
  const boxes = new Float64Array(4 * count).fill(Infinity);
  for (let n = 2; n < boxes.length; n += 4) boxes[n] = boxes[n + 1] = -Infinity;
  return boxes;
}

function widen(boxes, n, left, top, right, bottom) {
  if (left < boxes[4 * n]) boxes[4 * n] = left;
  if (top < boxes[4 * n + 1]) boxes[4 * n + 1] = top;
  if (right > boxes[4 * n + 2]) boxes[4 * n + 2] = right;
  if (bottom > boxes[4 * n + 3]) boxes[4 * n + 3] = bottom;
}

function markAreas(grid, { boxes, mark }) {
  const spare = (LARGEST_DOT * grid.ratio) / grid.scale;
  const [left, right] = [grid.left - spare, grid.left + grid.width / grid.scale + spare];
  const [top, bottom] = [grid.top - spare, grid.top + grid.height / grid.scale + spare];
  grid.areas.fill(-1);
  for (let n = 0; n < boxes.length; n += 4) {
    if (boxes[n] < right && boxes[n + 1] < bottom && boxes[n + 2] > left && boxes[n + 3] > top) mark(n / 4, grid);
  }
}

// A colour such as "#1c2733", as the four bytes of a pixel.
const pixelOf = (colour) => new Int32Array(Uint8Array.from([...colour.match(/\w\w/g), "ff"], (byte) => parseInt(byte, 16)).buffer)[0];

const HATCHED = 0;
const [PAPER, HATCHING, INK] = ["#ffffff", "#9aa3ad", "#1c2733"].map(pixelOf);

// `fills` has each area's pixel. `borderBetween` gives the strength of the line between two areas, from 0 to 1.
function paint(pixels, grid, fills, borderBetween) {
  const { areas, width, height, ratio } = grid;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      const fill = areas[at] < 0 ? PAPER : fills[areas[at]];
      pixels[at] = fill !== HATCHED ? fill : (row + column) % (5 * ratio) < ratio ? HATCHING : PAPER;
    }
  }
  paintBorders(pixels, grid, borderBetween);
}

// A strong line is dark and two pixels wide. A faint one is pale where the colour under it is dark.
function paintBorders(pixels, { areas, width, height, ratio }, borderBetween) {
  const [isDone, weight] = [new Uint8Array(areas.length), Math.min(ratio / 1.6, 1)];
  const tint = (at, strength, pen) => {
    if (!isDone[at]++) pixels[at] = mixed(pixels[at], pen, strength * weight);
  };
  const border = (one, other) => {
    const strength = borderBetween(areas[one], areas[other]);
    const isStrong = strength > 0.5;
    if (strength) tint(one, strength, isStrong || ((pixels[one] >> 8) & 255) > 128 ? INK : PAPER);
    if (isStrong && ratio > 1) tint(other, strength, INK);
  };
  for (let row = 1; row < height; row++) {
    for (let at = row * width + 1, end = (row + 1) * width; at < end; at++) {
      if (areas[at] !== areas[at - 1]) border(at, at - 1);
      if (areas[at] !== areas[at - width]) border(at, at - width);
    }
  }
}

function mixed(one, other, share) {
  let pixel = 255 << 24;
  for (let shift = 0; shift < 24; shift += 8) pixel |= (((one >> shift) & 255) * (1 - share) + ((other >> shift) & 255) * share) << shift;
  return pixel;
}
