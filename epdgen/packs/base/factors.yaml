# The factors of substances that plants commonly emit, per kg. A whole inventory needs its
# method's table in the catalogue's datasets/. Warming potentials come from the package
# globalwarmingpotentials.
format: 1

substances:
  carbon dioxide: {names: [CO2], cas: 124-38-9, warming_only: true}
  methane: {names: [CH4], cas: 74-82-8, gas: CH4}
  nitrous oxide: {names: [N2O, dinitrogen monoxide], cas: 10024-97-2, gas: N2O}
  sulfur hexafluoride: {names: [SF6], cas: 2551-62-4, gas: SF6}
  tetrafluoromethane: {names: [CF4, PFC-14, FC-14, "Methane, tetrafluoro-, R-14"], cas: 75-73-0, gas: CF4}
  CFC-11: {names: [R-11, trichlorofluoromethane, "Methane, trichlorofluoro-, CFC-11"], cas: 75-69-4, gas: CFC11}
  CFC-12: {names: [R-12, dichlorodifluoromethane, "Methane, dichlorodifluoro-, CFC-12"], cas: 75-71-8, gas: CFC12}
  HCFC-22: {names: [R-22, chlorodifluoromethane, "Methane, chlorodifluoro-, HCFC-22"], cas: 75-45-6, gas: HCFC22}
  HFC-134a: {names: [R-134a, "Ethane, 1,1,1,2-tetrafluoro-, HFC-134a"], cas: 811-97-2, gas: HFC134a}
  carbon monoxide: {names: [CO], cas: 630-08-0}
  sulfur dioxide: {names: [SO2], cas: 7446-09-5}
  sulfur oxides: {names: [SOx]}
  nitrogen oxides: {names: [NOx], cas: 11104-93-1}
  nitrogen dioxide: {names: [NO2], cas: 10102-44-0}
  ammonia: {names: [NH3], cas: 7664-41-7}
  hydrogen chloride: {names: [HCl], cas: 7647-01-0}
  hydrogen fluoride: {names: [HF], cas: 7664-39-3}
  hydrogen sulfide: {names: [H2S], cas: 7783-06-4}
  NMVOC:
    names: [non-methane volatile organic compounds, "NMVOC, non-methane volatile organic compounds, unspecified origin"]
  VOC: {names: [volatile organic compound, volatile organic compounds, "VOC, volatile organic compounds, unspecified origin"]}
  formaldehyde: {names: [methanal], cas: 50-00-0}
  methanol: {cas: 67-56-1}
  ethanol: {cas: 64-17-5}
  acetone: {cas: 67-64-1}
  ethylene: {names: [ethene], cas: 74-85-1}
  benzene: {cas: 71-43-2}
  toluene: {cas: 108-88-3}
  styrene: {cas: 100-42-5}
  dust: {names: [particulates, particles, total suspended particles]}
  PM10: {names: [particles (PM10), "Particulates, < 10 um"]}
  PM2.5: {names: [particles (PM2.5), "Particulates, < 2.5 um"]}
  COD: {names: [chemical oxygen demand, "COD, Chemical Oxygen Demand"]}
  BOD: {names: [BOD5, biological oxygen demand, "BOD5, Biological Oxygen Demand"]}
  total nitrogen: {names: [T-N, nitrogen, "nitrogen, total", "nitrogen, total (excluding N2)"]}
  total phosphorus: {names: [T-P, phosphorus, "phosphorus, total"], cas: 7723-14-0}
  phosphate: {names: [PO4], cas: 14265-44-2}
  nitrate: {names: [NO3], cas: 14797-55-8}
  ammonium: {names: [NH4, "Ammonium, ion"], cas: 14798-03-9}
  suspended solids: {names: [SS, TSS, "Suspended solids, unspecified"]}
  # These have no shipped factor; their names join inventories to tables.
  water: {cas: 7732-18-5, density: 1000 kg/m3}
  crude oil: {names: ["Oil, crude", "Energy, from oil"], unit: MJ}
  natural gas: {names: ["Gas, natural", "Energy, from gas, natural"], unit: MJ}
  hard coal: {names: ["Coal, hard", "Energy, from coal"], unit: MJ}
  brown coal: {names: [lignite, "Coal, brown", "Energy, from coal, brown"], unit: MJ}
  dinitrogen: {names: [N2, "nitrogen (atmospheric nitrogen)"], inert: true}
  oxygen: {names: [O2], inert: true}
  air: {names: [used air, exhaust], inert: true}
  water vapour: {names: [water vapor, steam], inert: true}
  sea water: {names: [salt water, water cooling sea], inert: true}
  waste heat: {names: ["Heat, waste"], inert: true}

methods:
  EN 15804+A2:
    source: Environmental Footprint reference package 3.1 (European Commission, JRC)
    version: EF 3.1
    also_called: [EF 3.1]
    other_versions: [EF 3.0]
    indicators:
      GWP-fossil:
        source: IPCC 2021 (AR6), 100 years
        warming: AR6GWP100
        origins: [fossil]
        air: {carbon dioxide (fossil): 1, methane (fossil): 29.8}
        resource: {carbon dioxide (fossil): -1}  # carbonation
      GWP-biogenic:
        source: EN 15804+A2 counts uptake as -1 and release as +1, so methane counts as if fossil
        prevails: true
        air: {carbon dioxide (biogenic): 1, methane (biogenic): 29.8}
        resource: {carbon dioxide (biogenic): -1}
      GWP-luluc:
        air: {carbon dioxide (land use change): 1, methane (land use change): 29.8}
        resource: {carbon dioxide (land use change): -1}
      GWP-GHG:
        source: The three above, with biogenic CO2 at 0
        warming: AR6GWP100
        air: {carbon dioxide (fossil): 1, carbon dioxide (land use change): 1, methane: 29.8}
        resource: {carbon dioxide (fossil): -1, carbon dioxide (land use change): -1}
      ODP: {halocarbons: true, air: {CFC-11: 1, CFC-12: 0.73, HCFC-22: 0.034}}
      AP: {air: {sulfur dioxide: 1.31, sulfur oxides: 1.31, nitrogen oxides: 0.74, nitrogen dioxide: 0.74, ammonia: 3.02}}
      EP-freshwater: {not_to: [sea], water: {total phosphorus: 1, phosphate: 0.33}}
      EP-marine:
        air: {nitrogen oxides: 0.389, nitrogen dioxide: 0.389, ammonia: 0.092}
        water: {total nitrogen: 1, nitrate: 0.226, ammonium: 0.778, ammonia: 0.824}
      EP-terrestrial: {air: {nitrogen oxides: 4.26, nitrogen dioxide: 4.26, ammonia: 13.47}}
      POCP:
        halocarbons: true
        air: {NMVOC: 1, VOC: 0.235, nitrogen oxides: 1, nitrogen dioxide: 1, sulfur dioxide: 0.0811,
              sulfur oxides: 0.0811, carbon monoxide: 0.0456, methane: 0.0101, formaldehyde: 0.877,
              methanol: 0.236, ethanol: 0.674, acetone: 0.159, ethylene: 1.69, benzene: 0.368,
              toluene: 1.08, styrene: 0.24}
      ADPE: {}
      ADPF: {}
      WDP: {}
    without_factor:
      air: [nitrous oxide, sulfur hexafluoride, tetrafluoromethane, HFC-134a, hydrogen chloride,
            hydrogen fluoride, hydrogen sulfide, dust, PM10, PM2.5]
      water: [COD, BOD, suspended solids]

  CML:
    source: CML-IA baseline (Leiden University)
    also_called: [CML-IA baseline, CML-IA, CML 2001]
    indicators:
      GWP:
        source: IPCC 2007 (AR4), 100 years, as in the version that EN 15804+A1 names
        also_called: [Global warming (GWP100a), Global warming]
        warming: AR4GWP100
        air: {carbon dioxide: 1, carbon dioxide (biogenic): 0}
        resource: {carbon dioxide (fossil): -1}
      ODP:
        also_called: [Ozone layer depletion (ODP), Ozone layer depletion]
        halocarbons: true
        air: {CFC-11: 1, CFC-12: 1, HCFC-22: 0.05}
      AP:
        also_called: [Acidification]
        air: {sulfur dioxide: 1.2, sulfur oxides: 1.2, nitrogen oxides: 0.5, nitrogen dioxide: 0.5, ammonia: 1.6}
      EP:
        also_called: [Eutrophication]
        air: {nitrogen oxides: 0.13, nitrogen dioxide: 0.13, ammonia: 0.35, nitrous oxide: 0.27}
        water: {phosphate: 1, total phosphorus: 3.06, total nitrogen: 0.42, nitrate: 0.1, ammonium: 0.33,
                ammonia: 0.35, COD: 0.022}
      POCP:
        also_called: [Photochemical oxidation]
        halocarbons: true
        air: {ethylene: 1, sulfur dioxide: 0.048, sulfur oxides: 0.048, nitrogen dioxide: 0.028,
              carbon monoxide: 0.027, methane: 0.006, formaldehyde: 0.519, methanol: 0.14,
              ethanol: 0.399, acetone: 0.094, benzene: 0.218, toluene: 0.637, styrene: 0.142}
      ADPE: {also_called: [Abiotic depletion]}
      ADPF: {also_called: [Abiotic depletion (fossil fuels)]}
    without_factor:
      air: [sulfur hexafluoride, tetrafluoromethane, HFC-134a, dust, PM10, PM2.5]
      water: [BOD, suspended solids]
      resource: [carbon dioxide (biogenic)]

  TRACI 2.1:
    source: TRACI 2.1 (US Environmental Protection Agency, 2012)
    other_categories: [Respiratory effects, Carcinogenics, Non carcinogenics, Ecotoxicity]
    indicators:
      GWP:
        source: IPCC 2007 (AR4), 100 years
        also_called: [Global warming]
        warming: AR4GWP100
        air: {carbon dioxide: 1, carbon dioxide (biogenic): 0}
        resource: {carbon dioxide (fossil): -1}
      ODP: {also_called: [Ozone depletion], halocarbons: true, air: {CFC-11: 1, CFC-12: 1, HCFC-22: 0.05}}
      AP:
        also_called: [Acidification]
        air: {sulfur dioxide: 1, sulfur oxides: 1, nitrogen oxides: 0.7, nitrogen dioxide: 0.7, ammonia: 1.88,
              hydrogen chloride: 0.88, hydrogen fluoride: 1.6, hydrogen sulfide: 1.88}
      EP:
        also_called: [Eutrophication]
        air: {nitrogen oxides: 0.04429, nitrogen dioxide: 0.04429, ammonia: 0.1186}
        water: {total nitrogen: 0.9864, total phosphorus: 7.29, phosphate: 2.38, nitrate: 0.2367,
                ammonium: 0.7793, ammonia: 0.7793, COD: 0.05, BOD: 0.05}
      SFP:
        also_called: [Smog]
        halocarbons: true
        air: {nitrogen oxides: 24.79, nitrogen dioxide: 16.85, VOC: 3.595, NMVOC: 3.595,
              carbon monoxide: 0.0556, methane: 0.01438, formaldehyde: 9.456, methanol: 0.6723,
              ethanol: 1.527, acetone: 0.3555, ethylene: 8.995, benzene: 0.7206, toluene: 4.005,
              styrene: 1.733, HFC-134a: 0.000727}
      FFD: {also_called: [Fossil fuel depletion]}
    without_factor:
      air: [nitrous oxide, sulfur hexafluoride, tetrafluoromethane, dust, PM10, PM2.5]
      water: [suspended solids]
      resource: [carbon dioxide (biogenic)]
