// Highlights the source, marks its faulty lines, and never lets unsaved text go unnoticed.
"use strict";

const form = document.getElementById("editor");
const source = document.getElementById("source");
let editor = null;
let edits = 0;
let editsSent = 0;
let editsSaved = 0;
let isRequesting = false;
let heldBack = null;

function markLines() {
  const notes = [...document.querySelectorAll("#panel [data-line]")].map((note) => ({
    row: Number(note.dataset.line) - 1,
    text: note.querySelector("p").textContent,
    type: { warning: "warning", waived: "info" }[note.dataset.severity] ?? "error",
  }));
  editor?.session.setAnnotations(notes);
}

if (source) {
  const box = document.createElement("div");
  box.className = "source";
  source.after(box);
  source.hidden = true;
  editor = ace.edit(box, {
    value: source.value,
    // Before the mode, which would start a worker that the security policy forbids.
    useWorker: false,
    mode: "ace/mode/yaml",
    tabSize: 2,
    wrap: true,
    showPrintMargin: false,
    showFoldWidgets: false,
    highlightActiveLine: false,
    fontSize: 14,
    enableKeyboardAccessibility: true,
    textInputAriaLabel: source.labels[0].textContent,
  });
  editor.on("change", () => {
    source.value = editor.getValue();
    source.dispatchEvent(new Event("input", { bubbles: true }));
  });
  markLines();
}

form.addEventListener("input", () => (edits += 1));

form.addEventListener("htmx:beforeRequest", ({ detail }) => {
  if (detail.requestConfig.elt === form) [editsSent, isRequesting] = [edits, true];
});

form.addEventListener("htmx:afterRequest", ({ detail }) => {
  // The panel has requests of its own, while it waits for a worker.
  if (detail.requestConfig.elt !== form) return;
  isRequesting = false;
  const saving = document.getElementById("saving");
  if (!detail.successful) {
    saving.querySelector("[data-saved], .unsaved")?.remove();
    const warning = document.createElement("p");
    warning.className = "notice warning unsaved";
    warning.textContent = form.dataset.unsaved;
    saving.append(warning);
  } else if (saving.querySelector("[data-saved]")) {
    editsSaved = editsSent;
  }
  if (heldBack) form.requestSubmit(heldBack.isConnected ? heldBack : undefined);
  heldBack = null;
});

form.addEventListener("htmx:afterSettle", markLines);

// A button pressed during a save would send an old revision, and seem to clash with oneself.
let isLeaving = false;
form.addEventListener("submit", (event) => {
  if (isRequesting) {
    event.preventDefault();
    heldBack = event.submitter;
  } else {
    isLeaving = true;
  }
});
form.addEventListener("htmx:confirm", (event) => isLeaving && event.preventDefault());

addEventListener("beforeunload", (event) => {
  if (!isLeaving && edits !== editsSaved) event.preventDefault();
});
addEventListener("pageshow", () => (isLeaving = false));
