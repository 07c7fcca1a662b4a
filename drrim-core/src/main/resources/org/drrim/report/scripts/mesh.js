/** Draws a network with loops or with coordinates. It takes what Tree takes, and a node may have a colour too. A zoom starts at the bus `focus`. */
const Mesh = (() => {
  const { shape, marker } = Tree;
  const MARGIN = 32;
  const FEW_BUSES = 60;
  const HEIGHT = { least: 380, most: 860 };
  /** Nodes are labelled and drawn at full size where each has a square of this many pixels. */
  const ROOMY = 55;
  const SMALLEST = 0.2;
  const PARALLEL_GAP = 12;

  /** Coordinates make a map where most buses have them, and they are not all in a few spots. */
  const hasMap = (nodes) => new Set(nodes.filter((node) => node.place).map((node) => `${node.place}`)).size > Math.max(1, nodes.length / 2);

  /** A bus without coordinates, such as a star point, stands amid its neighbours. */
  function onMap(nodes, links) {
    const points = nodes.map((node) => node.place);
    const amid = (known) => [0, 1].map((axis) => Data.sum(known.map((point) => point[axis])) / known.length);
    const centre = amid(points.filter(Boolean));
    return points.map((point, at) => {
      const near = point ? [point] : links.filter((ends) => ends.includes(at)).flat().map((end) => points[end]).filter(Boolean);
      return near.length ? amid(near) : centre;
    });
  }

  /** Stretches the layout over the picture, but not so far that its angles are lost. */
  function fit(points, width, height) {
    const ranges = [0, 1].map((axis) => points.map((point) => point[axis])).map((all) => [Data.min(all), Data.max(all) - Data.min(all) || 1]);
    const scales = [width, height].map((size, axis) => (size - 2 * MARGIN) / ranges[axis][1]);
    const kept = scales.map((scale) => Math.min(scale, 1.6 * Math.min(...scales)));
    return points.map((point) => point.map((value, axis) =>
      Math.round(10 * ([width, height][axis] / 2 + kept[axis] * (value - ranges[axis][0] - ranges[axis][1] / 2))) / 10));
  }

  /** Parallel branches bow apart. */
  function drawEdge(edge, [x1, y1], [x2, y2], bow, size, forwards) {
    const across = (bow * PARALLEL_GAP * size) / (Math.hypot(x2 - x1, y2 - y1) || 1);
    const d = `M${x1},${y1}Q${(x1 + x2) / 2 + across * (y2 - y1)},${(y1 + y2) / 2 - across * (x2 - x1)} ${x2},${y2}`;
    const width = Math.max(0.8, size * (1.5 + 4 * Math.sqrt(edge.weight || 0)));
    const group = shape("g", { class: "edge", fill: "none", "stroke-linecap": "round" }, shape("title", {}, edge.tip));
    if (edge.alarm) group.append(shape("path", { d, stroke: Charts.colours.orange, "stroke-width": width + 7 }));
    group.append(shape("path", { d, stroke: edge.colour, "stroke-width": width }));
    if (edge.directed) {
      const middle = `${(x1 + x2 + across * (y2 - y1)) / 2},${(y1 + y2 - across * (x2 - x1)) / 2}`;
      const degrees = Math.round((Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI) + (forwards ? 0 : 180);
      group.append(Tree.arrow(edge, `translate(${middle}) rotate(${degrees}) scale(${size})`));
    }
    return group;
  }

  /** The label goes to the side that is furthest from every branch. */
  function drawNode(node, [x, y], neighbours, root, size) {
    const group = shape("g", { class: "node", transform: `translate(${x},${y}) scale(${size})` }, shape("title", {}, node.tip));
    group.append(shape("circle", { r: 9, fill: node.colour ?? "transparent" }), marker(node.shift, root));
    if (size === 1) {
      const crowding = ([dx, dy]) => Data.max(neighbours.map(([nx, ny]) => (dx * (nx - x) + dy * (ny - y)) / (Math.hypot(nx - x, ny - y) || 1))) ?? 0;
      const sides = [[0, -1], [0, 1], [1, 0], [-1, 0], [0.7, -0.7], [-0.7, -0.7], [0.7, 0.7], [-0.7, 0.7]];
      const [dx, dy] = sides.reduce((best, side) => (crowding(side) < crowding(best) ? side : best));
      const style = `text-anchor:${dx > 0 ? "start" : dx < 0 ? "end" : "middle"}`;
      group.append(shape("text", { x: 10 * dx, y: 4 + 14 * dy, style }, node.id, shape("tspan", { class: "devices", dx: 1, style }, node.devices ?? "")));
    }
    return group;
  }

  function draw({ nodes, edges, ties = [], roots, focus }, room, zoomIf) {
    const index = new Map(nodes.map((node, at) => [node.id, at]));
    const links = edges.map((edge) => [index.get(edge.from), index.get(edge.to)].sort((a, b) => a - b));
    const tall = Math.round(Math.max(HEIGHT.least, Math.min(HEIGHT.most, 1.5 * room, 75 * Math.sqrt(nodes.length))));
    const zoom = zoomIf(nodes.length > Math.min(FEW_BUSES, (room * tall) / ROOMY ** 2));
    const [width, height] = [zoom * Math.floor(room), zoom * tall];
    const points = fit(hasMap(nodes) ? onMap(nodes, links) : Layout.of(nodes.length, links), width, height);
    const size = Math.max(SMALLEST, Math.min(1, Math.floor((10 * Math.sqrt((width * height) / nodes.length)) / ROOMY) / 10));
    const picture = shape("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
    ties.forEach((open) => picture.append(Tree.drawTie(open, ...[open.from, open.to].map((end) => points[index.get(end)]))));
    const neighbours = nodes.map(() => []);
    const drawn = [];
    for (const group of Data.groupBy(edges.map((edge, at) => ({ edge, ends: links[at], key: `${links[at]}` })), "key").values()) {
      const [from, to] = group[0].ends;
      neighbours[from].push(points[to]);
      neighbours[to].push(points[from]);
      group.forEach(({ edge }, at) => drawn.push([edge, drawEdge(edge, points[from], points[to], at - (group.length - 1) / 2, size, index.get(edge.from) === from)]));
    }
    for (const alarm of [false, true]) drawn.forEach(([edge, line]) => Boolean(edge.alarm) === alarm && picture.append(line));
    nodes.forEach((node, at) => picture.append(drawNode(node, points[at], neighbours[at], roots.includes(node.id), size)));
    picture.classList.add("mesh");
    return Tree.framed(picture, zoom, room, points[index.get(focus)]);
  }

  return { draw, hasMap, FEW_BUSES };
})();
