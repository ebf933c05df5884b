// A button with `data-copy` puts that text on the clipboard. It stays hidden where there is none.
if (navigator.clipboard) {
  for (const button of document.querySelectorAll("[data-copy]")) {
    const label = button.textContent;
    button.hidden = false;
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText(button.dataset.copy);
      button.textContent = button.dataset.done;
    });
    button.addEventListener("blur", () => (button.textContent = label));
  }
}
