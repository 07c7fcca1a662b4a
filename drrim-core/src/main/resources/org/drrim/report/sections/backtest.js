const { colours, line, dashed, plot, categoryAxis } = Charts;

for (const place of Data.cases.keys()) {
  Report.chart(`backtest-${place}`, (view) => {
    const days = Data.table(place, "days");
    const marks = (name, colour, symbol, test) =>
      ({ type: "scatter", name, color: colour, symbol, symbolSize: 8, z: 3, data: days.map((day) => (test(day) ? day.realisedCost : null)) });
    return plot(view, {
      x: categoryAxis("Day", Data.column(days, "day")),
      title: (point) => days[point.dataIndex].day,
      y: "Cost",
      unit: "$",
      series: [
        line("Promised", Data.column(days, "totalCost"), colours.blue, dashed),
        line("Realised", Data.column(days, "realisedCost"), colours.green),
        marks("Above the promise", colours.orange, "circle", (day) => !day.promiseKept),
        marks("A limit broke", colours.red, "triangle", (day) => day.realisedInsecureShare),
      ],
      yAxis: { scale: true },
    });
  });
}
