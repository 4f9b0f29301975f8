// A declaration's page: scaling, scenarios, tables as CSV, and the place in the contents.
"use strict";

(() => {
  const { element, fill } = epdgen;
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];

  for (const notice of all("[data-expires]")) notice.hidden = notice.dataset.expires >= epdgen.today;

  const form = document.getElementById("scaling");
  const { numbers, unit, variants, headline } = JSON.parse(form.dataset.scaling);
  const { quantity, variant } = form.elements;

  // Each row of results, with what its cells declare.
  const figure = (cell, value, { module, scenario, parts }) => ({
    cell, value, module, scenario, parts: parts ? JSON.parse(parts) : [], text: cell.textContent, shown: value,
  });
  const bars = all(".headline tr").map((row) => figure(row.cells[2], Number(row.dataset.value), row.dataset));
  const rows = all("tr[data-values]").map((row) => {
    const columns = all("thead [data-module]", row.closest("table"));
    return JSON.parse(row.dataset.values).map((value, at) => figure(row.cells[at + 2], value, columns[at].dataset));
  });
  const figures = new Map(rows.flat().map((one) => [one.cell, one]));
  const notice = (caption) => caption.appendChild(element("strong", { className: "scaled" }));
  const notices = all("table[data-main] caption").map(notice);
  const unscaled = all("figure.chart figcaption, .results:not([data-main]) caption").map(notice);
  const switches = all(".switch");
  const chosen = (group) => group.querySelector(":checked");
  const unchosen = () => switches.flatMap((group) => (chosen(group).value ? all(":not(:checked)[name]", group).map(({ value }) => value) : []));
  const choices = all("table.results caption").map((caption) => caption.appendChild(element("span", { className: "chosen" })));
  if (!notices.length) form.closest(".panel").hidden = true;

  // Undefined where the range gives no rule: a total follows its parts, never a guess.
  function extrapolated(one, row, coefficients) {
    if (!coefficients || one.value === null) return one.value;
    if (Object.hasOwn(coefficients, one.module)) return one.value * coefficients[one.module];
    const [first, ...others] = new Set(one.parts.map((module) => coefficients[module]));
    if (first !== undefined && !others.length) return one.value * first;
    const alongside = row.filter(({ scenario }) => !scenario || scenario === one.scenario);
    const parts = one.parts.map((module) => alongside.filter((other) => other.module === module));
    if (!parts.length || parts.some((found) => found.length !== 1)) return undefined;
    const values = parts.map(([part]) => extrapolated(part, row, coefficients) ?? NaN);
    const sum = values.reduce((a, b) => a + b);
    return Number.isNaN(sum) ? undefined : sum;
  }

  function scale() {
    const typed = epdgen.readNumber(quantity.value, numbers.mark);
    quantity.ariaInvalid = !(typed > 0);
    document.getElementById("problem").textContent = typed > 0 ? "" : form.dataset.invalid;
    const times = typed > 0 ? typed : 1;
    const coefficients = variants[variant?.selectedIndex - 1];
    const scaled = times !== 1 || coefficients !== undefined;
    for (const row of [bars, ...rows]) {
      const write = row === bars ? epdgen.writePlain : epdgen.writeNumber;
      for (const one of row) {
        const value = extrapolated(one, row, coefficients);
        one.shown = scaled && typeof value === "number" ? epdgen.tidy(value * times) : value;
        if (!scaled || !one.value) one.cell.textContent = one.text;
        else one.cell.textContent = value === undefined ? "–" : write(one.shown, numbers);
      }
    }
    const amount = `${String(times).replace(".", numbers.mark)} × ${unit}${coefficients ? ` (${variant.value})` : ""}`;
    for (const notice of notices) notice.textContent = scaled ? fill(form.dataset.scaled, { amount }) : "";
    for (const notice of unscaled) notice.textContent = scaled ? form.dataset.unscaled : "";
    document.getElementById("sum").textContent = scaled && headline ? scaledSum(times, coefficients) : "";
    drawBars();
    const scenarios = switches.map(chosen).map(({ name, value }) => [name, value]);
    epdgen.remember([["quantity", times === 1 ? "" : String(times)], ["variant", variant?.value], ...scenarios]);
  }

  // The opening's figure stays as declared; this is the same sum for the order.
  function scaledSum(times, coefficients) {
    const row = headline.columns.map((column, at) => ({ ...column, value: headline.values[at] }));
    const hidden = unchosen();
    const lines = row.filter((one) => one.module === headline.module && !hidden.includes(one.scenario)).map((one) => {
      const value = extrapolated(one, row, coefficients);
      if (typeof value !== "number") return "";
      const label = one.scenario ? `${headline.label} (${one.scenario})` : headline.label;
      return `${label}:\n${epdgen.writePlain(value * times, numbers)} ${headline.unit}`;
    });
    return lines.filter(Boolean).join("\n");
  }

  // Hides the other scenarios' bars and columns. Without a script, all stand side by side.
  function switchScenario() {
    const hidden = unchosen();
    for (const part of all("[data-scenario]")) {
      const hide = hidden.includes(part.dataset.scenario);
      const column = part.matches("th") ? [...part.closest("table").rows].map((row) => row.cells[part.cellIndex]) : [part];
      for (const cell of column) cell.hidden = hide;
    }
    const name = switches.map((group) => chosen(group).value).filter(Boolean).join(", ");
    for (const choice of choices) {
      const table = choice.closest("table");
      // A table may hold the other scenarios alone.
      table.closest(".table").hidden = !table.querySelector("[data-module]:not([hidden])");
      const narrowed = table.querySelector("th[hidden]");
      choice.textContent = narrowed ? fill(form.dataset.scenarioOnly, { name }) : "";
    }
    scale();
  }

  function drawBars() {
    const values = bars.map((bar) => bar.shown ?? 0);
    const low = Math.min(0, ...values);
    const percent = (Math.max(0, ...values) - low) / 100 || 1;
    all(".headline i").forEach(({ style }, at) => {
      style.marginLeft = `${(Math.min(values[at], 0) - low) / percent}%`;
      style.width = `${Math.abs(values[at]) / percent}%`;
    });
  }

  const asked = new URLSearchParams(location.search);
  quantity.value = (asked.get("quantity") ?? "1").replace(".", numbers.mark);
  if (variant) variant.selectedIndex = Math.max(0, [...variant.options].findIndex((o) => o.value === asked.get("variant")));
  form.oninput = scale;
  form.onsubmit = (event) => event.preventDefault();
  for (const radio of all(".switch input")) {
    if (asked.get(radio.name) === radio.value) radio.checked = true;
    radio.onchange = switchScenario;
  }
  if (location.search) switchScenario();

  // A merged cell is repeated in each place that it covers.
  function grid(table) {
    const lines = [...table.rows].map(() => []);
    [...table.rows].forEach((row, top) => {
      for (const cell of [...row.cells].filter(({ hidden }) => !hidden)) {
        let left = 0;
        while (lines[top][left] !== undefined) left++;
        const value = figures.get(cell)?.shown ?? cell.innerText.replace(/\s+/g, " ").trim();
        for (const line of lines.slice(top, top + cell.rowSpan)) {
          for (let across = 0; across < cell.colSpan; across++) line[left + across] = value;
        }
      }
    });
    return lines;
  }

  all(".table table").forEach((table, at) => {
    const onclick = () => {
      const scaled = table.querySelector(".scaled")?.textContent;
      epdgen.saveCsv(`${form.dataset.name}-table-${at + 1}`, [...grid(table), ...(scaled ? [[scaled]] : [])]);
    };
    const ariaLabel = `${form.dataset.download}: ${table.parentNode.ariaLabel}`;
    table.closest(".table").append(element("button", { className: "link save", ariaLabel, onclick }, form.dataset.download));
  });

  const links = new Map(all(".contents a").map((link) => [document.getElementById(link.getAttribute("href").slice(1)), link]));
  const watcher = new IntersectionObserver(
    (changes) => changes.forEach((change) => links.get(change.target).classList.toggle("here", change.isIntersecting)),
    { rootMargin: "-25% 0px -74% 0px" },
  );
  for (const section of links.keys()) watcher.observe(section);
})();
