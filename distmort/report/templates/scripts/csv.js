// The shown series as a CSV file, with the figures as the page has them: rounded, and with the same gaps.

// Text that a spreadsheet would run gets a leading apostrophe, as in store/export.py.
function cellOf(text) {
  const runs = /^(\s*[=+\-@]|[\t\r])/.test(text) && !/^([+-]?\d+(\.\d+)?|-)$/.test(text);
  return /[",;\t\r\n]/.test(text) || runs ? `"${runs ? "'" : ""}${text.replaceAll('"', '""')}"` : text;
}

function csvOf(series, isSimulated) {
  const { indicator } = series;
  const { level, column, digits } = indicator;
  const plain = (value) => (isNaN(value) ? "" : (Math.round(value) / 10 ** digits + 0).toFixed(digits));
  const comparator = comparatorOf(series);
  const parentName = (parent) => (place) => {
    const at = numbers(parent.places)[place.at];
    return at < 0 ? "" : nameOf({ level: parent.level, at });
  };
  const columns = [
    [level.key, codeOf],
    level.names && ["name", (place) => level.names[place.at]],
    ...level.parents.filter((parent) => isLandmark(parent.level)).map((parent) => [parent.level.key, parentName(parent)]),
    ...indicator.keys.map(([key], n) => [key, () => series.labels[n]]),
    series.time && [/^\d+$/.test(series.time) ? "year" : "period", () => series.time],
    ["analysis", () => indicator.topic],
    ["measure", () => indicator.label],
    [column, (_, figure) => plain(figure.value)],
    ...(series.side ? [
      [`${column}_lower`, (_, figure) => plain(figure.lower)],
      [`${column}_upper`, (_, figure) => plain(figure.upper)],
      ["interval", () => indicator.interval],
      ["compared_with", () => comparator],
      ["difference", (_, figure) => ["clearly below", "not clear", "clearly above"][figure.side + 1] ?? ""],
    ] : []),
    ["note", (_, figure) => figure.note],
    isSimulated && ["data", () => "simulated"],
  ].filter(Boolean);
  const rows = level.codes.map((_, at) => {
    const figure = figureOf(series, at);
    return columns.map(([, read]) => read({ level, at }, figure));
  });
  return [columns.map(([name]) => name), ...rows].map((row) => `${row.map(cellOf).join(",")}\r\n`).join("");
}

function saveCsv(series, isSimulated) {
  const words = [isSimulated ? "simulated" : "", describe({ ...series.indicator, series: [series] }), series.time].join(" ");
  const download = `${words.toLowerCase().match(/[\p{L}\d]+/gu).join("-").slice(0, 120)}.csv`;
  const file = new Blob(["\ufeff", csvOf(series, isSimulated)], { type: "text/csv" }); // the mark tells Excel that it is UTF-8
  const link = Object.assign(element("a"), { href: URL.createObjectURL(file), download });
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}
