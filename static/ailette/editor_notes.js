// Keeps the panel's faults and values beside the lines that they were worked out for.
"use strict";

/** For each row of `before`, its row in `after`; none where it was edited or removed. */
function matchRows(before, after) {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && before[head] === after[head]) head += 1;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  const findAlone = (lines, text) => {
    const row = lines.indexOf(text, head);
    return row >= 0 && row === lines.lastIndexOf(text, -1 - tail) ? row : undefined;
  };
  return (row) => {
    if (row < head) return row;
    if (row >= before.length - tail) return row + after.length - before.length;
    return findAlone(before, before[row]) === row ? findAlone(after, before[row]) : undefined;
  };
}

class LineNotes {
  #editor;
  #layer = document.createElement("div");
  #faults = { lines: [], notes: [] };
  #values = { lines: [], notes: [] };
  #labels = new Map();
  #spacers = [];
  #isEdited = false;

  constructor(editor) {
    this.#editor = editor;
    this.#layer.className = "line-values";
    // The panel has the same values in a table.
    this.#layer.ariaHidden = "true";
    editor.renderer.scroller.append(this.#layer);
    editor.on("change", () => (this.#isEdited = true));
    editor.renderer.on("afterRender", () => (this.#isEdited ? this.#follow() : this.#draw()));
  }

  /** `source` is the text that the panel speaks of, which may since have been edited. */
  read(panel, source) {
    const lines = source.split("\n");
    const faults = [...panel.querySelectorAll("[data-line]")].map((fault) => ({
      row: Math.min(Math.max(Number(fault.dataset.line), 1), lines.length) - 1,
      text: fault.querySelector("p").textContent,
      type: { warning: "warning", waived: "info" }[fault.dataset.severity] ?? "error",
    }));
    const values = [...panel.querySelectorAll("[data-value-line]")].map((value) => ({
      row: Number(value.dataset.valueLine) - 1,
      name: value.querySelector("code").textContent,
      text: value.querySelector("td").textContent,
      isAnswer: "answer" in value.dataset,
    }));
    this.#faults = { lines, notes: faults };
    // While a formula is half typed, the last values that were found are still of use.
    if (values.length) this.#values = { lines, notes: values };
    this.#follow();
  }

  valueOf(name) {
    return this.#values.notes.find((note) => note.name === name && !note.isAnswer)?.text;
  }

  goToLine(line) {
    const now = this.#editor.session.doc.getAllLines();
    const row = matchRows(this.#faults.lines, now)(line - 1) ?? line - 1;
    this.#editor.resize(true);
    this.#editor.gotoLine(row + 1, Math.max(now[row]?.search(/\S/) ?? 0, 0), false);
    this.#editor.focus();
    this.#editor.container.scrollIntoView({ block: "nearest" });
  }

  #follow() {
    const now = this.#editor.session.doc.getAllLines();
    const move = ({ lines, notes }) => {
      const find = matchRows(lines, now);
      return notes.map((note) => ({ ...note, row: find(note.row) })).filter(({ row }) => row >= 0);
    };
    this.#isEdited = false;
    this.#editor.session.setAnnotations(move(this.#faults));
    const values = move(this.#values);
    this.#labels = new Map(
      values.map(({ row, text, isAnswer }) => {
        const together = values.filter((other) => other.row === row);
        const named = together.map((other) => `${other.name} = ${other.text}`);
        return [row, together.length > 1 ? named.join("; ") : `${isAnswer ? "→" : "="} ${text}`];
      }),
    );
    this.#layer.classList.toggle("is-stale", now.join("\n") !== this.#values.lines.join("\n"));
    this.#draw();
  }

  /** After its line where there is room, or else on a row of its own below. */
  #draw() {
    const { session, renderer } = this.#editor;
    const { lineHeight, characterWidth, padding } = renderer.layerConfig;
    const width = this.#layer.clientWidth;
    const crowded = [];
    const labels = [];
    for (const [row, text] of this.#labels) {
      const end = session.documentToScreenPosition(row, session.getLine(row).length);
      const fits = padding + (end.column + text.length + 3) * characterWidth <= width;
      const top = (end.row + !fits) * lineHeight - renderer.scrollTop;
      if (!fits) crowded.push(row);
      if (top < -lineHeight || top > renderer.layerConfig.height) continue;
      const label = document.createElement("span");
      label.textContent = text;
      label.style.top = `${top}px`;
      if (fits) label.style.left = `${padding + (end.column + 2) * characterWidth}px`;
      else label.style.right = `${padding}px`;
      labels.push(label);
    }
    this.#layer.replaceChildren(...labels);
    this.#makeRoom(crowded);
  }

  #makeRoom(rows) {
    const { widgetManager, lineWidgets } = this.#editor.session;
    const isKept = (spacer) => rows.includes(spacer.row) && lineWidgets?.[spacer.row] === spacer;
    const kept = this.#spacers.filter(isKept);
    for (const spacer of this.#spacers) {
      if (!kept.includes(spacer)) widgetManager.removeLineWidget(spacer);
    }
    this.#spacers = rows.map(
      (row) =>
        kept.find((spacer) => spacer.row === row) ??
        widgetManager.addLineWidget({ row, rowCount: 1 }),
    );
  }
}
