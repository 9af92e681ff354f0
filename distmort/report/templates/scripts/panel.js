// What stands beside the map: the chosen place's figure, trend and age curve, or else a summary of all places.

function summaryOf(series) {
  const { indicator } = series;
  const [sorted, { shades }] = [sortedValues(series, placesIn(indicator.level)), scaleOf(series)];
  const parts = [element("h3", "", `All ${counted(indicator.level.codes.length, indicator.level)}`), element("p", "aside", `${indicator.label}. ${series.whom}.`)];
  const row = (value, ...name) => element("li", "", element("span", "", ...name), element("strong", "", value));
  const rows = [...numbers(series.middle)].map((end) => written(end, indicator));
  const levels = [series.comparator && row(written(series.centre, indicator), capital(series.comparator)), row(rows.join(" to "), `The middle 80% of ${indicator.level.plural}`)];
  parts.push(element("ul", "pairs", ...levels.filter(Boolean)));
  const tally = (side) => numbers(series.side).reduce((total, own) => total + (own === side), 0).toLocaleString("en");
  const lacking = indicator.level.codes.length - sorted.length;
  if (series.side) {
    const sides = [row(tally(1), swatch(shades.at(-8)), "Clearly above"), row(tally(0), swatch(GREYED), "Not clearly different"), row(tally(-1), swatch(shades[7]), "Clearly below")];
    if (lacking) sides.push(row(lacking.toLocaleString("en"), element("i", "swatch hatched"), "No figure"));
    const how = `“Clearly” means that the ${indicator.interval} does not include that figure. Among many places, some will differ clearly by chance alone.`;
    parts.push(element("h4", "", `Against ${comparatorOf(series)}`), element("ul", "pairs", ...sides), element("p", "aside", how));
  }
  if (series.comparator.startsWith("the median")) parts.push(element("p", "aside", "The study has no figure of this kind for all areas together, so the median stands in for it."));
  return [...parts, element("p", "prompt", `Choose a place${data.shapes ? " on the map, or search for one," : " by searching for it,"} to see its own figures.`)];
}

function panelOf(place, shown) {
  const about = [capital(place.level.noun), nameOf(place) !== codeOf(place) && codeOf(place), whereIs(place)];
  const heading = [element("h3", "", nameOf(place)), element("p", "aside", about.filter(Boolean).join(" · "))];
  const holdsShown = shown.indicator.level.parents.some((parent) => parent.level === place.level);
  const own = closestTo(shown, data.measures.filter((indicator) => indicator.level === place.level).flatMap((indicator) => indicator.series));
  const series = twinOf(shown, place.level) ?? (holdsShown ? null : own);
  if (series) return [...heading, ...figureParts(place, series)];
  return holdsShown ? [...heading, ...medianParts(place, shown)] : heading;
}

function headline(series, value, ...below) {
  const { indicator } = series;
  const figure = element("p", "figure", element("strong", "", isNaN(value) ? "No figure" : written(value, indicator)), " ", isNaN(value) ? "" : indicator.unit);
  return [element("p", "what", indicator.name, element("br"), element("small", "", series.whom)), figure, ...below.filter(Boolean).map((text) => element("p", "about", text))];
}

function figureParts(place, series) {
  const [figure, parent] = [figureOf(series, place.at), parentFor(place, series)];
  const interval = intervalOf(figure, series.indicator);
  const parts = headline(series, figure.value, interval && `${series.indicator.interval}: ${interval}`, verdictOn(figure, series));
  if (figure.note) parts.push(element("p", "caution", `Note: ${figure.note}.`));
  const lines = [{ name: nameOf(place), kind: "own", figureIn: (each) => figureOf(each, place.at) }];
  if (parent) lines.push({ ...parentLine(parent, series), kind: "parent" });
  return [...parts, trendOf(series, lines), ageCurveOf(place, parent, series)];
}

// A parent with no figure of its own is described by the places in it.
function medianParts(parent, series) {
  const { level } = series.indicator;
  const [line, sorted] = [parentLine(parent, series), sortedValues(series, placesIn(level, parent))];
  const range = sorted.length > 1 && `They run from ${written(sorted[0], series.indicator)} to ${written(sorted.at(-1), series.indicator)}.`;
  const what = `This is the median of its ${counted(sorted.length, level)} with a figure, as the study has none for the ${parent.level.noun} itself.`;
  return [...headline(series, quantile(sorted, 0.5), what, range), trendOf(series, [{ ...line, kind: "own" }])];
}

// The smallest parent with a figure of its own, or else the smallest that a reader would know.
function parentFor(place, series) {
  const parents = parentsOf(place);
  return parents.find((parent) => twinOf(series, parent.level)) ?? parents.find((parent) => isLandmark(parent.level));
}

function parentLine(parent, series) {
  const { level } = series.indicator;
  if (twinOf(series, parent.level)) {
    const figureIn = (each) => ({ value: twinOf(each, parent.level) ? figureOf(twinOf(each, parent.level), parent.at).value : NaN });
    return { name: titleOf(parent), figureIn };
  }
  const within = placesIn(level, parent);
  return { name: `${titleOf(parent)} (median ${level.noun})`, figureIn: (each) => ({ value: quantile(sortedValues(each, within), 0.5) }) };
}

// With one time only, the same figures are listed instead.
function trendOf(series, given) {
  const { indicator, comparator } = series;
  const figureIn = (each) => ({ value: each.comparator === comparator ? each.centre : NaN });
  const lines = comparator ? [...given, { name: capital(comparator), kind: "nation", figureIn }] : given;
  const times = overTime(series);
  const named = (line) => [line.name, written(line.figureIn(series).value, indicator)];
  if (times.length < 2) {
    const rows = lines.slice(1).map(named).map(([name, value]) => element("li", "", element("span", "", name), element("strong", "", value)));
    return rows.length ? element("ul", "pairs", ...rows) : "";
  }
  const years = times.map((each) => parseInt(each.time));
  const xs = years.every((year, n) => !n || year > years[n - 1]) ? years : [...times.keys()];
  const every = Math.ceil((times.length * (series.time.length + 3)) / 42);
  const across = times.map((each, n) => [xs[n], each.time]).filter((_, n) => (times.length - 1 - n) % every === 0);
  const upwards = (low, high) => {
    const ticks = roundTicks(low, high, 4).filter(Number.isInteger);
    return ticks.map((value) => [value, (value / 10 ** indicator.digits).toLocaleString("en", { maximumFractionDigits: 8 }).replace("-", "−")]);
  };
  const drawn = lines.map((line) => ({
    ...line,
    name: named(line).join(": "),
    points: times.map(line.figureIn).map(({ value, lower, upper }, n) => ({ x: xs[n], y: value, lower, upper })),
  }));
  return lineChart("Over time", drawn, across, upwards, xs[times.indexOf(series)]);
}

function ageCurveOf(place, parent, shown) {
  const series = closestTo(shown, data.curves.filter((curves) => curves.level === place.level).flatMap((curves) => curves.series));
  if (!series) return "";
  // The mean of some places' rates, per 1,000, on a scale of powers of ten.
  const curve = (name, kind, { rates, indicator }, places) => {
    const points = indicator.ages.map((start, n) => {
      const x = (start + (indicator.ages[n + 1] ?? start + 10)) / 2; // the band's middle, so that unlike bands line up
      const steps = places.map((at) => numbers(rates[n])[at]).filter((step) => !isNaN(step));
      const total = steps.reduce((sum, step) => sum + (step > data.noDeaths ? Math.exp(step / data.rateSteps) : 0), 0);
      return { x, y: Math.log10((1000 * total) / steps.length) };
    });
    return { name, kind, points };
  };
  const lines = [curve(nameOf(place), "own", series, [place.at])];
  if (parent) {
    const [twin, mean] = [twinOf(series, parent.level), `${titleOf(parent)} (mean of ${place.level.plural})`];
    lines.push(twin ? curve(titleOf(parent), "parent", twin, [parent.at]) : curve(mean, "parent", series, placesIn(place.level, parent)));
  }
  if (twinOf(series, null)) lines.push(curve(capital(data.overall), "nation", twinOf(series, null), [0]));
  const { ages, topic } = series.indicator;
  const across = roundTicks(ages[0], ages.at(-1) + 1e-6, 5).map((age) => [age, String(age)]);
  const upwards = (low, high) => {
    const steps = high - low > 2 ? [1] : [1, 2, 5];
    const rates = [-3, -2, -1, 0, 1, 2, 3].flatMap((power) => steps.map((step) => step * 10 ** power));
    return rates.map((rate) => [Math.log10(rate), rate.toLocaleString("en")]).filter(([y]) => y >= low && y <= high);
  };
  const chart = lineChart(["Deaths per 1,000 by age", series.time].filter(Boolean).join(", "), lines, across, upwards);
  const source = topic === shown.indicator.topic ? "" : ` From “${topic}”.`;
  const gaps = lines[0].points.some((point) => !Number.isFinite(point.y)) ? " A gap is an age with no deaths, or no figure." : "";
  const isByCause = ({ indicator }) => indicator.keys.some(([key]) => key === "cause");
  const whom = capital([...series.labels, isByCause(shown) && !isByCause(series) && "all causes"].filter(Boolean).join(", ") || "everyone");
  if (chart) chart.append(element("p", "aside", `${whom}, on a log scale.${gaps}${source}`));
  return chart;
}
