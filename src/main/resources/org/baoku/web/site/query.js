// Gives the SPARQL form an editor, and shows the answer below it. Without this, the form gets the answer as text.
const MOST_ROWS = 1000;
const form = document.getElementById("query");
const status = document.getElementById("status");
const answer = document.getElementById("answer");

const editor = CodeMirror.fromTextArea(form.elements.query, {
  mode: "sparql",
  theme: "baoku",
  lineWrapping: true,
  viewportMargin: Infinity,
  screenReaderLabel: form.elements.query.getAttribute("aria-label"),
  // Tab is left to move the focus.
  extraKeys: { Tab: false, "Shift-Tab": false, "Ctrl-Enter": run, "Cmd-Enter": run },
});

form.addEventListener("submit", (event) => {
  if (event.submitter?.id === "run") {
    event.preventDefault();
    run();
  }
});

async function run() {
  status.textContent = status.dataset.running;
  try {
    const response = await fetch(form.action, {
      method: "POST",
      headers: { Accept: "application/sparql-results+json, text/turtle" },
      body: new URLSearchParams({ query: editor.getValue() }),
    });
    if (response.ok && response.headers.get("Content-Type").includes("json")) {
      showResults(await response.json());
    } else {
      const text = element("pre", await response.text());
      if (!response.ok) text.lang = "en";
      show(response.ok ? "" : (status.dataset[`failed${response.status}`] ?? status.dataset.failed), text);
    }
  } catch (failure) {
    show(status.dataset.failed, element("pre", failure.message));
  }
}

function showResults({ head, results, boolean }) {
  if (!results) {
    return show("", element("pre", String(boolean)));
  }
  const rows = results.bindings;
  const header = element("tr", ...head.vars.map((name) => element("th", name)));
  const body = rows.slice(0, MOST_ROWS).map((row) => element("tr", ...head.vars.map((name) => cell(row[name]))));
  show(
    status.dataset.rows + rows.length + (rows.length > MOST_ROWS ? status.dataset.shown + MOST_ROWS : ""),
    element("table", element("thead", header), element("tbody", ...body)),
  );
}

function cell(term) {
  if (term?.type === "uri" && /^https?:\/\//i.test(term.value)) {
    return element("td", Object.assign(element("a", readable(term.value)), { href: term.value }));
  }
  const td = element("td", term?.type === "triple" ? JSON.stringify(term.value) : (term?.value ?? ""));
  return term?.["xml:lang"] ? Object.assign(td, { lang: term["xml:lang"] }) : td;
}

function readable(iri) {
  try {
    return decodeURI(iri);
  } catch {
    return iri;
  }
}

function show(summary, content) {
  status.textContent = summary;
  answer.replaceChildren(content);
  answer.hidden = false;
}

/** Strings are appended as text, never as markup. */
function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}
