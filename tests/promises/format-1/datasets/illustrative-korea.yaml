# Round estimates of our own, for the air filter. They come from no database and describe no real
# supply chain. Resource depletion is stated, since epdgen ships no factors for it; the other five
# categories come from the flows.
format: 1
database: epdgen illustrative inventories
illustrative: true
method: Korean EDP
year: 2025
place: KR

datasets:
  kr-nonwoven-fibre:
    name: Polyester staple fibre
    per: 1 kg
    results: {ADP: 0.035}
    flows:
      - {substance: carbon dioxide, amount: 2.8 kg}
      - {substance: methane, amount: 12 g}
      - {substance: carbon monoxide, amount: 3 g}
      - {substance: sulfur dioxide, amount: 8 g}
      - {substance: nitrogen oxides, amount: 6 g}
      - {substance: CFC-11, amount: 0.02 mg}
      - {substance: COD, amount: 2 g, compartment: water}
  kr-polypropylene:
    name: Polypropylene granulate
    per: 1 kg
    results: {ADP: 0.032}
    flows:
      - {substance: carbon dioxide, amount: 1.6 kg}
      - {substance: methane, amount: 10 g}
      - {substance: carbon monoxide, amount: 5 g}
      - {substance: sulfur dioxide, amount: 4 g}
      - {substance: nitrogen oxides, amount: 3 g}
      - {substance: CFC-11, amount: 0.01 mg}
      - {substance: COD, amount: 300 mg, compartment: water}
  kr-polyurethane:
    name: Polyol and isocyanate
    per: 1 kg
    results: {ADP: 0.04}
    flows:
      - {substance: carbon dioxide, amount: 3.5 kg}
      - {substance: methane, amount: 30 g}
      - {substance: carbon monoxide, amount: 4 g}
      - {substance: sulfur dioxide, amount: 10 g}
      - {substance: nitrogen oxides, amount: 8 g}
      - {substance: CFC-11, amount: 0.03 mg}
      - {substance: COD, amount: 4 g, compartment: water}
  kr-steel:
    name: Galvanised steel mesh
    per: 1 kg
    results: {ADP: 0.02}
    flows:
      - {substance: carbon dioxide, amount: 2.3 kg}
      - {substance: methane, amount: 4 g}
      - {substance: carbon monoxide, amount: 25 g}
      - {substance: sulfur dioxide, amount: 4 g}
      - {substance: nitrogen oxides, amount: 4 g}
      - {substance: CFC-11, amount: 0.01 mg}
      - {substance: COD, amount: 200 mg, compartment: water}
  kr-adhesive:
    name: Hot-melt adhesive
    per: 1 kg
    results: {ADP: 0.036}
    flows:
      - {substance: carbon dioxide, amount: 2.2 kg}
      - {substance: methane, amount: 12 g}
      - {substance: carbon monoxide, amount: 2 g}
      - {substance: sulfur dioxide, amount: 6 g}
      - {substance: nitrogen oxides, amount: 5 g}
      - {substance: CFC-11, amount: 0.02 mg}
      - {substance: COD, amount: 1 g, compartment: water}
  kr-polyethylene:
    name: Polyethylene film
    per: 1 kg
    results: {ADP: 0.036}
    flows:
      - {substance: carbon dioxide, amount: 2.1 kg}
      - {substance: methane, amount: 14 g}
      - {substance: carbon monoxide, amount: 3 g}
      - {substance: sulfur dioxide, amount: 5 g}
      - {substance: nitrogen oxides, amount: 4 g}
      - {substance: CFC-11, amount: 0.01 mg}
      - {substance: COD, amount: 300 mg, compartment: water}
  kr-cardboard:
    name: Folding boxboard
    per: 1 kg
    results: {ADP: 0.007}
    flows:
      - {substance: carbon dioxide, amount: 0.9 kg}
      - {substance: methane, amount: 2 g}
      - {substance: carbon monoxide, amount: 1 g}
      - {substance: sulfur dioxide, amount: 2 g}
      - {substance: nitrogen oxides, amount: 3 g}
      - {substance: CFC-11, amount: 0.04 mg}
      - {substance: COD, amount: 10 g, compartment: water}
  kr-electricity:
    name: Grid electricity
    per: 1 kWh
    results: {ADP: 0.003}
    flows:
      - {substance: carbon dioxide, amount: 0.46 kg}
      - {substance: methane, amount: 1 g}
      - {substance: carbon monoxide, amount: 100 mg}
      - {substance: sulfur dioxide, amount: 400 mg}
      - {substance: nitrogen oxides, amount: 500 mg}
      - {substance: CFC-11, amount: 0.001 mg}
      - {substance: COD, amount: 10 mg, compartment: water}
  kr-gas:
    name: Natural gas, supplied
    per: 1 MJ
    results: {ADP: 0.0005}
    flows:
      - {substance: carbon dioxide, amount: 0.009 kg}
      - {substance: methane, amount: 200 mg}
      - {substance: carbon monoxide, amount: 10 mg}
      - {substance: sulfur dioxide, amount: 5 mg}
      - {substance: nitrogen oxides, amount: 20 mg}
      - {substance: CFC-11, amount: 0.0001 mg}
      - {substance: COD, amount: 0.1 mg, compartment: water}
  kr-water:
    name: Industrial water
    per: 1 m3
    results: {ADP: 0.001}
    flows:
      - {substance: carbon dioxide, amount: 0.2 kg}
      - {substance: methane, amount: 400 mg}
      - {substance: carbon monoxide, amount: 40 mg}
      - {substance: sulfur dioxide, amount: 200 mg}
      - {substance: nitrogen oxides, amount: 200 mg}
      - {substance: CFC-11, amount: 0.001 mg}
      - {substance: COD, amount: 10 mg, compartment: water}
  kr-truck:
    name: Truck
    per: 1 t*km
    results: {ADP: 0.0008}
    flows:
      - {substance: carbon dioxide, amount: 0.12 kg}
      - {substance: methane, amount: 100 mg}
      - {substance: carbon monoxide, amount: 200 mg}
      - {substance: sulfur dioxide, amount: 100 mg}
      - {substance: nitrogen oxides, amount: 600 mg}
      - {substance: CFC-11, amount: 0.002 mg}
      - {substance: COD, amount: 20 mg, compartment: water}
  kr-ship:
    name: Container ship
    per: 1 t*km
    results: {ADP: 0.0001}
    flows:
      - {substance: carbon dioxide, amount: 0.015 kg}
      - {substance: methane, amount: 10 mg}
      - {substance: carbon monoxide, amount: 30 mg}
      - {substance: sulfur dioxide, amount: 100 mg}
      - {substance: nitrogen oxides, amount: 300 mg}
      - {substance: CFC-11, amount: 0.0002 mg}
      - {substance: COD, amount: 3 mg, compartment: water}
  kr-incineration-plastic:
    name: Incineration of plastics
    per: 1 kg
    results: {ADP: 0.0003}
    flows:
      - {substance: carbon dioxide, amount: 2.4 kg}
      - {substance: methane, amount: 50 mg}
      - {substance: carbon monoxide, amount: 100 mg}
      - {substance: sulfur dioxide, amount: 100 mg}
      - {substance: nitrogen oxides, amount: 800 mg}
      - {substance: CFC-11, amount: 0.001 mg}
      - {substance: COD, amount: 20 mg, compartment: water}
  kr-incineration-paper:
    name: Incineration of paper
    per: 1 kg
    results: {ADP: 0.0002}
    flows:
      - {substance: carbon dioxide, amount: 0.03 kg}
      - {substance: methane, amount: 30 mg}
      - {substance: carbon monoxide, amount: 100 mg}
      - {substance: sulfur dioxide, amount: 100 mg}
      - {substance: nitrogen oxides, amount: 500 mg}
      - {substance: CFC-11, amount: 0.001 mg}
      - {substance: COD, amount: 20 mg, compartment: water}
  kr-incineration-specific:
    name: Incineration of specific waste
    per: 1 kg
    results: {ADP: 0.002}
    flows:
      - {substance: carbon dioxide, amount: 2.9 kg}
      - {substance: methane, amount: 300 mg}
      - {substance: carbon monoxide, amount: 200 mg}
      - {substance: sulfur dioxide, amount: 600 mg}
      - {substance: nitrogen oxides, amount: 1.5 g}
      - {substance: CFC-11, amount: 0.005 mg}
      - {substance: COD, amount: 100 mg, compartment: water}
  kr-landfill-plastic:
    name: Landfill of plastics
    per: 1 kg
    results: {ADP: 0.0001}
    flows:
      - {substance: carbon dioxide, amount: 0.015 kg}
      - {substance: methane, amount: 2 g}
      - {substance: carbon monoxide, amount: 50 mg}
      - {substance: sulfur dioxide, amount: 20 mg}
      - {substance: nitrogen oxides, amount: 100 mg}
      - {substance: CFC-11, amount: 0.0003 mg}
      - {substance: COD, amount: 500 mg, compartment: water}
  kr-landfill-paper:
    name: Landfill of paper
    per: 1 kg
    results: {ADP: 0.0001}
    flows:
      - {substance: carbon dioxide, amount: 0.015 kg}
      - {substance: methane, amount: 45 g}
      - {substance: carbon monoxide, amount: 50 mg}
      - {substance: sulfur dioxide, amount: 20 mg}
      - {substance: nitrogen oxides, amount: 100 mg}
      - {substance: CFC-11, amount: 0.0003 mg}
      - {substance: COD, amount: 3 g, compartment: water}
