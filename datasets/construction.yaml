# Round estimates of our own, for the example under PCR 2019:14, which needs GWP-GHG and the six
# additional indicators. They come from no database and describe no real supply chain.
format: 1
database: epdgen illustrative library
illustrative: true
method: EN 15804+A2
factors: EF 3.1
year: 2025
place: Europe

datasets:
  paver-cement:
    name: Portland-limestone cement
    per: 1 kg
    results: {
      GWP-fossil: 0.72, GWP-biogenic: 0, GWP-luluc: 0.00029, GWP-GHG: 0.72, ODP: 6.4e-10,
      AP: 0.0014, EP-freshwater: 1.3e-06, EP-marine: 0.00044, EP-terrestrial: 0.0054, POCP: 0.0014,
      ADPE: 3.2e-08, ADPF: 3.2, WDP: 0.026, PM: 6.4e-09, IRP: 0.0032, ETP-fw: 1.9, HTP-c: 6.4e-11,
      HTP-nc: 2.2e-09, SQP: 0.96, PERE: 0.26, PERM: 0, PENRE: 3.2, PENRM: 0, SM: 0, RSF: 0, NRSF: 0,
      FW: 0.00064, HWD: 3.2e-07, NHWD: 0.001, RWD: 9.6e-06, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  paver-aggregate:
    name: Crushed aggregate
    per: 1 kg
    results: {
      GWP-fossil: 0.004, GWP-biogenic: 0, GWP-luluc: 1.6e-06, GWP-GHG: 0.004, ODP: 1.2e-11,
      AP: 1.6e-05, EP-freshwater: 2.4e-08, EP-marine: 5.4e-06, EP-terrestrial: 6.4e-05,
      POCP: 1.6e-05, ADPE: 6e-10, ADPF: 0.06, WDP: 0.0019, PM: 4.8e-10, IRP: 6e-05, ETP-fw: 0.036,
      HTP-c: 1.2e-12, HTP-nc: 4.2e-11, SQP: 0.018, PERE: 0.006, PERM: 0, PENRE: 0.06, PENRM: 0,
      SM: 0, RSF: 0, NRSF: 0, FW: 4.8e-05, HWD: 6e-09, NHWD: 1e-05, RWD: 1.8e-07, CRU: 0, MFR: 0,
      MER: 0, EEE: 0, EET: 0}
  paver-pigment:
    name: Iron oxide pigment
    per: 1 kg
    results: {
      GWP-fossil: 1.5, GWP-biogenic: 0, GWP-luluc: 0.0006, GWP-GHG: 1.5, ODP: 4.4e-09, AP: 0.0059,
      EP-freshwater: 8.8e-06, EP-marine: 0.002, EP-terrestrial: 0.024, POCP: 0.0059, ADPE: 2.2e-07,
      ADPF: 22, WDP: 0.26, PM: 4.4e-08, IRP: 0.022, ETP-fw: 13, HTP-c: 4.4e-10, HTP-nc: 1.5e-08,
      SQP: 6.6, PERE: 1.1, PERM: 0, PENRE: 22, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.0066,
      HWD: 2.2e-06, NHWD: 0.02, RWD: 6.6e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  paver-water:
    name: Tap water
    per: 1 kg
    results: {
      GWP-fossil: 0.0003, GWP-biogenic: 0, GWP-luluc: 1.2e-07, GWP-GHG: 0.0003, ODP: 1e-12,
      AP: 1.3e-06, EP-freshwater: 2e-09, EP-marine: 4.4e-07, EP-terrestrial: 5.2e-06, POCP: 1.3e-06,
      ADPE: 5e-11, ADPF: 0.005, WDP: 0.04, PM: 1e-11, IRP: 5e-06, ETP-fw: 0.003, HTP-c: 1e-13,
      HTP-nc: 3.5e-12, SQP: 0.0015, PERE: 0.0005, PERM: 0, PENRE: 0.005, PENRM: 0, SM: 0, RSF: 0,
      NRSF: 0, FW: 0.001, HWD: 5e-10, NHWD: 1e-06, RWD: 1.5e-08, CRU: 0, MFR: 0, MER: 0, EEE: 0,
      EET: 0}
  paver-strapping:
    name: Steel strapping
    per: 1 kg
    results: {
      GWP-fossil: 2.2, GWP-biogenic: 0, GWP-luluc: 0.00088, GWP-GHG: 2.2, ODP: 4.6e-09, AP: 0.0068,
      EP-freshwater: 9.2e-06, EP-marine: 0.0023, EP-terrestrial: 0.027, POCP: 0.0068, ADPE: 2.3e-07,
      ADPF: 23, WDP: 0.18, PM: 4.6e-08, IRP: 0.023, ETP-fw: 14, HTP-c: 4.6e-10, HTP-nc: 1.6e-08,
      SQP: 6.9, PERE: 1.2, PERM: 0, PENRE: 23, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 0.0046,
      HWD: 2.3e-06, NHWD: 0.03, RWD: 6.9e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  paver-electricity-se:
    name: Electricity, Swedish residual mix
    electricity: {kind: residual, market: SE}
    place: SE
    per: 1 kWh
    results: {
      GWP-fossil: 0.07, GWP-biogenic: 0, GWP-luluc: 2.8e-05, GWP-GHG: 0.07, ODP: 1.4e-09,
      AP: 0.0015, EP-freshwater: 2.8e-06, EP-marine: 0.00051, EP-terrestrial: 0.0059, POCP: 0.0015,
      ADPE: 7e-08, ADPF: 7, WDP: 0.028, PM: 1.4e-08, IRP: 0.007, ETP-fw: 4.2, HTP-c: 1.4e-10,
      HTP-nc: 4.9e-09, SQP: 2.1, PERE: 1.4, PERM: 0, PENRE: 7, PENRM: 0, SM: 0, RSF: 0, NRSF: 0,
      FW: 0.0007, HWD: 7e-07, NHWD: 0.001, RWD: 2.1e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  paver-electricity-dk:
    name: Electricity, Danish residual mix
    electricity: {kind: residual, market: DK}
    place: DK
    per: 1 kWh
    results: {
      GWP-fossil: 0.5, GWP-biogenic: 0, GWP-luluc: 0.0002, GWP-GHG: 0.5, ODP: 1.7e-09, AP: 0.0022,
      EP-freshwater: 3.4e-06, EP-marine: 0.00074, EP-terrestrial: 0.0088, POCP: 0.0022,
      ADPE: 8.5e-08, ADPF: 8.5, WDP: 0.034, PM: 1.7e-08, IRP: 0.0085, ETP-fw: 5.1, HTP-c: 1.7e-10,
      HTP-nc: 5.9e-09, SQP: 2.5, PERE: 0.85, PERM: 0, PENRE: 8.5, PENRM: 0, SM: 0, RSF: 0, NRSF: 0,
      FW: 0.00085, HWD: 8.5e-07, NHWD: 0.001, RWD: 2.5e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  paver-electricity-eu:
    name: Electricity, European consumption mix
    electricity: {kind: consumption, market: Europe}
    per: 1 kWh
    results: {
      GWP-fossil: 0.3, GWP-biogenic: 0, GWP-luluc: 0.00012, GWP-GHG: 0.3, ODP: 1.3e-09, AP: 0.0016,
      EP-freshwater: 2.6e-06, EP-marine: 0.00054, EP-terrestrial: 0.0064, POCP: 0.0016,
      ADPE: 6.5e-08, ADPF: 6.5, WDP: 0.026, PM: 1.3e-08, IRP: 0.0065, ETP-fw: 3.9, HTP-c: 1.3e-10,
      HTP-nc: 4.5e-09, SQP: 1.9, PERE: 1.9, PERM: 0, PENRE: 6.5, PENRM: 0, SM: 0, RSF: 0, NRSF: 0,
      FW: 0.00065, HWD: 6.5e-07, NHWD: 0.001, RWD: 1.9e-05, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
  paver-diesel:
    name: Diesel, burnt in a machine
    per: 1 MJ
    results: {
      GWP-fossil: 0.09, GWP-biogenic: 0, GWP-luluc: 3.6e-05, GWP-GHG: 0.09, ODP: 2.4e-10,
      AP: 0.00033, EP-freshwater: 4.8e-07, EP-marine: 0.00011, EP-terrestrial: 0.0013,
      POCP: 0.00033, ADPE: 1.2e-08, ADPF: 1.2, WDP: 0.00096, PM: 1.2e-08, IRP: 0.0012, ETP-fw: 0.72,
      HTP-c: 2.4e-11, HTP-nc: 8.4e-10, SQP: 0.36, PERE: 0.012, PERM: 0, PENRE: 1.2, PENRM: 0, SM: 0,
      RSF: 0, NRSF: 0, FW: 2.4e-05, HWD: 1.2e-07, NHWD: 0.0001, RWD: 3.6e-06, CRU: 0, MFR: 0,
      MER: 0, EEE: 0, EET: 0}
  paver-lorry:
    name: Lorry, 16-32 t, EURO 5, 50% load
    per: 1 t*km
    results: {
      GWP-fossil: 0.16, GWP-biogenic: 0, GWP-luluc: 6.4e-05, GWP-GHG: 0.16, ODP: 4.6e-10,
      AP: 0.00062, EP-freshwater: 9.2e-07, EP-marine: 0.00021, EP-terrestrial: 0.0025,
      POCP: 0.00062, ADPE: 2.3e-08, ADPF: 2.3, WDP: 0.0028, PM: 4.6e-09, IRP: 0.0023, ETP-fw: 1.4,
      HTP-c: 4.6e-11, HTP-nc: 1.6e-09, SQP: 0.69, PERE: 0.046, PERM: 0, PENRE: 2.3, PENRM: 0, SM: 0,
      RSF: 0, NRSF: 0, FW: 6.9e-05, HWD: 2.3e-07, NHWD: 0.0002, RWD: 6.9e-06, CRU: 0, MFR: 0,
      MER: 0, EEE: 0, EET: 0}
  paver-recycling:
    name: Hand-over for recycling, without sorting or crushing
    per: 1 kg
    results: {
      GWP-fossil: 0.0001, GWP-biogenic: 0, GWP-luluc: 4e-08, GWP-GHG: 0.0001, ODP: 3e-13, AP: 4e-07,
      EP-freshwater: 6e-10, EP-marine: 1.3e-07, EP-terrestrial: 1.6e-06, POCP: 4e-07, ADPE: 1.5e-11,
      ADPF: 0.0015, WDP: 6e-06, PM: 3e-12, IRP: 1.5e-06, ETP-fw: 0.0009, HTP-c: 3e-14,
      HTP-nc: 1e-12, SQP: 0.00045, PERE: 4.5e-05, PERM: 0, PENRE: 0.0015, PENRM: 0, SM: 0, RSF: 0,
      NRSF: 0, FW: 1.5e-07, HWD: 1.5e-10, NHWD: 0, RWD: 4.5e-09, CRU: 0, MFR: 1, MER: 0, EEE: 0,
      EET: 0}
  paver-landfill:
    name: Landfill of inert waste, without compacting
    per: 1 kg
    results: {
      GWP-fossil: 0.005, GWP-biogenic: 0, GWP-luluc: 2e-06, GWP-GHG: 0.005, ODP: 2.4e-11,
      AP: 2.9e-05, EP-freshwater: 4.8e-08, EP-marine: 9.9e-06, EP-terrestrial: 0.00012,
      POCP: 2.9e-05, ADPE: 1.2e-09, ADPF: 0.12, WDP: 0.00048, PM: 2.4e-10, IRP: 0.00012,
      ETP-fw: 0.072, HTP-c: 2.4e-12, HTP-nc: 8.4e-11, SQP: 0.036, PERE: 0.0036, PERM: 0,
      PENRE: 0.12, PENRM: 0, SM: 0, RSF: 0, NRSF: 0, FW: 1.2e-05, HWD: 1.2e-08, NHWD: 1,
      RWD: 3.6e-07, CRU: 0, MFR: 0, MER: 0, EEE: 0, EET: 0}
