// On paper nothing can be unfolded, so the appendices and a chosen place's figures are printed in full.
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll(".appendix details:not([open]), #figures:not([open])")];
  for (const each of closed) each.open = true;
  addEventListener("afterprint", () => closed.forEach((each) => (each.open = false)), { once: true });
});

// The figures wait so that the map comes first. They then load one by one, to be ready for any browser's printing.
[...document.images].forEach((image, n) => setTimeout(() => (image.loading = "eager"), 2000 + 150 * n));

if (byId("explore")) {
  byId("explorer").hidden = false;
  explore().catch((fault) => {
    byId("explorer").hidden = true;
    byId("explorer-fault").hidden = false;
    throw fault;
  });
}
