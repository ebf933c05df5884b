// Counts the problems that are ticked. The page works without this.
"use strict";

function countTicked() {
  const count = document.getElementById("ticked");
  if (count) count.textContent = new FormData(document.getElementById("bank")).getAll("problems").length;
}

document.addEventListener("change", countTicked);
// The Back button restores the ticks, and not the count.
addEventListener("pageshow", countTicked);
