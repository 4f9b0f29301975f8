# Written by `epdgen calc --write`. Commit it, and do not edit it.
format: 1
pcr: iepd-2024-05
edition: 2
unit: 1 piece
results:
  GWP-total (EN 15804+A2): {unit: kg CO2 eq, A1: 1.9098824, A2: 0.018235725, A3: 0.6503393, A4: 0.0428532, A5: 0.151979105, B1: 0.06338744, B2: 0.3805251, C1: 0.5814516, C2: 0.1453629, upstream: 1.9098824, core: 0.668575025, downstream: 1.36555934, total: 3.94401677}
  GWP-fossil (EN 15804+A2): {unit: kg CO2 eq, A1: 2.10145, A2: 0.018145, A3: 0.65006, A4: 0.04264, A5: 0.003175, B1: 0.01538, B2: 0.38027, C1: 0.5812, C2: 0.1453, upstream: 2.10145, core: 0.668205, downstream: 1.167965, total: 3.93762}
  GWP-biogenic (EN 15804+A2): {unit: kg CO2 eq, A1: -0.1928, A2: 0, A3: 0, A4: 0, A5: 0.1488, B1: 0.048, B2: 0, C1: 0, C2: 0, upstream: -0.1928, core: 0, downstream: 0.1968, total: 0.004}
  GWP-luluc (EN 15804+A2): {unit: kg CO2 eq, A1: 0.0012324, A2: 9.0725e-05, A3: 0.0002793, A4: 0.0002132, A5: 4.105e-06, B1: 7.44e-06, B2: 0.0002551, C1: 0.0002516, C2: 6.29e-05, upstream: 0.0012324, core: 0.000370025, downstream: 0.000794345, total: 0.00239677}
  ODP (EN 15804+A2): {unit: kg CFC-11 eq, A1: 9.763e-09, A2: 1.8145e-11, A3: 8.6546e-10, A4: 4.264e-11, A5: 3.335e-12, B1: 2.78e-12, B2: 1.13731e-09, C1: 5.32e-11, C2: 1.33e-11, upstream: 9.763e-09, core: 8.83605e-10, downstream: 1.252565e-09, total: 1.189917e-08}
  AP (EN 15804+A2): {unit: mol H+ eq, A1: 0.0063764, A2: 5.4435e-05, A3: 0.00085118, A4: 0.00012792, A5: 9.365e-06, B1: 5.34e-06, B2: 0.00092607, C1: 0.0001356, C2: 3.39e-05, upstream: 0.0063764, core: 0.000905615, downstream: 0.001238195, total: 0.00852021}
  EP-freshwater (EN 15804+A2): {unit: kg P eq, A1: 1.2324e-05, A2: 5.4435e-08, A3: 2.40672e-06, A4: 1.2792e-07, A5: 5.3035e-08, B1: 6.64e-09, B2: 1.69038e-06, C1: 7.48e-08, C2: 1.87e-08, upstream: 1.2324e-05, core: 2.461155e-06, downstream: 1.971475e-06, total: 1.675663e-05}
  EP-marine (EN 15804+A2): {unit: kg N eq, A1: 0.0016049, A2: 1.8145e-05, A3: 0.00025026, A4: 4.264e-05, A5: 3.095e-06, B1: 1.3e-06, B2: 0.00025181, C1: 2.92e-05, C2: 7.3e-06, upstream: 0.0016049, core: 0.000268405, downstream: 0.000335345, total: 0.00220865}
  EP-terrestrial (EN 15804+A2): {unit: mol N eq, A1: 0.017249, A2: 0.00018145, A3: 0.0033026, A4: 0.0004264, A5: 3.095e-05, B1: 1.3e-05, B2: 0.0029681, C1: 0.000292, C2: 7.3e-05, upstream: 0.017249, core: 0.00348405, downstream: 0.00380345, total: 0.0245365}
  POCP (EN 15804+A2): {unit: kg NMVOC eq, A1: 0.0063764, A2: 5.4435e-05, A3: 0.00060758, A4: 0.00012792, A5: 9.205e-06, B1: 2.94e-06, B2: 0.00086003, C1: 6.36e-05, C2: 1.59e-05, upstream: 0.0063764, core: 0.000662015, downstream: 0.001079595, total: 0.00811801}
  ADPE (EN 15804+A2): {unit: kg Sb eq, A1: 9.763e-07, A2: 1.4516e-09, A3: 1.606588e-07, A4: 3.4112e-09, A5: 1.617e-10, B1: 2.134e-10, B2: 1.283609e-07, C1: 7.36e-10, C2: 1.84e-10, upstream: 9.763e-07, core: 1.621104e-07, downstream: 1.330672e-07, total: 1.2714776e-06}
  ADPF (EN 15804+A2): {unit: MJ, A1: 43.8426, A2: 0.25403, A3: 8.19564, A4: 0.59696, A5: 0.04291, B1: 0.0168, B2: 8.7534, C1: 0.172, C2: 0.043, upstream: 43.8426, core: 8.44967, downstream: 9.62507, total: 61.91734}
  WDP (EN 15804+A2): {unit: m3 world eq, A1: 0.22872, A2: 0.00018145, A3: 0.0104906, A4: 0.0004264, A5: 3.335e-05, B1: 0.0012158, B2: 0.0228671, C1: 0.048052, C2: 0.012013, upstream: 0.22872, core: 0.01067205, downstream: 0.08460765, total: 0.3239997}
  PERE (inventory): {unit: MJ, A1: 5.459, A2: 0.014516, A3: 0.245748, A4: 0.034112, A5: 1.450272, B1: 0.08896, B2: 0.19892, C1: 0.0304, C2: 0.0076, upstream: 5.459, core: 0.260264, downstream: 1.810264, total: 7.529528}
  PERM (inventory): {unit: MJ, A1: 1.991, A2: 0, A3: 0, A4: 0, A5: -1.561, B1: -0.43, B2: 0, C1: 0, C2: 0, upstream: 1.991, core: 0, downstream: -1.991, total: 0}
  PERT (inventory): {unit: MJ, A1: 7.45, A2: 0.014516, A3: 0.245748, A4: 0.034112, A5: -0.110728, B1: -0.34104, B2: 0.19892, C1: 0.0304, C2: 0.0076, upstream: 7.45, core: 0.260264, downstream: -0.180736, total: 7.529528}
  PENRE (inventory): {unit: MJ, A1: 30.4326, A2: 0.25403, A3: 8.24064, A4: 0.59696, A5: 0.04291, B1: 0.2748, B2: 5.5474, C1: 11.822, C2: 3.163, upstream: 30.4326, core: 8.49467, downstream: 21.44707, total: 60.37434}
  PENRM (inventory): {unit: MJ, A1: 12.32, A2: 0, A3: 0, A4: 0, A5: 0, B1: -0.43, B2: 3.12, C1: -11.65, C2: -3.12, upstream: 12.32, core: 0, downstream: -12.08, total: 0.24}
  PENRT (inventory): {unit: MJ, A1: 42.7526, A2: 0.25403, A3: 8.24064, A4: 0.59696, A5: 0.04291, B1: -0.1552, B2: 8.6674, C1: 0.172, C2: 0.043, upstream: 42.7526, core: 8.49467, downstream: 9.36707, total: 60.61434}
  SM (inventory): {unit: kg, A1: 0.024, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, B2: 0.006, C1: 0, C2: 0, upstream: 0.024, core: 0, downstream: 0.006, total: 0.03}
  RSF (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, B2: 0, C1: 0, C2: 0, upstream: 0, core: 0, downstream: 0, total: 0}
  NRSF (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, B2: 0, C1: 0, C2: 0, upstream: 0, core: 0, downstream: 0, total: 0}
  FW (inventory): {unit: m3, A1: 0.006786, A2: 5.4435e-06, A3: 0.000488518, A4: 1.2792e-05, A5: 1.0695e-06, B1: 4.244e-05, B2: 0.00090101, C1: 0.00168172, C2: 0.00042043, upstream: 0.006786, core: 0.0004939615, downstream: 0.0030594615, total: 0.010339423}
  HWD (inventory): {unit: kg, A1: 1.9863e-06, A2: 1.8145e-08, A3: 6.4706e-07, A4: 4.264e-08, A5: 3.175e-09, B1: 1.298e-08, B2: 3.4157e-07, C1: 4.852e-07, C2: 1.213e-07, upstream: 1.9863e-06, core: 6.65205e-07, downstream: 1.006865e-06, total: 3.65837e-06}
  NHWD (inventory): {unit: kg, A1: 0.034549, A2: 0.0003629, A3: 0.0095012, A4: 0.0008528, A5: 6.35e-05, B1: 0.0003196, B2: 0.0070314, C1: 0.17204, C2: 0.04301, upstream: 0.034549, core: 0.0098641, downstream: 0.2233173, total: 0.2677304}
  RWD (inventory): {unit: kg, A1: 0.00015363, A2: 1.27015e-06, A3: 0.0004054282, A4: 2.9848e-06, A5: 3.6255e-07, B1: 6.38e-07, B2: 9.5596e-05, C1: 9.4e-07, C2: 2.35e-07, upstream: 0.00015363, core: 0.00040669835, downstream: 0.00010075635, total: 0.0006610847}
  CRU (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, B2: 0, C1: 0, C2: 0, upstream: 0, core: 0, downstream: 0, total: 0}
  MFR (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0.008, B1: 0.028, B2: 0.006, C1: 0, C2: 0, upstream: 0, core: 0, downstream: 0.042, total: 0.042}
  MER (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, B2: 0, C1: 0, C2: 0, upstream: 0, core: 0, downstream: 0, total: 0}
  EEE (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0.048, A4: 0, A5: 0.17, B1: 0.036, B2: 0.014, C1: 0.96, C2: 0.24, upstream: 0, core: 0.048, downstream: 1.42, total: 1.468}
  EET (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0.096, A4: 0, A5: 0.34, B1: 0.072, B2: 0.028, C1: 1.92, C2: 0.48, upstream: 0, core: 0.096, downstream: 2.84, total: 2.936}
