/** Draws a radial network as a one-line diagram, with no coordinates given. */
const Tree = (() => {
  const MARGIN = 22;
  const ROW = { few: 42, many: 32 };
  const COLUMN = { least: 36, most: 96, upright: 28 };
  /** In a narrower window, a tree that does not fit runs from top to bottom. */
  const NARROW = 600;
  /** Labels are hard to read in a picture that is scaled down further. */
  const READABLE = 0.85;

  /** Hangs each tree from its first root. A node's children are sorted, the deepest first. */
  function hang(nodes, edges, roots) {
    const places = new Map(nodes.map((node) => [node.id, { node, links: [], children: [], depth: 0 }]));
    for (const edge of edges) {
      places.get(edge.from).links.push([edge, places.get(edge.to)]);
      places.get(edge.to).links.push([edge, places.get(edge.from)]);
    }
    const reached = new Set();
    const tops = [];
    for (const top of [...roots, ...places.keys()].map((id) => places.get(id))) {
      if (reached.has(top)) continue;
      tops.push(top);
      const order = new Set([top]);
      for (const place of order) {
        reached.add(place);
        for (const [edge, next] of place.links.filter(([, other]) => !order.has(other))) {
          place.children.push(Object.assign(next, { parent: place, edge }));
          order.add(next);
        }
      }
      for (const place of [...order].reverse()) {
        place.children.sort((a, b) => b.depth - a.depth);
        place.depth = 1 + (place.children[0]?.depth ?? 0);
      }
    }
    return { tops, places: [...places.values()] };
  }

  /**
   * Lays the longest path out straight, and each lateral beside it on the nearest free row. Those
   * nearer the far end go first, so that no line crosses another. The trunk's laterals go to the
   * side with more room. A node's last lateral starts straight above or below it.
   */
  function layOut(top) {
    const taken = new Map([[1, []], [-1, []]]);
    const placed = [];
    (function run(start, column, row, side) {
      const path = [];
      for (let place = start; place; place = place.children[0]) {
        path.push(Object.assign(place, { column: column + path.length, row: row * side }));
        placed.push(place);
      }
      if (side) for (let at = start.parent.column; at < column + path.length; at++) taken.get(side)[at] = row;
      for (const place of path.reverse()) {
        for (const lateral of place.children.slice(1)) {
          const first = place.column + Number(lateral !== place.children.at(-1));
          const rowOn = (which) => 1 + (Data.max(taken.get(which).slice(place.column, first + lateral.depth)) ?? 0);
          const towards = side || (rowOn(-1) < rowOn(1) ? -1 : 1);
          run(lateral, first, rowOn(towards), towards);
        }
      }
    })(top, 0, 0, 0);
    return placed;
  }

  function shape(tag, attributes, ...children) {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children);
    return node;
  }

  /** A triangle that points up for a positive size and down for a negative one, or else a dot. */
  function marker(size, root) {
    if (size) {
      const reach = Math.sign(size) * (3.5 + 4.5 * Math.sqrt(Math.abs(size)));
      const fill = size > 0 ? Charts.colours.red : "#fff";
      const d = `M0,${-reach}L${reach},${0.75 * reach}H${-reach}Z`;
      return shape("path", { d, fill, stroke: Charts.colours.red, "stroke-width": 1.4, class: "shift" });
    }
    const fill = Charts.colours.ink;
    return root ? shape("rect", { x: -5, y: -5, width: 10, height: 10, fill }) : shape("circle", { r: 2.6, fill });
  }

  function drawEdge({ edge, parent, x, y }, upright) {
    const style = { fill: "none", "stroke-linejoin": "round", d: `M${parent.x},${parent.y}${upright ? `H${x}V${y}` : `V${y}H${x}`}` };
    const width = 2 + 4 * Math.sqrt(edge.weight || 0);
    const group = shape("g", { class: "edge" }, shape("title", {}, edge.tip));
    if (edge.alarm) group.append(shape("path", { ...style, stroke: Charts.colours.orange, "stroke-width": width + 7 }));
    group.append(shape("path", { ...style, stroke: edge.colour, "stroke-width": width }));
    if (edge.directed) {
      const sideways = upright ? y === parent.y : x === parent.x;
      const [dx, dy] = upright === sideways ? [Math.sign(x - parent.x), 0] : [0, Math.sign(y - parent.y)];
      const [along, down] = [dx, dy].map((step) => (edge.from === parent.node.id ? step : -step));
      const back = Math.min(Math.abs(dx * (x - parent.x) + dy * (y - parent.y)) / 2, sideways ? 18 : Infinity);
      group.append(arrow(edge, `translate(${x - back * dx},${y - back * dy}) matrix(${along},${down},${-down},${along},0,0)`));
    }
    return group;
  }

  /** An open branch, along a path. One with a colour has been closed. */
  const tie = ({ tip, colour }, d) =>
    shape("path", { class: "tie", d, fill: "none", stroke: colour ?? Charts.colours.quiet, "stroke-width": colour ? 4 : 1.3, "stroke-dasharray": colour ? "none" : "5 4" }, shape("title", {}, tip));

  /** It bows, so that it does not lie on a closed branch. */
  function drawTie(open, [x1, y1], [x2, y2]) {
    const bow = Math.min(0.3, 32 / (Math.hypot(x2 - x1, y2 - y1) || 1));
    return tie(open, `M${x1},${y1}Q${(x1 + x2) / 2 + bow * (y2 - y1)},${(y1 + y2) / 2 - bow * (x2 - x1)} ${x2},${y2}`);
  }

  /** An arrowhead that points along x. A compressor's is solid. */
  function arrow({ colour, compressor }, transform) {
    return shape("path", compressor
      ? { d: "M-6,-8L8,0L-6,8Z", transform, fill: Charts.colours.ink }
      : { d: "M-3,-6L3,0L-3,6", transform, fill: "none", stroke: colour, "stroke-width": 2 });
  }

  function drawNode({ node, parent, children, row, x, y }, root, upright) {
    const crossed = upright || children.some((child) => child.row < row) || (parent?.x === x && parent.row < row);
    return shape(
      "g",
      { class: "node", transform: `translate(${x},${y})` },
      shape("title", {}, node.tip),
      shape("circle", { r: 9, fill: "transparent" }),
      marker(node.shift, root),
      shape("text", crossed ? { x: -7, y: -8, style: "text-anchor:end" } : { y: -10 }, node.id),
      shape("text", { class: "devices", x: 7, y: 15 }, node.devices ?? ""),
    );
  }

  /** A picture in a frame. A zoomed one scrolls, and opens with the point `focus` in the middle. */
  function framed(picture, zoom, room, focus) {
    const frame = Charts.element("div", "tree", picture);
    frame.dataset.zoom = zoom;
    if (zoom > 1) {
      const tall = Math.max(320, Math.min(picture.getAttribute("height") / zoom, 0.8 * innerHeight));
      Object.assign(frame, { tabIndex: 0, opensAt: { left: focus[0] - room / 2, top: focus[1] - tall / 2 } }).style.maxHeight = `${tall}px`;
    }
    return frame;
  }

  /**
   * A node has an id, a tip, and perhaps a shift from -1 to 1 and letters for its devices. An edge
   * has from, to, a colour, a weight from 0 to 1 and a tip, and is perhaps directed or an alarm. A
   * tie has from, to and a tip. The picture fits the room, unless `zoomIf(crowded)` is above 1.
   */
  function draw({ nodes, edges, ties = [], roots, focus }, room, zoomIf = () => 1) {
    const { tops, places } = hang(nodes, edges, roots);
    const columns = Data.max(tops.map((top) => top.depth));
    const label = 6.5 * Data.max(nodes.map((node) => String(node.id).length)) + 8;
    let rows = 0;
    for (const placed of tops.map(layOut)) {
      const [first, last] = [Data.min, Data.max].map((end) => end(Data.column(placed, "row")));
      placed.forEach((place) => (place.lane = rows + place.row - first));
      rows += last - first + 1;
    }
    const upright = room < NARROW && columns > rows && Math.max(COLUMN.least, label) * columns > room / READABLE;
    const margin = Math.max(MARGIN, upright ? label : label / 2);
    const across = upright ? rows : columns;
    const step = Math.max(COLUMN.least, label, Math.min(COLUMN.most, (room - 2 * margin) / Math.max(1, across - 1)));
    const down = upright ? COLUMN.upright : nodes.length > 80 ? ROW.many : ROW.few;
    for (const place of places) {
      Object.assign(place, { x: margin + step * (upright ? place.lane : place.column), y: MARGIN + down * (upright ? place.column : place.lane) });
    }
    const width = Math.floor(2 * margin + step * (across - 1));
    const height = 2 * MARGIN + down * ((upright ? columns : rows) - 1);
    const zoom = zoomIf(room < READABLE * width);
    const size = zoom * Math.min(1, room / width);
    const picture = shape("svg", { width: Math.floor(size * width), height: Math.ceil(size * height), viewBox: `0 0 ${width} ${height}` });
    const points = new Map(places.map(({ node, x, y }) => [node.id, [x, y]]));
    ties.forEach((open) => picture.append(drawTie(open, points.get(open.from), points.get(open.to))));
    // Laterals from one node share their first stretch, so the longer is drawn below the shorter.
    const drop = (place) => Math.abs(place.row - place.parent.row);
    places.filter((place) => place.parent).sort((a, b) => drop(b) - drop(a)).forEach((place) => picture.append(drawEdge(place, upright)));
    places.forEach((place) => picture.append(drawNode(place, roots.includes(place.node.id), upright)));
    return framed(picture, zoom, room, points.get(focus)?.map((value) => size * value));
  }

  /** A marker on its own, for a key. */
  const sample = (size, root) => shape("svg", { width: 16, height: 16, viewBox: "-8 -8 16 16", class: "sample" }, marker(size, root));

  return { arrow, draw, drawTie, framed, sample, shape, marker, tie };
})();
