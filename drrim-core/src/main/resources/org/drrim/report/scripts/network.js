/** A network's picture with its key, as a drawing for Report.chart. */
const Network = (() => {
  const { colours, element, quantity, percent, shade } = Charts;
  const { column, min, max } = Data;
  const UNRATED = "#d3d9df";
  const DEVICES = { generator: "G", renewable: "R", hub: "H" };
  const ZOOMS = [1, 2, 4, 8];
  const RAMP = { steps: 22, step: 5 };

  const entry = (...parts) => element("span", "", ...parts);
  const sample = (width, ...shapes) => Tree.shape("svg", { width, height: 9, viewBox: `0 0 ${width} 9`, class: "sample" }, ...shapes);
  const swatch = (fill) => sample(9, Tree.shape("rect", { width: 9, height: 9, rx: 2, fill }));

  /** Colours from the light end's value to the dark end's, with an entry for the key. */
  function scale(name, unit, light, dark) {
    const steps = Array.from({ length: RAMP.steps }, (_, at) =>
      Tree.shape("rect", { x: RAMP.step * at, width: RAMP.step * (RAMP.steps - at), height: 9, fill: shade(at / (RAMP.steps - 1)) }));
    return {
      colour: (value) => (value == null ? UNRATED : shade(dark === light ? 0.5 : (value - light) / (dark - light))),
      key: entry(element("span", "unit", `${name} (${Charts.label(unit)})`), Charts.number(light), sample(RAMP.steps * RAMP.step, ...steps), Charts.number(dark)),
    };
  }

  /** A network with no map and no loop is drawn as a tree. The list `NAME-zoom` shows where it helps. */
  function diagram(view, name, network, entries) {
    if (network.edges.some((edge) => edge.colour === UNRATED)) entries.push(entry(swatch(UNRATED), "no limit"));
    if (network.edges.some((edge) => edge.alarm)) entries.push(entry(swatch(colours.orange), network.alarm ?? "at or past a limit"));
    if (network.ties?.length) entries.push(entry(sample(24, Tree.tie({ tip: "" }, "M0,5H24")), "open branch"));
    const zoom = ZOOMS[view.choice(`${name}-zoom`, ZOOMS.map((each) => `${each}×`))];
    const zoomIf = (crowded) => {
      document.getElementsByName(`${name}-zoom`)[0].parentElement.hidden = !crowded;
      return crowded ? zoom : 1;
    };
    return element("div", "", element("div", "key", ...entries), (network.meshed ? Mesh : Tree).draw(network, view.width, zoomIf));
  }

  /** Such as "6-7", or "6-7 circuit 2". */
  const branchName = ({ from, to, circuit }) => `${from}-${to}${circuit > 1 ? ` circuit ${circuit}` : ""}`;

  /** Gives the name that the tables have for the first of some elements, such as "bus 6". */
  function namer(view) {
    const names = new Map(view.table("names").map((row) => [`${row.kind} ${row.id}`, row.name]));
    return (...keys) => keys.map((key) => names.get(key)).find(Boolean);
  }

  function shiftKey(shifts) {
    return [[1, "load overstated"], [-1, "load understated"]].flatMap(([sign, words]) => {
      const most = max([...shifts.values()].map((shift) => sign * shift));
      return most > 0 ? [entry(Tree.sample(sign / 2), `${words}, by up to ${quantity(most, "MW")}`)] : [];
    });
  }

  /**
   * The power network in one state. `look` has its period; its flows, of which one may be `full`;
   * its units; its maps by bus of voltages, shifts and perhaps prices; what to colour by and on
   * which scale; and by how much a limit must be passed.
   */
  function power(view, name, look) {
    const { flows, voltages, shifts, prices, colourBy, paint, past } = look;
    const inPeriod = (table) => view.table(table).filter((row) => row.period === look.period);
    const limits = new Map(inPeriod("voltages").map((row) => [row.bus, row]));
    const roots = column(inPeriod("injections").filter((row) => row.voltage != null), "bus");
    const units = Data.groupBy(look.units, "bus");
    const atBuses = { voltage: voltages, price: prices }[colourBy];
    const places = new Map(view.table("names").filter((row) => row.kind === "bus" && row.x != null).map((row) => [Number(row.id), [row.x, -row.y]]));
    const nameOf = namer(view);
    const named = (...keys) => (nameOf(...keys) ? ` (${nameOf(...keys)})` : "");
    const nodes = [...limits.keys()].map((bus) => ({
      id: bus,
      place: places.get(bus),
      shift: (shifts.get(bus) ?? 0) / look.widestShift,
      colour: atBuses && paint.colour(atBuses.get(bus)),
      devices: Data.distinct((units.get(bus) ?? []).map((unit) => DEVICES[unit.kind] ?? "")).join(""),
      tip: [
        `Bus ${bus}${named(`bus ${bus}`)}${voltages.get(bus) == null ? "" : `: ${quantity(voltages.get(bus), "p.u.")}`}`,
        ...(prices ? [`Day-ahead price: ${quantity(prices.get(bus), "$/MWh")}`] : []),
        ...(shifts.get(bus) ? [`False shift: ${quantity(shifts.get(bus), "MW")}`] : []),
        ...(units.get(bus) ?? []).map((unit) =>
          `${unit.kind} ${unit.id}${named(`${unit.kind} ${unit.id}`, `generator ${unit.id}`)}${unit.power == null ? "" : `: ${quantity(unit.power, "MW")} ${look.state}`}`),
      ].join("\n"),
    }));
    const strained = (bus) => {
      const [voltage, { minimum, maximum }] = [voltages.get(bus), limits.get(bus)];
      return voltage != null && minimum != null && (voltage < minimum - past / 10 || voltage > maximum + past / 10);
    };
    const branch = (row) => `Branch ${branchName(row)}${named(`branch ${row.from}-${row.to} circuit ${row.circuit}`, `branch ${row.from}-${row.to}`)}`;
    const edges = flows.map((row) => ({
      from: row.from, to: row.to,
      weight: Math.abs(row.power) / look.widestFlow,
      colour: paint.colour(atBuses ? (colourBy === "price" ? max : min)([atBuses.get(row.from), atBuses.get(row.to)]) : percent(row.loading)),
      alarm: row.full || row.loading >= 1 + past || (colourBy === "voltage" && (strained(row.from) || strained(row.to))),
      tip: `${branch(row)}: ${quantity(row.power, "MW")}\nLoading: ${quantity(percent(row.loading), "%")}${row.full ? ", at its limit" : ""}`,
    }));
    const ties = view.table("open-branches").map((row) => ({ ...row, tip: `Branch ${branchName(row)}: open` }));
    const key = [paint.key.cloneNode(true), entry(Tree.sample(0, true), "reference bus"), ...shiftKey(shifts)];
    for (const [kind, letter] of Object.entries(DEVICES)) {
      if (nodes.some((node) => node.devices.includes(letter))) key.push(entry(element("span", "devices", letter), kind));
    }
    const meshed = flows.length > limits.size - roots.length || Mesh.hasMap(nodes);
    const focus = look.focus ?? flows.reduce((most, row) => (row.loading > (most?.loading ?? -1) ? row : most), null)?.from ?? nodes[0].id;
    return {
      node: diagram(view, name, { nodes, edges, ties, roots, meshed, focus, alarm: past > 0 ? "past a limit" : null }, key),
      rows: [
        ["Element", "Power (MW)", "Loading (%)", "Voltage (p.u.)", "False shift (MW)", `Day-ahead price (${Charts.label("$/MWh")})`],
        ...flows.map((row) => [branch(row), row.power, percent(row.loading), null, null, null]),
        ...nodes.map(({ id }) => [`Bus ${id}`, null, null, voltages.get(id), shifts.get(id), prices?.get(id)]),
      ],
    };
  }

  /** The branches that are at a limit in the chosen period, in the schedule or on the costliest day. */
  const fullBranches = (view, state) => new Set(view.now("branches-at-limit").filter((row) => row.state === state).map(branchName));

  return { entry, scale, diagram, branchName, namer, power, fullBranches };
})();
