// A small chart of lines. A line is {name, kind, points}, and a point is {x, y}, with any `lower` and `upper`.

const CHART = { width: 300, height: 132, left: 38, right: 10, top: 8, bottom: 20 };

// Round numbers, about `count` of them, from `low` to `high`.
function roundTicks(low, high, count) {
  const rough = (high - low) / count;
  const step = [1, 2, 5, 10].map((times) => times * 10 ** Math.floor(Math.log10(rough))).find((each) => each >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

// `across` has pairs of an x and its label, and `upwards` gives such pairs for a range of y.
function lineChart(title, lines, across, upwards, marked) {
  const points = lines.flatMap((line) => line.points);
  const heights = points.flatMap((point) => [point.y, point.lower, point.upper]).filter(Number.isFinite);
  if (!heights.length) return "";
  const spare = (Math.max(...heights) - Math.min(...heights)) * 0.06 || 1;
  const [low, high] = [Math.min(...heights) - spare, Math.max(...heights) + spare];
  const [first, last] = [Math.min, Math.max].map((end) => end(...points.map((point) => point.x)));
  const [right, floor] = [CHART.width - CHART.right, CHART.height - CHART.bottom];
  const x = (value) => (CHART.left + 6 + ((right - CHART.left - 12) * (value - first)) / (last - first || 1)).toFixed(1);
  const y = (value) => (floor - ((floor - CHART.top) * (value - low)) / (high - low)).toFixed(1);

  const parts = upwards(low, high).flatMap(([value, label]) => [
    drawing("path", { class: "rule", d: `M${CHART.left},${y(value)}H${right}` }),
    drawing("text", { x: CHART.left - 4, y: y(value), dy: "0.35em", "text-anchor": "end" }, label),
  ]);
  for (const [value, label] of across) {
    const anchor = label.length < 6 ? "middle" : value === first ? "start" : value === last ? "end" : "middle";
    parts.push(drawing("text", { x: x(value), y: CHART.height - 5, "text-anchor": anchor }, label));
  }
  for (const { kind, points } of [...lines].reverse()) {
    for (const run of unbroken(points, (point) => point.lower + point.upper)) {
      const corners = [...run.map((p) => [x(p.x), y(p.upper)]), ...run.map((p) => [x(p.x), y(p.lower)]).reverse()];
      parts.unshift(drawing("path", { class: "band", d: `M${corners.join("L")}Z` }));
    }
    for (const run of unbroken(points, (point) => point.y)) {
      parts.push(drawing("path", { class: `line ${kind}`, d: `M${run.map((p) => [x(p.x), y(p.y)]).join("L")}h0` }));
      const dots = run.filter((point) => run.length === 1 || (kind === "own" && point.x === marked));
      parts.push(...dots.map((p) => drawing("circle", { class: kind, cx: x(p.x), cy: y(p.y), r: p.x === marked ? 3.5 : 1.8 })));
    }
  }
  const label = `${title}: lines for ${lines.map((line) => line.name).join("; ")}`;
  const chart = drawing("svg", { viewBox: `0 0 ${CHART.width} ${CHART.height}`, role: "img", "aria-label": label }, ...parts);
  const key = lines.map(({ name, kind }) => element("span", "", element("i", `dash ${kind}`), name));
  return element("div", "line-chart", element("h4", "", title), chart, element("p", "key", ...key));
}

// The runs of points between gaps.
function unbroken(points, valueOf) {
  const runs = [[]];
  for (const point of points) Number.isFinite(valueOf(point)) ? runs.at(-1).push(point) : runs.push([]);
  return runs.filter((run) => run.length);
}
