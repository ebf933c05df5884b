// A click on one of a formula's readings writes it in the field, with its brackets.
"use strict";

document.addEventListener("click", ({ target }) => {
  const pick = target.closest("[data-picks] button");
  const field = pick?.form.elements[pick.parentElement.dataset.picks];
  if (!field) return;
  field.value = pick.value;
  field.focus();
  field.dispatchEvent(new Event("input", { bubbles: true }));
});
