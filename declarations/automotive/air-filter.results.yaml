# Written by `epdgen calc --write`. Commit it, and do not edit it.
format: 1
pcr: kr-edp-2002-130
edition: 2
unit: 1 piece
results:
  ADP (Korean EDP): {unit: kg Sb eq, RM: 0.0114631474, MF: 0.00205839, RM-MF: 0.0135215374, USE: 0, EOL: 4.05e-05, total: 0.0135620374}
  GWP (Korean EDP): {unit: kg CO2 eq, RM: 0.929533623, MF: 0.343022293, RM-MF: 1.27255592, USE: 0, EOL: 0.222437968, total: 1.49499389}
  ODP (Korean EDP): {unit: kg CFC-11 eq, RM: 8.012871e-09, MF: 6.417e-10, RM-MF: 8.654571e-09, USE: 0, EOL: 1.417e-10, total: 8.796271e-09}
  AP (Korean EDP): {unit: kg SO2 eq, RM: 0.00347705356, MF: 0.0004562395, RM-MF: 0.00393329306, USE: 0, EOL: 7.524e-05, total: 0.00400853306}
  EP (Korean EDP): {unit: kg PO4 eq, RM: 0.00026192088, MF: 4.48369388e-05, RM-MF: 0.000306757818, USE: 0, EOL: 1.449596e-05, total: 0.000321253778}
  POCP (Korean EDP): {unit: kg C2H4 eq, RM: 0.000183381574, MF: 1.6788786e-05, RM-MF: 0.00020017036, USE: 0, EOL: 1.040427e-05, total: 0.00021057463}
