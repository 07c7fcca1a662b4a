const { colours, bar } = Charts;
const [lead, packed] = JSON.parse(document.getElementById("data-baseline")?.textContent ?? '["", []]');
const changes = packed.map(([name, before, now, kinds, periods, inputs]) => ({ name, before, now, kinds, periods, inputs }));
const signed = (change) => `${change > 0 ? "+" : ""}${Charts.number(change, "$")}`;

function chosenChange(view, choice, offered) {
  const names = Data.column(offered, "name");
  return offered[view.choice(choice, names, Math.max(0, names.indexOf(lead)))];
}

/** Steps from the baseline's cost to today's. A part is [name, change, remark]. */
function waterfall(view, { before, now }, parts) {
  let level = before;
  const steps = [
    { name: "Baseline", to: before, colour: colours.grey },
    ...parts.map(([name, change, remark]) => ({ name, remark, change, from: level, to: (level += change), colour: change > 0 ? colours.red : colours.green })),
    { name: "Now", to: now, colour: colours.grey },
  ];
  const [least, most] = [Data.min, Data.max].map((end) => end(Data.column(steps, "to")));
  const floor = least - 0.25 * (most - least || 1);
  const figure = (step) => (step.change == null ? Charts.number(step.to, "$") : signed(step.change));
  const drawn = (_, api) => {
    const row = api.value(1);
    const step = steps[row];
    const [[start, y], [end]] = [step.from ?? floor, step.to].map((cost) => api.coord([cost, row]));
    const link = { type: "line", shape: { x1: end, x2: end, y1: y + 9, y2: y + api.size([0, 1])[1] - 9 }, style: { stroke: colours.grey } };
    return {
      type: "group",
      children: [
        { type: "rect", shape: { x: Math.min(start, end), y: y - 9, width: Math.max(1, Math.abs(end - start)), height: 18 }, style: { fill: step.colour } },
        { type: "text", style: { text: figure(step), x: Math.max(start, end) + 5, y, verticalAlign: "middle", fill: colours.ink, font: `12px ${getComputedStyle(document.body).fontFamily.replaceAll('"', "")}` } },
        ...(step === steps.at(-1) ? [] : [link]),
      ],
    };
  };
  const keyed = Object.entries({ "Total cost": colours.grey, Dearer: colours.red, Cheaper: colours.green }).map(([name, colour]) => bar(name, [], colour));
  const key = Charts.legend(keyed, view.width);
  const room = Math.min(view.width * 0.36, 14 + 7 * Data.max(steps.map((step) => step.name.length)));
  const money = Charts.label("$");
  const axis = Charts.valueAxis(`Total cost (${money})`, { min: floor, max: most, splitNumber: view.width < 480 ? 2 : 4 });
  return {
    height: 56 + key.height + 32 * steps.length,
    legend: key.option,
    grid: { left: room, right: 12 + 8 * Data.max(steps.map((step) => figure(step).length)), top: key.height + 6, bottom: 46 },
    xAxis: { ...axis, axisLabel: { ...axis.axisLabel, showMinLabel: false, showMaxLabel: false } },
    yAxis: Charts.categoryAxis("", Data.column(steps, "name"), { inverse: true, axisLabel: { color: colours.ink, interval: 0, width: room - 10, overflow: "truncate" } }),
    series: [{ type: "custom", renderItem: drawn, encode: { x: 0, y: 1 }, data: steps.map((step, row) => [step.to, row]) }, ...keyed],
    tooltip: { formatter: ({ dataIndex }) => Charts.tip(steps[dataIndex].name, [[steps[dataIndex].remark ?? "", `${figure(steps[dataIndex])} ${money}`]]) },
    rows: [["Step", `Change (${money})`, `Total cost (${money})`, "Remark"], ...steps.map((step) => [step.name, step.change, step.to, step.remark])],
  };
}

Report.chart("baseline-inputs", (view) => {
  const change = chosenChange(view, "baseline-input-case", changes.filter((each) => each.inputs.length));
  return change && waterfall(view, change, change.inputs);
});

Report.chart("baseline-kinds", (view) => {
  const change = chosenChange(view, "baseline-case", changes);
  return change && waterfall(view, change, change.kinds);
});

Report.chart("baseline-periods", (view) => {
  const periods = chosenChange(view, "baseline-case", changes)?.periods.filter(([name]) => !name.endsWith("all periods")) ?? [];
  const side = (name, sign, colour) => bar(name, periods.map(([, change]) => (sign * change > 0 ? change : null)), colour);
  return Charts.plot(view, {
    x: Charts.categoryAxis("Period", Data.column(periods, 0).map((name) => name.replace(/^period | to .*/, ""))),
    title: (point) => periods[point.dataIndex][0],
    y: "Change", unit: "$",
    series: [side("Dearer", 1, colours.red), side("Cheaper", -1, colours.green)],
  });
});
