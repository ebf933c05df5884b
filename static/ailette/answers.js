// Keeps typed text until the server has it, and says when it has not. The page works without this.
"use strict";

const parts = document.getElementById("parts");
// A table has a field for each cell.
const fieldsOf = (form) => [...form.querySelectorAll("input[type=text]:enabled")];
const textOf = (form) => fieldsOf(form).map((field) => field.value).join("\n");
const draftKey = (form) => `${parts.dataset.drafts}:${form.getAttribute("hx-post")}`;

// Storage can be full or forbidden, and answering must go on without it.
function withDrafts(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

for (const form of parts.querySelectorAll(".part > form")) {
  const trouble = form.querySelector(".trouble");
  const status = form.querySelector(".status");
  const draft = withDrafts((drafts) => drafts.getItem(draftKey(form)));
  if (draft) fieldsOf(form).forEach((field, n) => (field.value = draft.split("\n")[n] ?? ""));

  form.addEventListener("input", ({ target }) => {
    if (target.type === "text") withDrafts((drafts) => drafts.setItem(draftKey(form), textOf(form)));
  });

  form.addEventListener("htmx:afterRequest", ({ detail }) => {
    const { elt, parameters } = detail.requestConfig;
    if (elt === form) {
      const { signedOut, noDatabase, unsent } = parts.dataset;
      const message = { 401: signedOut, 403: signedOut, 503: noDatabase }[detail.xhr.status] ?? unsent;
      trouble.textContent = detail.successful ? "" : message;
      const sent = [parameters.answer].flat().join("\n");
      const isAllSent = !fieldsOf(form).length || textOf(form) === sent;
      if (detail.xhr.status === 200 && isAllSent) {
        withDrafts((drafts) => drafts.removeItem(draftKey(form)));
        form.dataset.sent = sent;
        form.querySelector(".reading")?.replaceChildren();
      }
    } else if (elt.type === "text" && (!detail.successful || form.dataset.sent === textOf(form))) {
      // A reading of older text would mislead, and one of the text just sent is in the verdict.
      form.querySelector(".reading")?.replaceChildren();
    }
  });

  // Closing a part removes the field that has the focus; a keyboard must not lose its place.
  form.addEventListener("htmx:oobBeforeSwap", ({ target }) => {
    if (target.contains(document.activeElement)) status.focus({ preventScroll: true });
  });
}

// A part that is plainly right folds at once. Its line then says so, and takes the focus.
parts.addEventListener("htmx:afterSettle", () => {
  for (const line of parts.querySelectorAll("summary[data-folds]")) {
    const part = line.parentElement;
    delete line.dataset.folds;
    if (part.querySelector(".thread form")) continue;
    if (part.contains(document.activeElement)) line.focus({ preventScroll: true });
    part.open = false;
  }
});

parts.addEventListener("click", (event) => {
  if (!event.target.matches("[data-cancels]")) return;
  event.preventDefault();
  const part = event.target.closest(".part");
  event.target.closest("form").remove();
  part.querySelector(".doubter a")?.focus();
});
