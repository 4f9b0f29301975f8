// Declarations side by side, where their PCR allows it. Nothing is summed and nothing is ranked.
"use strict";

(async () => {
  const { element, fill } = epdgen;
  const byId = (id) => document.getElementById(id);
  const form = byId("comparison");
  const texts = JSON.parse(form.dataset.texts);
  const asked = new URLSearchParams(location.search);
  const names = [...new Set(asked.getAll("epd"))];
  const folder = (name) => `../epd/${encodeURIComponent(name)}/`;
  const paragraphs = (lines, properties = {}) => lines.map((line) => element("p", properties, line));
  const unique = (values) => [...new Set(values)];
  byId("change").search = new URLSearchParams(names.map((name) => ["compare", name]));

  const loaded = new Map();
  epdgen.declaration = (declaration) => loaded.set(declaration.name, declaration);
  const load = (name) =>
    new Promise((done) => {
      document.head.append(element("script", { src: `${folder(name)}comparison.js`, onload: done, onerror: done }));
    });
  await Promise.all(names.map(load));
  const products = names.map((name) => loaded.get(name));

  // By indicator, method and unit: its title, and its value in each column.
  function resultsOf(product) {
    const results = new Map();
    for (const { columns, rows } of product.tables) {
      for (const [indicator, method, name, unit, values] of rows) {
        const key = [indicator, method, unit].join("|");
        const title = `${indicator}${name === indicator ? "" : `: ${name}`} (${unit})`;
        if (!results.has(key)) results.set(key, { title, values: new Map() });
        columns.forEach((column, at) => results.get(key).values.set(columnKey(column), values[at]));
      }
    }
    return results;
  }
  const columnKey = (column) => `${column.module}|${column.scenario ?? ""}`;

  function objections() {
    const absent = names.filter((name) => !loaded.has(name));
    if (absent.length) return absent.map((name) => fill(texts.absent, { name }));
    if (products.length < 2) return [texts.few];
    const reasons = unique(products.map((product) => product.rules.refusal)).filter(Boolean);
    for (const product of products.filter(({ status }) => status === "withdrawn")) {
      reasons.push(fill(texts.withdrawn, product));
    }
    if (unique(products.map((product) => product.pcr)).length > 1) {
      reasons.unshift(fill(texts.pcr, { values: unique(products.map((product) => product.pcr_title)).join("; ") }));
    }
    if (!reasons.length) reasons.push(...mismatches());
    return reasons.length ? [texts.refused, ...reasons] : [];
  }

  // By position, because each declaration's labels are in its own language.
  function mismatches() {
    const lists = products.map((product) => product.rules.must_match);
    const longest = lists.reduce((a, b) => (b.length > a.length ? b : a));
    return longest.flatMap(([label], at) => {
      const values = unique(lists.map((list) => list[at]?.[1] || texts.unstated));
      return values.length > 1 ? [fill(texts.differs, { label, values: values.join("; ") })] : [];
    });
  }

  function refuse(reasons) {
    byId("refusal").append(...paragraphs(reasons));
    byId("refusal").hidden = false;
  }

  const reasons = objections();
  if (reasons.length) return refuse(reasons);
  const results = products.map(resultsOf);
  const shared = [...results[0]].filter(([key]) => results.every((other) => other.has(key)));
  if (!shared.length) return refuse([texts.refused, texts.disjoint]);

  const numbers = products[0].numbers;
  const byLifespan = products.some((product) => product.rules.elements.length);
  const allSingleUse = products.every((product) => product.rules.single_use);
  const columns = [];
  for (const product of products) {
    let after = -1;
    for (const column of product.tables.flatMap((table) => table.columns)) {
      const known = columns.findIndex((other) => columnKey(other) === columnKey(column));
      if (known < 0) columns.splice(++after, 0, column);
      else after = known;
    }
  }

  function field(name, label) {
    const input = element("input", { id: name, name, value: asked.get(name) ?? "", inputMode: "decimal", autocomplete: "off" });
    return element("div", { className: "field" }, element("label", { htmlFor: name }, label), input);
  }

  function askForScenario() {
    const scenario = byId("scenario");
    scenario.firstElementChild.append(field("reference", texts.reference));
    if (allSingleUse) scenario.firstElementChild.append(element("p", { className: "note" }, texts.optional));
    products.forEach(({ product, rules }, at) => {
      const fields =
        rules.single_use && !allSingleUse
          ? [field(`uses-${at}`, texts.uses)]
          : [
              field(`lifespan-${at}`, texts.lifespan),
              ...rules.elements.slice(1).map(({ name }, part) => field(`count-${at}-${part}`, fill(texts.count, { element: name }))),
            ];
      scenario.append(element("fieldset", {}, element("legend", {}, product), ...fields));
    });
    scenario.hidden = false;
  }

  const typed = (name) => epdgen.readNumber(form.elements[name].value, numbers.mark);

  // What each element of a product is multiplied by: the main system first, then what is replaced.
  function factors({ rules }, at) {
    if (rules.single_use && !allSingleUse) return rules.elements.map(() => typed(`uses-${at}`));
    const lifespans = typed("reference") / typed(`lifespan-${at}`);
    return rules.elements.map((_, part) => lifespans * (part ? typed(`count-${at}-${part - 1}`) : 1));
  }

  function elementOf({ rules }, column) {
    const holds = ({ modules }) =>
      modules.includes(column.module) || (column.parts?.length && column.parts.every((part) => modules.includes(part)));
    return rules.elements.findIndex(holds);
  }

  // Null where it is not declared, undefined where no rule rescales it.
  function lines(key, rescaled) {
    const multiples = rescaled && products.map(factors);
    return columns.map((column) => ({
      column,
      values: products.map((product, at) => {
        const value = results[at].get(key).values.get(columnKey(column)) ?? null;
        if (value === null || !rescaled) return value;
        const part = elementOf(product, column);
        return part < 0 ? undefined : epdgen.tidy(value * multiples[at][part]);
      }),
    }));
  }

  const label = ({ label, scenario }) => (scenario && !` ${label.replace(/[(),/]/g, " ")} `.includes(` ${scenario} `) ? `${label} ${scenario}` : label);
  const kept = ({ values }) => !values.includes(undefined) && values.some((value) => value !== null);

  function draw(rescaled) {
    const indicator = byId("indicator");
    const every = lines(indicator.value, rescaled);
    const shown = every.filter(kept);
    const largest = Math.max(...shown.flatMap(({ values }) => values.map(Math.abs))) || 1;
    const cell = (value) => {
      if (value === null) return element("td", {}, texts.missing);
      const bar = element("i", { className: value < 0 ? "negative" : "", style: `width:${(100 * Math.abs(value)) / largest}%` });
      return element("td", {}, element("span", { className: "value" }, epdgen.writeNumber(value, numbers)), bar);
    };
    const heading = (scope, title, detail) =>
      element("th", { scope }, element("span", { className: "code" }, title), " ", element("span", { className: "name" }, detail));
    form.querySelector("table").replaceChildren(
      element("caption", {}, element("span", {}, indicator.selectedOptions[0].text), element("strong", { className: "scaled" }, rescaled ? texts.rescaled : "")),
      element("thead", {}, element("tr", {}, heading("col", texts.module, ""), ...products.map(({ product, unit }) => heading("col", product, rescaled ? "" : unit)))),
      element("tbody", {}, ...shown.map(({ column, values }) => element("tr", {}, heading("row", label(column), column.name), ...values.map(cell)))),
    );
    const modules = every.filter(({ values }) => values.includes(undefined)).map(({ column }) => label(column)).join(", ");
    byId("omitted").textContent = modules && fill(texts.omitted, { modules });
    byId("save").onclick = () =>
      epdgen.saveCsv("comparison", [
        [indicator.labels[0].textContent, texts.module, ...products.map(({ product }) => product)],
        ...shared.flatMap(([key, { title }]) =>
          lines(key, rescaled).filter(kept).map(({ column, values }) => [title, label(column), ...values.map((value) => value ?? texts.missing)]),
        ),
        ...(rescaled ? [[texts.rescaled]] : []),
      ]);
  }

  function update() {
    const inputs = [...byId("scenario").querySelectorAll("input")];
    const sound = ({ name }) => (name.startsWith("count") ? typed(name) >= 0 : typed(name) > 0);
    for (const input of inputs) input.ariaInvalid = input.value !== "" && !sound(input);
    const rescaled = byLifespan && (!allSingleUse || inputs.some((input) => input.value));
    const incomplete = rescaled && !inputs.every(sound);
    byId("waiting").textContent = texts.incomplete;
    byId("waiting").hidden = !incomplete;
    byId("outcome").hidden = incomplete || !(byId("conditions").hidden || byId("agreed").checked);
    if (!byId("outcome").hidden) draw(rescaled);
    epdgen.remember([...names.map((name) => ["epd", name]), ...new FormData(form)]);
  }

  for (const { name, product, owner, unit, warnings } of products) {
    const title = element("h2", {}, element("a", { href: `${folder(name)}index.html` }, product));
    byId("products").append(
      element("li", {}, element("p", { className: "owner" }, owner), title, element("p", {}, unit), ...paragraphs(warnings, { className: "caution" })),
    );
  }
  const conditions = unique(products.map((product) => product.rules.conditions)).filter(Boolean);
  byId("conditions").firstElementChild.append(...paragraphs(conditions));
  byId("conditions").hidden = !conditions.length;
  if (byLifespan) askForScenario();
  byId("indicator").append(...shared.map(([key, { title }]) => new Option(title, key, false, key === asked.get("indicator"))));
  form.oninput = update;
  form.onsubmit = (event) => event.preventDefault();
  form.hidden = false;
  update();
})();
