/** The look that all charts share, as pieces of ECharts options. */
const Charts = (() => {
  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  const colours = {
    blue: "#0072b2", orange: "#e69f00", green: "#009e73", purple: "#cc79a7", sky: "#56b4e9",
    red: "#d55e00", yellow: "#f0e442", grey: "#9aa7b3", ink: "#1c2733", quiet: "#566573", faint: "#e9edf1", paper: "#fff",
  };
  const palette = ["blue", "orange", "green", "purple", "sky", "red", "ink", "grey"].map((name) => colours[name]);
  /** Darkens steadily, so that it also reads in grey. */
  const ramp = ["#c5dbb0", "#6fbfb5", "#2f8fbd", "#28529e", "#1a1a5c"];
  const shade = (share) => echarts.color.lerp(Math.min(1, Math.max(0, share)), ramp);

  const formats = {
    money: new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    figure: new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 }),
    tick: new Intl.NumberFormat("en-US", { maximumSignificantDigits: 10 }),
  };
  const tick = (value) => formats.tick.format(value);
  const number = (value, unit = "") => formats[unit.startsWith("$") ? "money" : "figure"].format(value + 0);
  /** Puts the study's own words for "$" and "gas units". */
  const label = (unit) =>
    (Data.units.gasInMw ? unit.replace("gas units/h", "MW").replace(/^gas units$/, "MWh") : unit).replace(/^\$/, () => Data.units.currency);
  const quantity = (value, unit) => (value == null ? "none" : `${number(value, unit)} ${label(unit)}`);
  const percent = (share) => (share == null ? null : 100 * share);

  function element(tag, className, ...children) {
    const node = document.createElement(tag);
    node.className = className;
    node.append(...children);
    return node;
  }

  /** A tooltip of [label, text, colour] lines. It is built from nodes, so names stay text. */
  function tip(title, lines) {
    const rows = lines.map(([label, text, colour]) => {
      const swatch = element("span", colour ? "swatch" : "");
      swatch.style.background = colour === colours.ink ? "var(--ink)" : colour ?? "";
      return element("tr", "", element("td", "", swatch, label), element("td", "", text));
    });
    return element("div", "tip", element("strong", "", title), element("table", "", ...rows));
  }

  const axis = (name, gap) => ({
    name,
    nameLocation: "middle",
    nameGap: gap,
    nameTextStyle: { color: colours.quiet },
    axisLine: { lineStyle: { color: colours.grey }, onZero: false },
    axisTick: { show: false },
    axisLabel: { color: colours.quiet, hideOverlap: true },
    splitLine: { lineStyle: { color: colours.faint } },
  });

  /** An upright axis has its name above it, where no label can run into it. */
  const upright = { nameLocation: "end", nameGap: 12, nameTextStyle: { color: colours.quiet, align: "left" } };

  function valueAxis(name, more = {}) {
    const plain = axis(name, 27);
    return {
      ...plain,
      type: "value",
      splitNumber: 4,
      axisLine: { show: false },
      axisLabel: { ...plain.axisLabel, formatter: tick },
      ...more,
    };
  }

  /** Takes places for categories, since ECharts gives some names a meaning of its own. */
  function categoryAxis(name, labels, more = {}) {
    const plain = axis(name, 27);
    return {
      ...plain,
      type: "category",
      data: labels.map((_, place) => String(place)),
      labels,
      ...more,
      axisLabel: { ...plain.axisLabel, formatter: (place) => String(labels[place]), ...more.axisLabel },
    };
  }

  const bar = (name, data, colour, more = {}) =>
    ({ type: "bar", name, data, color: colour, stack: "bars", barMaxWidth: 56, barCategoryGap: "22%", ...more });

  const line = (name, data, colour, more = {}) => ({
    type: "line", name, data, color: colour, symbol: "circle", symbolSize: 7,
    zlevel: 0, // Without it, this release of ECharts warns when the reader points at the line.
    showSymbol: data.filter((point) => point != null).length < 3, ...more,
  });

  const dashed = { lineStyle: { type: "dashed", width: 1.5 } };

  /** Shades the space between two series. */
  function band(name, low, high, colour) {
    const outline = (_, api) => {
      const edge = (values) => values.map((value, place) => api.coord([place, value]));
      return {
        type: "polygon",
        silent: true,
        shape: { points: [...edge(low), ...edge(high).reverse()] },
        style: { fill: colour, opacity: 0.22, stroke: colour, lineWidth: low.length === 1 ? 24 : 0 },
      };
    };
    return {
      type: "custom", name, color: colour, itemStyle: { opacity: 0.3 }, tooltip: { show: false }, z: 1,
      renderItem: outline, encode: { x: 0, y: [1, 2] }, data: [[0, Data.min(low), Data.max(high)]], edges: { low, high },
    };
  }

  /** A legend, and the room that it needs at this width. */
  function legend(series, width) {
    const entries = Data.distinct(series.map((each) => each.name)).map((name) => {
      const { type, showSymbol } = series.find((each) => each.name === name);
      return type === "line" && !showSymbol ? { name, itemStyle: { opacity: 0 } } : { name };
    });
    let rows = 1;
    let used = 0;
    for (const { name } of entries) {
      const length = 36 + 6.5 * name.length;
      if (used > 0 && used + length > width) [rows, used] = [rows + 1, 0];
      used += length;
    }
    return {
      height: 22 * rows,
      option: { data: entries, left: 0, top: 4, padding: 0, itemWidth: 18, itemHeight: 10, textStyle: { color: colours.ink } },
    };
  }

  const figureIn = (point) => (Array.isArray(point) ? point[1] : point?.value ?? point);

  /** A column for each series. Series that share an entry of the key differ in their `side`. */
  function rowsOf(x, series, unit) {
    const columns = series.flatMap(({ name, side, edges, data }) =>
      (edges ? Object.entries(edges) : [[side, data.map(figureIn)]]).map(([end, cells]) => [`${name}${end ? `, ${end}` : ""} (${label(unit)})`, ...cells]));
    const places = x.labels ?? series[0].data.map(([place]) => place);
    return [x.name, ...places].map((place, row) => [place, ...columns.map((cells) => cells[row])]);
  }

  /** Series against one axis. A series with no figures is left out, and a chart with no series too. */
  function plot(view, { x, title, y, unit, series: all, yAxis = {} }) {
    const series = all.filter((each) => each.data.some((point) => figureIn(point) != null));
    if (!series.length) return null;
    const key = legend(series, view.width);
    return {
      height: 258 + key.height,
      legend: key.option,
      grid: { left: 4, right: 14, top: key.height + 34, bottom: 24, containLabel: true },
      xAxis: x,
      yAxis: valueAxis(`${y} (${label(unit)})`, { ...upright, ...yAxis }),
      series,
      rows: rowsOf(x, series, unit),
      tooltip: {
        trigger: "axis",
        formatter: (points) =>
          tip(title(points[0]), points.map((point) => [point.seriesName, quantity(figureIn(point.value), unit), point.color])),
      },
    };
  }

  /** Shows the times of day, and their dates too where the periods cover more than a day. */
  function timeAxis(times) {
    const parts = times.map((time) => /^(?:(\S+) )?(\d\d:\d\d)/.exec(time));
    const dates = Data.distinct(parts.map((part) => part[1])).filter(Boolean);
    const name = dates.length > 1 ? `Time (${dates[0]} to ${dates.at(-1)})` : dates.length ? `Time (${dates[0]})` : "Time";
    return categoryAxis(name, parts.map(([, date, clock]) => (dates.length > 1 ? `${date.slice(5)} ${clock}` : clock)));
  }

  /** Series with one figure for each period. */
  function overDay(view, y, unit, series, yAxis) {
    const periods = Array.from({ length: view.periods }, (_, index) => index + 1);
    const hours = view.case.settings.periodHours;
    return plot(view, {
      x: view.times.length ? timeAxis(view.times) : categoryAxis(hours === 1 ? "Hour" : `Period (${tick(hours)} h each)`, periods),
      title: (point) => view.when(point.dataIndex + 1),
      y, unit, series, yAxis,
    });
  }

  return {
    colours, palette, ramp, shade, tick, number, label, quantity, percent, element, tip,
    upright, valueAxis, categoryAxis, bar, line, dashed, band, legend, plot, overDay,
  };
})();
