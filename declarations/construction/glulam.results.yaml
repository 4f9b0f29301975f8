# Written by `epdgen calc --write`. Commit it, and do not edit it.
format: 1
pcr: iepd-2019-14
edition: 2
unit: 1 m3
results:
  GWP-total (EN 15804+A2): {unit: kg CO2 eq, A1-A3: -637.962, A4: 12.0048, A5: 2.90116, C1: 0.170068, C2/energy: 9.80392, C2/reuse: 6.0024, C3/energy: 747.0056, C3/reuse: 733.60024, C4: 0, D/energy: -290.116, D/reuse: -76.0304}
  GWP-fossil (EN 15804+A2): {unit: kg CO2 eq, A1-A3: 95, A4: 12, A5: 2.9, C1: 0.17, C2/energy: 9.8, C2/reuse: 6, C3/energy: 14, C3/reuse: 0.6, C4: 0, D/energy: -290, D/reuse: -76}
  GWP-biogenic (EN 15804+A2): {unit: kg CO2 eq, A1-A3: -733, A4: 0, A5: 0, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 733, C3/reuse: 733, C4: 0, D/energy: 0, D/reuse: 0}
  GWP-luluc (EN 15804+A2): {unit: kg CO2 eq, A1-A3: 0.038, A4: 0.0048, A5: 0.00116, C1: 6.8e-05, C2/energy: 0.00392, C2/reuse: 0.0024, C3/energy: 0.0056, C3/reuse: 0.00024, C4: 0, D/energy: -0.116, D/reuse: -0.0304}
  ODP (EN 15804+A2): {unit: kg CFC-11 eq, A1-A3: 3e-07, A4: 3.5e-08, A5: 6e-10, C1: 4.4e-10, C2/energy: 2.8e-08, C2/reuse: 1.72e-08, C3/energy: 8e-09, C3/reuse: 2e-09, C4: 0, D/energy: -9.8e-07, D/reuse: -2.4e-07}
  AP (EN 15804+A2): {unit: mol H+ eq, A1-A3: 0.395, A4: 0.047, A5: 0.0035, C1: 0.00061, C2/energy: 0.0378, C2/reuse: 0.0232, C3/energy: 0.022, C3/reuse: 0.0026, C4: 0, D/energy: -1.27, D/reuse: -0.316}
  EP-freshwater (EN 15804+A2): {unit: kg P eq, A1-A3: 0.0006, A4: 7e-05, A5: 1.2e-06, C1: 8.8e-07, C2/energy: 5.6e-05, C2/reuse: 3.44e-05, C3/energy: 1.6e-05, C3/reuse: 4e-06, C4: 0, D/energy: -0.00196, D/reuse: -0.00048}
  EP-marine (EN 15804+A2): {unit: kg N eq, A1-A3: 0.134, A4: 0.0158, A5: 0.00108, C1: 0.000205, C2/energy: 0.0127, C2/reuse: 0.00782, C3/energy: 0.007, C3/reuse: 0.00088, C4: 0, D/energy: -0.43, D/reuse: -0.107}
  EP-terrestrial (EN 15804+A2): {unit: mol N eq, A1-A3: 1.58, A4: 0.188, A5: 0.014, C1: 0.00244, C2/energy: 0.151, C2/reuse: 0.0928, C3/energy: 0.088, C3/reuse: 0.0104, C4: 0, D/energy: -5.08, D/reuse: -1.26}
  POCP (EN 15804+A2): {unit: kg NMVOC eq, A1-A3: 0.395, A4: 0.047, A5: 0.0035, C1: 0.00061, C2/energy: 0.0378, C2/reuse: 0.0232, C3/energy: 0.022, C3/reuse: 0.0026, C4: 0, D/energy: -1.27, D/reuse: -0.316}
  ADPE (EN 15804+A2): {unit: kg Sb eq, A1-A3: 1.5e-05, A4: 1.75e-06, A5: 3e-08, C1: 2.2e-08, C2/energy: 1.4e-06, C2/reuse: 8.6e-07, C3/energy: 4e-07, C3/reuse: 1e-07, C4: 0, D/energy: -4.9e-05, D/reuse: -1.2e-05}
  ADPF (EN 15804+A2): {unit: MJ, A1-A3: 1660, A4: 175, A5: 3, C1: 2.2, C2/energy: 140, C2/reuse: 86, C3/energy: 40, C3/reuse: 10, C4: 0, D/energy: -4900, D/reuse: -1200}
  WDP (EN 15804+A2): {unit: m3 world eq, A1-A3: 9, A4: 0.21, A5: 0.012, C1: 0.00176, C2/energy: 0.168, C2/reuse: 0.103, C3/energy: 0.16, C3/reuse: 0.04, C4: 0, D/energy: -7.84, D/reuse: -7.2}
  PERE (inventory): {unit: MJ, A1-A3: 2700, A4: 3.5, A5: 0.15, C1: 0.022, C2/energy: 2.8, C2/reuse: 1.72, C3/energy: 4, C3/reuse: 1, C4: 0, D/energy: -735, D/reuse: -2160}
  PERM (inventory): {unit: MJ, A1-A3: 7600, A4: 0, A5: 0, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: -7600, C3/reuse: -7600, C4: 0, D/energy: 0, D/reuse: 0}
  PERT (inventory): {unit: MJ, A1-A3: 10300, A4: 3.5, A5: 0.15, C1: 0.022, C2/energy: 2.8, C2/reuse: 1.72, C3/energy: -7596, C3/reuse: -7599, C4: 0, D/energy: -735, D/reuse: -2160}
  PENRE (inventory): {unit: MJ, A1-A3: 1500, A4: 175, A5: 33, C1: 2.2, C2/energy: 140, C2/reuse: 86, C3/energy: 40, C3/reuse: 10, C4: 0, D/energy: -4900, D/reuse: -1200}
  PENRM (inventory): {unit: MJ, A1-A3: 160, A4: 0, A5: -30, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: -130, C3/reuse: -130, C4: 0, D/energy: 0, D/reuse: 0}
  PENRT (inventory): {unit: MJ, A1-A3: 1660, A4: 175, A5: 3, C1: 2.2, C2/energy: 140, C2/reuse: 86, C3/energy: -90, C3/reuse: -120, C4: 0, D/energy: -4900, D/reuse: -1200}
  SM (inventory): {unit: kg, A1-A3: 0, A4: 0, A5: 0, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 0, C3/reuse: 0, C4: 0, D/energy: 0, D/reuse: 0}
  RSF (inventory): {unit: MJ, A1-A3: 0, A4: 0, A5: 0, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 0, C3/reuse: 0, C4: 0, D/energy: 0, D/reuse: 0}
  NRSF (inventory): {unit: MJ, A1-A3: 0, A4: 0, A5: 0, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 0, C3/reuse: 0, C4: 0, D/energy: 0, D/reuse: 0}
  FW (inventory): {unit: m3, A1-A3: 0.225, A4: 0.00525, A5: 0.0003, C1: 4.4e-05, C2/energy: 0.0042, C2/reuse: 0.00258, C3/energy: 0.004, C3/reuse: 0.001, C4: 0, D/energy: -0.196, D/reuse: -0.18}
  HWD (inventory): {unit: kg, A1-A3: 0.00015, A4: 1.75e-05, A5: 3e-07, C1: 2.2e-07, C2/energy: 1.4e-05, C2/reuse: 8.6e-06, C3/energy: 4e-06, C3/reuse: 1e-06, C4: 0, D/energy: -0.00049, D/reuse: -0.00012}
  NHWD (inventory): {unit: kg, A1-A3: 9, A4: 0.02, A5: 0.03, C1: 0.0002, C2/energy: 0.01, C2/reuse: 0.008, C3/energy: 0.01, C3/reuse: 0.001, C4: 0, D/energy: -0.9, D/reuse: -7}
  RWD (inventory): {unit: kg, A1-A3: 0.0045, A4: 0.000525, A5: 9e-06, C1: 6.6e-06, C2/energy: 0.00042, C2/reuse: 0.000258, C3/energy: 0.00012, C3/reuse: 3e-05, C4: 0, D/energy: -0.0147, D/reuse: -0.0036}
  CRU (inventory): {unit: kg, A1-A3: 0, A4: 0, A5: 0, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 0, C3/reuse: 470, C4: 0, D/energy: 0, D/reuse: 0}
  MFR (inventory): {unit: kg, A1-A3: 0.4, A4: 0, A5: 0, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 0, C3/reuse: 0, C4: 0, D/energy: 0, D/reuse: 0}
  MER (inventory): {unit: kg, A1-A3: 0, A4: 0, A5: 0, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 470, C3/reuse: 0, C4: 0, D/energy: 0, D/reuse: 0}
  EEE (inventory): {unit: MJ, A1-A3: 0, A4: 0, A5: 3.5, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 0, C3/reuse: 0, C4: 0, D/energy: 0, D/reuse: 0}
  EET (inventory): {unit: MJ, A1-A3: 0, A4: 0, A5: 14, C1: 0, C2/energy: 0, C2/reuse: 0, C3/energy: 0, C3/reuse: 0, C4: 0, D/energy: 0, D/reuse: 0}
  PM (EN 15804+A2): {unit: disease incidence, A1-A3: 3e-06, A4: 3.5e-07, A5: 6e-09, C1: 4.4e-09, C2/energy: 2.8e-07, C2/reuse: 1.72e-07, C3/energy: 8e-08, C3/reuse: 2e-08, C4: 0, D/energy: -9.8e-06, D/reuse: -2.4e-06}
  IRP (EN 15804+A2): {unit: kBq U235 eq, A1-A3: 1.5, A4: 0.175, A5: 0.003, C1: 0.0022, C2/energy: 0.14, C2/reuse: 0.086, C3/energy: 0.04, C3/reuse: 0.01, C4: 0, D/energy: -4.9, D/reuse: -1.2}
  ETP-fw (EN 15804+A2): {unit: CTUe, A1-A3: 900, A4: 105, A5: 1.8, C1: 1.32, C2/energy: 84, C2/reuse: 51.6, C3/energy: 24, C3/reuse: 6, C4: 0, D/energy: -2940, D/reuse: -720}
  HTP-c (EN 15804+A2): {unit: CTUh, A1-A3: 3e-08, A4: 3.5e-09, A5: 6e-11, C1: 4.4e-11, C2/energy: 2.8e-09, C2/reuse: 1.72e-09, C3/energy: 8e-10, C3/reuse: 2e-10, C4: 0, D/energy: -9.8e-08, D/reuse: -2.4e-08}
  HTP-nc (EN 15804+A2): {unit: CTUh, A1-A3: 1.05e-06, A4: 1.22e-07, A5: 2.1e-09, C1: 1.54e-09, C2/energy: 9.8e-08, C2/reuse: 6.02e-08, C3/energy: 2.8e-08, C3/reuse: 7e-09, C4: 0, D/energy: -3.43e-06, D/reuse: -8.4e-07}
  SQP (EN 15804+A2): {unit: dimensionless, A1-A3: 450, A4: 52.5, A5: 0.9, C1: 0.66, C2/energy: 42, C2/reuse: 25.8, C3/energy: 12, C3/reuse: 3, C4: 0, D/energy: -1470, D/reuse: -360}
  GWP-GHG (EN 15804+A2): {unit: kg CO2 eq, A1-A3: 95, A4: 12, A5: 2.9, C1: 0.17, C2/energy: 9.8, C2/reuse: 6, C3/energy: 14, C3/reuse: 0.6, C4: 0, D/energy: -290, D/reuse: -76}
