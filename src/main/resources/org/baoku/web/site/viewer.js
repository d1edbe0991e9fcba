// Opens a record's pictures in a zoomable viewer. Without it, each picture is a link to its largest copy.
const STEP = 1.6;
const dialog = document.getElementById("viewer");
const scans = [...document.querySelectorAll("a.scan")];
let viewer;
let current = 0;

function start() {
  const started = OpenSeadragon({
    element: dialog.querySelector(".stage"),
    showNavigationControl: false,
    maxZoomPixelRatio: 4,
    animationTime: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 0.5,
  });
  started.addHandler("open", showStatus);
  started.addHandler("zoom", showStatus);
  return started;
}

function show(index) {
  current = (index + scans.length) % scans.length;
  viewer ??= start();
  viewer.viewport.setRotation(0);
  viewer.open({ type: "image", url: scans[current].href });
}

function showStatus() {
  const percent = Math.round((100 * viewer.viewport.getZoom()) / viewer.viewport.getHomeZoom());
  dialog.querySelector("output").value = `${current + 1} / ${scans.length} · ${percent}%`;
}

function zoom(factor) {
  viewer.viewport.zoomBy(factor);
  viewer.viewport.applyConstraints();
}

const actions = {
  previous: () => show(current - 1),
  next: () => show(current + 1),
  in: () => zoom(STEP),
  out: () => zoom(1 / STEP),
  turn: () => viewer.viewport.setRotation(viewer.viewport.getRotation() + 90),
  close: () => dialog.close(),
};

for (const button of dialog.querySelectorAll("button")) {
  button.addEventListener("click", actions[button.dataset.action]);
}

scans.forEach((scan, index) =>
  scan.addEventListener("click", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      dialog.showModal();
      show(index);
    }
  }),
);
