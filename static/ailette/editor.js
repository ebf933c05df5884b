// Sets up the source editor, leads from the panel to its lines,
// and never lets unsaved text go unnoticed.
"use strict";

const form = document.getElementById("editor");
const source = document.getElementById("source");
const panel = document.getElementById("panel");
let editor = null;
let notes = null;
let sourceSent = source?.value;
let sourceChecked = sourceSent;
let areValuesOpen = false;
let edits = 0;
let editsSent = 0;
let editsSaved = 0;
let isRequesting = false;
let heldBack = null;

function readPanel() {
  if (areValuesOpen) panel.querySelector(".line-table")?.setAttribute("open", "");
  if (panel.querySelector(".job")) return;
  if (source) notes.read(panel, sourceChecked);
  else annotateRows(form, panel);
}

function goToLine(hash) {
  const line = hash.match(/^#line-(\d+)$/)?.[1];
  if (line) notes.goToLine(Number(line));
}

if (source) {
  const box = document.createElement("div");
  box.className = "source";
  source.after(box);
  source.hidden = true;
  const words = JSON.parse(document.getElementById("editor-words").textContent);
  const { defaultEnglishMessages } = ace.require("ace/lib/default_english_messages");
  ace.config.setMessages({ ...defaultEnglishMessages, ...words.messages });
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
  document.getElementById("source-keys").hidden = false;
  editor.textInput.getElement().setAttribute("aria-describedby", "source-keys");
  notes = new LineNotes(editor);
  addCompletion(editor, words.vocabulary, (name) => notes.valueOf(name));
}
readPanel();
if (source) goToLine(location.hash);

panel.addEventListener(
  "toggle",
  ({ target }) => target.matches(".line-table") && (areValuesOpen = target.open),
  { capture: true },
);

panel.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#line-"]');
  if (!link) return;
  event.preventDefault();
  if (editor) {
    goToLine(link.hash);
  } else {
    // The fragment outlives the redirection that follows the save.
    const button = form.querySelector('button[value="source"]');
    button.formAction = link.hash;
    button.click();
  }
});

form.addEventListener("input", () => {
  edits += 1;
  form.classList.add("is-edited");
});

addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  htmx.trigger(form, "save");
});

form.addEventListener("htmx:beforeRequest", ({ detail }) => {
  if (detail.requestConfig.elt !== form) return;
  [editsSent, sourceSent, isRequesting] = [edits, source?.value, true];
});

form.addEventListener("htmx:afterRequest", ({ detail }) => {
  // The panel has requests of its own, while it waits for a worker.
  if (detail.requestConfig.elt !== form) return;
  isRequesting = false;
  if (detail.successful) sourceChecked = sourceSent;
  const saving = document.getElementById("saving");
  if (!detail.successful) {
    saving.querySelector("[data-saved], .unsaved")?.remove();
    const warning = document.createElement("p");
    warning.className = "notice warning unsaved";
    warning.textContent = form.dataset.unsaved;
    saving.append(warning);
  } else if (saving.querySelector("[data-saved]")) {
    editsSaved = editsSent;
    form.classList.toggle("is-edited", edits !== editsSaved);
  }
  if (heldBack) form.requestSubmit(heldBack.isConnected ? heldBack : undefined);
  heldBack = null;
});

form.addEventListener("htmx:afterSettle", readPanel);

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
