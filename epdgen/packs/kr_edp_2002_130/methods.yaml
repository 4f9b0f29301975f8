# The six categories of §2.10. Their factors are older than CML-IA's, so the two never add up.
format: 1
methods:
  Korean EDP:
    indicators:
      ADP: {name: Resource depletion, unit: kg Sb eq}
      GWP: {name: Global warming potential, unit: kg CO2 eq}
      ODP: {name: Ozone depletion potential, unit: kg CFC-11 eq}
      AP: {name: Acidification potential, unit: kg SO2 eq}
      EP: {name: Eutrophication potential, unit: kg PO4 eq}
      POCP: {name: Photochemical ozone creation potential, unit: kg C2H4 eq}
