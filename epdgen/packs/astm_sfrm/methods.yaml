# Table 3's resources and waste. They are not EN 15804's: energy is at its higher heating value,
# and waste is what is generated, not what is disposed of.
format: 1
methods:
  ASTM SFRM:
    impact: false
    indicators:
      PE-fossil: {name: "Non-renewable primary energy, fossil", unit: MJ (HHV)}
      PE-nuclear: {name: "Non-renewable primary energy, nuclear", unit: MJ (HHV)}
      PE-renewable: {name: "Renewable primary energy: solar, wind, hydroelectric and geothermal", unit: MJ (HHV)}
      PE-biomass: {name: "Renewable primary energy, biomass", unit: MJ (HHV)}
      NRMR: {name: Non-renewable material resources, unit: kg}
      RMR: {name: Renewable material resources, unit: kg}
      NFW: {name: Net fresh water consumed, unit: L}
      NHWG: {name: Non-hazardous waste generated, unit: kg}
      HWG: {name: Hazardous waste generated, unit: kg}
