const { palette, line, plot, categoryAxis } = Charts;

/** A case's total cost by date, also for the days that a typical day stands for. */
function costsOf(place) {
  const planned = new Map(Data.table(place, "days").map((row) => [row.day, row.totalCost]));
  const calendar = Data.table(place, "typical-days");
  return calendar.length ? new Map(calendar.map((row) => [row.day, planned.get(row["typical day"])])) : planned;
}

/** Lines of [name, figures by date]. */
function overDates(view, y, lines) {
  const drawn = lines.filter(([, figures]) => figures.size).slice(0, palette.length);
  const dates = Data.distinct(drawn.flatMap(([, figures]) => [...figures.keys()])).sort();
  return plot(view, {
    x: categoryAxis("Day", dates),
    title: (point) => dates[point.dataIndex],
    y,
    unit: "$",
    series: drawn.map(([name, figures], at) => line(name, dates.map((date) => figures.get(date) ?? null), palette[at], { lineStyle: { width: 1.5 } })),
    yAxis: { scale: true },
  });
}

Report.chart("year-costs", (view) => {
  const places = [...Data.cases.keys()].filter((place) => Data.cases[place].settings.days).slice(0, palette.length);
  return overDates(view, "Total cost", places.map((place) => [Data.cases[place].name, costsOf(place)]));
});

Report.chart("year-gains", (view) => {
  const investment = (place) => Data.cases[place].settings.investment ?? 0;
  const gains = ([place, reference]) => {
    const [own, theirs] = [place, reference].map(costsOf);
    const daily = (investment(place) - investment(reference)) / 365;
    let sum = 0;
    const common = [...own.keys()].filter((date) => theirs.has(date));
    return [Data.cases[place].name, new Map(common.map((date) => [date, (sum += theirs.get(date) - own.get(date) - daily)]))];
  };
  return overDates(view, "Gain", JSON.parse(document.getElementById("data-alternatives").textContent).map(gains));
});
