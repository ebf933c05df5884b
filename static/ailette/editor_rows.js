// Shows the panel's faults and values at the rows of the guided form that they speak of.
"use strict";

function make(tag, className, textContent) {
  return Object.assign(document.createElement(tag), { className, textContent });
}

/** A place is a section, and may name one of its rows: `statement`, or `steps/R`. */
function findRow(form, place) {
  const [section, name] = place.split(/\/(.*)/);
  const stage = [...form.querySelectorAll(".stage")].find((each) => each.dataset.section === section);
  if (!stage || name === undefined) return stage;
  const names = [...stage.querySelectorAll('[name$="-name"]')];
  return names.find((field) => field.value.trim() === name)?.closest("fieldset");
}

function showValue(form, value) {
  const name = value.querySelector("code").textContent;
  const sections = "answer" in value.dataset ? ["parts"] : ["givens", "steps"];
  const row = sections.map((section) => findRow(form, `${section}/${name}`)).find(Boolean);
  const label = make("span", "row-value", value.querySelector("td").textContent);
  // The panel has the same values in a table.
  label.ariaHidden = "true";
  label.title = label.textContent;
  row?.append(label);
}

function showFault(form, fault) {
  const row = findRow(form, fault.dataset.place);
  if (!row || fault.dataset.severity === "waived") return;
  const tone = fault.dataset.severity === "warning" ? "doubt" : "wrong";
  const note = make("p", `row-fault ${tone}`, fault.querySelector("p").textContent);
  row.insertBefore(note, row.querySelector(":scope > .fold"));
  if (fault.classList.contains("has-row")) return;
  const heading = row.querySelector("h3")?.lastChild ?? row.querySelector("legend, .cell span");
  const button = make("button", "small", heading.textContent.trim());
  button.type = "button";
  button.addEventListener("click", () => {
    row.querySelector("input, textarea").focus();
    row.scrollIntoView({ block: "center" });
  });
  fault.classList.add("has-row");
  fault.append(button);
}

function annotateRows(form, panel) {
  for (const note of form.querySelectorAll(".row-value, .row-fault")) note.remove();
  for (const value of panel.querySelectorAll("[data-value-line]")) showValue(form, value);
  for (const fault of panel.querySelectorAll("[data-place]")) showFault(form, fault);
}
