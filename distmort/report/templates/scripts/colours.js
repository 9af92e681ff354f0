// The colours of a series, and the key to them.

const GREYED = "#c9c9c9";

// Neutral at the comparator. A shade is as far from it for each sex and year, so that their maps can be compared.
function scaleOf(series) {
  const { indicator, centre, ratio } = series;
  const isKin = (other) => other.ratio === ratio && indicator.keys.every(([key], n) => key === "sex" || other.labels[n] === series.labels[n]);
  const reach = Math.max(...indicator.series.filter(isKin).map((other) => other.reach));
  const shades = indicator.highIsGood ? [...data.shades].reverse() : data.shades;
  const placeOf = (value) => clamp((ratio ? Math.log(value / centre) : value - centre) / reach, -1, 1);
  return {
    shades,
    valueAt: (place) => (ratio ? centre * Math.exp(place * reach) : centre + place * reach),
    shadeOf: (value) => Math.round(((placeOf(value) + 1) / 2) * (shades.length - 1)),
  };
}

function coloursOf(series, greying) {
  const { shades, shadeOf } = scaleOf(series);
  const [pixels, grey, sides] = [shades.map(pixelOf), pixelOf(GREYED), greying && numbers(series.side)];
  return Int32Array.from(numbers(series.value), (value, at) => (isNaN(value) ? HATCHED : sides && !sides[at] ? grey : pixels[shadeOf(value)]));
}

function keyTo(series, greying) {
  const { shades, valueAt } = scaleOf(series);
  const values = [-1, -0.5, 0, 0.5, 1].map(valueAt);
  const moreDigits = clamp(Math.ceil(-Math.log10(values[2] - values[1])), 0, 3);
  const ticks = values.map((value, n) => element("span", "", ["≤ ", "", "", "", "≥ "][n] + written(value, series.indicator, moreDigits)));
  const bar = element("div", "bar");
  bar.style.background = `linear-gradient(to right, ${shades})`;
  const others = [
    greying && element("span", "", swatch(GREYED), "Not clearly different"),
    numbers(series.value).some(isNaN) && element("span", "", element("i", "swatch hatched"), "No figure"),
  ];
  const ramp = element("div", "ramp", bar, element("div", "ticks", ...ticks));
  return [ramp, element("div", "others", ...others.filter(Boolean))];
}
