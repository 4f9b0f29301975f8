# The headings of result tables. Letter case, accents and the marks between words do not count.

# What a column holds. Each key may also be the target of a `mapping`.
roles:
  indicator: [code, abbreviation, acronym, indicators, core indicator, core indicators,
    additional indicator, impact category, impact categories, impact, category, parameter,
    parameters, name, indicator name, description, environmental impact, environmental impacts,
    Indikator, Indikatoren, Kernindikator, Wirkungskategorie, Abkürzung, indicateur, indicateurs,
    catégorie d'impact, impacts environnementaux, paramètre, indicador, parámetro,
    categoría de impacto, indicatore, parametro, parametri, categoria d'impatto, indikaattori,
    påverkanskategori, impactcategorie, wskaźnik]
  unit: [units, reference unit, unit of measure, UoM, Einheit, Einheiten, unité, unités, unidad,
    unidades, unidade, unità, unità di misura, U.M., enhet, enhed, eenheid, yksikkö, jednostka,
    jednotka, birim]
  method: [LCIA method, impact method, Methode, método]
  module: [modules, Modul, módulo, stage, life cycle stage]
  scenario: [Szenario, escenario]
  value: [result, results, amount, total, impact assessment result, Wert, Ergebnis, Gesamt, Summe,
    valeur, résultat, valor, valore, totale, totaal, totalt, sum]
  per: [declared unit]
  other: [impact category UUID, UUID, product, PCR, notice, note, notes, comment, comments,
    disclaimer, normalized, normalised, weighted, single score, single score unit]

words:
  # Before a module's code
  module: [module, modules, Modul, Module, módulo, moduli, stage, phase, étape, total, sum, Summe,
    totale, totalt, tot]
  # Between the ends of a range
  to: [to, bis, à, al, til, till, tot]
  # Between a module and the one that a part of it comes from, as in `D aus A5`
  from: [from, aus, fra, från, de, da, uit]
  scenario: [scenario, Szenario, escenario, scen, sc, S]
  # Rows that add up unlike indicators, as a spreadsheet does unasked
  sum: [total, sum]
