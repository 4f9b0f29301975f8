# §2.10 names the methods and prints no factor. These are for a plant's common emissions. Resources,
# VOC, NMVOC and halocarbons other than CFC-11 need the programme's table in datasets/.
format: 1
methods:
  Korean EDP:
    source: EDP 2002-130, §2.10
    indicators:
      ADP: {}
      GWP:
        source: IPCC 1995 (second assessment report), 100 years
        warming: SARGWP100
        air: {carbon dioxide: 1, carbon dioxide (biogenic): 0}
        resource: {carbon dioxide (fossil): -1}
      ODP: {halocarbons: true, air: {CFC-11: 1}}
      AP:
        source: Protons released per kg, against SO2; SOx counts as SO2, and NOx as NO2
        air: {sulfur dioxide: 1, sulfur oxides: 1, nitrogen oxides: 0.7, nitrogen dioxide: 0.7, ammonia: 1.88,
              hydrogen chloride: 0.88, hydrogen fluoride: 1.6, hydrogen sulfide: 1.88}
      EP:
        source: Heijungs et al. 1992, as CML-IA baseline has them
        air: {nitrogen oxides: 0.13, nitrogen dioxide: 0.13, ammonia: 0.35, nitrous oxide: 0.27}
        water: {phosphate: 1, total phosphorus: 3.06, total nitrogen: 0.42, nitrate: 0.1, ammonium: 0.33,
                ammonia: 0.35, COD: 0.022}
      POCP:
        source: Derwent et al. 1998 and Jenkin and Hayman 1999, high NOx, as CML-IA baseline has them
        halocarbons: true
        air: {ethylene: 1, sulfur dioxide: 0.048, sulfur oxides: 0.048, nitrogen dioxide: 0.028,
              carbon monoxide: 0.027, methane: 0.006, formaldehyde: 0.519, methanol: 0.14,
              ethanol: 0.399, acetone: 0.094, benzene: 0.218, toluene: 0.637, styrene: 0.142}
    without_factor:
      air: [sulfur hexafluoride, tetrafluoromethane, dust, PM10, PM2.5]
      water: [BOD, suspended solids]
      resource: [carbon dioxide (biogenic)]
