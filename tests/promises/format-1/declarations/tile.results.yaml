# Written by `epdgen calc --write`. Commit it, and do not edit it.
format: 1
pcr: example-tiles
results:
  GWP (CML): {unit: kg CO2 eq, A1: 0.1, A2: 0.1, A3: 6.8, A1-A3: 7, A4: 1}
  ODP (CML): {unit: kg CFC-11 eq, A1: 1e-10, A2: 1e-10, A3: 7e-09, A1-A3: 7.2e-09, A4: 1e-09}
  AP (CML): {unit: kg SO2 eq, A1: 0.0002, A2: 0.0002, A3: 0.004, A1-A3: 0.0044, A4: 0.002}
  EP (CML): {unit: kg PO4 eq, A1: 4e-05, A2: 5e-05, A3: 0.0006, A1-A3: 0.00069, A4: 0.0005}
  POCP (CML): {unit: kg C2H4 eq, A1: 2e-05, A2: 4e-05, A3: 0.0007, A1-A3: 0.00076, A4: 0.0004}
  ADPE (CML): {unit: kg Sb eq, A1: 1e-08, A2: 8e-09, A3: 7e-08, A1-A3: 8.8e-08, A4: 8e-08}
  ADPF (CML): {unit: MJ, A1: 1.44, A2: 1.3, A3: 100, A1-A3: 102.74, A4: 13}
  PERE (inventory): {unit: MJ, A1: 0.2, A2: 0.08, A3: 0.5, A1-A3: 0.78, A4: 0.8}
  PERM (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  PERT (inventory): {unit: MJ, A1: 0.2, A2: 0.08, A3: 0.5, A1-A3: 0.78, A4: 0.8}
  PENRE (inventory): {unit: MJ, A1: 1.6, A2: 1.4, A3: 115, A1-A3: 118, A4: 14}
  PENRM (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  PENRT (inventory): {unit: MJ, A1: 1.6, A2: 1.4, A3: 115, A1-A3: 118, A4: 14}
  SM (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  RSF (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  NRSF (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  FW (inventory): {unit: m3, A1: 0.0001, A2: 3e-05, A3: 0.0005, A1-A3: 0.00063, A4: 0.0003}
  HWD (inventory): {unit: kg, A1: 1e-07, A2: 1e-07, A3: 7e-06, A1-A3: 7.2e-06, A4: 1e-06}
  NHWD (inventory): {unit: kg, A1: 0.002, A2: 0.002, A3: 0.1, A1-A3: 0.104, A4: 0.02}
  RWD (inventory): {unit: kg, A1: 8e-06, A2: 7e-06, A3: 0.0006, A1-A3: 0.000615, A4: 7e-05}
  CRU (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  MFR (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  MER (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  EEE (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
  EET (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0, A4: 0}
