// Finding a place by its name or code, or by where it is.

const MOST_MATCHES = 12;
const PLAIN = { ø: "o", æ: "a", ß: "ss", ł: "l", ae: "a", oe: "o", ue: "u" };

// München, Munchen and Muenchen are all alike.
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/[øæßł]|[aou]e/g, (letters) => PLAIN[letters]);

// Larger places come first, so that "Leeds" offers the city before its 482 neighbourhoods.
const searchable = remembered((levels) =>
  [...levels].reverse().flatMap((level) => {
    const landmarks = level.parents.filter((parent) => isLandmark(parent.level));
    const around = landmarks.map((parent) => [numbers(parent.places), parent.level.codes.map((_, at) => folded(nameOf({ level: parent.level, at })))]);
    return level.codes.map((code, at) => {
      const keys = [folded(code), folded(level.names?.[at] ?? "")];
      return { level, at, keys, text: ` ${keys.join(" ")}`, around: ` ${around.map(([places, names]) => names[places[at]]).join(" ")}` };
    });
  }),
);

// Whole codes or names come first, then their beginnings, their parts, and the places within.
function search(query) {
  const words = query.split(/\s+/).map((word) => ` ${word}`);
  const ranks = [[], [], [], []];
  for (const place of searchable(data.levels)) {
    if (place.keys.includes(query)) ranks[0].push(place);
    else if (place.keys.some((key) => key.startsWith(query))) ranks[1].push(place);
    else if (place.text.includes(query) || words.every((word) => place.text.includes(word))) ranks[2].push(place);
    else if (words.every((word) => place.text.includes(word) || place.around.includes(word))) ranks[3].push(place);
  }
  return ranks.flat();
}

function listenToSearch(choose) {
  const [input, list, status] = ["query", "matches", "status"].map(byId);
  const close = () => (list.replaceChildren(), (status.textContent = ""));

  function choice(place) {
    const about = [place.level.noun, nameOf(place) !== codeOf(place) && codeOf(place), whereIs(place)].filter(Boolean).join(" · ");
    const button = element("button", "", nameOf(place), " ", element("small", "", about));
    button.addEventListener("click", (event) => {
      // A phone's keyboard would hide the map, but someone on a real keyboard must not lose their place.
      event.detail || matchMedia("(pointer: coarse)").matches ? input.blur() : input.focus();
      input.value = nameOf(place);
      close();
      choose(place);
    });
    return element("li", "", button);
  }

  function offer() {
    const query = folded(input.value.trim());
    if (!query) return close();
    const all = search(query);
    const more = all.length > MOST_MATCHES ? ` The first ${MOST_MATCHES} are shown.` : "";
    status.textContent = ["No place has that name or code.", "One place matches."][all.length] ?? `${all.length.toLocaleString("en")} places match.${more}`;
    list.replaceChildren(...all.slice(0, MOST_MATCHES).map(choice));
  }

  input.addEventListener("input", offer);
  input.addEventListener("focus", () => setTimeout(searchable, 0, data.levels));
  byId("search").addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target === input) {
      offer();
      return list.querySelector("button")?.click();
    }
    const stops = [input, ...list.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) (event.preventDefault(), stops[stops.indexOf(event.target) + step]?.focus());
    if (event.key === "Escape") (input.focus(), close());
  });
  for (const name of ["pointerdown", "focusin"]) addEventListener(name, (event) => byId("search").contains(event.target) || close());
  if (input.value) offer();
}
