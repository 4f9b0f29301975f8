# Round estimates of our own for the fireproofing example, with the indicators of ASTM's PCR.
# They come from no database and describe no real supply chain.
format: 1
database: epdgen illustrative library
illustrative: true
method: TRACI 2.1
year: 2025
place: North America

datasets:
  na-stucco:
    name: Calcined gypsum
    per: 1 kg
    results: {
      GWP: 0.16, AP: 0.0004, EP: 2e-05, SFP: 0.007, ODP: 2e-09,
      GWP (CML): 0.16, AP (CML): 0.00036, EP (CML): 4e-05, POCP (CML): 2e-05, ODP (CML): 1.6e-09,
      PE-fossil: 2.6, PE-nuclear: 0.15, PE-renewable: 0.05, PE-biomass: 0.01,
      NRMR: 1.2, RMR: 0, NFW: 0.5, NHWG: 0.01, HWG: 1e-05}
  na-portland-cement:
    name: Portland cement
    per: 1 kg
    results: {
      GWP: 0.92, AP: 0.002, EP: 0.0001, SFP: 0.04, ODP: 2e-08,
      GWP (CML): 0.92, AP (CML): 0.0018, EP (CML): 0.0002, POCP (CML): 0.0001, ODP (CML): 1.6e-08,
      PE-fossil: 5.2, PE-nuclear: 0.4, PE-renewable: 0.15, PE-biomass: 0.05,
      NRMR: 1.5, RMR: 0, NFW: 1, NHWG: 0.01, HWG: 5e-05}
  na-vermiculite:
    name: Expanded vermiculite
    per: 1 kg
    results: {
      GWP: 0.4, AP: 0.003, EP: 0.0002, SFP: 0.06, ODP: 1e-08,
      GWP (CML): 0.4, AP (CML): 0.0027, EP (CML): 0.0003, POCP (CML): 0.0001, ODP (CML): 8e-09,
      PE-fossil: 6.5, PE-nuclear: 0.3, PE-renewable: 0.1, PE-biomass: 0.02,
      NRMR: 1.3, RMR: 0, NFW: 1.5, NHWG: 0.2, HWG: 2e-05}
  na-recovered-cellulose:
    name: "Cellulose fibre, from sorting and shredding used paper"
    per: 1 kg
    results: {
      GWP: 0.1, AP: 0.0004, EP: 4e-05, SFP: 0.006, ODP: 1e-09,
      GWP (CML): 0.1, AP (CML): 0.00036, EP (CML): 5e-05, POCP (CML): 2e-05, ODP (CML): 8e-10,
      PE-fossil: 1.4, PE-nuclear: 0.4, PE-renewable: 0.15, PE-biomass: 0.02,
      NRMR: 0.001, RMR: 0, NFW: 0.6, NHWG: 0.05, HWG: 1e-06}
  na-admixture:
    name: Organic admixture
    per: 1 kg
    results: {
      GWP: 2, AP: 0.008, EP: 0.001, SFP: 0.1, ODP: 3e-08,
      GWP (CML): 2, AP (CML): 0.0072, EP (CML): 0.001, POCP (CML): 0.0006, ODP (CML): 2.4e-08,
      PE-fossil: 52, PE-nuclear: 3, PE-renewable: 1, PE-biomass: 1,
      NRMR: 0.2, RMR: 0.1, NFW: 20, NHWG: 0.05, HWG: 0.001}
  na-paper-sack:
    name: Kraft paper sack
    per: 1 kg
    results: {
      GWP: 1.1, AP: 0.005, EP: 0.002, SFP: 0.1, ODP: 1e-08,
      GWP (CML): 1.1, AP (CML): 0.0045, EP (CML): 0.001, POCP (CML): 0.0004, ODP (CML): 8e-09,
      PE-fossil: 16, PE-nuclear: 1.5, PE-renewable: 0.6, PE-biomass: 38,
      NRMR: 0.05, RMR: 1.8, NFW: 40, NHWG: 0.1, HWG: 0.0001}
  na-pallet:
    name: Wooden pallet
    per: 1 kg
    results: {
      GWP: 0.2, AP: 0.001, EP: 0.0001, SFP: 0.03, ODP: 1e-09,
      GWP (CML): 0.2, AP (CML): 0.0009, EP (CML): 0.0002, POCP (CML): 0.0002, ODP (CML): 8e-10,
      PE-fossil: 3, PE-nuclear: 0.3, PE-renewable: 0.1, PE-biomass: 24,
      NRMR: 0.02, RMR: 1.3, NFW: 1, NHWG: 0.02, HWG: 1e-05}
  na-electricity:
    name: "Electricity, consumption mix of Ohio"
    electricity: {kind: consumption, market: US-OH}
    per: 1 kWh
    results: {
      GWP: 0.55, AP: 0.001, EP: 6e-05, SFP: 0.015, ODP: 1e-09,
      GWP (CML): 0.55, AP (CML): 0.0009, EP (CML): 0.0001, POCP (CML): 6e-05, ODP (CML): 8e-10,
      PE-fossil: 7.5, PE-nuclear: 2, PE-renewable: 0.3, PE-biomass: 0.05,
      NRMR: 0.005, RMR: 0, NFW: 2, NHWG: 0.02, HWG: 1e-05}
  na-natural-gas:
    name: "Natural gas, burnt in a boiler, by its higher heating value"
    per: 1 MJ
    results: {
      GWP: 0.062, AP: 5e-05, EP: 3e-06, SFP: 0.001, ODP: 1e-11,
      GWP (CML): 0.062, AP (CML): 4.5e-05, EP (CML): 6e-06, POCP (CML): 8e-06, ODP (CML): 8e-12,
      PE-fossil: 1.15, PE-nuclear: 0.005, PE-renewable: 0.002, PE-biomass: 0,
      NRMR: 0.0001, RMR: 0, NFW: 0.01, NHWG: 0.0002, HWG: 1e-07}
  na-truck:
    name: "Truck, loaded"
    per: 1 t*km
    results: {
      GWP: 0.09, AP: 0.0004, EP: 3e-05, SFP: 0.012, ODP: 1e-11,
      GWP (CML): 0.09, AP (CML): 0.00036, EP (CML): 8e-05, POCP (CML): 4e-05, ODP (CML): 8e-12,
      PE-fossil: 1.3, PE-nuclear: 0.01, PE-renewable: 0.003, PE-biomass: 0,
      NRMR: 0.0001, RMR: 0, NFW: 0.02, NHWG: 0.0001, HWG: 1e-07}
  na-railroad:
    name: "Diesel train, loaded"
    per: 1 t*km
    results: {
      GWP: 0.022, AP: 0.0004, EP: 2e-05, SFP: 0.012, ODP: 3e-12,
      GWP (CML): 0.022, AP (CML): 0.00036, EP (CML): 7e-05, POCP (CML): 2e-05, ODP (CML): 2.4e-12,
      PE-fossil: 0.32, PE-nuclear: 0.003, PE-renewable: 0.001, PE-biomass: 0,
      NRMR: 0.0001, RMR: 0, NFW: 0.005, NHWG: 3e-05, HWG: 3e-08}
  na-landfill:
    name: Landfill of inert waste
    per: 1 kg
    results: {
      GWP: 0.01, AP: 6e-05, EP: 5e-06, SFP: 0.002, ODP: 1e-10,
      GWP (CML): 0.01, AP (CML): 5.4e-05, EP (CML): 1e-05, POCP (CML): 4e-06, ODP (CML): 8e-11,
      PE-fossil: 0.2, PE-nuclear: 0.005, PE-renewable: 0.002, PE-biomass: 0,
      NRMR: 0.1, RMR: 0, NFW: 0.1, NHWG: 1, HWG: 1e-07}
  na-water:
    name: Tap water
    density: 1000 kg/m3
    per: 1 m3
    results: {
      GWP: 0.35, AP: 0.001, EP: 0.0001, SFP: 0.012, ODP: 1e-09,
      GWP (CML): 0.35, AP (CML): 0.0009, EP (CML): 0.0001, POCP (CML): 6e-05, ODP (CML): 8e-10,
      PE-fossil: 4.5, PE-nuclear: 1, PE-renewable: 0.2, PE-biomass: 0.03,
      NRMR: 0.02, RMR: 0, NFW: 1000, NHWG: 0.02, HWG: 1e-05}
