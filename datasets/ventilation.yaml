# Round estimates of our own for what the defaults of PSR-0008 name. They come from no database.
format: 1
database: epdgen illustrative library
illustrative: true
method: EN 15804+A2
factors: EF 3.1
year: 2025
place: Europe

datasets:
  electricity-fr:
    name: Electricity, French consumption mix
    place: FR
    electricity: {kind: consumption, market: FR}
    per: 1 kWh
    results: {
      GWP-fossil: 0.07, GWP-biogenic: 0, GWP-luluc: 5e-05, ODP: 1e-09, AP: 0.0003, EP-freshwater: 3e-06,
      EP-marine: 6e-05, EP-terrestrial: 0.0008, POCP: 0.0002, ADPE: 1e-07, ADPF: 11, WDP: 0.03,
      PERE: 1.2, PERM: 0, PENRE: 11, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.002,
      HWD: 1e-06, NHWD: 0.005, RWD: 0.001, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  passenger-car:
    name: Passenger car, driver alone
    per: 1 pkm
    results: {
      GWP-fossil: 0.22, GWP-biogenic: 0, GWP-luluc: 0.0001, ODP: 4e-10, AP: 0.0007, EP-freshwater: 2e-06,
      EP-marine: 0.0002, EP-terrestrial: 0.002, POCP: 0.0009, ADPE: 3e-07, ADPF: 3, WDP: 0.01,
      PERE: 0.05, PERM: 0, PENRE: 3, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.0003,
      HWD: 3e-07, NHWD: 0.01, RWD: 2e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  remelting:
    name: Remelting of steel or copper in an electric furnace
    per: 1 kg
    results: {
      GWP-fossil: 0.5, GWP-biogenic: 0, GWP-luluc: 0.0003, ODP: 5e-12, AP: 0.0015, EP-freshwater: 1e-06,
      EP-marine: 0.0003, EP-terrestrial: 0.003, POCP: 0.001, ADPE: 1e-07, ADPF: 7, WDP: 0.05,
      PERE: 1, PERM: 0, PENRE: 7, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.002,
      HWD: 1e-06, NHWD: 0.01, RWD: 0.0002, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  incineration-inert:
    name: Metals and minerals passing through an incinerator
    per: 1 kg
    results: {
      GWP-fossil: 0.02, GWP-biogenic: 0, GWP-luluc: 1e-05, ODP: 3e-11, AP: 0.0001, EP-freshwater: 5e-07,
      EP-marine: 3e-05, EP-terrestrial: 0.0003, POCP: 0.0001, ADPE: 1e-09, ADPF: 0.3, WDP: 0.002,
      PERE: 0.03, PERM: 0, PENRE: 0.3, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 5e-05,
      HWD: 3e-08, NHWD: 1, RWD: 2e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  incineration-hazardous:
    name: Incineration of hazardous waste, with no energy recovery
    per: 1 kg
    results: {
      GWP-fossil: 2, GWP-biogenic: 0, GWP-luluc: 0.001, ODP: 2e-08, AP: 0.003, EP-freshwater: 3e-05,
      EP-marine: 0.0006, EP-terrestrial: 0.006, POCP: 0.002, ADPE: 2e-07, ADPF: 9, WDP: 0.2,
      PERE: 0.4, PERM: 0, PENRE: 9, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.006,
      HWD: 0.2, NHWD: 0.1, RWD: 2e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  incineration-plastic-no-recovery:
    name: Incineration of mixed plastics, with no energy recovery
    per: 1 kg
    results: {
      GWP-fossil: 2.4, GWP-biogenic: 0, GWP-luluc: 0.001, ODP: 2e-10, AP: 0.0005, EP-freshwater: 2e-08,
      EP-marine: 0.0001, EP-terrestrial: 0.001, POCP: 0.0002, ADPE: 2e-09, ADPF: 0.4, WDP: 0.2,
      PERE: 0.1, PERM: 0, PENRE: 0.4, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.007,
      HWD: 2e-06, NHWD: 0.05, RWD: 2e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  incineration-paper-no-recovery:
    name: Incineration of paper and wood, with no energy recovery
    per: 1 kg
    results: {
      GWP-fossil: 0.03, GWP-biogenic: 1.6, GWP-luluc: 2e-05, ODP: 3e-11, AP: 9e-05, EP-freshwater: 6e-07,
      EP-marine: 3e-05, EP-terrestrial: 0.0003, POCP: 9e-05, ADPE: 9e-10, ADPF: 0.4, WDP: 0.0003,
      PERE: 0.1, PERM: 0, PENRE: 0.4, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 1e-05,
      HWD: 3e-08, NHWD: 0.0006, RWD: 2e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
