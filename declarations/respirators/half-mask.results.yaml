# Written by `epdgen calc --write`. Commit it, and do not edit it.
format: 1
pcr: iepd-2024-05
edition: 2
unit: 1 piece
results:
  GWP-total (EN 15804+A2): {unit: kg CO2 eq, A1: 1.7402694, A2: 0.0246426, A3: 0.531028, A4: 0.0508932, A5: 0.151979105, B1: 0.06338744, C1: 0.7268145, upstream: 1.7402694, core: 0.5556706, downstream: 0.993074245, total: 3.28901425}
  GWP-fossil (EN 15804+A2): {unit: kg CO2 eq, A1: 1.93195, A2: 0.02452, A3: 0.5308, A4: 0.05064, A5: 0.003175, B1: 0.01538, C1: 0.7265, upstream: 1.93195, core: 0.55532, downstream: 0.795695, total: 3.282965}
  GWP-biogenic (EN 15804+A2): {unit: kg CO2 eq, A1: -0.1928, A2: 0, A3: 0, A4: 0, A5: 0.1488, B1: 0.048, C1: 0, upstream: -0.1928, core: 0, downstream: 0.1968, total: 0.004}
  GWP-luluc (EN 15804+A2): {unit: kg CO2 eq, A1: 0.0011194, A2: 0.0001226, A3: 0.000228, A4: 0.0002532, A5: 4.105e-06, B1: 7.44e-06, C1: 0.0003145, upstream: 0.0011194, core: 0.0003506, downstream: 0.000579245, total: 0.002049245}
  ODP (EN 15804+A2): {unit: kg CFC-11 eq, A1: 8.699e-09, A2: 2.452e-11, A3: 7.42e-10, A4: 5.064e-11, A5: 3.335e-12, B1: 2.78e-12, C1: 6.65e-11, upstream: 8.699e-09, core: 7.6652e-10, downstream: 1.23255e-10, total: 9.588775e-09}
  AP (EN 15804+A2): {unit: mol H+ eq, A1: 0.0059564, A2: 7.356e-05, A3: 0.00073, A4: 0.00015192, A5: 9.365e-06, B1: 5.34e-06, C1: 0.0001695, upstream: 0.0059564, core: 0.00080356, downstream: 0.000336125, total: 0.007096085}
  EP-freshwater (EN 15804+A2): {unit: kg P eq, A1: 1.1264e-05, A2: 7.356e-08, A3: 2.1042e-06, A4: 1.5192e-07, A5: 5.3035e-08, B1: 6.64e-09, C1: 9.35e-08, upstream: 1.1264e-05, core: 2.17776e-06, downstream: 3.05095e-07, total: 1.3746855e-05}
  EP-marine (EN 15804+A2): {unit: kg N eq, A1: 0.0014399, A2: 2.452e-05, A3: 0.000216, A4: 5.064e-05, A5: 3.095e-06, B1: 1.3e-06, C1: 3.65e-05, upstream: 0.0014399, core: 0.00024052, downstream: 9.1535e-05, total: 0.001771955}
  EP-terrestrial (EN 15804+A2): {unit: mol N eq, A1: 0.016659, A2: 0.0002452, A3: 0.00286, A4: 0.0005064, A5: 3.095e-05, B1: 1.3e-05, C1: 0.000365, upstream: 0.016659, core: 0.0031052, downstream: 0.00091535, total: 0.02067955}
  POCP (EN 15804+A2): {unit: kg NMVOC eq, A1: 0.0059464, A2: 7.356e-05, A3: 0.00052, A4: 0.00015192, A5: 9.205e-06, B1: 2.94e-06, C1: 7.95e-05, upstream: 0.0059464, core: 0.00059356, downstream: 0.000243565, total: 0.006783525}
  ADPE (EN 15804+A2): {unit: kg Sb eq, A1: 8.893e-07, A2: 1.9616e-09, A3: 1.4042e-07, A4: 4.0512e-09, A5: 1.617e-10, B1: 2.134e-10, C1: 9.2e-10, upstream: 8.893e-07, core: 1.423816e-07, downstream: 5.3463e-09, total: 1.0370279e-06}
  ADPF (EN 15804+A2): {unit: MJ, A1: 45.0476, A2: 0.34328, A3: 6.96, A4: 0.70896, A5: 0.04291, B1: 0.0168, C1: 0.215, upstream: 45.0476, core: 7.30328, downstream: 0.98367, total: 53.33455}
  WDP (EN 15804+A2): {unit: m3 world eq, A1: 0.20642, A2: 0.0002452, A3: 0.00706, A4: 0.0005064, A5: 3.335e-05, B1: 0.0012158, C1: 0.060065, upstream: 0.20642, core: 0.0073052, downstream: 0.06182055, total: 0.27554575}
  PERE (inventory): {unit: MJ, A1: 4.804, A2: 0.019616, A3: 0.213, A4: 0.040512, A5: 1.450272, B1: 0.08896, C1: 0.038, upstream: 4.804, core: 0.232616, downstream: 1.617744, total: 6.65436}
  PERM (inventory): {unit: MJ, A1: 1.991, A2: 0, A3: 0, A4: 0, A5: -1.561, B1: -0.43, C1: 0, upstream: 1.991, core: 0, downstream: -1.991, total: 0}
  PERT (inventory): {unit: MJ, A1: 6.795, A2: 0.019616, A3: 0.213, A4: 0.040512, A5: -0.110728, B1: -0.34104, C1: 0.038, upstream: 6.795, core: 0.232616, downstream: -0.373256, total: 6.65436}
  PENRE (inventory): {unit: MJ, A1: 27.5326, A2: 0.34328, A3: 6.99, A4: 0.70896, A5: 0.04291, B1: 0.2748, C1: 16.375, upstream: 27.5326, core: 7.33328, downstream: 17.40167, total: 52.26755}
  PENRM (inventory): {unit: MJ, A1: 16.59, A2: 0, A3: 0, A4: 0, A5: 0, B1: -0.43, C1: -16.16, upstream: 16.59, core: 0, downstream: -16.59, total: 0}
  PENRT (inventory): {unit: MJ, A1: 44.1226, A2: 0.34328, A3: 6.99, A4: 0.70896, A5: 0.04291, B1: -0.1552, C1: 0.215, upstream: 44.1226, core: 7.33328, downstream: 0.81167, total: 52.26755}
  SM (inventory): {unit: kg, A1: 0.034, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, C1: 0, upstream: 0.034, core: 0, downstream: 0, total: 0.034}
  RSF (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, C1: 0, upstream: 0, core: 0, downstream: 0, total: 0}
  NRSF (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, C1: 0, upstream: 0, core: 0, downstream: 0, total: 0}
  FW (inventory): {unit: m3, A1: 0.006541, A2: 7.356e-06, A3: 0.000353, A4: 1.5192e-05, A5: 1.0695e-06, B1: 4.244e-05, C1: 0.00210215, upstream: 0.006541, core: 0.000360356, downstream: 0.0021608515, total: 0.0090622075}
  HWD (inventory): {unit: kg, A1: 1.7903e-06, A2: 2.452e-08, A3: 5.32e-07, A4: 5.064e-08, A5: 3.175e-09, B1: 1.298e-08, C1: 6.065e-07, upstream: 1.7903e-06, core: 5.5652e-07, downstream: 6.73295e-07, total: 3.020115e-06}
  NHWD (inventory): {unit: kg, A1: 0.033149, A2: 0.0004904, A3: 0.0076, A4: 0.0010128, A5: 6.35e-05, B1: 0.0003196, C1: 0.21505, upstream: 0.033149, core: 0.0080904, downstream: 0.2164459, total: 0.2576853}
  RWD (inventory): {unit: kg, A1: 0.00013713, A2: 1.7164e-06, A3: 0.0003536, A4: 3.5448e-06, A5: 3.6255e-07, B1: 6.38e-07, C1: 1.175e-06, upstream: 0.00013713, core: 0.0003553164, downstream: 5.72035e-06, total: 0.00049816675}
  CRU (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, C1: 0, upstream: 0, core: 0, downstream: 0, total: 0}
  MFR (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0.008, B1: 0.028, C1: 0, upstream: 0, core: 0, downstream: 0.036, total: 0.036}
  MER (inventory): {unit: kg, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0, B1: 0, C1: 0, upstream: 0, core: 0, downstream: 0, total: 0}
  EEE (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0.17, B1: 0.036, C1: 1.2, upstream: 0, core: 0, downstream: 1.406, total: 1.406}
  EET (inventory): {unit: MJ, A1: 0, A2: 0, A3: 0, A4: 0, A5: 0.34, B1: 0.072, C1: 2.4, upstream: 0, core: 0, downstream: 2.812, total: 2.812}
