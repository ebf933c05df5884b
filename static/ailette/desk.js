// The keys and the values, which type into the field that was last used. The page works without this.
"use strict";

function openDesk(desk) {
  const [keys, dock, brief] = [".keys", ".dock", ".brief"].map((s) => desk.querySelector(s));
  const isNarrow = matchMedia("(max-width: 899px)");
  const FORMULAS = ["expression", "equation", "function"];
  let last = null;

  // Lifting the statement over the page must not pull up what lies below it.
  brief.addEventListener("beforetoggle", ({ newState }) => {
    brief.parentElement.style.minHeight = newState === "open" ? `${brief.offsetHeight}px` : "";
  });
  // So that the field with the focus is scrolled clear of the dock.
  new ResizeObserver(() => {
    document.documentElement.style.setProperty("--dock", `${dock.offsetHeight}px`);
  }).observe(dock);
  if (!keys) return;

  function kindOf(field) {
    const kind = field.closest(".part")?.dataset.kind;
    return !kind ? "line" : FORMULAS.includes(kind) ? "formula" : kind === "text" ? "words" : "number";
  }

  const lastLine = () => desk.querySelector(".row:last-child input:enabled");
  const isUsable = (field) => field?.isConnected && !field.disabled;
  const target = () => (isUsable(last) ? last : (lastLine() ?? desk.querySelector(".part input[type=text]:enabled")));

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

  desk.addEventListener("focusin", ({ target: field }) => {
    if (!field.matches("input[type=text]")) return;
    last = field;
    dock.classList.toggle("is-in-use", dock.contains(field));
    keys.dataset.for = kindOf(field);
    // A phone's own keyboard would hide the dock, so the keys come to the field.
    const controls = isNarrow.matches && kindOf(field) !== "words" && field.closest(".controls");
    if (controls) controls.after(keys);
    else if (keys.parentElement !== dock) dock.append(keys);
    tabOnFirst();
  });

  // The field keeps the focus, and a phone its keyboard.
  desk.addEventListener("mousedown", (event) => event.target.closest("[data-before]") && event.preventDefault());

  desk.addEventListener("click", (event) => {
    const key = event.target.closest("[data-before]")?.dataset;
    let field = key && target();
    if (!field) return;
    if (brief.matches(":popover-open")) brief.hidePopover();
    // A numerical answer takes no symbol.
    if (key.value && ["number", "words"].includes(kindOf(field))) field = lastLine() ?? field;
    type(field, key.value && kindOf(field) === "number" ? key.value : key.before, key.after);
  });

  // The row is one stop for the Tab key, and arrows move within it.
  const shown = () => [...keys.querySelectorAll("button")].filter((key) => key.offsetParent);

  function tabOn(chosen) {
    keys.querySelectorAll("button").forEach((key) => (key.tabIndex = key === chosen ? 0 : -1));
  }

  const tabOnFirst = () => tabOn(shown()[0]);

  keys.addEventListener("keydown", (event) => {
    const row = shown();
    const here = row.indexOf(event.target);
    const place = { ArrowLeft: here - 1, ArrowRight: (here + 1) % row.length, Home: 0, End: -1 }[event.key];
    if (place === undefined) return;
    event.preventDefault();
    tabOn(row.at(place));
    row.at(place).focus();
  });

  keys.hidden = false;
  tabOnFirst();
}

document.querySelectorAll(".desk").forEach(openDesk);
