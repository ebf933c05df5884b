// Keeps the working under the part at hand, and lets the keys and the values type into the field
// that was last used. The page works without this.
"use strict";

function openDesk(desk) {
  const [keys, dock, brief] = [".keys", ".dock", ".brief"].map((s) => desk.querySelector(s));
  const FORMULAS = ["expression", "equation", "function"];
  let last = null;

  // Lifting the statement over the page must not pull up what lies below it.
  brief.addEventListener("beforetoggle", ({ newState }) => {
    if (newState === "open") brief.parentElement.style.minHeight = `${brief.offsetHeight}px`;
  });
  brief.addEventListener("toggle", ({ newState }) => {
    if (newState === "closed") brief.parentElement.style.minHeight = "";
  });
  if (!keys) return;

  const openParts = () => [...desk.querySelectorAll(".part:has(.controls input:enabled)")];
  const lastLine = () => desk.querySelector(".row:last-child input:enabled");
  const isUsable = (field) => field?.isConnected && !field.disabled;
  const target = () => (isUsable(last) ? last : (lastLine() ?? desk.querySelector(".part [type=text]:enabled")));

  function kindOf(field) {
    const kind = field.closest(".part")?.dataset.kind;
    return !kind ? "line" : FORMULAS.includes(kind) ? "formula" : kind === "text" ? "words" : "number";
  }

  function bringDockTo(part) {
    if (!part || part.nextElementSibling === dock || dock.contains(document.activeElement)) return;
    part.after(dock);
    dock.querySelector(".rows")?.scrollTo(0, 1e6);
  }

  function bringKeysTo(field) {
    keys.dataset.for = field ? kindOf(field) : "line";
    const controls = keys.dataset.for !== "words" && field?.closest(".controls");
    if (controls) controls.after(keys);
    else if (keys.parentElement !== dock) dock.append(keys);
    tabOn(shownKeys()[0]);
  }

  function type(field, before, after = "") {
    const { selectionStart: start, selectionEnd: end, value } = field;
    const runsOn = /[\p{L}\p{N})]$/u.test(value.slice(0, start)) && /^[\p{L}\p{N}°]/u.test(before);
    const head = (runsOn ? " " : "") + before + (after ? value.slice(start, end) : "");
    const shutter = field.closest(".working")?.querySelector(".shutter");
    if (shutter) shutter.ariaExpanded = true;
    field.focus();
    field.setRangeText(head + after, start, end);
    field.setSelectionRange(start + head.length, start + head.length);
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  // Whatever moves round it, the field stays where it is on the screen.
  desk.addEventListener("focusin", ({ target: field }) => {
    if (!field.matches("input[type=text]") || field === last) return;
    const top = field.getBoundingClientRect().top;
    last = field;
    bringKeysTo(field);
    bringDockTo(field.closest(".part"));
    scrollBy(0, field.getBoundingClientRect().top - top);
  });

  // Once a part is finished, the working moves on to the next one.
  desk.addEventListener("htmx:afterSettle", () => {
    const open = openParts();
    if (keys.closest(".part") && !open.includes(keys.closest(".part"))) bringKeysTo(null);
    if (open.includes(dock.previousElementSibling)) return;
    bringDockTo(open.find((part) => dock.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_FOLLOWING));
  });

  // The field keeps the focus, and a phone its keyboard.
  desk.addEventListener("mousedown", (event) => event.target.closest("[data-before]") && event.preventDefault());

  desk.addEventListener("click", (event) => {
    const key = event.target.closest("[data-before]")?.dataset;
    const field = key && target();
    if (!field) return;
    if (brief.matches(":popover-open")) brief.hidePopover();
    // A numerical answer takes no symbol.
    type(field, key.value && kindOf(field) === "number" ? key.value : key.before, key.after);
  });

  // The row is one stop for the Tab key, and arrows move within it.
  const shownKeys = () => [...keys.querySelectorAll("button")].filter((key) => key.offsetParent);

  function tabOn(chosen) {
    keys.querySelectorAll("button").forEach((key) => (key.tabIndex = key === chosen ? 0 : -1));
  }

  keys.addEventListener("keydown", (event) => {
    const row = shownKeys();
    const here = row.indexOf(event.target);
    const place = { ArrowLeft: here - 1, ArrowRight: (here + 1) % row.length, Home: 0, End: -1 }[event.key];
    if (place === undefined) return;
    event.preventDefault();
    tabOn(row.at(place));
    row.at(place).focus();
  });

  keys.hidden = false;
  bringKeysTo(null);
  bringDockTo(openParts()[0]);
}

document.querySelectorAll(".desk").forEach(openDesk);
