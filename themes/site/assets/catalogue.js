// The home page: search, filters, sorting and the choice of declarations to compare.
"use strict";

epdgen.entries = ({ keys, rows, pcrs }) => {
  const PAGE = 24;
  const { element, fill } = epdgen;
  const byId = (id) => document.getElementById(id);
  const form = byId("finder");
  const { compare: collate } = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

  const entries = rows.map((row) => Object.fromEntries(keys.map((key, at) => [key, row[at]])));
  for (const entry of entries) {
    if (entry.validity === "current" && entry.valid_until && entry.valid_until < epdgen.today) {
      entry.validity = "expired";
    }
    const { product, owner, category, registration, name, pcr, regions, family_title } = entry;
    entry.words = fold([product, owner, category, registration, name, pcr, pcrs[pcr], family_title, ...regions].join(" "));
  }
  entries.sort((a, b) => collate(a.product, b.product));
  const named = new Map(entries.map((entry) => [entry.name, entry]));

  const facets = {
    owner: (entry) => [entry.owner],
    // "Insulation / Mineral wool" is found under "Insulation" too.
    category: (entry) => entry.category.split(" / ").map((_, at, all) => all.slice(0, at + 1).join(" / ")),
    pcr: (entry) => [entry.pcr],
    region: (entry) => entry.regions,
  };
  const latest = (key) => (a, b) => (Date.parse(b[key]) || 0) - (Date.parse(a[key]) || 0);
  const orders = {
    owner: (a, b) => collate(a.owner, b.owner),
    published: latest("published"),
    valid_until: latest("valid_until"),
  };

  const asked = new URLSearchParams(location.search);
  for (const [name, facet] of Object.entries(facets)) {
    // A value that only the address knows must find nothing, not everything.
    const values = [...new Set([...entries.flatMap(facet), asked.get(name)])].filter(Boolean);
    const options = values.map((value) => new Option((name === "pcr" && pcrs[value]) || value, value));
    form.elements[name].append(...options.sort((a, b) => collate(a.text, b.text)));
  }
  for (const field of form.querySelectorAll("[name]")) {
    field.value = asked.get(field.name) ?? "";
    if (field.selectedIndex === -1) field.value = "";
  }
  const chosen = new Set(asked.getAll("compare").filter((name) => named.has(name)));
  let groups = []; // a card each: one declaration, or the members of a family that were found

  function search() {
    const wanted = Object.fromEntries(new FormData(form));
    const words = fold(wanted.q).split(/\s+/).filter(Boolean);
    const filters = Object.entries(facets).filter(([name]) => wanted[name]);
    const matching = entries.filter(
      (entry) =>
        words.every((word) => entry.words.includes(word)) &&
        filters.every(([name, facet]) => facet(entry).includes(wanted[name])),
    );
    const validity = wanted.validity || "current";
    const found = matching.filter((entry) => validity === "all" || entry.validity === validity);
    if (wanted.sort) found.sort(orders[wanted.sort]);
    const byCard = new Map();
    for (const entry of found) {
      const key = entry.family ? `${entry.family}/` : entry.name;
      if (!byCard.has(key)) byCard.set(key, []);
      byCard.get(key).push(entry);
    }
    groups = [...byCard.values()];

    const [tally, lapsed] = [byId("tally"), byId("lapsed")];
    tally.textContent = fill(tally.dataset.text, { count: found.length, total: entries.length });
    lapsed.textContent = fill(lapsed.dataset.text, { count: matching.length - found.length });
    lapsed.hidden = validity !== "current" || matching.length === found.length;
    byId("clear").hidden = !Object.values(wanted).some(Boolean);
    byId("nothing").hidden = found.length > 0 || !lapsed.hidden;
    byId("all-lapsed").hidden = found.length > 0 || lapsed.hidden;
    byId("cards").replaceChildren();
    showMore();
    showChoice();
  }

  function showMore() {
    const cards = byId("cards");
    const fresh = groups.slice(cards.children.length, cards.children.length + PAGE).map(familyCard);
    cards.append(...fresh);
    byId("more").hidden = cards.children.length === groups.length;
    return fresh;
  }

  // The picker stays while the rest of its card is replaced, so it keeps the keyboard's focus.
  function familyCard(members) {
    const item = card(members[0]);
    const picker = item.querySelector(".picker");
    if (!picker || members.length === 1) {
      picker?.remove();
      return item;
    }
    const [label, select] = picker.children;
    label.textContent = fill(label.dataset.text, { count: members.length });
    const alike = new Set(members.map((member) => member.product)).size < members.length;
    const names = members.map(({ product, name }) => (alike ? `${product} (${name})` : product).split(" "));
    // A narrow picker would show only the words that all begin with. The last of those stays.
    const differing = names[0].findIndex((word, at) => names.some((other) => other[at] !== word));
    select.append(...names.map((words) => new Option(words.slice(Math.max(0, differing - 1)).join(" "))));
    const name = () => (item.querySelector("h2 a").textContent = members[0].family_title);
    select.onchange = (event) => {
      event.stopPropagation();
      const fresh = card(members[select.selectedIndex]);
      for (const part of [".thumbnail", ".owner", "h2", ".category", "dl", ".foot"]) {
        item.querySelector(part).replaceWith(fresh.querySelector(part));
      }
      name();
    };
    name();
    return item;
  }

  function card(entry) {
    const item = byId("card").content.firstElementChild.cloneNode(true);
    for (const slot of item.querySelectorAll("[data-field]")) {
      slot.textContent = entry[slot.dataset.field];
      if (!slot.textContent && slot.matches("dd")) slot.parentNode.remove();
    }
    const badges = [entry.status, entry.validity, entry.illustrative && "illustrative"];
    for (const badge of item.querySelectorAll("[data-badge]")) {
      if (!badges.includes(badge.dataset.badge)) badge.remove();
    }
    item.querySelector("h2 a").href = `epd/${encodeURIComponent(entry.name)}/index.html`;
    const image = item.querySelector("img");
    if (entry.image) image.src = entry.image;
    else image.remove();
    const box = item.querySelector("input");
    box.value = entry.name;
    box.checked = chosen.has(entry.name);
    box.ariaLabel = `${box.parentNode.textContent.trim()}: ${entry.product}`;
    return item;
  }

  function choose(name, wanted) {
    if (wanted) chosen.add(name);
    else chosen.delete(name);
    for (const box of byId("cards").querySelectorAll("input")) box.checked = chosen.has(box.value);
    showChoice();
  }

  function showChoice() {
    const tray = byId("tray");
    const [list, link] = [tray.querySelector("ul"), tray.querySelector("a")];
    const chip = (name) => {
      const { product } = named.get(name);
      const ariaLabel = fill(list.dataset.remove, { product });
      return element("li", {}, element("button", { ariaLabel, onclick: () => choose(name, false) }, product));
    };
    list.replaceChildren(...[...chosen].map(chip));
    link.search = new URLSearchParams([...chosen].map((name) => ["epd", name]));
    tray.hidden = chosen.size === 0;
    link.hidden = chosen.size < 2;
    byId("another").hidden = chosen.size > 1;
    epdgen.remember([...new FormData(form), ...[...chosen].map((name) => ["compare", name])]);
  }

  form.oninput = search;
  form.onsubmit = (event) => event.preventDefault();
  form.onreset = () => setTimeout(search); // the fields are cleared after this event
  byId("lapsed").onclick = () => {
    form.elements.validity.value = "all";
    search();
  };
  byId("more").onclick = () => showMore()[0].querySelector("a").focus();
  byId("cards").onchange = ({ target }) => choose(target.value, target.checked);
  search();
};
