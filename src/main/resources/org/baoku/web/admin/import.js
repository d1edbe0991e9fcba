// Imports: dropping files, and a preview that follows the form.
{
  // The session is asked after first, so that a form which would be turned away stays on the page.
  async function isLoggedIn(form) {
    const notice = form.querySelector(".expired");
    const answer = await fetch(notice.querySelector("a").href, { redirect: "manual" }).catch(() => null);
    notice.hidden = answer?.type !== "opaqueredirect";
    if (!notice.hidden) notice.scrollIntoView({ block: "center" });
    return notice.hidden;
  }

  async function send(form) {
    form.ariaBusy = "true";
    if (await isLoggedIn(form)) form.submit();
    else form.ariaBusy = null;
  }
  addEventListener("pageshow", () => document.querySelectorAll("[data-upload], [data-previews]").forEach((form) => (form.ariaBusy = null)));

  for (const form of document.querySelectorAll("[data-upload]")) {
    const { folder, paths } = form.elements;
    folder.addEventListener("change", () => {
      paths.value = Array.from(folder.files, (file) => file.webkitRelativePath || file.name).join("\n");
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      event.stopPropagation();
      if (!form.ariaBusy) send(form);
    });
  }

  // Each file at or below a dropped entry, with its path.
  async function filesOf(entry) {
    if (entry.isFile) {
      return [{ path: entry.fullPath.slice(1), file: await new Promise((...ends) => entry.file(...ends)) }];
    }
    const reader = entry.createReader();
    const found = [];
    for (let some; (some = await new Promise((...ends) => reader.readEntries(...ends))).length; ) {
      found.push(...(await Promise.all(some.map(filesOf))).flat());
    }
    return found;
  }

  function fill(input, items) {
    const list = new DataTransfer();
    items.forEach(({ file }) => list.items.add(file));
    input.files = list.files;
  }

  // Of what is dropped together, the one file that is no picture, picture's text or ZIP is the table. The rest are its scans.
  async function drop(form, transfer) {
    const dropped = Array.from(transfer.items)
      .filter((item) => item.kind === "file")
      .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
    const items = (await Promise.all(dropped.map(({ entry, file }) => (entry ? filesOf(entry) : [{ path: file.name, file }])))).flat();
    const loose = items.filter(({ path }) => !path.includes("/"));
    const isScan = ({ path }) => /\.(zip|jpe?g|jp2|png|gif|tiff?|webp|bmp|heic|pdf)$/i.test(path);
    const stem = ({ path }) => path.replace(/\.[^.]*$/, "");
    const stems = new Set(loose.filter(isScan).filter(({ path }) => !/\.zip$/i.test(path)).map(stem));
    const isText = (item) => /\.(xml|alto|hocr|html?|txt)$/i.test(item.path) && stems.has(stem(item));
    const tables = loose.filter((item) => !isScan(item) && !isText(item));
    const table = tables.length === 1 ? tables : [];
    const rest = items.filter((item) => !table.includes(item));
    const zipped = rest.length === 1 && /\.zip$/i.test(rest[0].path);
    const { elements } = form;
    fill(elements.table, table);
    fill(elements.folder, zipped ? [] : rest);
    if (zipped) fill(elements.zip, rest);
    elements.paths.value = zipped ? "" : rest.map(({ path }) => path).join("\n");
    if (items.length) send(form);
  }

  const upload = document.getElementById("upload");
  if (upload) {
    for (const type of ["dragover", "dragleave", "drop"]) {
      document.addEventListener(type, (event) => {
        if (!event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        upload.classList.toggle("dragging", type === "dragover");
        if (type === "drop") drop(upload, event.dataTransfer);
      });
    }
  }

  // The server draws the form again after each change. Only the answer to the latest one is shown.
  const columns = document.querySelector("[data-previews]");
  let changes = 0;
  let waiting;
  let rowsAreStale = false;
  let move = null;

  async function preview() {
    const change = changes;
    const body = new URLSearchParams(new FormData(columns));
    body.set(...(move ?? ["action", "preview"]));
    const answer = await fetch(columns.getAttribute("action"), { method: "POST", body }).catch(() => null);
    const page = new DOMParser().parseFromString((await answer?.text()) ?? "", "text/html");
    if (change !== changes) return;
    if (!page.getElementById("roles")) return isLoggedIn(columns);
    columns.querySelector(".expired").hidden = true;
    const focused = document.activeElement;
    const heading = focused.closest("#roles > li")?.dataset.heading;
    if (rowsAreStale) columns.elements.basis.value = page.querySelector("[name=basis]").value;
    for (const id of rowsAreStale ? ["decided", "preview", "roles"] : ["decided", "preview"]) {
      document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
    }
    columns.querySelector("#preview noscript")?.remove();
    if (rowsAreStale && heading !== undefined) {
      const row = Array.from(columns.querySelectorAll("#roles > li")).find((each) => each.dataset.heading === heading);
      const control = row?.querySelector(`[name^="${focused.name.split(":")[0]}"]:enabled`) ?? row?.querySelector("button:enabled");
      control?.focus();
      if (control?.tagName === "INPUT") control.setSelectionRange(control.value.length, control.value.length);
    }
    columns.querySelector("#decided [role=alert]")?.scrollIntoView({ block: "nearest" });
    rowsAreStale = false;
    move = null;
  }

  function previewSoon(delay) {
    changes++;
    clearTimeout(waiting);
    waiting = setTimeout(preview, delay);
  }

  columns?.addEventListener("change", ({ target }) => {
    if (!target.matches("#roles select")) return;
    rowsAreStale = true;
    previewSoon(0);
  });
  columns?.addEventListener("input", ({ target, isComposing }) => {
    if (!target.matches("#roles input")) return;
    if (isComposing) changes++;
    else previewSoon(400);
  });
  columns?.addEventListener("compositionend", () => previewSoon(400));
  columns?.addEventListener("submit", (event) => {
    const { name, value } = event.submitter;
    event.preventDefault();
    event.stopPropagation();
    if (name === "") {
      changes++;
      clearTimeout(waiting);
      if (!columns.ariaBusy) send(columns);
    } else {
      move = name === "action" ? move : [name, value];
      rowsAreStale ||= move !== null;
      previewSoon(0);
    }
  });
}
