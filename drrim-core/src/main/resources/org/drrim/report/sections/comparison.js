const { colours, palette, quantity, tip, valueAxis, categoryAxis, line, plot } = Charts;
const MOST_ROWS = 20;

const COSTS = [
  ["dayAheadCost", colours.grey, "rect"],
  ["totalCost", colours.blue, "circle"],
  ["worstCost", colours.red, "triangle"],
  ["testCost", colours.green, "diamond"],
];
const nameOf = (metric) => Data.metrics[metric][0];
const unitOf = (metric) => Data.metrics[metric][1].replace("share", "%");
const figureOf = (result, metric) => {
  const value = result?.metrics[metric] ?? null;
  return unitOf(metric) === "%" ? Charts.percent(value) : value;
};
const settingName = (name) => (Data.settingUnits[name] ? `${name} (${Charts.label(Data.settingUnits[name])})` : name);

/** In a large study: the cases outside sweeps, and others at even steps. */
function shown(cases) {
  if (cases.length <= MOST_ROWS) return cases;
  const swept = new Set(Data.sweeps.flatMap(([, places]) => places.map((place) => Data.cases[place])));
  const chosen = new Set(cases.filter((each) => !swept.has(each)).slice(0, MOST_ROWS));
  const rest = cases.filter((each) => swept.has(each));
  const room = Math.min(rest.length, MOST_ROWS - chosen.size);
  for (let step = 0; step < room; step++) chosen.add(rest[Math.round((step * (rest.length - 1)) / Math.max(1, room - 1))]);
  return cases.filter((each) => chosen.has(each));
}

/** A chart with a row for each case. Each of its figures is [name, a case's value, perhaps a colour]. */
function byCase(view, all, makeSeries, figures) {
  if (!all.length) return null;
  const cases = shown(all);
  const series = makeSeries(cases);
  const key = Charts.legend(series.filter((each) => each.name), view.width);
  const labels = cases.map((each) => each.name.replace(/_[A-Za-z]+=/, " ").replace(/_[A-Za-z]+=/g, ", "));
  const part = cases.length < all.length ? `, for ${cases.length} of ${all.length} cases` : "";
  const room = Math.min(view.width * 0.36, 14 + 6.8 * Data.max(labels.map((label) => label.length)));
  return {
    height: 104 + cases.length * (cases.length > 8 ? 22 : 30),
    legend: key.option,
    grid: { left: room, right: 24, top: Math.max(key.height, 30) + 10, bottom: 46 },
    xAxis: valueAxis(`Cost of the day (${Charts.label("$")})${part}`, { scale: true, splitNumber: view.width < 480 ? 2 : 4 }),
    yAxis: categoryAxis("", labels, {
      inverse: true,
      axisLine: { show: false },
      axisLabel: { color: colours.ink, interval: 0, width: room - 10, overflow: "truncate" },
    }),
    series,
    rows: [["Case", ...figures.map(([name]) => `${name} (${Charts.label("$")})`)], ...all.map((each) => [each.name, ...figures.map(([, value]) => value(each))])],
    tooltip: {
      trigger: "axis",
      axisPointer: { type: "shadow", axis: "y" },
      formatter: ([point]) => tip(cases[point.dataIndex].name, figures.map(([name, value, colour]) => [name, quantity(value(cases[point.dataIndex]), "$"), colour])),
    },
  };
}

/** Costs often coincide, so each marker is smaller than the one that it may cover. */
const SIZES = { rect: [5, 19], circle: 14, triangle: 12, diamond: 10 };

const dots = (cases, metric, colour, symbol) => ({
  type: "scatter", name: nameOf(metric), color: colour, symbol, symbolSize: SIZES[symbol], z: 3,
  itemStyle: { opacity: 1, borderColor: "#fff", borderWidth: 0.7 },
  data: cases.map((each, row) => [figureOf(each, metric), row]),
});

Report.chart("methods", (view) => {
  const planned = Data.cases.filter((each) => each.metrics.totalCost != null);
  const costs = COSTS.filter(([metric]) => planned.some((each) => each.metrics[metric] != null));
  const spans = (cases) => ({
    type: "custom",
    encode: { x: [0, 2], y: 1 },
    data: cases.map(({ metrics }, row) => [metrics.dayAheadCost, row, metrics.worstCost ?? metrics.totalCost]),
    renderItem: (_, api) => ({
      type: "polyline",
      shape: { points: [0, 2].map((end) => api.coord([api.value(end), api.value(1)])) },
      style: { stroke: colours.grey, opacity: 0.45, lineWidth: 3 },
    }),
  });
  return byCase(
    view,
    planned,
    (cases) => [spans(cases), ...costs.map((cost) => dots(cases, ...cost))],
    costs.map(([metric, colour]) => [nameOf(metric), (result) => figureOf(result, metric), colour]),
  );
});

Report.chart("test-days", (view) =>
  byCase(
    view,
    Data.cases.filter((each) => each.box.length),
    (cases) => [
      { type: "boxplot", data: cases.map((each) => each.box), boxWidth: [8, 14], itemStyle: { color: "rgba(86,180,233,0.25)", borderColor: colours.blue } },
      dots(cases, ...COSTS.at(-1)),
    ],
    ["Cheapest", "Lower quartile", "Median", "Upper quartile", "Costliest"].map((name, place) => [name, ({ box }) => box[place]])
      .concat([["Mean", (result) => figureOf(result, "testCost")]]),
  ),
);

Data.sweeps.forEach(([settings, places], index) => {
  const id = `sweep-${index}`;
  const cases = places.map((place) => Data.cases[place]);
  const numeric = (setting) => typeof cases[0].settings[setting] === "number";
  const valuesOf = (setting) => {
    const values = Data.distinct(cases.map((each) => each.settings[setting]));
    return numeric(setting) ? values.sort((a, b) => a - b) : values;
  };
  const [along, across] = settings.slice(0, 2).sort((a, b) => numeric(b) - numeric(a));
  const steps = valuesOf(along);
  const metrics = Object.keys(Data.metrics).filter((metric) => cases.some((each) => each.metrics[metric] != null));
  const chosenMetric = (view) => metrics[view.choice(id, metrics.map(nameOf), across ? 0 : Math.max(0, metrics.indexOf("reserveCost")))];

  /** Finds a case by the first two settings, with any others as the reader has chosen them. */
  function finder(view) {
    const held = settings.slice(2).map((name) => [name, valuesOf(name)[view.choice(`${id}-${name}`, valuesOf(name))]]);
    const slice = cases.filter((each) => held.every(([name, value]) => each.settings[name] === value));
    return (step, other) => slice.find((each) => each.settings[along] === step && each.settings[across] === other);
  }

  function curve(name, figureAt, colour, symbol = "circle") {
    const points = steps.map((step) => (numeric(along) ? [step, figureAt(step)] : figureAt(step)));
    return line(name, points, colour, { showSymbol: true, symbol, symbolSize: 8, lineStyle: numeric(along) ? {} : { type: "dotted", width: 1 } });
  }

  const lines = (view, y, unit, series) =>
    plot(view, {
      x: numeric(along)
        ? valueAxis(settingName(along), { min: "dataMin", max: "dataMax", splitLine: { show: false } })
        : categoryAxis(settingName(along), steps, { axisLabel: { interval: 0, fontSize: view.width < 480 ? 9 : 12 } }),
      title: (point) => `${along} ${steps[point.dataIndex]}`,
      y, unit, series, yAxis: { scale: true },
    });

  Report.chart(`${id}-costs`, (view) => {
    const find = finder(view);
    const costs = COSTS.filter(([metric]) => metrics.includes(metric));
    return lines(view, "Cost", "$", costs.map(([metric, ...look]) => curve(nameOf(metric), (step) => figureOf(find(step), metric), ...look)));
  });

  Report.chart(`${id}-lines`, (view) => {
    if (!metrics.length) return null;
    const [metric, find] = [chosenMetric(view), finder(view)];
    const others = across ? valuesOf(across) : [undefined];
    const colourOf = (place) => (across && numeric(across) ? Charts.shade(0.15 + (0.85 * place) / (others.length - 1)) : palette[place]);
    const symbols = ["circle", "rect", "triangle", "diamond"];
    const series = others.map((other, place) =>
      curve(across ? `${across} ${other}` : nameOf(metric), (step) => figureOf(find(step, other), metric), colourOf(place), symbols[place % 4]));
    return lines(view, nameOf(metric), unitOf(metric), series);
  });

  Report.chart(`${id}-map`, (view) => {
    if (!metrics.length) return null;
    const [metric, find, others] = [chosenMetric(view), finder(view), valuesOf(across)];
    const cells = steps.flatMap((step, x) =>
      others.map((other, y) => ({ x, y, result: find(step, other), figure: figureOf(find(step, other), metric) })));
    const [least, most] = [Data.min, Data.max].map((end) => end(Data.column(cells, "figure")) ?? 0);
    const brief = new Intl.NumberFormat("en-US", most - least > 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: most > 100 ? 6 : 3 });
    const roomy = (view.width - 60) / steps.length > 6 * brief.format(most).length + 6;
    const cell = ({ x, y, figure }) => ({
      value: [x, y, figure ?? least],
      itemStyle: figure == null ? { color: "#f1f3f5" } : {},
      label: {
        show: roomy || figure == null,
        fontSize: 11,
        color: figure != null && figure - least > 0.42 * (most - least) ? "#fff" : colours.ink,
        formatter: () => (figure == null ? "–" : brief.format(figure)),
      },
    });
    return {
      height: Math.max(280, 110 + 22 * others.length),
      grid: { left: 4, right: 4, top: 56, bottom: 24, containLabel: true },
      xAxis: categoryAxis(settingName(along), steps, { axisLine: { show: false } }),
      yAxis: categoryAxis(settingName(across), others, { ...Charts.upright, axisLine: { show: false } }),
      visualMap: {
        min: least, max: most > least ? most : least + 1, orient: "horizontal", left: 0, top: 4, padding: 0, itemWidth: 10, itemHeight: 90, hoverLink: false,
        inRange: { color: Charts.ramp }, text: [brief.format(most), `${nameOf(metric)} (${Charts.label(unitOf(metric))})   ${brief.format(least)}`],
      },
      rows: [[along, across, `${nameOf(metric)} (${Charts.label(unitOf(metric))})`], ...cells.map(({ x, y, figure }) => [steps[x], others[y], figure])],
      series: [{ type: "heatmap", data: cells.map(cell), itemStyle: { borderColor: "#fff", borderWidth: 2 } }],
      tooltip: {
        formatter: ({ dataIndex }) => {
          const { result, figure } = cells[dataIndex];
          return tip(result?.name ?? "Not solved", [[nameOf(metric), quantity(figure, unitOf(metric))], ["Status", result?.status ?? ""]]);
        },
      },
    };
  });
});
