/** Draws a radial network as a one-line diagram, with no coordinates given. */
const Tree = (() => {
  const MARGIN = 22;
  const ROW = { few: 42, many: 32 };
  const COLUMN = { least: 36, most: 96 };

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

  function drawEdge({ edge, parent, x, y }) {
    const style = { fill: "none", "stroke-linejoin": "round", d: `M${parent.x},${parent.y}V${y}H${x}` };
    const width = 2 + 4 * Math.sqrt(edge.weight || 0);
    const group = shape("g", { class: "edge" }, shape("title", {}, edge.tip));
    if (edge.alarm) group.append(shape("path", { ...style, stroke: Charts.colours.orange, "stroke-width": width + 7 }));
    group.append(shape("path", { ...style, stroke: edge.colour, "stroke-width": width }));
    if (edge.directed) {
      const way = edge.from === parent.node.id ? 1 : -1;
      const [along, down] = x === parent.x ? [0, way * Math.sign(y - parent.y)] : [way, 0];
      const middle = x === parent.x ? `${x},${y > parent.y ? parent.y + 14 : y + 14}` : `${(parent.x + x) / 2},${y}`;
      const transform = `translate(${middle}) matrix(${along},${down},${-down},${along},0,0)`;
      group.append(arrow(edge, transform));
    }
    return group;
  }

  /** An arrowhead that points along x. A compressor's is solid. */
  function arrow({ colour, compressor }, transform) {
    return shape("path", compressor
      ? { d: "M-6,-8L8,0L-6,8Z", transform, fill: Charts.colours.ink }
      : { d: "M-3,-6L3,0L-3,6", transform, fill: "none", stroke: colour, "stroke-width": 2 });
  }

  function drawNode({ node, parent, children, row, x, y }, root) {
    const crossed = children.some((child) => child.row < row) || (parent?.x === x && parent.row < row);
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

  /**
   * A node has an id, a tip, and perhaps a shift from -1 to 1 and letters for its devices. An edge
   * has from, to, a colour, a weight from 0 to 1 and a tip, and is perhaps directed or an alarm.
   */
  function draw({ nodes, edges, roots }, room) {
    const { tops, places } = hang(nodes, edges, roots);
    const columns = Data.max(tops.map((top) => top.depth));
    const label = 6.5 * Data.max(nodes.map((node) => String(node.id).length)) + 8;
    const margin = Math.max(MARGIN, label / 2);
    const step = Math.max(COLUMN.least, label, Math.min(COLUMN.most, (room - 2 * margin) / Math.max(1, columns - 1)));
    const rowHeight = nodes.length > 80 ? ROW.many : ROW.few;
    let rows = 0;
    for (const placed of tops.map(layOut)) {
      const first = Data.min(Data.column(placed, "row"));
      for (const place of placed) {
        Object.assign(place, { x: margin + step * place.column, y: MARGIN + rowHeight * (rows + place.row - first) });
      }
      rows += Data.max(Data.column(placed, "row")) - first + 1;
    }
    const width = Math.floor(2 * margin + step * (columns - 1));
    const height = 2 * MARGIN + rowHeight * (rows - 1);
    // Laterals from one node share their first stretch, so the longer is drawn below the shorter.
    const drop = (place) => Math.abs(place.row - place.parent.row);
    const picture = shape("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
    places.filter((place) => place.parent).sort((a, b) => drop(b) - drop(a)).forEach((place) => picture.append(drawEdge(place)));
    places.forEach((place) => picture.append(drawNode(place, roots.includes(place.node.id))));
    return Charts.element("div", "tree", picture);
  }

  /** A marker on its own, for a key. */
  const sample = (size, root) => shape("svg", { width: 16, height: 16, viewBox: "-8 -8 16 16", class: "sample" }, marker(size, root));

  return { arrow, draw, sample, shape, marker };
})();
