# The words of bills of materials. Letter case, accents and the marks between words do not count.

# What a column holds. Each key may also be the target of a `mapping`.
columns:
  # A row's name is in the first of these three that it fills.
  name: [material name, substance, ingredient, Bezeichnung, Benennung, Materialbezeichnung,
    Artikelbezeichnung, Rohstoff, nom, désignation, libellé]
  material: [materials, raw material, Werkstoff, matériau, matériaux, matière, matière première]
  description: [part, part name, part description, item name, item description, title,
    component name, component description, material description, object description, Beschreibung,
    Kurztext, Materialkurztext, Objektkurztext, Bauteil, Teil, pièce, nomenclature]
  component: [Komponente, composant]
  mass: [weight, net mass, net weight, Masse, Gewicht, Nettogewicht, poids, poids net, masse nette]
  total mass: [total weight, extended mass, extended weight, Gesamtmasse, Gesamtgewicht,
    Gewicht gesamt, Masse gesamt, poids total, masse totale]
  mass each: [weight each, unit mass, unit weight, mass per piece, weight per piece, mass per unit,
    weight per unit, piece weight, Einzelgewicht, Einzelmasse, Stückgewicht, Stückmasse,
    Gewicht pro Stück, Gewicht je Stück, Gewicht/Stück, poids unitaire, masse unitaire]
  quantity: [qty, count, amount, pieces, item qty, qty per, quantity per, component quantity, Menge,
    Anzahl, Stückzahl, Stück, Stk, Komponentenmenge, quantité, qté, nombre]
  total quantity: [total qty, extended quantity, extended qty, Gesamtmenge, quantité totale]
  unit: [units, UoM, unit of measure, base unit, component unit, Einheit, Mengeneinheit, ME, unité,
    unité de mesure]
  mass unit: [weight unit, unit of weight, Gewichtseinheit, unité de poids, unité de masse]
  level: [lvl, BOM level, explosion level, Ebene, Stufe, Auflösungsstufe, Baustufe, niveau]
  position: ["#", "no", nr, n°, pos, pos nr, line, item, item no, item number, Positionsnummer,
    repère]
  part number: [id, part no, part id, article number, article no, material number, item code,
    component number, SKU, Artikelnummer, Artikel Nr, Art Nr, Teilenummer, Sachnummer,
    Materialnummer, Bauteilnummer, référence, réf, code article, numéro de pièce]
  parent: [parent part, parent part number, parent item, parent id, Baugruppe,
    übergeordnete Baugruppe, Oberteil, article parent]
  product: [variant, product variant, finished product, Produkt, Variante, Erzeugnis, produit]
  mode: [transport, transport mode, vehicle, Transportmittel, Transportart, mode de transport]
  distance: [transport distance, Entfernung, Distanz, Transportentfernung, Transportweg,
    distance de transport]
  pre-consumer: [recycled pre consumer, pre consumer recycled, préconsommation, pré consommation]
  post-consumer: [recycled post consumer, post consumer recycled, postconsommation,
    post consommation]
  biogenic_carbon: [biogener Kohlenstoff, carbone biogénique]
  density: [Dichte, Rohdichte, densité, masse volumique]
  cas: [CAS number, CAS no, CAS RN, CAS Nr, CAS Nummer, numéro CAS, n° CAS]
  supplier: [vendor, Lieferant, fournisseur]
  dataset: [data set, dataset id, Datensatz, jeu de données]
  function: [Funktion, fonction]
  confidential: [secret, trade secret, proprietary, vertraulich, geheim, Betriebsgeheimnis,
    confidentiel, confidentielle]
  loss: [losses, scrap, scrap rate, loss rate, component scrap, wastage, Verlust, Verluste,
    Verschnitt, Ausschuss, perte, pertes, rebut, chutes, taux de perte]
  loss treatment: [loss route, scrap treatment, scrap route, Verlustentsorgung,
    traitement des pertes]
  recovery: [substitutes, Rückgewinnung, ersetzt, substitution]
  end of life: [EoL, Lebensende, Entsorgung, Entsorgungsweg, fin de vie]
  ignore: [note, notes, comment, comments, remarks, price, unit price, cost, date, share, revision,
    rev, drawing, drawing number, file name, Bemerkung, Bemerkungen, Kommentar, Preis, Kosten,
    Datum, Anteil, Zeichnungsnummer, remarque, remarques, commentaire, prix, coût, indice]

# As the heading of a column of shares, or in a cell under `end of life` or `loss treatment`.
treatments:
  reuse: [re use, Wiederverwendung, réemploi, réutilisation]
  recycling: [stoffliche Verwertung, recyclage]
  energy-recovery: [energetische Verwertung, thermische Verwertung, valorisation énergétique]
  incineration: [Verbrennung]
  landfill: [Deponie, Deponierung, décharge, mise en décharge, enfouissement]

flags:
  "true": ["yes", "y", x, "1", ✓, ✔, ja, j, wahr, oui, vrai]
  "false": ["no", "n", "-", "0", nein, falsch, non, faux]

words:
  total: [total, totals, grand total, total mass, total weight, sum, Summe, Gesamt, Gesamtsumme,
    Gesamtgewicht, Gesamtmasse, poids total, masse totale, total général]
  subtotal: [subtotal, sub total, Zwischensumme, sous total]
  # In a name
  assembly: [assembly, subassembly, assy, asm, Baugruppe, Unterbaugruppe, kpl, ensemble, assemblage]
  # Under `product`
  all: ["*", all, alle, tous]
  # Under `recovery`
  none: ["-", none, "no", keine, nein, aucun, aucune, non]
