// Conveniences only: every page of the back office works without this script.
"use strict";

// A field that takes several values always has a spare box.
document.addEventListener("input", ({ target }) => {
  const boxes = target.parentElement;
  if (boxes.dataset.grows && target === boxes.lastElementChild && target.value) {
    const spare = target.cloneNode(true);
    spare.removeAttribute("id");
    spare.value = "";
    boxes.append(spare);
  }
});

// Leaving a record with unsaved typing asks first, and a form on its way is not sent twice.
let unsaved = false;
document.getElementById("record")?.addEventListener("input", () => (unsaved = true));
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  if (form.ariaBusy) event.preventDefault();
  if (form.id === "record") unsaved = false;
  form.ariaBusy = "true";
  setTimeout(() => (form.ariaBusy = null), 10000);
});

// An import's progress is followed in place, until there is a result to show.
async function follow(progress) {
  try {
    const html = await (await fetch(location.href)).text();
    const latest = new DOMParser().parseFromString(html, "text/html").getElementById("progress");
    if (!latest) return location.reload();
    progress.replaceChildren(...latest.childNodes);
  } catch {
    // The server is out of reach for now, so ask again.
  }
  setTimeout(follow, 1000, progress);
}
const progress = document.getElementById("progress");
if (progress) setTimeout(follow, 300, progress);
