// Enter walks down the answers of a copy, and saves after the last. What is typed stays in the
// browser until the server has had it.
"use strict";

const keying = document.getElementById("keying");
const stops = [...keying.querySelectorAll("select, .entry input, .grid input")];

keying.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.target.matches("button, a")) return;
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

// Storage can be full or forbidden, and marking must go on without it.
try {
  const { draft, restored } = keying.dataset;
  if ("isCurrent" in keying.dataset && performance.getEntriesByType("navigation")[0].type === "navigate") {
    sessionStorage.removeItem(draft);
  }
  const typed = JSON.parse(sessionStorage.getItem(draft)) ?? {};
  // The fields of a table share a name.
  const namesakes = (name) => [...keying.elements].filter((field) => field.name === name);
  for (const [key, text] of Object.entries(typed)) {
    const [name, index = 0] = key.split("#");
    const field = namesakes(name)[index];
    if (!field || field.value === text) continue;
    field.value = text;
    document.getElementById("restored").textContent = restored;
  }
  keying.addEventListener("input", ({ target }) => {
    typed[`${target.name}#${namesakes(target.name).indexOf(target)}`] = target.value;
    sessionStorage.setItem(draft, JSON.stringify(typed));
  });
} catch {}
