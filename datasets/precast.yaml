# A round estimate of our own, for the example family. It comes from no database and describes no
# real supply chain. The family's other datasets are those of construction.yaml.
format: 1
database: epdgen illustrative library
illustrative: true
method: EN 15804+A2
factors: EF 3.1
year: 2025
place: Europe

datasets:
  precast-reinforcement:
    name: Reinforcing steel, from ore
    per: 1 kg
    results: {
      GWP-fossil: 2, GWP-biogenic: 0, GWP-luluc: 0.0008, GWP-GHG: 2, ODP: 4.2e-09, AP: 0.0062,
      EP-freshwater: 8.4e-06, EP-marine: 0.0021, EP-terrestrial: 0.025, POCP: 0.0062, ADPE: 2.1e-07,
      ADPF: 21, WDP: 0.17, PM: 4.2e-08, IRP: 0.021, ETP-fw: 13, HTP-c: 4.2e-10, HTP-nc: 1.5e-08,
      SQP: 6.3, PERE: 1.1, PERM: 0, PENRE: 21, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.0042,
      HWD: 2.1e-06, NHWD: 0.03, RWD: 6.3e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
