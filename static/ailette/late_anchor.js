// What the address points to may only come with a worker's result, after the browser has looked for it.
document.addEventListener("htmx:afterSettle", () => {
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
});
