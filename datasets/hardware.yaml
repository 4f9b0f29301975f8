# Round estimates of our own, for the hardware example. They come from no database and describe no
# real supply chain.
format: 1
database: epdgen illustrative library
illustrative: true
method: TRACI 2.1
year: 2025
place: North America

datasets:
  electricity-eastern-grid:
    name: Electricity, US Eastern grid
    electricity: {kind: consumption, market: US-East}
    per: 1 kWh
    place: US
    results: {
      GWP: 0.5, ODP: 2e-09, AP: 0.001, EP: 0.0001, SFP: 0.01, FFD: 0.6,
      GWP (CML): 0.5, ODP (CML): 1e-09, AP (CML): 0.001, EP (CML): 0.0001,
      POCP (CML): 7e-05, ADPE (CML): 1e-07, ADPF (CML): 6,
      PERE: 0.7, PERM: 0, PENRE: 9, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.002,
      HWD: 7e-07, NHWD: 0.01, RWD: 0.0007, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  machine-oil:
    name: Lubricating oil
    per: 1 kg
    results: {
      GWP: 1.2, ODP: 1e-08, AP: 0.005, EP: 0.0004, SFP: 0.07, FFD: 7,
      GWP (CML): 1.2, ODP (CML): 1e-08, AP (CML): 0.005, EP (CML): 0.0005,
      POCP (CML): 0.0006, ADPE (CML): 1e-06, ADPF (CML): 52,
      PERE: 0.5, PERM: 0, PENRE: 15, PENRM: 40, SM: 0, RSF: 0, NRSF: 0, FW: 0.005,
      HWD: 2e-06, NHWD: 0.02, RWD: 0.0001, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  steel-remelting:
    name: Remelting of steel scrap in an arc furnace
    per: 1 kg
    results: {
      GWP: 0.5, ODP: 2e-09, AP: 0.0012, EP: 0.0001, SFP: 0.015, FFD: 0.6,
      GWP (CML): 0.5, ODP (CML): 1e-09, AP (CML): 0.0012, EP (CML): 0.00012,
      POCP (CML): 0.0001, ADPE (CML): 2e-07, ADPF (CML): 6,
      PERE: 0.5, PERM: 0, PENRE: 8, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.002,
      HWD: 1e-06, NHWD: 0.05, RWD: 0.0004, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
