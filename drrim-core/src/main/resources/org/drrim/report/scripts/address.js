/** The reader's choices, kept in the page's address, as in report.html#day&case=dr-rim&period=19. */
const Address = (() => {
  const entries = () => [...new URLSearchParams(location.hash.slice(1))];
  const choices = () => new Map(entries().filter(([, value]) => value !== ""));
  /** The id of the place in the page. */
  const place = () => entries().find(([, value]) => value === "")?.[0];

  /** A step is one that Back undoes. */
  function write(chosen, { at = place(), step = false } = {}) {
    const hash = `#${[at, String(new URLSearchParams([...chosen]))].filter(Boolean).join("&")}`;
    if (hash !== location.hash) history[step ? "pushState" : "replaceState"](null, "", hash);
  }

  return { choices, place, write };
})();
