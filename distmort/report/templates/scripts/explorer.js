// The section "Explore the map": what is chosen, and the controls that choose it.

const chosen = { series: null, place: null, pointer: null };
let map;

async function explore() {
  await loadData();
  const offered = data.measures.filter((indicator) => indicator.mapped);
  offerMeasures(offered);
  if (data.shapes) {
    map = new AreaMap(byId("map"), readShapes(data.shapes));
    map.onDrawn = showPointed;
    listenToMap(map, point, (where) => choosePlace(where && map.placeAt(...where)));
  }
  listenToSearch(goTo);
  byId("grey")?.addEventListener("change", () => show(chosen.series));
  byId("save").addEventListener("click", () => saveCsv(chosen.series, Boolean(document.querySelector(".simulated"))));
  const [first] = offered.length ? offered : data.measures;
  show(first.series.find((series) => series.time === first.series.at(-1).time));
}

function offerMeasures(offered) {
  const topics = [...new Set(offered.map((indicator) => indicator.topic))];
  const optionOf = (indicator) => new Option(describe(indicator), data.measures.indexOf(indicator));
  const groups = topics.map((label) => Object.assign(element("optgroup", "", ...offered.filter((each) => each.topic === label).map(optionOf)), { label }));
  byId("measure").replaceChildren(...groups);
  byId("measure").addEventListener("change", ({ target }) => show(closestTo(chosen.series, data.measures[target.value].series)));
}

// A list for each key that has more than one value, such as sex, and one for the year.
function offerStrata(series) {
  const { indicator } = series;
  const keys = indicator.keys.map(([key, title], n) => [key, title, (each) => each.labels[n]]);
  keys.push(["time", /^\d+$/.test(series.time) ? "Year" : "Period", (each) => each.time]);
  if (indicator !== chosen.series?.indicator) {
    const lists = keys.flatMap(([key, title, valueIn]) => {
      const values = [...new Set(indicator.series.map(valueIn))];
      const list = Object.assign(element("select", "", ...values.map((value) => new Option(capital(value), value))), { name: key, valueIn });
      list.addEventListener("change", () => show(closestTo(chosen.series, indicator.series.filter((each) => valueIn(each) === list.value))));
      return values.length > 1 ? [element("label", "", element("span", "", title), list)] : [];
    });
    byId("strata").replaceChildren(...lists);
  }
  for (const list of byId("strata").querySelectorAll("select")) list.value = list.valueIn(series);
}

function show(series) {
  const { indicator } = series;
  offerStrata(series);
  chosen.series = series;
  byId("measure").value = data.measures.indexOf(indicator);
  if (map) {
    const greying = byId("grey").checked && Boolean(series.side);
    const places = indicator.level.plural;
    byId("grey").disabled = !series.side;
    byId("grey-label").textContent = series.side ? `Grey the ${places} that do not clearly differ from ${series.comparator || comparatorOf(series)}` : "This measure has no interval, so nothing can be greyed";
    byId("shown").replaceChildren(element("strong", "", indicator.label), ` ${series.whom} · ${indicator.topic}`);
    byId("key").replaceChildren(...keyTo(series, greying));
    map.colour(indicator.level, coloursOf(series, greying));
  }
  choosePlace(chosen.place);
}

function choosePlace(place) {
  chosen.place = place;
  const parts = place ? panelOf(place, chosen.series) : summaryOf(chosen.series);
  if (place) {
    const close = Object.assign(element("button", "close", "×"), { title: "Show all places", ariaLabel: "Show all places" });
    close.addEventListener("click", () => (choosePlace(null), (map?.marks ?? byId("query")).focus({ preventScroll: true })));
    parts.push(close);
    if (map && !map.boxOf(place)) parts.splice(2, 0, element("p", "caution", "The areas table does not say where this place is."));
  }
  byId("place").replaceChildren(...parts);
  byId("place").classList.toggle("chosen", Boolean(place));
  const table = place ? tableOf(place, chosen.series.time) : [];
  byId("figures").hidden = !table.length;
  byId("figures").replaceChildren(...(table.length ? [element("summary", "", `All figures for ${nameOf(place)}`), ...table] : []));
  if (map) showPointed();
}

// A place that was searched for. If the map shows larger places, it changes to a measure of this one's level.
function goTo(place) {
  const finer = data.measures.filter((indicator) => indicator.mapped && indicator.level === place.level).flatMap((indicator) => indicator.series);
  if (finer.length && place.level.codes.length > chosen.series.indicator.level.codes.length) show(closestTo(chosen.series, finer));
  chosen.pointer = null;
  choosePlace(place);
  map?.frame.scrollIntoView({ block: "nearest" });
  map?.flyToPlace(place);
}

function point(where) {
  chosen.pointer = where;
  showPointed();
}

function showPointed() {
  const [tip, { series, pointer }] = [byId("tip"), chosen];
  const place = pointer && map.grid && map.placeAt(...pointer);
  map.outline(chosen.place, place);
  tip.hidden = !place;
  if (!place) return;
  const figure = figureOf(series, place.at);
  const interval = intervalOf(figure, series.indicator);
  const amount = isNaN(figure.value) ? "No figure" : `${written(figure.value, series.indicator)} ${series.indicator.unit}`.trim();
  const lines = [
    element("b", "", nameOf(place)),
    element("small", "", whereIs(place)),
    element("span", "amount", element("strong", "", amount), interval && ` (${interval})`),
    element("small", "", verdictOn(figure, series)),
    element("small", "caution", figure.note && `Note: ${figure.note}`),
  ];
  if (lines.map((line) => line.textContent).join("") !== tip.textContent) tip.replaceChildren(...lines);
  const [x, y] = pointer;
  tip.style.left = `${clamp(x - tip.offsetWidth / 2, 4, map.width - tip.offsetWidth - 4)}px`;
  tip.style.top = `${y > tip.offsetHeight + 26 ? y - tip.offsetHeight - 22 : y + 26}px`;
}
