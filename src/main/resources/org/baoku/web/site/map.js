// Puts Leaflet in the place of the map that the server drew. The server clusters whatever is in view.
(() => {
  const box = document.getElementById('map');
  if (!box) return;
  const {base, search, extent, at, tiles, attribution, terms, deepestLand, zoomIn, zoomOut, close, listAll} = box.dataset;
  const DEEPEST = 19;
  const LISTED = 10;

  function element(name, text, href) {
    const made = document.createElement(name);
    made.textContent = text;
    made.dir = 'auto';
    if (href) made.href = href;
    return made;
  }

  /** A path of the site, with the map's search and some more parameters. */
  function address(path, more) {
    const parameters = new URLSearchParams(search);
    Object.entries(more).forEach(([name, value]) => parameters.set(name, value));
    return `${base}${path}?${parameters}`;
  }

  /** As text. What the projection cannot reach near a pole is drawn at its edge, and so belongs to that. */
  function areaOf(bounds) {
    const latitude = degrees => Math.abs(degrees) > 85 ? Math.sign(degrees) * 90 : degrees;
    const longitude = degrees => Math.max(-180, Math.min(180, degrees));
    return [longitude(bounds.getWest()), latitude(bounds.getSouth()), longitude(bounds.getEast()), latitude(bounds.getNorth())]
      .map(degrees => Number(degrees.toFixed(6))).join(',');
  }

  const boundsOf = ([west, south, east, north]) => L.latLngBounds([south, west], [north, east]);

  async function ask(url, signal) {
    const failed = document.getElementById('map-failed');
    try {
      const response = await fetch(url, {signal});
      failed.hidden = response.ok;
      return response.ok ? await response.json() : null;
    } catch {
      if (!signal?.aborted) failed.hidden = false;
      return null;
    }
  }

  box.replaceChildren();
  const map = L.map(box, {zoomControl: false, maxZoom: DEEPEST, maxBounds: [[-90, -240], [90, 240]]});
  map.attributionControl.setPrefix(false).addAttribution(element(terms ? 'a' : 'span', attribution ?? '', terms).outerHTML);
  L.control.zoom({zoomInTitle: zoomIn, zoomOutTitle: zoomOut}).addTo(map);
  L.control.scale({imperial: false}).addTo(map);
  const oneWorld = {noWrap: true, bounds: [[-85.05, -179.99], [85.05, 179.99]]};
  const land = L.tileLayer(`${base}/map/land/{z}/{x}/{y}`, {...oneWorld, maxZoom: Number(deepestLand), zIndex: 0});
  if (tiles) {
    // OpenStreetMap serves only those who say which site they are.
    L.tileLayer(tiles, {...oneWorld, maxZoom: DEEPEST, referrerPolicy: 'strict-origin'}).addTo(map).once('tileerror', () => {
      document.getElementById('tiles-failed').hidden = false;
      land.addTo(map);
    });
  } else {
    land.addTo(map);
  }
  const graticule = L.layerGroup().addTo(map);
  let markers = new Map();
  let asking = new AbortController();

  function drawGraticule({meridians, parallels}) {
    const seen = map.getBounds();
    const wide = seen.pad(1);
    const draw = (ends, place, label, kind) => {
      L.polyline(ends, {className: 'graticule', interactive: false}).addTo(graticule);
      const html = element('span', label);
      html.ariaHidden = 'true';
      const icon = L.divIcon({html, className: `degrees ${kind}`, iconSize: [0, 0]});
      L.marker(place, {icon, interactive: false, keyboard: false, zIndexOffset: -10000}).addTo(graticule);
    };
    graticule.clearLayers();
    meridians.forEach(({degrees, label}) =>
      draw([[wide.getSouth(), degrees], [wide.getNorth(), degrees]], [seen.getNorth(), degrees], label, 'meridian'));
    parallels.forEach(({degrees, label}) =>
      draw([[degrees, wide.getWest()], [degrees, wide.getEast()]], [degrees, seen.getEast()], label, 'parallel'));
  }

  async function list(place, {area, label, count}) {
    const found = await ask(address('/api/search', {area, size: LISTED}));
    if (!found) return;
    const content = document.createElement('div');
    const titles = document.createElement('ul');
    for (const {collection, id, title} of found.hits) {
      titles.appendChild(document.createElement('li'))
        .append(element('a', title, `${base}/records/${collection}/${encodeURIComponent(id).replace(/^\.\.?$/, '$&!')}`));
    }
    if (count > 1) content.append(element('strong', label));
    content.append(titles);
    if (count > LISTED) content.append(element('a', listAll, address('/search', {area})));
    const popup = L.popup({maxHeight: 260, maxWidth: 260, minWidth: 120}).setLatLng(place).setContent(content).openOn(map);
    popup.getElement().querySelector('.leaflet-popup-close-button').ariaLabel = close;
    content.querySelector('a')?.focus({preventScroll: true});
  }

  function markerFor({geometry, bbox, properties}) {
    const place = geometry.coordinates.toReversed();
    const size = properties.count === 1 ? 18 : 26 + 4 * String(properties.count).length;
    const html = properties.count === 1 ? '' : String(properties.count);
    const bounds = boundsOf(bbox);
    const open = () => {
      if (bounds.getSouthWest().equals(bounds.getNorthEast()) || map.getZoom() === DEEPEST) {
        list(place, properties);
      } else {
        box.focus({preventScroll: true});
        map.setView(bounds.getCenter(), Math.max(map.getZoom() + 1, map.getBoundsZoom(bounds, false, L.point(80, 80))));
      }
    };
    const icon = L.divIcon({html, className: 'cluster', iconSize: [size, size]});
    return L.marker(place, {icon, title: properties.label, zIndexOffset: properties.count === 1 ? 1000 : 0})
      .on('click', open)
      .on('keypress', ({originalEvent}) => {
        if (!['Enter', ' '].includes(originalEvent.key)) return;
        originalEvent.preventDefault();
        open();
      })
      .addTo(map);
  }

  /** A marker that stays is kept, so that it keeps the keyboard's focus. */
  async function refresh() {
    const {lat, lng} = map.getCenter();
    history.replaceState(null, '', `#${map.getZoom()}/${lat.toFixed(6)}/${lng.toFixed(6)}`);
    const inView = document.getElementById('in-view');
    inView.href = address('/search', {area: areaOf(map.getBounds())});
    inView.hidden = new URLSearchParams(search).has('area');
    asking.abort();
    asking = new AbortController();
    box.ariaBusy = 'true';
    const found = await ask(address('/api/map', {bbox: areaOf(map.getBounds().pad(0.1)), zoom: map.getZoom()}), asking.signal);
    if (!found) return;
    const before = markers;
    markers = new Map(found.features.map(feature => {
      const key = JSON.stringify(feature);
      return [key, before.get(key) ?? markerFor(feature)];
    }));
    before.forEach((marker, key) => markers.has(key) || marker.remove());
    if (!tiles) drawGraticule(found);
    box.ariaBusy = 'false';
  }

  map.on('moveend', refresh);
  const kept = location.hash.match(/^#(\d\d?)\/(-?\d+\.\d+)\/(-?\d+\.\d+)$/);
  const whole = boundsOf(extent.split(',').map(Number));
  if (kept) {
    map.setView([Number(kept[2]), Number(kept[3])], Number(kept[1]));
  } else if (at) {
    map.setView(at.split(',').map(Number), tiles ? 16 : 14);
  } else {
    const isSpot = whole.getSouthWest().equals(whole.getNorthEast());
    map.fitBounds(whole, {padding: [25, 25], maxZoom: isSpot && !tiles ? 7 : 16});
  }
  if (at) L.circleMarker(at.split(',').map(Number), {radius: 24, className: 'pin', interactive: false}).addTo(map);
})();
