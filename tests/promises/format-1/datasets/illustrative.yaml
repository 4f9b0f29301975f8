# Round estimates of our own, for the examples. They come from no database and describe no real
# supply chain. epdgen marks every page that uses them, and refuses them in a published declaration.
# Totals (GWP-total, PERT, PENRT) are derived from their parts.
format: 1
database: epdgen illustrative library
illustrative: true
method: EN 15804+A2
factors: EF 3.1
year: 2025
place: Europe

datasets:
  polypropylene:
    name: Polypropylene granulate
    per: 1 kg
    results: {
      GWP-fossil: 2, GWP-biogenic: 0, GWP-luluc: 0.001, ODP: 8e-09, AP: 0.006, EP-freshwater: 1e-05,
      EP-marine: 0.001, EP-terrestrial: 0.02, POCP: 0.006, ADPE: 8e-07, ADPF: 69, WDP: 0.2,
      PERE: 1, PERM: 0, PENRE: 25, PENRM: 44, SM: 0, RSF: 0, NRSF: 0, FW: 0.007,
      HWD: 2e-06, NHWD: 0.04, RWD: 0.0001, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 2, ODP (CML): 8e-09, AP (CML): 0.005, EP (CML): 0.0006,
      POCP (CML): 0.0007, ADPE (CML): 8e-07, ADPF (CML): 62,
      GWP (TRACI 2.1): 2, ODP (TRACI 2.1): 9e-09, AP (TRACI 2.1): 0.005,
      EP (TRACI 2.1): 0.0004, SFP (TRACI 2.1): 0.09, FFD (TRACI 2.1): 8}
  polyethylene:
    name: Polyethylene film
    per: 1 kg
    results: {
      GWP-fossil: 2.5, GWP-biogenic: 0, GWP-luluc: 0.001, ODP: 1e-08, AP: 0.007, EP-freshwater: 1e-05,
      EP-marine: 0.002, EP-terrestrial: 0.02, POCP: 0.007, ADPE: 1e-06, ADPF: 75, WDP: 0.2,
      PERE: 2, PERM: 0, PENRE: 32, PENRM: 43, SM: 0, RSF: 0, NRSF: 0, FW: 0.008,
      HWD: 2e-06, NHWD: 0.05, RWD: 0.0002, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 2.5, ODP (CML): 1e-08, AP (CML): 0.006, EP (CML): 0.0008,
      POCP (CML): 0.0009, ADPE (CML): 1e-06, ADPF (CML): 68,
      GWP (TRACI 2.1): 2.5, ODP (TRACI 2.1): 1e-08, AP (TRACI 2.1): 0.007,
      EP (TRACI 2.1): 0.0005, SFP (TRACI 2.1): 0.1, FFD (TRACI 2.1): 9}
  silicone-rubber:
    name: Silicone rubber
    per: 1 kg
    results: {
      GWP-fossil: 6.5, GWP-biogenic: 0, GWP-luluc: 0.003, ODP: 3e-08, AP: 0.02, EP-freshwater: 3e-05,
      EP-marine: 0.005, EP-terrestrial: 0.05, POCP: 0.02, ADPE: 3e-06, ADPF: 120, WDP: 0.7,
      PERE: 20, PERM: 0, PENRE: 95, PENRM: 20, SM: 0, RSF: 0, NRSF: 0, FW: 0.02,
      HWD: 6e-06, NHWD: 0.1, RWD: 0.0005, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 6.5, ODP (CML): 3e-08, AP (CML): 0.02, EP (CML): 0.002,
      POCP (CML): 0.002, ADPE (CML): 3e-06, ADPF (CML): 100,
      GWP (TRACI 2.1): 6.5, ODP (TRACI 2.1): 3e-08, AP (TRACI 2.1): 0.02,
      EP (TRACI 2.1): 0.001, SFP (TRACI 2.1): 0.3, FFD (TRACI 2.1): 10}
  polycarbonate:
    name: Polycarbonate
    per: 1 kg
    results: {
      GWP-fossil: 4, GWP-biogenic: 0, GWP-luluc: 0.002, ODP: 2e-08, AP: 0.01, EP-freshwater: 2e-05,
      EP-marine: 0.003, EP-terrestrial: 0.03, POCP: 0.01, ADPE: 2e-06, ADPF: 95, WDP: 0.4,
      PERE: 3, PERM: 0, PENRE: 65, PENRM: 30, SM: 0, RSF: 0, NRSF: 0, FW: 0.01,
      HWD: 4e-06, NHWD: 0.08, RWD: 0.0003, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 4, ODP (CML): 2e-08, AP (CML): 0.01, EP (CML): 0.001,
      POCP (CML): 0.001, ADPE (CML): 2e-06, ADPF (CML): 86,
      GWP (TRACI 2.1): 4, ODP (TRACI 2.1): 2e-08, AP (TRACI 2.1): 0.01,
      EP (TRACI 2.1): 0.0008, SFP (TRACI 2.1): 0.2, FFD (TRACI 2.1): 10}
  nylon:
    name: Polyamide 6.6
    per: 1 kg
    results: {
      GWP-fossil: 7, GWP-biogenic: 0, GWP-luluc: 0.004, ODP: 3e-08, AP: 0.02, EP-freshwater: 4e-05,
      EP-marine: 0.005, EP-terrestrial: 0.05, POCP: 0.02, ADPE: 3e-06, ADPF: 130, WDP: 0.7,
      PERE: 4, PERM: 0, PENRE: 100, PENRM: 29, SM: 0, RSF: 0, NRSF: 0, FW: 0.02,
      HWD: 7e-06, NHWD: 0.1, RWD: 0.0005, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 7, ODP (CML): 3e-08, AP (CML): 0.02, EP (CML): 0.002,
      POCP (CML): 0.003, ADPE (CML): 3e-06, ADPF (CML): 120,
      GWP (TRACI 2.1): 7, ODP (TRACI 2.1): 3e-08, AP (TRACI 2.1): 0.02,
      EP (TRACI 2.1): 0.001, SFP (TRACI 2.1): 0.3, FFD (TRACI 2.1): 20}
  synthetic-rubber:
    name: Synthetic rubber
    per: 1 kg
    results: {
      GWP-fossil: 3, GWP-biogenic: 0, GWP-luluc: 0.002, ODP: 1e-08, AP: 0.009, EP-freshwater: 2e-05,
      EP-marine: 0.002, EP-terrestrial: 0.02, POCP: 0.009, ADPE: 1e-06, ADPF: 85, WDP: 0.3,
      PERE: 2, PERM: 0, PENRE: 45, PENRM: 40, SM: 0, RSF: 0, NRSF: 0, FW: 0.01,
      HWD: 3e-06, NHWD: 0.06, RWD: 0.0002, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 3, ODP (CML): 1e-08, AP (CML): 0.007, EP (CML): 0.0009,
      POCP (CML): 0.001, ADPE (CML): 1e-06, ADPF (CML): 76,
      GWP (TRACI 2.1): 3, ODP (TRACI 2.1): 1e-08, AP (TRACI 2.1): 0.008,
      EP (TRACI 2.1): 0.0006, SFP (TRACI 2.1): 0.1, FFD (TRACI 2.1): 10}
  carbon-black:
    name: Carbon black
    per: 1 kg
    results: {
      GWP-fossil: 2.5, GWP-biogenic: 0, GWP-luluc: 0.001, ODP: 1e-08, AP: 0.007, EP-freshwater: 1e-05,
      EP-marine: 0.002, EP-terrestrial: 0.02, POCP: 0.007, ADPE: 1e-06, ADPF: 72, WDP: 0.2,
      PERE: 0.5, PERM: 0, PENRE: 40, PENRM: 32, SM: 0, RSF: 0, NRSF: 0, FW: 0.008,
      HWD: 2e-06, NHWD: 0.05, RWD: 0.0002, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 2.5, ODP (CML): 1e-08, AP (CML): 0.006, EP (CML): 0.0008,
      POCP (CML): 0.0009, ADPE (CML): 1e-06, ADPF (CML): 65,
      GWP (TRACI 2.1): 2.5, ODP (TRACI 2.1): 1e-08, AP (TRACI 2.1): 0.007,
      EP (TRACI 2.1): 0.0005, SFP (TRACI 2.1): 0.1, FFD (TRACI 2.1): 9}
  glass-fibre:
    name: Glass fibre
    per: 1 kg
    results: {
      GWP-fossil: 2, GWP-biogenic: 0, GWP-luluc: 0.001, ODP: 2e-09, AP: 0.006, EP-freshwater: 4e-06,
      EP-marine: 0.001, EP-terrestrial: 0.02, POCP: 0.004, ADPE: 2e-07, ADPF: 32, WDP: 0.06,
      PERE: 2, PERM: 0, PENRE: 32, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.002,
      HWD: 2e-06, NHWD: 0.04, RWD: 0.0002, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 2, ODP (CML): 2e-09, AP (CML): 0.005, EP (CML): 0.0006,
      POCP (CML): 0.0005, ADPE (CML): 2e-07, ADPF (CML): 29,
      GWP (TRACI 2.1): 2, ODP (TRACI 2.1): 2e-09, AP (TRACI 2.1): 0.005,
      EP (TRACI 2.1): 0.0004, SFP (TRACI 2.1): 0.06, FFD (TRACI 2.1): 4}
  steel:
    name: Steel sheet, galvanised
    per: 1 kg
    results: {
      GWP-fossil: 2.5, GWP-biogenic: 0, GWP-luluc: 0.001, ODP: 3e-09, AP: 0.01, EP-freshwater: 5e-05,
      EP-marine: 0.002, EP-terrestrial: 0.02, POCP: 0.007, ADPE: 1e-05, ADPF: 25, WDP: 0.2,
      PERE: 1, PERM: 0, PENRE: 25, PENRM: 0, SM: 0.2, RSF: 0, NRSF: 0, FW: 0.008,
      HWD: 2e-06, NHWD: 0.05, RWD: 0.0001, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 2.5, ODP (CML): 3e-09, AP (CML): 0.01, EP (CML): 0.001,
      POCP (CML): 0.0009, ADPE (CML): 1e-05, ADPF (CML): 22,
      GWP (TRACI 2.1): 2.5, ODP (TRACI 2.1): 3e-09, AP (TRACI 2.1): 0.01,
      EP (TRACI 2.1): 0.0007, SFP (TRACI 2.1): 0.1, FFD (TRACI 2.1): 3}
  stainless-steel:
    name: Stainless steel
    per: 1 kg
    results: {
      GWP-fossil: 4, GWP-biogenic: 0, GWP-luluc: 0.002, ODP: 4e-09, AP: 0.02, EP-freshwater: 8e-05,
      EP-marine: 0.004, EP-terrestrial: 0.04, POCP: 0.01, ADPE: 2e-05, ADPF: 48, WDP: 0.4,
      PERE: 9, PERM: 0, PENRE: 48, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.01,
      HWD: 4e-06, NHWD: 0.08, RWD: 0.0002, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 4, ODP (CML): 4e-09, AP (CML): 0.02, EP (CML): 0.002,
      POCP (CML): 0.001, ADPE (CML): 2e-05, ADPF (CML): 43,
      GWP (TRACI 2.1): 4, ODP (TRACI 2.1): 4e-09, AP (TRACI 2.1): 0.02,
      EP (TRACI 2.1): 0.001, SFP (TRACI 2.1): 0.2, FFD (TRACI 2.1): 6}
  aluminium:
    name: Aluminium, primary
    per: 1 kg
    results: {
      GWP-fossil: 9, GWP-biogenic: 0, GWP-luluc: 0.005, ODP: 9e-09, AP: 0.04, EP-freshwater: 0.0002,
      EP-marine: 0.008, EP-terrestrial: 0.09, POCP: 0.03, ADPE: 4e-05, ADPF: 120, WDP: 0.9,
      PERE: 45, PERM: 0, PENRE: 120, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.03,
      HWD: 9e-06, NHWD: 0.2, RWD: 0.0006, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 9, ODP (CML): 9e-09, AP (CML): 0.04, EP (CML): 0.004,
      POCP (CML): 0.003, ADPE (CML): 4e-05, ADPF (CML): 110,
      GWP (TRACI 2.1): 9, ODP (TRACI 2.1): 1e-08, AP (TRACI 2.1): 0.04,
      EP (TRACI 2.1): 0.002, SFP (TRACI 2.1): 0.4, FFD (TRACI 2.1): 10}
  copper:
    name: Copper wire
    per: 1 kg
    results: {
      GWP-fossil: 4, GWP-biogenic: 0, GWP-luluc: 0.002, ODP: 1e-08, AP: 0.08, EP-freshwater: 0.0008,
      EP-marine: 0.01, EP-terrestrial: 0.1, POCP: 0.04, ADPE: 0.001, ADPF: 45, WDP: 3,
      PERE: 8, PERM: 0, PENRE: 45, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.1,
      HWD: 4e-06, NHWD: 0.08, RWD: 0.0002, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 4, ODP (CML): 1e-08, AP (CML): 0.06, EP (CML): 0.005,
      POCP (CML): 0.005, ADPE (CML): 0.001, ADPF (CML): 40,
      GWP (TRACI 2.1): 4, ODP (TRACI 2.1): 1e-08, AP (TRACI 2.1): 0.07,
      EP (TRACI 2.1): 0.004, SFP (TRACI 2.1): 0.6, FFD (TRACI 2.1): 5}
  electronics:
    name: Populated circuit board
    per: 1 kg
    results: {
      GWP-fossil: 80, GWP-biogenic: 0, GWP-luluc: 0.04, ODP: 2e-07, AP: 2, EP-freshwater: 0.02,
      EP-marine: 0.2, EP-terrestrial: 3, POCP: 0.8, ADPE: 0.02, ADPF: 1000, WDP: 60,
      PERE: 100, PERM: 0, PENRE: 1000, PENRM: 5, SM: 0, RSF: 0, NRSF: 0, FW: 2,
      HWD: 8e-05, NHWD: 2, RWD: 0.005, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 80, ODP (CML): 2e-07, AP (CML): 1, EP (CML): 0.1,
      POCP (CML): 0.1, ADPE (CML): 0.02, ADPF (CML): 900,
      GWP (TRACI 2.1): 80, ODP (TRACI 2.1): 3e-07, AP (TRACI 2.1): 1,
      EP (TRACI 2.1): 0.07, SFP (TRACI 2.1): 10, FFD (TRACI 2.1): 100}
  gypsum:
    name: Gypsum plaster
    per: 1 kg
    results: {
      GWP-fossil: 0.12, GWP-biogenic: 0, GWP-luluc: 6e-05, ODP: 1e-10, AP: 0.0004, EP-freshwater: 2e-07,
      EP-marine: 8e-05, EP-terrestrial: 0.0009, POCP: 0.0002, ADPE: 1e-08, ADPF: 2, WDP: 0.004,
      PERE: 0.1, PERM: 0, PENRE: 2, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.0001,
      HWD: 1e-07, NHWD: 0.002, RWD: 1e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.12, ODP (CML): 1e-10, AP (CML): 0.0003, EP (CML): 4e-05,
      POCP (CML): 3e-05, ADPE (CML): 1e-08, ADPF (CML): 1.8,
      GWP (TRACI 2.1): 0.12, ODP (TRACI 2.1): 1e-10, AP (TRACI 2.1): 0.0003,
      EP (TRACI 2.1): 3e-05, SFP (TRACI 2.1): 0.004, FFD (TRACI 2.1): 0.2}
  sand:
    name: Sand
    per: 1 kg
    results: {
      GWP-fossil: 0.005, GWP-biogenic: 0, GWP-luluc: 3e-06, ODP: 5e-12, AP: 2e-05, EP-freshwater: 1e-08,
      EP-marine: 3e-06, EP-terrestrial: 4e-05, POCP: 1e-05, ADPE: 5e-10, ADPF: 0.08, WDP: 0.0001,
      PERE: 0.01, PERM: 0, PENRE: 0.08, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 5e-06,
      HWD: 5e-09, NHWD: 0.0001, RWD: 4e-07, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.005, ODP (CML): 5e-12, AP (CML): 1e-05, EP (CML): 2e-06,
      POCP (CML): 1e-06, ADPE (CML): 5e-10, ADPF (CML): 0.072,
      GWP (TRACI 2.1): 0.005, ODP (TRACI 2.1): 6e-12, AP (TRACI 2.1): 1e-05,
      EP (TRACI 2.1): 1e-06, SFP (TRACI 2.1): 0.0002, FFD (TRACI 2.1): 0.01}
  cardboard:
    name: Corrugated board
    per: 1 kg
    results: {
      GWP-fossil: 0.8, GWP-biogenic: -1.6, GWP-luluc: 0.004, ODP: 8e-09, AP: 0.004, EP-freshwater: 4e-05,
      EP-marine: 0.002, EP-terrestrial: 0.02, POCP: 0.004, ADPE: 8e-07, ADPF: 11, WDP: 0.2,
      PERE: 8, PERM: 15, PENRE: 11, PENRM: 0, SM: 0.7, RSF: 0, NRSF: 0, FW: 0.008,
      HWD: 8e-07, NHWD: 0.02, RWD: 6e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): -0.8, ODP (CML): 8e-09, AP (CML): 0.003, EP (CML): 0.0007,
      POCP (CML): 0.0005, ADPE (CML): 8e-07, ADPF (CML): 9.9,
      GWP (TRACI 2.1): 0.8, ODP (TRACI 2.1): 9e-09, AP (TRACI 2.1): 0.004,
      EP (TRACI 2.1): 0.0005, SFP (TRACI 2.1): 0.06, FFD (TRACI 2.1): 1}
  paper:
    name: Printed paper
    per: 1 kg
    results: {
      GWP-fossil: 1, GWP-biogenic: -1.4, GWP-luluc: 0.005, ODP: 1e-08, AP: 0.005, EP-freshwater: 5e-05,
      EP-marine: 0.002, EP-terrestrial: 0.02, POCP: 0.005, ADPE: 1e-06, ADPF: 16, WDP: 0.3,
      PERE: 20, PERM: 14, PENRE: 16, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.01,
      HWD: 1e-06, NHWD: 0.02, RWD: 8e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): -0.4, ODP (CML): 1e-08, AP (CML): 0.004, EP (CML): 0.0009,
      POCP (CML): 0.0006, ADPE (CML): 1e-06, ADPF (CML): 14,
      GWP (TRACI 2.1): 1, ODP (TRACI 2.1): 1e-08, AP (TRACI 2.1): 0.005,
      EP (TRACI 2.1): 0.0006, SFP (TRACI 2.1): 0.07, FFD (TRACI 2.1): 2}
  wood:
    name: Sawn softwood
    per: 1 kg
    results: {
      GWP-fossil: 0.15, GWP-biogenic: -1.6, GWP-luluc: 0.0008, ODP: 1e-09, AP: 0.0008, EP-freshwater: 8e-06,
      EP-marine: 0.0003, EP-terrestrial: 0.003, POCP: 0.0008, ADPE: 1e-07, ADPF: 2.2, WDP: 0.04,
      PERE: 3, PERM: 17, PENRE: 2.2, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.002,
      HWD: 1e-07, NHWD: 0.003, RWD: 1e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): -1.5, ODP (CML): 1e-09, AP (CML): 0.0006, EP (CML): 0.0001,
      POCP (CML): 9e-05, ADPE (CML): 1e-07, ADPF (CML): 2,
      GWP (TRACI 2.1): 0.15, ODP (TRACI 2.1): 2e-09, AP (TRACI 2.1): 0.0007,
      EP (TRACI 2.1): 9e-05, SFP (TRACI 2.1): 0.01, FFD (TRACI 2.1): 0.3}
  water:
    name: Tap water
    per: 1 m3
    density: 1000 kg/m3
    results: {
      GWP-fossil: 0.2, GWP-biogenic: 0, GWP-luluc: 0.0001, ODP: 4e-10, AP: 0.0004, EP-freshwater: 8e-07,
      EP-marine: 0.0001, EP-terrestrial: 0.001, POCP: 0.0002, ADPE: 6e-08, ADPF: 3, WDP: 40,
      PERE: 0.8, PERM: 0, PENRE: 3, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 1,
      HWD: 2e-07, NHWD: 0.004, RWD: 0.0002, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.2, ODP (CML): 4e-10, AP (CML): 0.0003, EP (CML): 5e-05,
      POCP (CML): 2e-05, ADPE (CML): 6e-08, ADPF (CML): 2.7,
      GWP (TRACI 2.1): 0.2, ODP (TRACI 2.1): 4e-10, AP (TRACI 2.1): 0.0004,
      EP (TRACI 2.1): 3e-05, SFP (TRACI 2.1): 0.003, FFD (TRACI 2.1): 0.4}
  electricity-de:
    name: Electricity, German residual mix
    electricity: {kind: residual, market: DE}
    per: 1 kWh
    place: DE
    results: {
      GWP-fossil: 0.7, GWP-biogenic: 0, GWP-luluc: 0.0003, ODP: 1e-09, AP: 0.001, EP-freshwater: 3e-06,
      EP-marine: 0.0003, EP-terrestrial: 0.004, POCP: 0.0007, ADPE: 2e-07, ADPF: 9, WDP: 0.01,
      PERE: 0.3, PERM: 0, PENRE: 9, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.0005,
      HWD: 7e-07, NHWD: 0.01, RWD: 0.0005, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.7, ODP (CML): 1e-09, AP (CML): 0.001, EP (CML): 0.0002,
      POCP (CML): 8e-05, ADPE (CML): 2e-07, ADPF (CML): 8.1,
      GWP (TRACI 2.1): 0.7, ODP (TRACI 2.1): 2e-09, AP (TRACI 2.1): 0.001,
      EP (TRACI 2.1): 0.0001, SFP (TRACI 2.1): 0.01, FFD (TRACI 2.1): 1}
  electricity-eu:
    name: Electricity, European consumption mix
    electricity: {kind: consumption, market: Europe}
    per: 1 kWh
    results: {
      GWP-fossil: 0.3, GWP-biogenic: 0, GWP-luluc: 0.0001, ODP: 6e-10, AP: 0.0006, EP-freshwater: 1e-06,
      EP-marine: 0.0001, EP-terrestrial: 0.002, POCP: 0.0003, ADPE: 9e-08, ADPF: 6.5, WDP: 0.006,
      PERE: 3, PERM: 0, PENRE: 6.5, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.0002,
      HWD: 3e-07, NHWD: 0.006, RWD: 0.0003, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.3, ODP (CML): 6e-10, AP (CML): 0.0005, EP (CML): 7e-05,
      POCP (CML): 4e-05, ADPE (CML): 9e-08, ADPF (CML): 5.9,
      GWP (TRACI 2.1): 0.3, ODP (TRACI 2.1): 7e-10, AP (TRACI 2.1): 0.0005,
      EP (TRACI 2.1): 4e-05, SFP (TRACI 2.1): 0.004, FFD (TRACI 2.1): 0.8}
  natural-gas:
    name: Natural gas, burnt in a boiler
    per: 1 MJ
    results: {
      GWP-fossil: 0.068, GWP-biogenic: 0, GWP-luluc: 3e-05, ODP: 7e-11, AP: 5e-05, EP-freshwater: 7e-09,
      EP-marine: 1e-05, EP-terrestrial: 0.0001, POCP: 5e-05, ADPE: 7e-10, ADPF: 1.1, WDP: 0.0001,
      PERE: 0.005, PERM: 0, PENRE: 1.15, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 5e-06,
      HWD: 7e-08, NHWD: 0.001, RWD: 6e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.068, ODP (CML): 7e-11, AP (CML): 4e-05, EP (CML): 6e-06,
      POCP (CML): 7e-06, ADPE (CML): 7e-10, ADPF (CML): 1,
      GWP (TRACI 2.1): 0.068, ODP (TRACI 2.1): 7e-11, AP (TRACI 2.1): 4e-05,
      EP (TRACI 2.1): 4e-06, SFP (TRACI 2.1): 0.0008, FFD (TRACI 2.1): 0.1}
  diesel:
    name: Diesel, burnt in a machine
    per: 1 MJ
    results: {
      GWP-fossil: 0.09, GWP-biogenic: 0, GWP-luluc: 0.0004, ODP: 9e-11, AP: 0.0003, EP-freshwater: 3e-07,
      EP-marine: 9e-05, EP-terrestrial: 0.001, POCP: 0.0003, ADPE: 7e-09, ADPF: 1.2, WDP: 0.0009,
      PERE: 0.06, PERM: 0, PENRE: 1.2, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 3e-05,
      HWD: 9e-08, NHWD: 0.002, RWD: 6e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.09, ODP (CML): 9e-11, AP (CML): 0.0002, EP (CML): 4e-05,
      POCP (CML): 3e-05, ADPE (CML): 7e-09, ADPF (CML): 1.1,
      GWP (TRACI 2.1): 0.09, ODP (TRACI 2.1): 1e-10, AP (TRACI 2.1): 0.0002,
      EP (TRACI 2.1): 3e-05, SFP (TRACI 2.1): 0.004, FFD (TRACI 2.1): 0.1}
  lorry:
    name: Lorry
    per: 1 t*km
    results: {
      GWP-fossil: 0.1, GWP-biogenic: 0, GWP-luluc: 0.0005, ODP: 1e-10, AP: 0.0003, EP-freshwater: 3e-07,
      EP-marine: 0.0001, EP-terrestrial: 0.001, POCP: 0.0003, ADPE: 8e-09, ADPF: 1.4, WDP: 0.001,
      PERE: 0.08, PERM: 0, PENRE: 1.4, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 3e-05,
      HWD: 1e-07, NHWD: 0.002, RWD: 7e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.1, ODP (CML): 1e-10, AP (CML): 0.0002, EP (CML): 5e-05,
      POCP (CML): 4e-05, ADPE (CML): 8e-09, ADPF (CML): 1.3,
      GWP (TRACI 2.1): 0.1, ODP (TRACI 2.1): 1e-10, AP (TRACI 2.1): 0.0003,
      EP (TRACI 2.1): 3e-05, SFP (TRACI 2.1): 0.005, FFD (TRACI 2.1): 0.2}
  train:
    name: Freight train
    per: 1 t*km
    results: {
      GWP-fossil: 0.025, GWP-biogenic: 0, GWP-luluc: 1e-05, ODP: 5e-11, AP: 5e-05, EP-freshwater: 1e-07,
      EP-marine: 1e-05, EP-terrestrial: 0.0001, POCP: 3e-05, ADPE: 7e-09, ADPF: 0.4, WDP: 0.0005,
      PERE: 0.15, PERM: 0, PENRE: 0.4, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 2e-05,
      HWD: 2e-08, NHWD: 0.0005, RWD: 2e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.025, ODP (CML): 5e-11, AP (CML): 4e-05, EP (CML): 6e-06,
      POCP (CML): 3e-06, ADPE (CML): 7e-09, ADPF (CML): 0.36,
      GWP (TRACI 2.1): 0.025, ODP (TRACI 2.1): 6e-11, AP (TRACI 2.1): 5e-05,
      EP (TRACI 2.1): 4e-06, SFP (TRACI 2.1): 0.0004, FFD (TRACI 2.1): 0.05}
  ship:
    name: Container ship
    per: 1 t*km
    results: {
      GWP-fossil: 0.012, GWP-biogenic: 0, GWP-luluc: 6e-06, ODP: 1e-11, AP: 0.0004, EP-freshwater: 4e-09,
      EP-marine: 0.0001, EP-terrestrial: 0.001, POCP: 0.0002, ADPE: 1e-10, ADPF: 0.15, WDP: 2e-05,
      PERE: 0.001, PERM: 0, PENRE: 0.15, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 8e-07,
      HWD: 1e-08, NHWD: 0.0002, RWD: 8e-07, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.012, ODP (CML): 1e-11, AP (CML): 0.0003, EP (CML): 4e-05,
      POCP (CML): 3e-05, ADPE (CML): 1e-10, ADPF (CML): 0.14,
      GWP (TRACI 2.1): 0.012, ODP (TRACI 2.1): 1e-11, AP (TRACI 2.1): 0.0003,
      EP (TRACI 2.1): 3e-05, SFP (TRACI 2.1): 0.004, FFD (TRACI 2.1): 0.02}
  incineration:
    name: Incineration of mixed plastics
    per: 1 kg
    results: {
      GWP-fossil: 2.4, GWP-biogenic: 0, GWP-luluc: 0.001, ODP: 2e-10, AP: 0.0005, EP-freshwater: 2e-08,
      EP-marine: 0.0001, EP-terrestrial: 0.001, POCP: 0.0002, ADPE: 2e-09, ADPF: 0.4, WDP: 0.2,
      PERE: 0.1, PERM: 0, PENRE: 0.4, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.007,
      HWD: 2e-06, NHWD: 0.05, RWD: 2e-06, CRU: 0, MFR: 0, MER: 0, EEE: 4, EET: 8,
      GWP (CML): 2.4, ODP (CML): 2e-10, AP (CML): 0.0004, EP (CML): 5e-05,
      POCP (CML): 3e-05, ADPE (CML): 2e-09, ADPF (CML): 0.36,
      GWP (TRACI 2.1): 2.4, ODP (TRACI 2.1): 3e-10, AP (TRACI 2.1): 0.0004,
      EP (TRACI 2.1): 4e-05, SFP (TRACI 2.1): 0.004, FFD (TRACI 2.1): 0.05}
  incineration-paper:
    name: Incineration of paper and wood
    per: 1 kg
    results: {
      GWP-fossil: 0.03, GWP-biogenic: 1.6, GWP-luluc: 2e-05, ODP: 3e-11, AP: 9e-05, EP-freshwater: 6e-07,
      EP-marine: 3e-05, EP-terrestrial: 0.0003, POCP: 9e-05, ADPE: 9e-10, ADPF: 0.4, WDP: 0.0003,
      PERE: 0.1, PERM: 0, PENRE: 0.4, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 1e-05,
      HWD: 3e-08, NHWD: 0.0006, RWD: 2e-06, CRU: 0, MFR: 0, MER: 0, EEE: 2, EET: 4,
      GWP (CML): 1.6, ODP (CML): 3e-11, AP (CML): 7e-05, EP (CML): 1e-05,
      POCP (CML): 1e-05, ADPE (CML): 9e-10, ADPF (CML): 0.36,
      GWP (TRACI 2.1): 0.03, ODP (TRACI 2.1): 3e-11, AP (TRACI 2.1): 8e-05,
      EP (TRACI 2.1): 9e-06, SFP (TRACI 2.1): 0.001, FFD (TRACI 2.1): 0.05}
  landfill:
    name: Landfill of inert waste and plastics
    per: 1 kg
    results: {
      GWP-fossil: 0.02, GWP-biogenic: 0, GWP-luluc: 1e-05, ODP: 2e-11, AP: 6e-05, EP-freshwater: 4e-07,
      EP-marine: 2e-05, EP-terrestrial: 0.0002, POCP: 6e-05, ADPE: 6e-10, ADPF: 0.3, WDP: 0.0002,
      PERE: 0.03, PERM: 0, PENRE: 0.3, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 7e-06,
      HWD: 2e-08, NHWD: 1, RWD: 2e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.02, ODP (CML): 2e-11, AP (CML): 5e-05, EP (CML): 9e-06,
      POCP (CML): 7e-06, ADPE (CML): 6e-10, ADPF (CML): 0.27,
      GWP (TRACI 2.1): 0.02, ODP (TRACI 2.1): 2e-11, AP (TRACI 2.1): 5e-05,
      EP (TRACI 2.1): 6e-06, SFP (TRACI 2.1): 0.0009, FFD (TRACI 2.1): 0.04}
  landfill-paper:
    name: Landfill of paper and wood
    per: 1 kg
    results: {
      GWP-fossil: 0.05, GWP-biogenic: 2.2, GWP-luluc: 3e-05, ODP: 5e-11, AP: 0.0002, EP-freshwater: 1e-06,
      EP-marine: 5e-05, EP-terrestrial: 0.0006, POCP: 0.0002, ADPE: 1e-09, ADPF: 0.7, WDP: 0.0005,
      PERE: 0.07, PERM: 0, PENRE: 0.7, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 2e-05,
      HWD: 5e-08, NHWD: 1, RWD: 3e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 2.2, ODP (CML): 5e-11, AP (CML): 0.0001, EP (CML): 2e-05,
      POCP (CML): 2e-05, ADPE (CML): 1e-09, ADPF (CML): 0.63,
      GWP (TRACI 2.1): 0.05, ODP (TRACI 2.1): 6e-11, AP (TRACI 2.1): 0.0001,
      EP (TRACI 2.1): 2e-05, SFP (TRACI 2.1): 0.002, FFD (TRACI 2.1): 0.08}
  recycling:
    name: Sorting for recycling
    per: 1 kg
    results: {
      GWP-fossil: 0.03, GWP-biogenic: 0, GWP-luluc: 2e-05, ODP: 6e-11, AP: 6e-05, EP-freshwater: 1e-07,
      EP-marine: 2e-05, EP-terrestrial: 0.0002, POCP: 3e-05, ADPE: 9e-09, ADPF: 0.5, WDP: 0.0006,
      PERE: 0.1, PERM: 0, PENRE: 0.5, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 2e-05,
      HWD: 3e-08, NHWD: 0.0006, RWD: 3e-05, CRU: 0, MFR: 1, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 0.03, ODP (CML): 6e-11, AP (CML): 5e-05, EP (CML): 7e-06,
      POCP (CML): 4e-06, ADPE (CML): 9e-09, ADPF (CML): 0.45,
      GWP (TRACI 2.1): 0.03, ODP (TRACI 2.1): 7e-11, AP (TRACI 2.1): 5e-05,
      EP (TRACI 2.1): 5e-06, SFP (TRACI 2.1): 0.0004, FFD (TRACI 2.1): 0.06}
  recycling-paper:
    name: Sorting of paper and wood for recycling
    per: 1 kg
    results: {
      GWP-fossil: 0.02, GWP-biogenic: 1.6, GWP-luluc: 1e-05, ODP: 4e-11, AP: 4e-05, EP-freshwater: 8e-08,
      EP-marine: 1e-05, EP-terrestrial: 0.0001, POCP: 2e-05, ADPE: 6e-09, ADPF: 0.3, WDP: 0.0004,
      PERE: 0.05, PERM: 0, PENRE: 0.3, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 1e-05,
      HWD: 2e-08, NHWD: 0.0004, RWD: 2e-05, CRU: 0, MFR: 1, MER: 0, EEE: 0, EET: 0,
      GWP (CML): 1.6, ODP (CML): 4e-11, AP (CML): 3e-05, EP (CML): 5e-06,
      POCP (CML): 2e-06, ADPE (CML): 6e-09, ADPF (CML): 0.27,
      GWP (TRACI 2.1): 0.02, ODP (TRACI 2.1): 4e-11, AP (TRACI 2.1): 4e-05,
      EP (TRACI 2.1): 3e-06, SFP (TRACI 2.1): 0.0003, FFD (TRACI 2.1): 0.04}
