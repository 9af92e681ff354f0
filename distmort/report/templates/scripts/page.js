// On paper nothing can be unfolded, so the appendices and a chosen place's figures are printed in full.
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll(".appendix details:not([open]), #figures:not([open])")];
  for (const each of closed) each.open = true;
  addEventListener("afterprint", () => closed.forEach((each) => (each.open = false)), { once: true });
});

if (byId("explore")) {
  byId("explorer").hidden = false;
  explore().catch((fault) => {
    byId("explorer").hidden = true;
    byId("explorer-fault").hidden = false;
    throw fault;
  });
}
