# Written by `epdgen calc --write`. Commit it, and do not edit it.
format: 1
pcr: astm-sfrm
edition: 2
unit: 1000 kg
results:
  GWP (TRACI 2.1): {unit: kg CO2 eq, A1: 292.1, A2: 27.378, A3: 43.82407, A1-A3: 363.30207}
  ODP (TRACI 2.1): {unit: kg CFC-11 eq, A1: 5.695e-06, A2: 3.177e-09, A3: 1.3188823e-07, A1-A3: 5.83006523e-06}
  AP (TRACI 2.1): {unit: kg SO2 eq, A1: 1.268, A2: 0.19512, A3: 0.1062092, A1-A3: 1.5693292}
  EP (TRACI 2.1): {unit: kg N eq, A1: 0.0808, A2: 0.012204, A3: 0.01912969, A1-A3: 0.11213369}
  SFP (TRACI 2.1): {unit: kg O3 eq, A1: 24.37, A2: 5.8536, A3: 2.161876, A1-A3: 32.385476}
  GWP (CML): {unit: kg CO2 eq, A1: 292.1, A2: 27.378, A3: 43.82407, A1-A3: 363.30207}
  ODP (CML): {unit: kg CFC-11 eq, A1: 4.556e-06, A2: 2.5416e-09, A3: 1.05510584e-07, A1-A3: 4.66405218e-06}
  AP (CML): {unit: kg SO2 eq, A1: 1.1412, A2: 0.175608, A3: 0.09558828, A1-A3: 1.41239628}
  EP (CML): {unit: kg PO4 eq, A1: 0.12825, A2: 0.036594, A3: 0.01663584, A1-A3: 0.18147984}
  POCP (CML): {unit: kg C2H4 eq, A1: 0.0509, A2: 0.014652, A3: 0.01076492, A1-A3: 0.07631692}
  PE-fossil (ASTM SFRM): {unit: MJ (HHV), A1: 4054, A2: 396, A3: 656.5699, A1-A3: 5106.5699}
  PE-nuclear (ASTM SFRM): {unit: MJ (HHV), A1: 236, A2: 3.177, A3: 97.35323, A1-A3: 336.53023}
  PE-renewable (ASTM SFRM): {unit: MJ (HHV), A1: 80.75, A2: 0.9774, A3: 18.532469, A1-A3: 100.259869}
  PE-biomass (ASTM SFRM): {unit: MJ (HHV), A1: 21.3, A2: 0, A3: 748, A1-A3: 769.3}
  NRMR (ASTM SFRM): {unit: kg, A1: 1192.045, A2: 0.04878, A3: 1.2658823, A1-A3: 1193.35966}
  RMR (ASTM SFRM): {unit: kg, A1: 0.5, A2: 0, A3: 38.6, A1-A3: 39.1}
  NFW (ASTM SFRM): {unit: L, A1: 912, A2: 6.111, A3: 381.97646, A1-A3: 1300.08746}
  NHWG (ASTM SFRM): {unit: kg, A1: 63.3, A2: 0.03177, A3: 4.9308823, A1-A3: 68.2626523}
  HWG (ASTM SFRM): {unit: kg, A1: 0.020445, A2: 3.177e-05, A3: 0.0013161823, A1-A3: 0.0217929523}
