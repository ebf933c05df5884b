// Saves an exam as it is typed, and shows the server's clock. An edit stays in the browser's
// storage until the server has it, so it outlives a reload or a lost connection.
"use strict";

const exam = document.getElementById("exam");
const words = exam.dataset;
const [timer, progress, trouble] = ["[role=timer]", "#progress", "#trouble"].map((s) => exam.querySelector(s));
const parts = new Map([...exam.querySelectorAll("[data-field]")].map((p) => [p.dataset.field, p]));
const unsent = new Map();
const PAUSE = 600;
const RETRY = 2000;
const POLL = 10000;
const SHORT = 5 * 60000;

let state = JSON.parse(document.getElementById("state").textContent);
let offset = state.now - Date.now();
let failure = "";
let isSending = false;
let wantsToHandIn = false;
let nextSync = Infinity;

const now = () => Date.now() + offset;
const inputsOf = (name) => [...parts.get(name).querySelectorAll("input:not([type=hidden])")];
const cellsOf = (name) => [...parts.get(name).querySelectorAll(".grid input")];

function textOf(name) {
  const cells = cellsOf(name).map((input) => input.value.trim());
  if (cells.length) return cells.some(Boolean) ? cells.join(";") : "";
  return inputsOf(name).filter((input) => input.type === "text" || input.checked).map((input) => input.value).join(",");
}

function show(name, text) {
  const [cells, texts] = [cellsOf(name), text.split(";")];
  if (cells.length) {
    if (textOf(name) === text) return;
    cells.forEach((input, n) => (input.value = texts.slice(n, n + 1 < cells.length ? n + 1 : undefined).join(";")));
    return;
  }
  for (const input of inputsOf(name)) {
    if (input.type !== "text") input.checked = text.split(",").includes(input.value);
    else if (input.value !== text) input.value = text;
  }
}

// Storage can be full or forbidden, and the exam must go on without it.
function stored(name, change) {
  try {
    const key = `${words.store}:${name}`;
    if (change === null) localStorage.removeItem(key);
    else if (change) localStorage.setItem(key, JSON.stringify(change));
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

// No verdict will come, so this is the only warning that the student gets.
function drawTally() {
  const numbersOf = (names) => names.map((name) => parts.get(name).querySelector(".number").lastChild.data.trim());
  const unread = [...parts.keys()].filter((name) => parts.get(name).querySelector(".is-unread"));
  const blank = [...parts.keys()].filter((name) => !textOf(name));
  for (const [id, names] of Object.entries({ blank, unread })) {
    say(document.getElementById(id), numbersOf(names).join(", ") || "–");
  }
  const doubts = document.getElementById("doubts");
  say(doubts.lastElementChild, String(unread.length));
  doubts.hidden = !unread.length || !state.isRunning;
  document.getElementById("tally").hidden = false;
}

function draw() {
  const left = Math.max(0, state.endsAt - now());
  const isStuck = Boolean(failure) || !state.isRunning;
  const seconds = Math.ceil(left / 1000);
  const digits = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((n) => String(Math.floor(n)).padStart(2, "0"));
  say(timer, digits.join(":"));
  timer.classList.toggle("is-short", left < SHORT);
  document.getElementById("fields").disabled = !state.isRunning || left === 0;
  document.getElementById("time").hidden = !state.isRunning;
  document.getElementById("over").hidden = state.isRunning;
  const waiting = isStuck ? words.unsaved : words.saving;
  for (const [name, part] of parts) {
    const mark = part.querySelector(".saved");
    say(mark, unsent.has(name) ? waiting : textOf(name) && words.saved);
    mark.classList.toggle("is-unsaved", unsent.has(name) && isStuck);
  }
  say(progress, unsent.size ? waiting + (isStuck ? ` (${unsent.size})` : "") : words.allSaved);
  drawTally();
  const isShort = state.isRunning && left < SHORT && left > SHORT - 20000;
  say(trouble, failure || (!state.isRunning && unsent.size ? words.tooLate : isShort ? words.short : ""));
}

function syncWithin(delay) {
  nextSync = Math.min(nextSync, performance.now() + delay);
}

async function send(edits, handsIn) {
  const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
  const body = new URLSearchParams({
    csrfmiddlewaretoken: token ?? exam.elements.csrfmiddlewaretoken.value,
    since: state.revision,
    start: state.startedAt,
  });
  for (const [name, { text, at, lang }] of edits) {
    body.set(name, text);
    body.set(`at:${name}`, at);
    body.set(`lang:${name}`, lang);
  }
  if (handsIn) body.set("hand_in", "");
  const options = { method: "POST", body, keepalive: true, headers: { "HX-Request": "true" } };
  const response = await fetch(exam.action, { ...options, signal: AbortSignal.timeout(8000) });
  if (!response.ok) throw response;
  return response.json();
}

function take(reply, edits) {
  // The sitting was reopened with fresh values.
  if (reply.startedAt !== state.startedAt) return location.reload();
  state = reply;
  offset = reply.now - Date.now();
  for (const [name, edit] of reply.isSaved ? edits : []) {
    if (unsent.get(name) === edit) unsent.delete(name);
    if (stored(name)?.at === edit.at) stored(name, null);
  }
  for (const [name, { text, reading }] of Object.entries(reply.answers)) {
    if (unsent.has(name) || !parts.has(name)) continue;
    show(name, text);
    const box = parts.get(name).querySelector(".reading");
    if (box) box.innerHTML = reading;
  }
}

async function sync() {
  if (isSending) return;
  [isSending, nextSync] = [true, Infinity];
  const [edits, handsIn] = [new Map(unsent), wantsToHandIn];
  try {
    take(await send(edits, handsIn), edits);
    failure = "";
  } catch (error) {
    failure = [401, 403].includes(error.status) ? words.signedOut : words.offline;
  }
  // A failed hand-in is not tried again unasked: the student may well go on writing.
  if (handsIn) wantsToHandIn = false;
  isSending = false;
  const isEnding = state.isRunning && state.endsAt - now() < POLL;
  syncWithin(failure || isEnding ? RETRY : POLL);
  draw();
}

exam.addEventListener("input", ({ target }) => {
  const at = Math.max(Math.round(now()), (unsent.get(target.name)?.at ?? 0) + 1);
  const edit = { text: textOf(target.name), at, lang: exam.elements.language.value };
  unsent.set(target.name, edit);
  stored(target.name, edit);
  parts.get(target.name).querySelector(".reading")?.replaceChildren();
  syncWithin(PAUSE);
  draw();
});

exam.addEventListener("submit", (event) => {
  event.preventDefault();
  wantsToHandIn = event.submitter?.name === "hand_in";
  syncWithin(0);
});

addEventListener("online", () => syncWithin(0));
addEventListener("focus", () => syncWithin(0));
addEventListener("beforeunload", (event) => failure && unsent.size && event.preventDefault());
// Closing the tab gives no time to wait for a reply.
document.addEventListener("visibilitychange", () => {
  if (document.hidden && unsent.size) send(unsent, false).catch(() => {});
});

for (const name of parts.keys()) {
  const edit = stored(name);
  if (edit) {
    unsent.set(name, edit);
    show(name, edit.text);
  }
}
setInterval(() => {
  if (performance.now() >= nextSync) sync();
  draw();
}, 200);
syncWithin(unsent.size ? 0 : POLL);
draw();
