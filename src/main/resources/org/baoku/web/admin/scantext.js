
// The scan follows the line that is being corrected.
(() => {
  const form = document.getElementById("text-form");
  if (!form) return;
  let typed = form.dataset.unsaved !== undefined;
  form.addEventListener("input", () => (typed = true));
  form.addEventListener("submit", () => (typed = false));
  addEventListener("beforeunload", (event) => typed && event.preventDefault());

  const pane = document.getElementById("scan-pane");
  if (!pane) return;
  const text = form.elements.text;
  const picture = pane.querySelector("svg");
  const mark = pane.querySelector("rect");
  const pageWidth = picture.viewBox.baseVal.width;
  const stored = pane.dataset.lines.split("\n");
  const boxes = pane.dataset.boxes.split(" ").map((box) => box.split(",").map(Number));
  let zoomedByHand = false;

  function resize(width) {
    picture.style.width = `${Math.min(Math.max(width, pane.clientWidth), pane.clientWidth * 16)}px`;
  }

  // The stored line that the caret's line was: counted on from the nearest one above that is unchanged.
  function storedIndex() {
    const lines = text.value.split("\n");
    const at = text.value.slice(0, text.selectionStart).split("\n").length - 1;
    for (let above = at; above >= 0; above--) {
      if (stored[above] === lines[above]) return at;
      const found = stored.indexOf(lines[above]);
      if (found >= 0) return found + at - above;
    }
    return at;
  }

  function followCaret() {
    const box = boxes[storedIndex()];
    const [x, y, width, height] = box?.length === 4 ? box : [0, 0, 0, 0];
    if (mark.dataset.box === String(box)) return;
    mark.dataset.box = box;
    Object.entries({ x, y, width, height }).forEach(([name, value]) => mark.setAttribute(name, value));
    if (!width) return;
    if (!zoomedByHand) {
      const fitting = 0.9 * Math.min(pane.clientWidth / width, pane.clientHeight / height);
      resize(pageWidth * Math.min(fitting, 32 / Math.min(width, height)));
    }
    const scale = picture.getBoundingClientRect().width / pageWidth;
    pane.scrollTo((x + width / 2) * scale - pane.clientWidth / 2, (y + height / 2) * scale - pane.clientHeight / 2);
  }
  ["click", "keyup", "input"].forEach((name) => text.addEventListener(name, followCaret));

  // Long lines wrap, so a copy of the box measures how far down a place in the text is.
  function heightOf(beginning) {
    const copy = text.cloneNode();
    copy.value = beginning;
    text.after(copy);
    const height = copy.scrollHeight > copy.clientHeight ? copy.scrollHeight : 0;
    copy.remove();
    return height;
  }

  // A click on the scan goes to the line that is printed there.
  picture.addEventListener("click", (event) => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse());
    const index = boxes.findIndex(([left, top, width, height]) => x >= left && x <= left + width && y >= top && y <= top + height);
    if (index < 0) return;
    const lines = text.value.split("\n");
    const found = lines[index] === stored[index] ? index : lines.indexOf(stored[index]);
    const line = found >= 0 ? found : Math.min(index, lines.length - 1);
    const start = lines.slice(0, line).reduce((sum, each) => sum + each.length + 1, 0);
    text.focus({ preventScroll: true });
    text.setSelectionRange(start, start);
    text.scrollTop = heightOf(text.value.slice(0, start)) - text.clientHeight / 2;
    followCaret();
  });

  const zoom = document.getElementById("scan-zoom");
  zoom.hidden = false;
  zoom.addEventListener("click", ({ target }) => {
    if (!target.dataset.zoom) return;
    zoomedByHand = true;
    const before = picture.getBoundingClientRect().width;
    const middle = [pane.scrollLeft + pane.clientWidth / 2, pane.scrollTop + pane.clientHeight / 2];
    resize(before * target.dataset.zoom);
    const grown = picture.getBoundingClientRect().width / before;
    pane.scrollTo(middle[0] * grown - pane.clientWidth / 2, middle[1] * grown - pane.clientHeight / 2);
  });
})();
