// Copies the citation in the chosen style. Where the clipboard is closed to the page, it is selected for the reader to copy.
const section = document.querySelector(".cite");
const button = document.getElementById("copy");
const label = button.textContent;

button.hidden = false;
section.addEventListener("change", () => (button.textContent = label));
button.addEventListener("click", async () => {
  const citation = section.querySelector(`[data-style="${section.querySelector(":checked").value}"]`);
  try {
    // A word processor takes the HTML, and so keeps the italics.
    await navigator.clipboard.write([
      new ClipboardItem({
        "text/plain": new Blob([citation.textContent], { type: "text/plain" }),
        "text/html": new Blob([citation.innerHTML], { type: "text/html" }),
      }),
    ]);
    button.textContent = button.dataset.done;
  } catch {
    getSelection().selectAllChildren(citation);
  }
});
