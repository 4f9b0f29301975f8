# Model-translated.
# Fill in each `text`. Where `outdated` appears, the original has changed since: bring `text` up
# to date, then delete `outdated`. `epdgen translate` adds to this file, and deletes nothing.
format: 1
texts:
  sha-a00a9ccec150:
    where: product.name
    original: "Concrete paver CP-60"
    text: "Betonpflasterstein CP-60"
  sha-7d2634d3b891:
    where: product.identification
    original: "Article CP-60, 200 × 100 × 60 mm, grey"
    text: "Artikel CP-60, 200 × 100 × 60 mm, grau"
  sha-4587f0ece1fc:
    where: product.category
    original: "Paving"
    text: "Pflaster"
  sha-250daf739b4d:
    where: product.description
    original: "CP-60 is an unreinforced, pressed concrete block for paving."
    text: "CP-60 ist ein unbewehrter, gepresster Pflasterstein aus Beton."
  sha-a83232fe1e67:
    where: product.application
    original: "It paves footways, yards and car parks, laid on a bed of sand."
    text: "Er befestigt Gehwege, Höfe und Parkplätze und wird in ein Sandbett verlegt."
  sha-a1c46daaa1fe:
    where: product.codes.UN CPC
    original: "37540, tiles, flagstones, bricks and similar articles of concrete"
    text: "37540, Fliesen, Platten, Steine und ähnliche Waren aus Beton"
  sha-d7dc0f197541:
    where: product.properties.Tensile splitting strength.name
    original: "Tensile splitting strength"
    text: "Spaltzugfestigkeit"
  sha-137985dc7548:
    where: product.properties.Tensile splitting strength.value
    original: "≥ 3.6 MPa"
    text: "≥ 3,6 MPa"
  sha-352691cfa2c7:
    where: declared_unit.description
    original: "1 m² of paving, 60 mm thick"
    text: "1 m² Pflaster, 60 mm dick"
  sha-94df1a888c29:
    where: study.practitioner.name
    original: "LCA team"
    text: "Ökobilanz-Team"
  sha-e595f45dc6c9:
    where: study.geography.A1
    original: "Europe"
    text: "Europa"
  sha-96473e83cc85:
    where: study.boundary
    original: "The bedding and the jointing sand are not part of the product. Waste ceases to be waste once it is crushed."
    text: "Bettung und Fugensand gehören nicht zum Produkt. Die Abfalleigenschaft endet, sobald der Beton gebrochen ist."
  sha-26600a93ebdd:
    where: study.processes.A1
    original: "Cement"
    text: "Zement"
  sha-3c9193d0b2a4:
    where: study.processes.A1
    original: "Aggregate"
    text: "Gesteinskörnung"
  sha-78266c2549a0:
    where: study.processes.A1
    original: "Pigment"
    text: "Pigment"
  sha-12c6ec8a445a:
    where: study.processes.A3
    original: "Mixing"
    text: "Mischen"
  sha-3451f2c1cf61:
    where: study.processes.A3
    original: "Pressing"
    text: "Pressen"
  sha-8add9279518e:
    where: study.processes.A3
    original: "Curing"
    text: "Erhärten"
  sha-4adb35dfb0f9:
    where: study.processes.A3
    original: "Strapping"
    text: "Umreifen"
  sha-b099e3a2b141:
    where: study.cut_off
    original: "No known material, energy or waste flow is left out."
    text: "Kein bekannter Stoff-, Energie- oder Abfallstrom ist ausgelassen."
  sha-e876c1d0558b:
    where: study.data_quality
    original: "Energy is metered over one year. Background data are illustrative estimates."
    text: "Die Energie ist über ein Jahr gemessen. Die Hintergrunddaten sind beispielhafte Schätzungen."
  sha-6270e2f10d34:
    where: study.allocation
    original: "Each works makes only pavers, so its energy is divided by the area made."
    text: "Jedes Werk stellt nur Pflastersteine her. Seine Energie wird daher durch die hergestellte Fläche geteilt."
  sha-2d71748b27c6:
    where: study.interpretation
    original: "The cement causes most of the warming potential."
    text: "Der Zement verursacht den größten Teil des Treibhauspotenzials."
  sha-01da70b031a7:
    where: details.manufacture
    original: "Cement, aggregate, pigment and water are mixed, pressed in moulds and cured without heating."
    text: "Zement, Gesteinskörnung, Pigment und Wasser werden gemischt, in Formen gepresst und erhärten ohne Wärmezufuhr."
  sha-7ca7dea90680:
    where: details.content.materials.Water.name
    original: "Water"
    text: "Wasser"
  sha-0e16c7b1686f:
    where: details.content.materials.Additives.name
    original: "Additives"
    text: "Zusätze"
  sha-21ae0acce89e:
    where: details.scenario_tables.1.transport.1.vehicle
    original: "Lorry, 16-32 t, EURO 5"
    text: "Lkw, 16-32 t, EURO 5"
  sha-b17868784ea7:
    where: details.scenario_tables.1.transport.1.fuel
    original: "0.05 l of diesel per tkm"
    text: "0,05 l Diesel je tkm"
  sha-ccc58054b253:
    where: details.electricity_note
    original: "Each works buys its country's residual mix. The Swedish one is mostly nuclear, and the Danish one mostly fossil."
    text: "Jedes Werk bezieht den Residualmix seines Landes. Der schwedische ist überwiegend nuklear, der dänische überwiegend fossil."
  sha-77a40f199681:
    where: details.omitted_stages
    original: "The use stage is left out, because paving needs no energy and its upkeep depends on the site."
    text: "Die Nutzungsphase ist ausgelassen, weil Pflaster keine Energie braucht und seine Pflege vom Standort abhängt."
  sha-7aabe1970f82:
    where: details.review_chair
    original: "A placeholder for the chair whom the PCR names"
    text: "Ein Platzhalter für den Vorsitz, den die PCR nennt"
  sha-a4efda181312:
    where: packaging.Straps.name
    original: "Straps"
    text: "Umreifungsbänder"
  sha-ea9973d1460e:
    where: packaging.Straps.material
    original: "Steel"
    text: "Stahl"
  sha-4732555f1410:
    where: references
    original: "General Programme Instructions of the International EPD System, version 5.1.0"
    text: "General Programme Instructions of the International EPD System, Version 5.1.0"
  sha-392b5a7c9a61:
    where: references
    original: "EN 1338:2003, concrete paving blocks"
    text: "EN 1338:2003, Pflastersteine aus Beton"
