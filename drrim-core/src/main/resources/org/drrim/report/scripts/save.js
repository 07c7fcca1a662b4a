/** Saves a figure as SVG or PNG, with its key and in the light theme, and its data as CSV. */
const Save = (() => {
  const MARGIN = 10;
  /** About 300 dots an inch, within the size of a canvas that every browser allows. */
  const PNG = { scale: 3, mostPixels: 16e6 };
  const TEXT_STYLES = ["font-family", "font-size", "font-weight", "fill", "text-anchor", "stroke", "stroke-width", "stroke-linejoin", "paint-order"];
  const shape = (...parts) => Tree.shape(...parts);

  /** A copy that needs no style sheet. */
  function copy(svg, { x, y, width, height }) {
    const clone = svg.cloneNode(true);
    const texts = clone.querySelectorAll("text, tspan");
    svg.querySelectorAll("text, tspan").forEach((text, at) => {
      const style = getComputedStyle(text);
      TEXT_STYLES.forEach((name) => texts[at].style.setProperty(name, style.getPropertyValue(name)));
    });
    return shape("g", { transform: `translate(${x},${y}) scale(${Math.min(width / svg.viewBox.baseVal.width, height / svg.viewBox.baseVal.height)}) translate(${-svg.viewBox.baseVal.x},${-svg.viewBox.baseVal.y})` }, ...clone.childNodes);
  }

  /** The lines into which the browser has broken a text of the key. */
  function lines(text) {
    const found = [];
    for (const word of text.data.matchAll(/\S+/g)) {
      const range = new Range();
      range.setStart(text, word.index);
      range.setEnd(text, word.index + word[0].length);
      const box = range.getBoundingClientRect();
      if (found.at(-1)?.box.y === box.y) found.at(-1).words.push(word[0]);
      else found.push({ box, words: [word[0]] });
    }
    const { color, fontFamily, fontSize, fontWeight } = getComputedStyle(text.parentElement);
    const look = { fill: color, "font-family": fontFamily, "font-size": fontSize, "font-weight": fontWeight };
    return found.map(({ box, words }) => shape("text", { x: box.x, y: box.y + 0.8 * box.height, ...look }, words.join(" ")));
  }

  /** What is drawn below a node, as shapes at their places in the window. */
  function shapes(node, boxes) {
    if (node.nodeType === Node.TEXT_NODE) return lines(node);
    if (node.querySelector(":scope > .tip")) return [];
    if (!(node instanceof SVGElement)) return [...node.childNodes].flatMap((child) => shapes(child, boxes));
    boxes.push(node.getBoundingClientRect());
    return [copy(node, boxes.at(-1))];
  }

  function picture(plot, title) {
    const root = document.documentElement;
    const theme = root.dataset.theme ?? "";
    const frames = [...plot.querySelectorAll(".tree")].map((frame) => [frame, frame.scrollLeft, frame.scrollTop]);
    root.dataset.theme = "light";
    plot.classList.add("saving");
    const boxes = [plot.getBoundingClientRect()];
    const drawn = shapes(plot, boxes);
    plot.classList.remove("saving");
    root.dataset.theme = theme;
    frames.forEach(([frame, ...scroll]) => frame.scrollTo(...scroll));
    const [x, y] = ["left", "top"].map((side) => Data.min(Data.column(boxes, side)) - MARGIN);
    const [width, height] = [["right", x], ["bottom", y]].map(([side, from]) => Math.ceil(Data.max(Data.column(boxes, side)) + MARGIN - from));
    const svg = shape("svg", { width, height, viewBox: `0 0 ${width} ${height}` },
      shape("title", {}, title), shape("rect", { width, height, fill: "#fff" }), shape("g", { transform: `translate(${-x},${-y})` }, ...drawn));
    // XML has no way to write control characters, which a user's name may hold.
    return { width, height, text: new XMLSerializer().serializeToString(svg).replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g, "?") };
  }

  async function png({ width, height, text }) {
    const image = new Image();
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`;
    await image.decode();
    const scale = Math.min(PNG.scale, Math.sqrt(PNG.mostPixels / (width * height)));
    const canvas = Object.assign(document.createElement("canvas"), { width: scale * width, height: scale * height });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
  }

  /** As in the result tables, a text that a spreadsheet would take for a formula gets an apostrophe. */
  function csv(rows) {
    const text = (cell) => {
      const inert = /^'*[=+\-@\t\r\n]/.test(cell) ? `'${cell}` : cell;
      return /[,;|\t"\r\n]|^ | $/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
    };
    const cell = (value) => (typeof value === "number" ? String(Number(value.toPrecision(12))) : text(String(value ?? "")));
    return rows.map((row) => `${row.map(cell).join(",")}\n`).join("");
  }

  /** The data of an ECharts option that gives no rows of its own: a row for each point. */
  function points({ series, xAxis, yAxis }) {
    const axes = [xAxis, yAxis].map((axis) => [axis].flat()[0] ?? {});
    const row = (name) => (point, place) => {
      const value = point?.value ?? point;
      const cells = Array.isArray(value) ? value : axes[1].labels && !axes[0].labels ? [value, place] : [place, value];
      return [name, ...cells.map((cell, at) => axes[at]?.labels?.[cell] ?? cell)];
    };
    return [["Series", axes[0].name || "x", axes[1].name || "y"], ...series.flatMap((each) => (each.data ?? []).map(row(each.name)))];
  }

  const MAKERS = {
    SVG: ({ plot, title }) => new Blob([picture(plot, title).text], { type: "image/svg+xml" }),
    PNG: ({ plot, title }) => png(picture(plot, title)),
    CSV: ({ drawing }) => new Blob([csv(drawing.rows ?? points(drawing))], { type: "text/csv" }),
  };

  /** The buttons of a figure. At a click, `current` gives its plot, drawing and the parts of its name. */
  function buttons(kinds, title, current) {
    return Charts.element("span", "save", ...kinds.map((kind) => {
      const button = Object.assign(Charts.element("button", "", kind), { type: "button", title: `Save as ${kind}` });
      button.setAttribute("aria-label", `Save "${title}" as ${kind}`);
      button.onclick = async () => {
        const figure = current();
        const name = figure.name.join("_").replace(/[^\p{L}\p{N}_.=-]+/gu, "-").slice(0, 120);
        const href = URL.createObjectURL(await MAKERS[kind]({ title, ...figure }));
        Object.assign(document.createElement("a"), { href, download: `${name}.${kind.toLowerCase()}` }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60000);
      };
      return button;
    }));
  }

  return { buttons };
})();
