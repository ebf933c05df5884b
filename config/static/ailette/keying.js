// Enter walks down the answers of a copy, and saves after the last.
"use strict";

const keying = document.getElementById("keying");
const stops = [...keying.querySelectorAll("select, .entry input")];

keying.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.target.matches("button")) return;
  event.preventDefault();
  const isAfter = (stop) => event.target.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING;
  const next = event.ctrlKey || event.metaKey ? null : stops.find(isAfter);
  if (next) {
    next.select();
    next.focus();
    next.scrollIntoView({ block: "center" });
  } else {
    keying.requestSubmit();
  }
});
