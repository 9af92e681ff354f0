// The data that report/explorer packs: levels of places, and indicators with a series for each stratum.
// A place is {level, at}. Figures are whole numbers until they are written: 83.4 is 834 with one digit.

let data, bytes;

async function loadData() {
  data = JSON.parse(byId("explorer-contents").textContent);
  const text = atob(byId("explorer-numbers").textContent);
  const packed = new Uint8Array(text.length);
  for (let n = 0; n < text.length; n++) packed[n] = text.charCodeAt(n);
  const stream = new Response(packed).body.pipeThrough(new DecompressionStream("deflate"));
  bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  for (const parent of data.levels.flatMap((level) => level.parents)) parent.level = data.levels[parent.level];
  for (const indicator of data.indicators) {
    indicator.level = data.levels[indicator.level] ?? null;
    for (const series of indicator.series) series.indicator = indicator;
  }
  data.curves = data.indicators.filter((indicator) => indicator.ages.length);
  data.measures = data.indicators.filter((indicator) => !indicator.ages.length);
}

// An array of the pack, with NaN for a gap.
const numbers = remembered(([start, length, width, least]) => {
  const values = new Float64Array(length);
  for (let plane = 0; plane < width; plane++) {
    const [from, worth] = [start + plane * length, 256 ** plane];
    for (let n = 0; n < length; n++) values[n] += bytes[from + n] * worth;
  }
  for (let n = 0; n < length; n++) values[n] = values[n] ? values[n] - 1 + least : NaN;
  return values;
});

const codeOf = ({ level, at }) => level.codes[at];
const nameOf = ({ level, at }) => level.names?.[at] || level.codes[at];
const isSame = (one, other) => one?.level === other?.level && one?.at === other?.at;
const isLandmark = (level) => level.isRegion || Boolean(level.names);
// A bare code says what it is the code of.
const titleOf = (place) => (isLandmark(place.level) ? nameOf(place) : `${capital(place.level.noun)} ${nameOf(place)}`);

// What tells a measure from the others, as "Age-standardised death rate (modelled), by area, ages 0–74".
function describe({ name, isModelled, level, series }) {
  const fixed = series[0].labels.filter((label, n) => series.every((other) => other.labels[n] === label));
  return [name + (isModelled ? " (modelled)" : ""), `by ${level.noun}`, ...fixed].join(", ");
}

// From the smallest to the largest.
function parentsOf({ level, at }) {
  return level.parents.map((parent) => ({ level: parent.level, at: numbers(parent.places)[at] })).filter((p) => p.at >= 0);
}

const whereIs = (place) => parentsOf(place).filter((parent) => isLandmark(parent.level)).map(nameOf).join(", ");

// The places of a level that lie in a parent, or all of them.
function placesIn(level, parent) {
  const all = [...level.codes.keys()];
  if (!parent) return all;
  const parents = numbers(level.parents.find((each) => each.level === parent.level).places);
  return all.filter((at) => parents[at] === parent.at);
}

function figureOf(series, at) {
  const read = (name) => (series[name] ? numbers(series[name])[at] : NaN);
  const value = read("value");
  const note = series.indicator.notes[read("note") || 0];
  return { value, lower: value - read("below"), upper: value + read("above"), side: read("side"), note };
}

// The series that measures the same thing for the same people at another level. The nation's level is null.
function twinOf(series, level) {
  if (series.indicator.level === level) return series;
  const there = data.indicators.filter((indicator) => indicator.level === level);
  return there.flatMap((indicator) => indicator.series).find((other) => other.kind === series.kind);
}

// Of some series, the most like a given one. A tie goes to the latest time, and then to the first.
function closestTo(series, choices) {
  const likeness = (other) =>
    16 * (other.indicator.label === series.indicator.label) +
    4 * other.labels.filter((label) => series.labels.includes(label)).length +
    2 * (other.indicator.topic === series.indicator.topic) +
    (other.time === series.time) +
    (other.time === other.indicator.series.at(-1).time) / 2;
  return choices.reduce((best, other) => (likeness(other) > likeness(best) ? other : best), choices[0]);
}

const overTime = (series) => series.indicator.series.filter((other) => other.labels.every((label, n) => label === series.labels[n]));

function sortedValues(series, places) {
  const values = numbers(series.value);
  return Float64Array.from(places.map((at) => values[at]).filter((value) => !isNaN(value))).sort();
}

function quantile(sorted, share) {
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}

function written(value, { digits }, more = 0) {
  if (isNaN(value)) return "–";
  const places = { minimumFractionDigits: digits + more, maximumFractionDigits: digits + more };
  return (Math.round(value * 10 ** more) / 10 ** (digits + more) + 0).toLocaleString("en", places).replace("-", "−");
}

const intervalOf = ({ lower, upper }, indicator) => (isNaN(lower + upper) ? "" : `${written(lower, indicator)} to ${written(upper, indicator)}`);

// What places are compared with, as "the median area (83.4)" or "100".
function comparatorOf({ comparator, centre, indicator }) {
  const figure = written(centre, indicator);
  return comparator ? `${comparator} (${figure})` : figure;
}

function verdictOn({ side }, series) {
  if (isNaN(side)) return "";
  return `${["Clearly below", "Not clearly different from", "Clearly above"][side + 1]} ${comparatorOf(series)}`;
}
