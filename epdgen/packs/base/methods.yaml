# Codes and units follow the ILCD+EPD master data (InData, Apache-2.0).
format: 1
methods:
  EN 15804+A2:
    indicators:
      GWP-total: {name: "Global warming potential, total", unit: kg CO2 eq, parts: [GWP-fossil, GWP-biogenic, GWP-luluc]}
      GWP-fossil: {name: "Global warming potential, fossil", unit: kg CO2 eq}
      GWP-biogenic: {name: "Global warming potential, biogenic", unit: kg CO2 eq}
      GWP-luluc: {name: "Global warming potential, land use and its change", unit: kg CO2 eq}
      ODP: {name: Ozone depletion potential, unit: kg CFC-11 eq}
      AP: {name: Acidification potential, unit: mol H+ eq}
      EP-freshwater: {name: "Eutrophication potential, fresh water", unit: kg P eq}
      EP-marine: {name: "Eutrophication potential, marine", unit: kg N eq}
      EP-terrestrial: {name: "Eutrophication potential, terrestrial", unit: mol N eq}
      POCP: {name: Photochemical ozone creation potential, unit: kg NMVOC eq}
      ADPE: {name: "Abiotic depletion potential, minerals and metals", unit: kg Sb eq}
      ADPF: {name: "Abiotic depletion potential, fossil resources", unit: MJ}
      WDP: {name: Water deprivation potential, unit: m3 world eq}
      PM: {name: Particulate matter emissions, unit: disease incidence}
      IRP: {name: "Ionising radiation, human health", unit: kBq U235 eq}
      ETP-fw: {name: "Ecotoxicity, fresh water", unit: CTUe}
      HTP-c: {name: "Human toxicity, cancer effects", unit: CTUh}
      HTP-nc: {name: "Human toxicity, other effects", unit: CTUh}
      SQP: {name: Soil quality potential, unit: dimensionless}
      GWP-GHG: {name: Global warming potential without biogenic CO2, unit: kg CO2 eq}
  # CML-IA baseline, which EN 15804+A1 prescribes.
  CML:
    indicators:
      GWP: {name: Global warming potential, unit: kg CO2 eq}
      ODP: {name: Ozone depletion potential, unit: kg CFC-11 eq}
      AP: {name: Acidification potential, unit: kg SO2 eq}
      EP: {name: Eutrophication potential, unit: kg PO4 eq}
      POCP: {name: Photochemical ozone creation potential, unit: kg C2H4 eq}
      ADPE: {name: "Abiotic depletion potential, elements", unit: kg Sb eq}
      ADPF: {name: "Abiotic depletion potential, fossil resources", unit: MJ}
  TRACI 2.1:
    indicators:
      GWP: {name: Global warming potential, unit: kg CO2 eq}
      ODP: {name: Ozone depletion potential, unit: kg CFC-11 eq}
      AP: {name: Acidification potential, unit: kg SO2 eq}
      EP: {name: Eutrophication potential, unit: kg N eq}
      SFP: {name: Smog formation potential, unit: kg O3 eq}
      FFD: {name: Fossil fuel depletion, unit: MJ surplus}
  # The inventory indicators of EN 15804. Energy is at its lower heating value.
  inventory:
    impact: false
    indicators:
      PERE: {name: "Renewable primary energy, as energy", unit: MJ}
      PERM: {name: "Renewable primary energy, as material", unit: MJ}
      PERT: {name: "Renewable primary energy, total", unit: MJ, parts: [PERE, PERM]}
      PENRE: {name: "Non-renewable primary energy, as energy", unit: MJ}
      PENRM: {name: "Non-renewable primary energy, as material", unit: MJ}
      PENRT: {name: "Non-renewable primary energy, total", unit: MJ, parts: [PENRE, PENRM]}
      SM: {name: Secondary material, unit: kg}
      RSF: {name: Renewable secondary fuels, unit: MJ}
      NRSF: {name: Non-renewable secondary fuels, unit: MJ}
      FW: {name: Net fresh water, unit: m3}
      HWD: {name: Hazardous waste disposed, unit: kg}
      NHWD: {name: Non-hazardous waste disposed, unit: kg}
      RWD: {name: Radioactive waste disposed, unit: kg}
      CRU: {name: Components for reuse, unit: kg}
      MFR: {name: Materials for recycling, unit: kg}
      MER: {name: Materials for energy recovery, unit: kg}
      EEE: {name: Exported electrical energy, unit: MJ}
      EET: {name: Exported thermal energy, unit: MJ}
