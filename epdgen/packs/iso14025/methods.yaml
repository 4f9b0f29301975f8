# Methods that openEPD documents name besides those of the PCRs.
format: 1
methods:
  TRACI 2.0:
    indicators: &traci
      GWP: &gwp {name: Global warming potential, unit: kg CO2 eq}
      ODP: {name: Ozone depletion potential, unit: kg CFC-11 eq}
      AP: {name: Acidification potential, unit: kg SO2 eq}
      EP: {name: Eutrophication potential, unit: kg N eq}
      SFP: {name: Smog formation potential, unit: kg O3 eq}
      FFD: {name: Fossil fuel depletion, unit: MJ surplus}
  TRACI 2.2:
    indicators:
      <<: *traci
      EP-freshwater: {name: "Eutrophication potential, fresh water", unit: kg P eq}
      EP-marine: {name: "Eutrophication potential, marine", unit: kg N eq}
  IPCC AR5: &ipcc
    indicators:
      GWP: *gwp
      GWP-fossil: {name: "Global warming potential, fossil", unit: kg CO2 eq}
      GWP-biogenic: {name: "Global warming potential, biogenic", unit: kg CO2 eq}
      GWP-luluc: {name: "Global warming potential, land use and its change", unit: kg CO2 eq}
  IPCC AR6: *ipcc
  unstated:
    indicators: *traci
