// The table of all of a place's figures, beside its region's. Each measure is shown for one year or period.

function tableOf(place, time) {
  const { level, at } = place;
  const region = parentsOf(place).find((parent) => parent.level.isRegion);
  const peers = placesIn(level, region);
  const rows = [];
  for (const indicator of data.measures.filter((each) => each.level === level)) {
    const shown = indicator.series.some((series) => series.time === time) ? time : indicator.series.at(-1).time;
    rows.push(wideRow("", element("th", "", indicator.label, " ", element("small", "", indicator.topic))));
    let lastNote = "";
    for (const series of indicator.series.filter((each) => each.time === shown)) {
      const [figure, sorted, twin] = [figureOf(series, at), sortedValues(series, peers), region && twinOf(series, region.level)];
      const median = [written(quantile(sorted, 0.5), indicator), " ", element("small", "", `median ${level.noun}`)];
      const cells = [estimate(figure, indicator), twin ? estimate(figureOf(twin, region.at), indicator) : median];
      const name = Object.assign(element("th", "", series.whom), { scope: "row" });
      rows.push(element("tr", "", name, ...cells.map((cell) => element("td", "", ...cell)), element("td", "chart", strip(figure, sorted))));
      if (figure.note) rows.push(wideRow("note", element("td", "", `Note: ${figure.note === lastNote ? "as above" : figure.note}`)));
      lastNote = figure.note;
    }
  }
  if (!rows.length) return [];
  const header = ["", `This ${level.noun}`, region ? nameOf(region) : `All ${level.plural}`, `Among ${region ? "its" : "all"} ${level.plural}`];
  const titles = header.map((text, n) => element("th", n === 3 ? "chart" : "", text));
  const key = `In each strip, the dot and line are this ${level.noun} and its interval; the band is the middle 80% of ${level.plural}, marked at their median.`;
  return [
    element("table", "", element("thead", "", element("tr", "", ...titles)), element("tbody", "", ...rows)),
    element("p", "aside", "Brackets give confidence or credible intervals. ", element("span", "chart", key)),
  ];
}

const wideRow = (className, cell) => element("tr", className, Object.assign(cell, { colSpan: 3 }), element("td", "chart"));

function estimate(figure, indicator) {
  const [value, interval] = [element("strong", "", written(figure.value, indicator)), intervalOf(figure, indicator)];
  return interval ? [value, " ", element("small", "", `(${interval})`)] : [value];
}

function strip({ value, lower, upper }, sorted) {
  if (isNaN(value)) return "";
  const ends = [quantile(sorted, 0.01), quantile(sorted, 0.99), value, lower, upper].filter(Number.isFinite);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const position = (v) => (high > low ? 3 + (94 * (v - low)) / (high - low) : 50);
  const mark = (className, from, to) => {
    const made = element("i", className);
    made.style.left = `${position(from)}%`;
    if (to !== undefined) made.style.width = `${position(to) - position(from)}%`;
    return made;
  };
  const marks = [mark("band", quantile(sorted, 0.1), quantile(sorted, 0.9)), mark("median", quantile(sorted, 0.5))];
  if (!isNaN(lower + upper)) marks.push(mark("limits", lower, upper));
  return element("div", "strip", ...marks, mark("dot", value));
}
