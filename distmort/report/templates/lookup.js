// The page's script, chiefly the area look-up. Text from the data only ever enters the page as text nodes.
"use strict";

const MOST_MATCHES = 12;
const byId = (id) => document.getElementById(id);
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
let data, places;

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), className ? { className } : {});
  made.append(...children);
  return made;
}

// The data is read when it is first needed, so that a large page opens at once.
function load() {
  data = JSON.parse(byId("places").textContent);
  places = Object.entries(data.levels).flatMap(([key, level]) =>
    level.codes.map((code, at) => {
      const name = level.names[at];
      const within = level.within.map((parent) => parent.labels[parent.index[at]]);
      if (level.region) within.push(level.region.names[level.region.index[at]]);
      const where = within.filter(Boolean).join(", ");
      const keys = [folded(code), folded(name)];
      return { key, level, at, code, name, where, keys, text: ` ${keys.join(" ")}`, around: ` ${folded(where)}` };
    }),
  );
}

// Whole codes or names come first, then their beginnings, their parts, and the places within.
function search(query) {
  const words = query.split(/\s+/).map((word) => ` ${word}`);
  const ranks = [[], [], [], []];
  for (const place of places) {
    if (place.keys.includes(query)) ranks[0].push(place);
    else if (place.keys.some((key) => key.startsWith(query))) ranks[1].push(place);
    else if (place.text.includes(query) || words.every((word) => place.text.includes(word))) ranks[2].push(place);
    else if (words.every((word) => place.text.includes(word) || place.around.includes(word))) ranks[3].push(place);
  }
  return { exact: ranks[0], all: ranks.flat() };
}

function onInput() {
  if (!places) load();
  const query = folded(byId("query").value.trim());
  const { exact, all } = query ? search(query) : { exact: [], all: [] };
  const only = exact.length === 1 ? exact[0] : all.length === 1 ? all[0] : null;
  const listed = all.length > 1 ? all.slice(0, MOST_MATCHES) : [];
  const more = all.length > MOST_MATCHES ? ` The first ${MOST_MATCHES} are shown.` : "";
  const found = all.length === 1 ? "One place matches." : `${all.length.toLocaleString("en")} places match.${more}`;
  byId("status").textContent = !query ? "" : all.length ? found : "No place has that name or code.";
  byId("matches").replaceChildren(...listed.map(choice));
  byId("place").replaceChildren(...(only ? card(only) : []));
}

function choice(place) {
  const about = [place.level.noun, place.name && place.code, place.where].filter(Boolean).join(" · ");
  const button = element("button", "", place.name || place.code, " ", element("small", "", about));
  button.addEventListener("click", () => byId("place").replaceChildren(...card(place)));
  return element("li", "", button);
}

function card(place) {
  const { level, at } = place;
  const index = level.region ? level.region.index[at] : -1;
  const region = index < 0 ? null : level.region.names[index];
  const whole = region && places.find((p) => p.key === data.region && p.code === level.region.labels[index]);
  const peers = level.codes.map((_, n) => n).filter((n) => !region || level.region.index[n] === index);
  const own = data.series.filter((series) => series.level === place.key);
  const twinOf = (series) => whole && data.series.find((s) => s.level === whole.key && s.kind === series.kind);

  const beside = (series) => {
    const values = peers.map((n) => series.value[n]).filter((v) => v !== null).sort((a, b) => a - b);
    const twin = twinOf(series);
    const median = [format(quantile(values, 0.5), series), " ", element("small", "", `median ${level.noun}`)];
    return [
      element("td", "", ...(twin ? estimate(twin, whole.at) : median)),
      element("td", "chart", strip(series, at, values)),
    ];
  };
  const header = ["", `This ${level.noun}`, region || `All ${level.plural}`, `Among ${region ? "its" : "all"} ${level.plural}`];
  const about = [level.noun[0].toUpperCase() + level.noun.slice(1), place.name && place.code, place.where];
  const key =
    `In each strip, the dot and line are this ${level.noun} and its limits; ` +
    `the band is the middle 80% of ${level.plural}, marked at their median.`;
  const parts = [
    element("h3", "", place.name || place.code),
    element("p", "aside", about.filter(Boolean).join(" · ")),
    table(header, own, at, beside),
    element("p", "aside", "Brackets give limits. ", element("span", "chart", key)),
  ];
  const twins = own.map(twinOf);
  const rest = whole ? data.series.filter((s) => s.level === whole.key && !twins.includes(s)) : [];
  if (rest.length) {
    const summary = element("summary", "", `${region} as a whole`);
    parts.push(element("details", "", summary, table(["", region], rest, whole.at, () => [])));
  }
  return parts;
}

function table(header, allSeries, at, beside) {
  const across = (tag, ...text) => Object.assign(element(tag, "", ...text), { colSpan: Math.min(header.length, 3) });
  const filler = (tag) => (header.length > 3 ? [element(tag, "chart")] : []);
  const rows = [];
  let heading, notes;
  for (const series of allSeries) {
    if (heading !== series.topic + series.measure) {
      heading = series.topic + series.measure;
      notes = "";
      rows.push(element("tr", "", across("th", series.measure, " ", element("small", "", series.topic)), ...filler("td")));
    }
    const name = Object.assign(element("th", "", series.whom), { scope: "row" });
    rows.push(element("tr", "", name, element("td", "", ...estimate(series, at)), ...beside(series)));
    const note = series.note ? data.notes[series.note[at]] : "";
    if (note) rows.push(element("tr", "note", across("td", note === notes ? "Note: as above" : `Note: ${note}`), ...filler("td")));
    notes = note;
  }
  const titles = header.map((text, n) => element("th", n === 3 ? "chart" : "", text));
  return element("table", "", element("thead", "", element("tr", "", ...titles)), element("tbody", "", ...rows));
}

function format(value, { digits }) {
  if (value === null) return "–";
  const places = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return (Math.round(value) / 10 ** digits + 0).toLocaleString("en", places).replace("-", "−");
}

const limitsOf = (series, at) => (series.lower && series.lower[at] !== null ? [series.lower[at], series.upper[at]] : []);

function estimate(series, at) {
  const limits = limitsOf(series, at).map((limit) => format(limit, series));
  const value = element("strong", "", format(series.value[at], series));
  return limits.length ? [value, " ", element("small", "", `(${limits.join(" to ")})`)] : [value];
}

function quantile(sorted, share) {
  if (!sorted.length) return null;
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}

function strip(series, at, values) {
  const value = series.value[at];
  if (value === null) return "";
  const limits = limitsOf(series, at);
  const ends = [quantile(values, 0.01), quantile(values, 0.99), value, ...limits];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const position = (v) => (high > low ? 3 + (94 * (v - low)) / (high - low) : 50);
  const mark = (className, from, to) => {
    const made = element("i", className);
    made.style.left = `${position(from)}%`;
    if (to !== undefined) made.style.width = `${position(to) - position(from)}%`;
    return made;
  };
  const marks = [mark("band", quantile(values, 0.1), quantile(values, 0.9)), mark("median", quantile(values, 0.5))];
  if (limits.length) marks.push(mark("limits", ...limits));
  return element("div", "strip", ...marks, mark("dot", value));
}

// On paper nothing can be unfolded, so the appendices are printed in full.
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll(".appendix details:not([open])")];
  for (const each of closed) each.open = true;
  addEventListener("afterprint", () => closed.forEach((each) => (each.open = false)), { once: true });
});

if (byId("query")) {
  byId("query").addEventListener("input", onInput);
  byId("query").addEventListener("focus", () => places || setTimeout(() => places || load()));
  byId("query").addEventListener("keydown", (event) => {
    if (event.key === "Enter") byId("matches").querySelector("button")?.click();
  });
}
