// Copies the citation. Where the clipboard is closed to the page, it is selected for the reader to copy.
const citation = document.getElementById("citation");
const button = document.getElementById("copy");

button.hidden = false;
button.addEventListener("click", async () => {
  try {
    await navigator.clipboard.writeText(citation.textContent);
    button.textContent = button.dataset.done;
  } catch {
    getSelection().selectAllChildren(citation);
  }
});
