// The reader. The server renders it open at one page, with links that work by themselves. This script puts a zoomable
// scan in place of the picture, and turns a page by fetching it and taking the parts that differ.
const ZOOM_STEP = 1.6;
const LEGIBLE = 22; // How thick a line of print is on the screen, in pixels, when it is shown for reading.
const SWIPE = 60;
const RETRIES = 3; // A busy server turns tiles away for a while.
const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;

/** A box is in the pixels of the page, or null. */
function parseBox(xywh) {
  const [x, y, width, height] = xywh?.match(/^(\d+),(\d+),([1-9]\d*),([1-9]\d*)$/)?.slice(1).map(Number) ?? [];
  return width ? { x, y, width, height } : null;
}

async function get(address, type, signal) {
  const response = await fetch(address, { headers: { Accept: type }, signal });
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response;
}

async function fetchReader(address, signal) {
  const html = await (await get(address, "text/html", signal)).text();
  const reader = new DOMParser().parseFromString(html, "text/html").getElementById("reader");
  if (!reader) throw new Error(`${address} has no reader`);
  reader.querySelector("noscript").remove();
  return reader;
}

function addressWith(changes) {
  const address = new URL(location.href);
  address.hash = "";
  for (const [name, value] of Object.entries(changes)) {
    if (value) address.searchParams.set(name, value);
    else address.searchParams.delete(name);
  }
  return address;
}

/** The hits of a IIIF Content Search 2 service. Its answer comes in parts, which are fetched as far as they are needed. */
class Hits {
  byPage = new Map();
  reading = Promise.resolve();

  constructor(service, query) {
    this.service = service;
    this.next = `?q=${encodeURIComponent(query)}`;
  }

  /** For each hit on a page, in order, a box for each line that it touches. */
  async on(number) {
    const readOn = async () => {
      while (this.next && ![...this.byPage.keys()].some((reached) => reached > number)) await this.readPart();
    };
    await (this.reading = this.reading.then(readOn, readOn));
    return this.byPage.get(number) ?? [];
  }

  async readPart() {
    const answer = await (await get(this.service + this.next, "application/ld+json")).json();
    const targets = new Map(answer.items.map((item) => [item.id, item.target]));
    for (const hit of answer.annotations?.flatMap((page) => page.items) ?? []) {
      const places = [hit.target].flat().map((target) => targets.get(target.source).match(/\/(\d+)(?:#xywh=(.*))?$/));
      const number = Number(places[0][1]);
      if (!this.byPage.has(number)) this.byPage.set(number, []);
      this.byPage.get(number).push(places.map((place) => parseBox(place[2])).filter(Boolean));
    }
    this.next = answer.next && new URL(answer.next.id).search;
  }
}

/** One page's scan, and the boxes drawn on it. */
class Stage {
  constructor(element, { swiped, tapped, failed }) {
    this.failed = failed;
    this.viewer = OpenSeadragon({
      element,
      showNavigationControl: false,
      maxZoomPixelRatio: 3,
      minZoomImageRatio: 1,
      visibilityRatio: 1,
      timeout: 90_000, // A page's tiles are made when it is first asked for.
      animationTime: calm ? 0 : 0.5,
      gestureSettingsMouse: { clickToZoom: false, dblClickToZoom: true },
    });
    this.viewport = this.viewer.viewport;
    this.viewer.canvas.setAttribute("role", "img");
    this.viewer.canvas.setAttribute("aria-label", element.dataset.label);
    // Its own keys would flip the page and take letters that the reader has uses for.
    this.viewer.innerTracker.keyHandler = this.viewer.innerTracker.keyDownHandler = null;
    this.viewer.addHandler("tile-load-failed", ({ tile }) => {
      tile.failures = (tile.failures ?? 0) + 1;
      if (tile.failures > RETRIES) return failed();
      setTimeout(() => {
        tile.exists = true;
        this.viewer.forceRedraw();
      }, 2000 * tile.failures);
    });
    this.viewer.addHandler("canvas-click", ({ quick, position }) => {
      if (!quick || !this.page) return;
      this.viewer.canvas.focus({ preventScroll: true });
      tapped(this.viewport.pointFromPixel(position).times(this.page.width));
    });
    this.watchSwipes(element, swiped);
  }

  /** A stroke of one finger across a page that is not wider than the stage. On a wider one it pans. */
  watchSwipes(element, swiped) {
    let start = null;
    const listen = (type, listener) => element.addEventListener(type, listener, { capture: true, passive: true });
    listen("touchstart", ({ touches }) => {
      start = touches.length === 1 && !this.isZoomed() ? { x: touches[0].clientX, y: touches[0].clientY } : null;
    });
    listen("touchend", ({ changedTouches: [end] }) => {
      const across = start ? end.clientX - start.x : 0;
      if (Math.abs(across) > SWIPE && Math.abs(across) > 2 * Math.abs(end.clientY - start.y)) swiped(across < 0);
      start = null;
    });
  }

  /** Resolves when the page is shown, and never if another is asked for first. */
  async open({ image, copy, width, height }) {
    const page = { width: Number(width), height: Number(height) };
    this.wanted = page;
    this.page = null;
    this.viewer.close();
    // The service names itself by the published address, which need not be the one that this page came from.
    const source = await get(`${image}/info.json`, "application/ld+json")
      .then(async (response) => ({ ...(await response.json()), id: image }))
      .catch(() => ({ type: "image", url: copy }));
    return new Promise((resolve) => {
      if (this.wanted !== page) return;
      const success = ({ item }) => {
        if (this.wanted !== page) return this.viewer.world.removeItem(item);
        this.page = page;
        this.sheet = Object.assign(document.createElement("div"), { className: "reader-sheet" });
        this.viewer.addOverlay(this.sheet, item.getBounds());
        this.viewport.goHome(true);
        resolve();
      };
      this.viewer.addTiledImage({ tileSource: source, success, error: this.failed });
    });
  }

  /** Replaces the boxes of one kind. */
  draw(kind, boxes) {
    if (!this.page) return;
    this.sheet.querySelectorAll(`.${kind}`).forEach((old) => old.remove());
    for (const box of boxes) {
      const drawn = Object.assign(document.createElement("div"), { className: box.current ? `${kind} current` : kind });
      drawn.style.left = `${(100 * box.x) / this.page.width}%`;
      drawn.style.top = `${(100 * box.y) / this.page.height}%`;
      drawn.style.width = `${(100 * box.width) / this.page.width}%`;
      drawn.style.height = `${(100 * box.height) / this.page.height}%`;
      this.sheet.append(drawn);
    }
  }

  rectangle({ x, y, width, height }) {
    return new OpenSeadragon.Rect(x, y, width, height).times(1 / this.page.width);
  }

  fit(box) {
    this.viewport.fitBounds(this.rectangle(box), true);
    this.viewport.zoomBy(0.92, null, true);
    this.viewport.applyConstraints(true);
  }

  /** Centres some print, large enough to read if the whole of it then fits. */
  read(box, immediately) {
    if (!this.page) return;
    const area = this.rectangle(box);
    const stage = this.viewport.getContainerSize();
    const turned = area.rotate(this.viewport.getRotation()).getBoundingBox();
    const legible = LEGIBLE / Math.min(area.width, area.height);
    const fitting = 0.9 * Math.min(stage.x / turned.width, stage.y / turned.height);
    const zoom = Math.max(Math.min(legible, fitting) / stage.x, this.viewport.getHomeZoom());
    this.viewport.zoomTo(zoom, null, immediately).panTo(area.getCenter(), immediately).applyConstraints(immediately);
  }

  /** The part of the page that is in view. */
  visible() {
    const { width, height } = this.page;
    const view = this.viewport.getBounds().getBoundingBox().times(width);
    const within = (value, most) => Math.round(Math.min(Math.max(value, 0), most));
    const [x, y] = [within(view.x, width), within(view.y, height)];
    return { x, y, width: within(view.x + view.width, width) - x, height: within(view.y + view.height, height) - y };
  }

  isZoomed() {
    return this.viewport.getZoom() > 1.05 * this.viewport.getHomeZoom();
  }

  zoom(factor) {
    this.viewport.zoomBy(factor).applyConstraints();
  }

  pan(x, y) {
    this.viewport.panBy(this.viewport.deltaPointsFromPixels(new OpenSeadragon.Point(x, y)).rotate(-this.viewport.getRotation()));
    this.viewport.applyConstraints();
  }

  rotate() {
    const wasWhole = !this.isZoomed();
    this.viewport.setRotation(this.viewport.getRotation() + 90);
    if (wasWhole) this.viewport.goHome(true);
  }
}

class Reader {
  /** The boxes of each of this page's hits. */
  boxes = [];
  /** Which of this page's hits is shown, from 0; or -1. */
  hit = -1;

  constructor(element) {
    this.element = element;
    this.rightToLeft = element.dataset.dir === "rtl";
    this.query = element.dataset.query;
    element.classList.add("live");
    this.find('[data-action="text"]')?.setAttribute("aria-pressed", "true");
    this.stage = new Stage(this.find(".reader-stage"), {
      swiped: (leftwards) => this.turn(leftwards !== this.rightToLeft),
      tapped: (point) => this.showLineAt(point),
      failed: () => this.warn("picture"),
    });
    element.addEventListener("click", (event) => this.click(event));
    element.addEventListener("submit", (event) => this.search(event));
    element.addEventListener("pointerover", ({ target }) => this.outline(target.closest("[data-box]")));
    document.addEventListener("keydown", (event) => this.press(event));
    this.hits = new Hits(element.dataset.search, this.query);
  }

  find(selector) {
    return this.element.querySelector(selector);
  }

  get pages() {
    return [...this.element.querySelectorAll(".reader-strip a")];
  }

  get hitCounts() {
    return this.pages.map((page) => Number(page.dataset.hits));
  }

  warn(what) {
    Object.assign(this.find('[role="alert"]'), { hidden: !what, textContent: what ? this.find('[role="alert"]').dataset[what] : "" });
  }

  async boxesOn(number) {
    try {
      return this.hitCounts[number - 1] ? await this.hits.on(number) : [];
    } catch {
      this.warn("marks");
      return [];
    }
  }

  /** Shows the page that the server rendered, at the region that the address names or else at its first hit. */
  async start() {
    const region = parseBox(new URLSearchParams(location.search).get("xywh"));
    await this.show(Number(this.element.dataset.page), region ? -1 : 0);
    if (region) {
      this.stage.draw("region", [region]);
      this.stage.fit(region);
    }
  }

  async show(number, hit) {
    this.number = number;
    this.hit = hit < this.hitCounts[number - 1] ? hit : -1;
    const page = this.pages[number - 1];
    this.pages.forEach((other) => (other.ariaCurrent = other === page ? "page" : null));
    const strip = this.find(".reader-strip");
    strip.scrollLeft = page.parentElement.offsetLeft - (strip.clientWidth - page.offsetWidth) / 2;
    this.find(".place").textContent = `${number} / ${this.pages.length}`;
    this.find(".reader-link").hidden = true;
    this.markText();
    this.boxes = [];
    const [boxes] = await Promise.all([this.boxesOn(number), this.stage.open(page.dataset)]);
    if (number !== this.number) return;
    this.boxes = boxes;
    this.markScan(true);
    // Asking about the next page has the server start on its tiles.
    if (this.pages[number]) fetch(`${this.pages[number].dataset.image}/info.json`).catch(() => {});
  }

  async go(number, hit = -1) {
    const address = addressWith({ page: number, xywh: null });
    history.replaceState(null, "", address);
    this.warn(null);
    this.find(".reader-text .lines")?.replaceChildren();
    this.show(number, hit);
    if (await this.take(address, ["prev", "next", "label", "downloads", "text"])) this.markText();
  }

  /** Takes parts of the reader at an address. If that cannot be fetched, the browser goes there and says why. */
  async take(address, parts) {
    this.loading?.abort();
    const loading = (this.loading = new AbortController());
    try {
      const fresh = await fetchReader(address, loading.signal);
      for (const part of parts.map((name) => `[data-part="${name}"]`).filter((part) => this.find(part))) {
        const hadFocus = this.find(part).contains(document.activeElement);
        this.find(part).replaceWith(fresh.querySelector(part));
        if (hadFocus) (this.find(`a${part}`) ?? this.stage.viewer.canvas).focus({ preventScroll: true });
      }
      return fresh;
    } catch {
      if (!loading.signal.aborted) location.assign(address);
      return null;
    } finally {
      if (this.loading === loading) this.loading = null;
    }
  }

  /** Past either end, it follows the link to the neighbouring issue or page record. */
  turn(forwards) {
    const number = this.number + (forwards ? 1 : -1);
    const beyond = this.find(`a[rel="${forwards ? "next" : "prev"}"]`);
    if (this.pages[number - 1]) this.go(number);
    else if (beyond && !this.loading) location.assign(`${beyond.href}#reader`);
  }

  async search(event) {
    if (new URL(event.target.action).pathname !== location.pathname) return;
    event.preventDefault();
    const query = event.target.elements.q.value.trim();
    if (query && query === this.query) return this.step(1);
    const parts = ["prev", "next", "label", "downloads", "text", "hits", "strip"];
    const fresh = await this.take(addressWith({ q: query, page: query ? null : this.number, xywh: null }), parts);
    if (!fresh) return;
    this.query = query;
    this.hits = new Hits(this.element.dataset.search, query);
    const found = this.hitCounts.some(Boolean);
    history.replaceState(null, "", addressWith({ q: query, page: found ? fresh.dataset.page : this.number, xywh: null, result: null }));
    if (found) this.show(Number(fresh.dataset.page), 0);
    else this.go(this.number);
  }

  /** To the next hit or the one before, over the pages and round again. */
  step(by) {
    const all = this.hitCounts.flatMap((count, page) => Array.from({ length: count }, (_, hit) => [page + 1, hit]));
    if (!all.length) return;
    const before = all.filter(([number]) => number < this.number).length;
    const [number, hit] = all.at((this.hit < 0 ? before + Math.min(by, 0) : before + this.hit + by) % all.length);
    if (number !== this.number) return this.go(number, hit);
    this.hit = hit;
    this.markText();
    this.markScan(false);
  }

  markText() {
    const marks = [...this.element.querySelectorAll(".lines mark")];
    marks.forEach((mark) => mark.classList.toggle("current", mark.dataset.hits.split(" ").includes(String(this.hit))));
    this.scrollText(this.find(".lines mark.current"));
    const counts = this.hitCounts;
    const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
    const status = this.find(".reader-hits output");
    if (!status) return;
    status.dataset.total ??= status.textContent;
    status.textContent =
      this.hit < 0
        ? status.dataset.total
        : status.dataset.pattern.replace("#1", sum(counts.slice(0, this.number - 1)) + this.hit + 1).replace("#2", sum(counts));
  }

  markScan(immediately) {
    const hits = this.boxes;
    this.stage.draw("hit", hits.flatMap((boxes, hit) => boxes.map((box) => ({ ...box, current: hit === this.hit }))));
    if (hits[this.hit]?.length) this.stage.read(hits[this.hit][0], immediately);
  }

  /** Only the text moves, where scrollIntoView would move the window too. */
  scrollText(target) {
    const lines = target?.closest(".lines");
    if (lines) lines.scrollTop = target.offsetTop - lines.clientHeight / 3;
  }

  outline(line) {
    const box = parseBox((line ?? this.find(".lines > .current"))?.dataset.box);
    this.stage.draw("line", box ? [box] : []);
  }

  choose(line) {
    this.find(".lines > .current")?.classList.remove("current");
    line?.classList.add("current");
    this.outline(line);
  }

  showLineAt({ x, y }) {
    const line = [...this.element.querySelectorAll("[data-box]")].find((each) => {
      const box = parseBox(each.dataset.box);
      return box && x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
    });
    this.choose(line);
    this.scrollText(line);
  }

  click(event) {
    const target = event.target.closest("[data-action], [data-issue], [data-box], a.turn, .reader-strip a");
    if (!event.target.closest("summary")) this.find("details").open = false;
    if (!event.target.closest('.reader-link, [data-action="link"]')) this.find(".reader-link").hidden = true;
    if (!target || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (target.dataset.action) {
      this.act(target.dataset.action);
    } else if (target.dataset.issue) {
      location.assign(`${target.href}#reader`);
    } else if (target.rel) {
      this.turn(target.rel === "next");
    } else if (target.dataset.image) {
      this.go(this.pages.indexOf(target) + 1, 0);
    } else if (getSelection().isCollapsed && parseBox(target.dataset.box)) {
      this.choose(target);
      this.stage.read(parseBox(target.dataset.box), false);
    }
  }

  press(event) {
    const elsewhere = event.target !== document.body && !event.target.closest(".reader, #viewer, .language");
    const typing = event.target.closest("input") || event.ctrlKey || event.metaKey || event.altKey;
    if (elsewhere || typing || !this.element.offsetWidth) return;
    const arrow = !event.shiftKey && { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const action = KEYS[event.key];
    if (arrow && event.target === this.stage.viewer.canvas && this.stage.isZoomed()) this.stage.pan(80 * arrow[0], 80 * arrow[1]);
    else if (arrow?.[0]) this.turn(arrow[0] > 0 !== this.rightToLeft);
    else if (action) this.act(action);
    else return;
    event.preventDefault();
  }

  act(action) {
    ({
      in: () => this.stage.zoom(ZOOM_STEP),
      out: () => this.stage.zoom(1 / ZOOM_STEP),
      fit: () => this.stage.viewport.goHome(),
      rotate: () => this.stage.rotate(),
      text: () => this.find('[data-action="text"]')?.setAttribute("aria-pressed", !this.element.classList.toggle("without-text")),
      copy: () => this.copyText(),
      link: () => this.link(),
      full: () => this.fillScreen(),
      close: () => dialog.close(),
      search: () => this.find('[name="q"]')?.select(),
      "next-hit": () => this.step(1),
      "previous-hit": () => this.step(-1),
      "next-issue": () => this.find('[data-issue="next"]')?.click(),
      "previous-issue": () => this.find('[data-issue="previous"]')?.click(),
    })[action]();
  }

  /** Where the clipboard is closed to the page, the text is selected for the reader to copy. */
  async copyText() {
    const [lines, button] = [this.find(".lines"), this.find('[data-action="copy"]')];
    try {
      await navigator.clipboard.writeText([...lines.children].map((line) => line.textContent).join("\n"));
      button.textContent = button.dataset.done;
    } catch {
      getSelection().selectAllChildren(lines);
    }
  }

  async link() {
    if (!this.stage.page) return;
    const region = this.stage.isZoomed() ? this.stage.visible() : null;
    const address = addressWith({ page: this.number, xywh: null });
    const href = address.href + (region ? `&xywh=${Object.values(region).join(",")}` : "");
    history.replaceState(null, "", href);
    const [row, status, box] = [".reader-link", ".reader-link span", ".reader-link input"].map((part) => this.find(part));
    row.hidden = false;
    box.value = href;
    try {
      await navigator.clipboard.writeText(href);
      status.textContent = row.dataset.copied;
    } catch {
      status.textContent = row.dataset.shown;
      box.select();
    }
  }

  /** The dialog fills the window even where, as on an iPhone, the browser will not give up the whole screen. */
  fillScreen() {
    if (document.fullscreenElement) return document.exitFullscreen();
    if (!dialog.open) {
      const place = document.createElement("div");
      place.style.height = `${this.element.offsetHeight}px`;
      this.element.replaceWith(place);
      this.present();
      const restore = () => {
        place.replaceWith(this.element);
        this.markText();
        this.find('[data-action="full"]').focus({ preventScroll: true });
      };
      dialog.addEventListener("close", restore, { once: true });
    } else if (!this.element.matches(".visiting")) {
      return dialog.close();
    }
    this.element.requestFullscreen?.().catch(() => {});
  }

  present() {
    dialog.append(this.element);
    dialog.ariaLabel = this.element.ariaLabel;
    dialog.showModal();
    this.markText();
    this.stage.viewer.canvas.focus();
  }
}

const KEYS = {
  "+": "in", "=": "in", "-": "out", 0: "fit", r: "rotate", t: "text", l: "link", f: "full", "/": "search",
  n: "next-hit", p: "previous-hit", "]": "next-issue", "[": "previous-issue",
};

const dialog = Object.assign(document.createElement("dialog"), { id: "viewer" });
document.body.append(dialog);
dialog.addEventListener("close", () => document.fullscreenElement && document.exitFullscreen());
document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement && !dialog.querySelector(".visiting")) dialog.close();
});

// The link to the other language keeps the place that the reader has reached.
document.querySelector(".language")?.addEventListener("click", ({ currentTarget: link }) => {
  link.href = addressWith({ lang: new URL(link.href).searchParams.get("lang") });
});

const rendered = document.getElementById("reader");
if (rendered) {
  new Reader(rendered).start();
  if (/[?&](q|xywh)=/.test(location.search) && !location.hash) rendered.scrollIntoView();
}

// A record that shows plain pictures gets the reader over its page, when one of them is selected.
let visiting;
async function visit(number) {
  if (!visiting) {
    const element = await fetchReader(addressWith({ page: number }));
    element.classList.add("visiting");
    dialog.append(element);
    dialog.addEventListener("close", () => history.replaceState(null, "", addressWith({ page: null, xywh: null, q: null })));
    visiting = new Reader(element);
  }
  visiting.go(number);
  visiting.present();
}

let opening;
document.querySelectorAll("a.scan").forEach((scan, index) =>
  scan.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    opening ??= visit(index + 1)
      .catch(() => location.assign(scan.href))
      .finally(() => (opening = null));
  }),
);
