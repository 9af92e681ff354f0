// What is drawn over the map's colours: the names of places, and the outlines of the chosen ones.

const SAMPLING = 5; // CSS pixels
const MOST_LABELS = 40;
const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';

const covers = (one, other) => Math.abs(one.x - other.x) < (one.width + other.width) / 2 + 10 && Math.abs(one.y - other.y) < 20;

// Each name goes in the middle of the part of its place that is in view, if it fits and covers no other.
function placeLabels(map) {
  const pen = map.marks.getContext("2d");
  const labels = [];
  // Among dots, a parent's name would seem to be that of the dot beside it.
  for (const level of map.shapes.areDots ? [map.level] : map.layers) {
    const isParent = level !== map.level;
    const isDot = map.shapes.areDots && level.key === "area";
    const font = `${isParent ? "600 12px" : "11px"} ${FONT}`;
    pen.font = font;
    for (const { at, x, y, size, isInside } of partsInView(map, level).slice(0, 4 * MOST_LABELS)) {
      const text = nameOf({ level, at });
      const label = { text, font, x, y: isDot ? y + size / 2 + 8 : y, width: pen.measureText(text).width };
      const room = isDot ? 2 * map.sizesOf(level)[at] * map.view.scale : isParent ? 1.8 * size : isLandmark(level) ? 1.1 * size : 0.6 * size;
      const isOnMap = Math.abs(x - map.width / 2) + label.width / 2 < map.width / 2 && Math.abs(label.y - map.height / 2) < map.height / 2 - 8;
      const fits = room > Math.max(label.width, isParent && !level.isRegion ? 130 : 60) && isOnMap && (isInside || map.shapes.areDots);
      const isEverywhere = isParent && level.isRegion && size ** 2 > (map.width * map.height) / 2;
      if (fits && !isEverywhere && labels.length < MOST_LABELS && !labels.some((other) => covers(label, other))) labels.push(label);
    }
  }
  return labels;
}

// The middle and the size of each place's pixels, from the largest.
function partsInView({ grid: { areas, width, height, ratio } }, level) {
  const [places, step] = [numbers(level.ofArea), SAMPLING * ratio];
  const [count, across, down] = [0, 0, 0].map(() => new Float64Array(level.codes.length));
  for (let y = 0; y < height; y += step) {
    for (let x = 0; x < width; x += step) {
      const at = areas[y * width + x] < 0 ? -1 : places[areas[y * width + x]];
      if (at >= 0) (count[at] += 1), (across[at] += x), (down[at] += y);
    }
  }
  const parts = [];
  count.forEach((samples, at) => {
    if (samples < 4) return;
    const [x, y] = [across[at] / samples, down[at] / samples].map(Math.round);
    parts.push({ at, x: x / ratio, y: y / ratio, size: Math.sqrt(samples) * SAMPLING, isInside: places[areas[y * width + x]] === at });
  });
  return parts.sort((one, other) => other.size - one.size);
}

// The chosen dot always has its name, in place of any that it would cover.
function withChosen(labels, map, place) {
  const box = place && map.shapes.areDots && place.level.key === "area" && map.boxOf(place);
  if (!box) return labels;
  const [x, y] = map.toScreen((box[0] + box[2]) / 2, (box[1] + box[3]) / 2);
  const own = { text: nameOf(place), font: `600 12px ${FONT}`, x, y: y + LARGEST_DOT + 10, width: 8 * nameOf(place).length };
  return [...labels.filter((label) => !covers(label, own)), own];
}

function drawLabels(pen, labels) {
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 3 });
  Object.assign(pen, { strokeStyle: "#ffffffd9", fillStyle: "#1c2733" });
  for (const { text, font, x, y } of labels) {
    pen.font = font;
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  }
}

// A dark line in a white one, along the place's outermost pixels. A place too small to see gets a ring.
function drawOutline(pen, map, place, thickness) {
  const box = map.boxOf(place);
  if (!box) return;
  const { areas, width, height, ratio } = map.grid;
  const [[left, top], [right, bottom]] = [map.toScreen(box[0], box[1]), map.toScreen(box[2], box[3])];
  const places = numbers(place.level.ofArea);
  const isIn = (at) => areas[at] >= 0 && places[areas[at]] === place.at;
  const span = (from, to, most) => [from - LARGEST_DOT - 1, to + LARGEST_DOT + 1].map((end) => clamp(Math.round(end * ratio), 1, most - 1));
  const [columns, rows, edge] = [span(left, right, width), span(top, bottom, height), []];
  for (let y = rows[0]; y < rows[1]; y++) {
    for (let x = columns[0], at = y * width + x; x < columns[1]; x++, at++) {
      if (isIn(at) && !(isIn(at - 1) && isIn(at + 1) && isIn(at - width) && isIn(at + width))) edge.push([(x + 0.5) / ratio, (y + 0.5) / ratio]);
    }
  }
  for (const [colour, wide] of [["white", thickness + 2.4], ["#111a22", thickness]]) {
    Object.assign(pen, { fillStyle: colour, strokeStyle: colour, lineWidth: wide });
    if (Math.max(right - left, bottom - top) < 7) {
      pen.beginPath();
      pen.arc((left + right) / 2, (top + bottom) / 2, 8, 0, 2 * Math.PI);
      pen.stroke();
    } else for (const [x, y] of edge) pen.fillRect(x - wide / 2, y - wide / 2, wide, wide);
  }
}
