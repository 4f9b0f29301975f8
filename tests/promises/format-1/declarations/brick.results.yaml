# Written by `epdgen calc --write`. Commit it, and do not edit it.
format: 1
pcr: en15804-a1
results:
  GWP (CML): {unit: kg CO2 eq, A1: 4, A2: 2, A3: 139.2, A1-A3: 145.2}
  ODP (CML): {unit: kg CFC-11 eq, A1: 1e-09, A2: 2e-11, A3: 5.8e-10, A1-A3: 1.6e-09}
  AP (CML): {unit: kg SO2 eq, A1: 0.02, A2: 0.006, A3: 0.116, A1-A3: 0.142}
  EP (CML): {unit: kg PO4 eq, A1: 0.004, A2: 0.0012, A3: 0.0174, A1-A3: 0.0226}
  POCP (CML): {unit: kg C2H4 eq, A1: 0.002, A2: 0.0004, A3: 0.0174, A1-A3: 0.0198}
  ADPE (CML): {unit: kg Sb eq, A1: 2e-07, A2: 2e-07, A3: 5.8e-06, A1-A3: 6.2e-06}
  ADPF (CML): {unit: MJ, A1: 55, A2: 26, A3: 2320, A1-A3: 2401}
  PERE (inventory): {unit: MJ, A1: 3, A2: 1.6, A3: 11.6, A1-A3: 16.2}
  PERM (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  PERT (inventory): {unit: MJ, A1: 3, A2: 1.6, A3: 11.6, A1-A3: 16.2}
  PENRE (inventory): {unit: MJ, A1: 60, A2: 28, A3: 2378, A1-A3: 2466}
  PENRM (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  PENRT (inventory): {unit: MJ, A1: 60, A2: 28, A3: 2378, A1-A3: 2466}
  SM (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  RSF (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  NRSF (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  FW (inventory): {unit: m3, A1: 0.02, A2: 0.002, A3: 0.0058, A1-A3: 0.0278}
  HWD (inventory): {unit: kg, A1: 1e-06, A2: 2e-07, A3: 5.8e-07, A1-A3: 1.78e-06}
  NHWD (inventory): {unit: kg, A1: 0.1, A2: 0.004, A3: 0.58, A1-A3: 0.684}
  RWD (inventory): {unit: kg, A1: 0.0001, A2: 4e-05, A3: 0.0058, A1-A3: 0.00594}
  CRU (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  MFR (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  MER (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  EEE (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0}
  EET (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A1-A3: 0}
