/** The study's figures, and each case's tables, which are unpacked when they are first drawn. */
const Data = (() => {
  const read = (id) => JSON.parse(document.getElementById(id).textContent);
  const study = read("data-study");

  /** Undoes PackedTable. An empty cell becomes null. */
  function unpackColumn(packed, scale, stride, words) {
    const cells = [];
    for (const token of packed) {
      const above = () => cells[cells.length - stride];
      if (Array.isArray(token)) {
        for (let left = token[0]; left > 0; left--) cells.push(above());
      } else {
        cells.push(typeof token === "number" && typeof above() === "number" ? above() + token : token);
      }
    }
    return cells.map((cell) => (words.length ? words[cell] : cell)).map((cell) => (typeof cell === "number" ? cell / scale : cell === "" ? null : cell));
  }

  function unpack(columns) {
    const rows = [];
    for (const [name, scale, stride, packed, words] of columns) {
      unpackColumn(packed, scale, stride, words).forEach((cell, row) => ((rows[row] ??= {})[name] = cell));
    }
    return rows;
  }

  let open = { index: -1 };

  /** A table's rows as objects by column name, or none where the case has no such table. */
  function table(index, name) {
    if (open.index !== index) open = { index, packed: read(`data-case-${index}`), rows: new Map() };
    if (!open.rows.has(name)) open.rows.set(name, open.packed[name] ? unpack(open.packed[name]) : []);
    return open.rows.get(name);
  }

  function groupBy(rows, key) {
    const groups = new Map();
    for (const row of rows) {
      if (!groups.has(row[key])) groups.set(row[key], []);
      groups.get(row[key]).push(row);
    }
    return groups;
  }

  const fold = (combine) => (values) => {
    const known = values.filter((value) => value != null);
    return known.length ? known.reduce((a, b) => combine(a, b)) : null;
  };

  return {
    ...study,
    table,
    groupBy,
    column: (rows, name) => rows.map((row) => row[name] ?? null),
    distinct: (values) => [...new Set(values)],
    /** These three pass over empty cells, and give null where all are empty. */
    min: fold(Math.min),
    max: fold(Math.max),
    sum: fold((a, b) => a + b),
    /** One figure for each period, from that period's cells of a column. */
    byPeriod: (rows, name, combine) =>
      [...groupBy(rows, "period").values()].map((group) => combine(group.map((row) => row[name]))),
  };
})();
