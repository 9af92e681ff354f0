// The mouse, fingers and keys on the map. `point` is told where the reader points, or null; `choose` where they click.

const DRAG = 5; // the pixels that a click may slip
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

function listenToMap(map, point, choose) {
  const surface = map.marks;
  const middle = () => [map.width / 2, map.height / 2];
  const whereOn = (event) => {
    const { left, top } = surface.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  const held = new Map();
  let slipped = 0;

  // The middle of the fingers, and how far they are from it.
  function grip() {
    const [one, other = one] = held.values();
    return [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2, Math.hypot(one[0] - other[0], one[1] - other[1])];
  }

  surface.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    surface.setPointerCapture(event.pointerId);
    held.set(event.pointerId, whereOn(event));
    slipped = held.size > 1 ? Infinity : 0;
    map.frame.classList.remove("by-keys");
  });
  surface.addEventListener("pointermove", (event) => {
    if (!held.has(event.pointerId)) return point(whereOn(event));
    const before = grip();
    held.set(event.pointerId, whereOn(event));
    const [x, y, spread] = grip();
    slipped += Math.hypot(x - before[0], y - before[1]);
    if (slipped < DRAG) return;
    point(null);
    map.panBy(x - before[0], y - before[1]);
    if (spread && before[2]) map.zoomBy(spread / before[2], x, y);
  });
  surface.addEventListener("pointerup", (event) => {
    if (!held.delete(event.pointerId) || slipped >= DRAG) return;
    choose(whereOn(event));
    point(whereOn(event));
  });
  surface.addEventListener("pointercancel", (event) => held.delete(event.pointerId));
  surface.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && point(null));
  surface.addEventListener("dblclick", (event) => map.zoomBy(event.shiftKey ? 0.4 : 2.5, ...whereOn(event)));

  // The wheel scrolls the page past the map, until the reader has clicked on it.
  let reminding;
  const onWheel = (event) => {
    if (document.activeElement === surface || event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
      return map.zoomBy(Math.exp(-clamp(pixels, -200, 200) / 300), ...whereOn(event));
    }
    byId("wheel-hint").hidden = false;
    clearTimeout(reminding);
    reminding = setTimeout(() => (byId("wheel-hint").hidden = true), 1500);
  };
  surface.addEventListener("wheel", onWheel, { passive: false });

  const [zoomIn, zoomOut, showAll] = [() => map.zoomBy(2), () => map.zoomBy(0.5), () => map.flyTo(map.fitted(map.whole))];
  for (const [id, act] of [["zoom-in", zoomIn], ["zoom-out", zoomOut], ["show-all", showAll]]) {
    byId(id).addEventListener("click", () => (point(null), act()));
  }

  // By keyboard, the map moves under a cross that stays in the middle.
  const take = () => choose(middle());
  const keys = { "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: showAll, Home: showAll, Enter: take, " ": take, Escape: () => choose(null) };
  const aim = () => (map.frame.classList.add("by-keys"), point(middle()));
  surface.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in ARROWS || event.key in keys)) return;
    event.preventDefault();
    if (event.key in ARROWS) map.panBy(...ARROWS[event.key].map((way) => way * (event.shiftKey ? 6 : 40)));
    else keys[event.key]();
    aim();
  });
  surface.addEventListener("focus", () => surface.matches(":focus-visible") && aim());
  surface.addEventListener("blur", () => (map.frame.classList.remove("by-keys"), point(null)));
}
