// The sheet of lines. An edit stays in the browser's storage until the server has it, so it
// outlives a reload or a lost connection.
"use strict";

function openWorking(sheet) {
  const PAUSE = 700;
  const RETRY = 2000;
  const words = { ...sheet.dataset, ...sheet.querySelector(".words").dataset };
  const [list, saved, trouble, announcer] = [".rows", ".saved", ".trouble", ".announcer"].map((s) => sheet.querySelector(s));
  const inputOf = (row) => row.querySelector("input");
  const rows = () => [...list.children];
  const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

  function texts() {
    const lines = rows().map((row) => inputOf(row).value);
    while (lines.length && !lines.at(-1).trim()) lines.pop();
    return lines;
  }

  let base = texts();
  let writer = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
  let sequence = 0;
  let isUnsent = false;
  let isSending = false;
  let failure = "";
  let timer;

  // Storage can be full or forbidden, and the sheet must go on without it.
  function stored(draft) {
    try {
      if (draft === null) localStorage.removeItem(words.store);
      else if (draft) localStorage.setItem(words.store, JSON.stringify(draft));
      return JSON.parse(localStorage.getItem(words.store));
    } catch {
      return null;
    }
  }

  function addRow(after, text = "") {
    const row = list.lastElementChild.cloneNode(true);
    row.className = "row";
    inputOf(row).value = text;
    showResult(row, { html: "", verdict: "", answer: "", part: "" });
    after.after(row);
    return row;
  }

  function showResult(row, { html, verdict, answer, part }) {
    row.querySelector(".worked").innerHTML = html;
    Object.assign(row.dataset, { verdict, answer, part });
    row.classList.remove("is-stale");
  }

  function showTexts(lines) {
    while (rows().length < lines.length) addRow(list.lastElementChild);
    rows().forEach((row, n) => (inputOf(row).value = lines[n] ?? ""));
  }

  // The part whose symbol the line bears; or else the first that waits for a number.
  function findTarget(row) {
    const own = (part) => (part.dataset.working ?? sheet.id) === sheet.id;
    const parts = [...document.querySelectorAll("[data-takes]")].filter(own);
    const fieldOf = (part) => part.querySelector(".entry input:enabled");
    const open = parts.filter(fieldOf);
    const named = parts.find((part) => part.dataset.takes === row.dataset.part);
    const part = named ?? open.find((each) => !fieldOf(each).value) ?? open[0];
    return part && fieldOf(part) ? { part, field: fieldOf(part), isNamed: Boolean(named) } : null;
  }

  function drawUse(row) {
    const target = row.dataset.answer && row.dataset.verdict !== "invalid" && findTarget(row);
    let button = row.querySelector(".use");
    if (!target) return button?.remove();
    button ??= row.appendChild(Object.assign(document.createElement("button"), { type: "button" }));
    button.className = `use small${target.isNamed && row.dataset.verdict !== "wrong" ? " is-named" : ""}`;
    const label = `${words.use} ${target.part.dataset.number}`;
    if (button.textContent !== label) button.textContent = label;
  }

  function draw() {
    const count = texts().length;
    const isSpare = (row) => !row.contains(document.activeElement);
    rows().slice(count + 1).filter(isSpare).forEach((row) => row.remove());
    if (rows().length === count && count < Number(words.most)) addRow(list.lastElementChild);
    rows().forEach((row, n) => {
      inputOf(row).setAttribute("aria-label", `${words.line} ${n + 1}`);
      inputOf(row).placeholder = n === count ? words.placeholder : "";
      drawUse(row);
    });
    saved.textContent = isUnsent ? (failure ? words.unsaved : words.saving) : count ? words.saved : "";
    saved.classList.toggle("is-unsaved", isUnsent && Boolean(failure));
    if (trouble.textContent !== failure) trouble.textContent = failure;
  }

  function sendWithin(delay) {
    clearTimeout(timer);
    timer = setTimeout(sync, delay);
  }

  function noteEdit() {
    isUnsent = true;
    stored({ lines: texts(), base, writer, sequence: ++sequence });
    sendWithin(PAUSE);
    draw();
  }

  async function send(lines) {
    const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
    const csrfmiddlewaretoken = token ?? document.querySelector("[name=csrfmiddlewaretoken]").value;
    const body = new URLSearchParams({ csrfmiddlewaretoken, variant: words.variant, language: words.language, writer, sequence });
    lines.forEach((line) => body.append("line", line));
    base.forEach((line) => body.append("was", line));
    // A request that outlives its page may hold 64 kB at most.
    const keepalive = body.toString().length < 30000;
    const options = { method: "POST", body, keepalive, headers: { "HX-Request": "true" } };
    const response = await fetch(words.url, { ...options, signal: AbortSignal.timeout(8000) });
    if (!response.ok && response.status !== 409) throw response;
    return response.json();
  }

  function take(reply, sent, sentSequence) {
    const lines = reply.rows.map((row) => row.text);
    if (sequence !== sentSequence) {
      // What another tab added is merged again with the next edit.
      base = sent;
      const now = texts();
      const upTo = now.findIndex((text, n) => text !== lines[n]);
      return rows().slice(0, Math.max(0, upTo)).forEach((row, n) => showResult(row, reply.rows[n]));
    }
    [base, isUnsent] = [lines, false];
    if (stored()?.writer === writer) stored(null);
    if (!isSame(lines, sent)) showTexts(lines);
    rows().forEach((row, n) => showResult(row, reply.rows[n] ?? { html: "", verdict: "", answer: "", part: "" }));
  }

  async function sync() {
    if (isSending || !isUnsent) return;
    isSending = true;
    const [lines, sentSequence] = [texts(), sequence];
    let isRefused = false;
    try {
      const reply = await send(lines);
      [failure, isRefused] = [reply.refusal ?? "", Boolean(reply.refusal)];
      if (!isRefused) take(reply, lines, sentSequence);
    } catch (error) {
      failure = [401, 403].includes(error.status) ? words.signedOut : words.offline;
    }
    isSending = false;
    if (isUnsent) sendWithin(isRefused ? 5 * RETRY : failure ? RETRY : PAUSE);
    draw();
    announce();
    keepInView(list.querySelector(".row:focus-within"));
  }

  // The results that arrive make the rows taller, where the list scrolls by itself.
  function keepInView(row) {
    const hidden = row && row.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom;
    if (hidden > 0) list.scrollTop += hidden;
  }

  // A screen reader hears the result of the line that has just been left.
  let left = null;
  function announce() {
    if (!left || isUnsent) return;
    const parts = [...left.querySelectorAll(".value, .pill, .remark")].map((each) => each.textContent.trim());
    announcer.textContent = `${inputOf(left).getAttribute("aria-label")}. ${parts.join(". ")}`;
    left = null;
  }

  function moveTo(row, place) {
    const input = row && inputOf(row);
    input?.focus();
    input?.setSelectionRange(place ?? input.value.length, place ?? input.value.length);
  }

  list.addEventListener("input", (event) => {
    // In an exam, the sheet stands inside the form of the answers.
    event.stopPropagation();
    event.target.closest(".row").classList.add("is-typing", "is-stale");
    noteEdit();
  });

  list.addEventListener("keydown", (event) => {
    const input = event.target;
    if (input.tagName !== "INPUT" || event.isComposing) return;
    const row = input.closest(".row");
    const hasRoom = texts().length < Number(words.most);
    if (event.key === "Enter") {
      const next = row.nextElementSibling;
      const inserts = hasRoom && next && inputOf(next).value && input.value;
      moveTo(inserts ? addRow(row) : next);
      if (inserts) noteEdit();
    } else if (event.key === "Backspace" && !input.value && row.previousElementSibling && row.nextElementSibling) {
      moveTo(row.previousElementSibling);
      row.remove();
      noteEdit();
    } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      moveTo(event.key === "ArrowUp" ? row.previousElementSibling : row.nextElementSibling);
    } else return;
    event.preventDefault();
  });

  list.addEventListener("paste", (event) => {
    const [first, ...others] = event.clipboardData.getData("text").trimEnd().split(/\r\n|\r|\n/);
    if (!others.length) return;
    event.preventDefault();
    const input = event.target;
    input.setRangeText(first, input.selectionStart, input.selectionEnd, "end");
    moveTo(others.reduce((row, text) => addRow(row, text), input.closest(".row")));
    noteEdit();
  });

  list.addEventListener("focusout", ({ target }) => {
    const row = target.closest(".row");
    if (row.classList.contains("is-typing")) left = row;
    row.classList.remove("is-typing");
    if (isUnsent && !failure) sendWithin(0);
    announce();
  });

  // Leaving the line would fold its field, and move the button from under the pointer.
  list.addEventListener("mousedown", (event) => event.target.closest(".use") && event.preventDefault());

  list.addEventListener("click", ({ target }) => {
    const row = target.closest(".row");
    if (!target.closest(".use")) return row && getSelection().isCollapsed && target.tagName !== "INPUT" && moveTo(row);
    const { part, field } = findTarget(row);
    field.value = row.dataset.answer;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    if (sheet.querySelector("form")) field.form.requestSubmit();
    field.focus({ preventScroll: true });
    part.scrollIntoView({ block: "nearest" });
  });

  sheet.querySelector("form")?.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("htmx:afterSettle", draw);
  document.addEventListener("change", draw);
  addEventListener("online", () => sendWithin(0));
  addEventListener("beforeunload", (event) => failure && isUnsent && event.preventDefault());
  // Closing the tab gives no time to wait for a reply.
  document.addEventListener("visibilitychange", () => {
    if (document.hidden && isUnsent) send(texts()).catch(() => {});
  });

  const shutter = sheet.querySelector(".shutter");
  shutter.addEventListener("click", () => (shutter.ariaExpanded = shutter.ariaExpanded === "false"));
  sheet.hidden = shutter.hidden = false;
  sheet.classList.add("is-live");
  const draft = stored();
  if (draft) {
    ({ base, writer, sequence } = draft);
    showTexts(draft.lines);
    rows().forEach((row) => row.classList.add("is-stale"));
    noteEdit();
  }
  draw();
  list.scrollTop = list.scrollHeight;
}

document.querySelectorAll(".working:not([data-url=''])").forEach(openWorking);
