# For an imported declaration that has the modules A1 to D, but claims no version of EN 15804.
format: 1
extends: en15804
title: ISO 14025
citation: ISO 14025:2006, Type III environmental declarations, by the modules A1 to D
headline: GWP
exchange:
  openepd: [EN 15804+A2, CML, TRACI 2.0, TRACI 2.1, TRACI 2.2, IPCC AR5, IPCC AR6, unstated]
  refusal: It does not say that the declaration complies with EN 15804.

indicators:
  impacts:
    method: TRACI 2.1
    optional: [GWP, ODP, AP, EP, SFP, FFD]
  resources:
    required: []
    optional: [PERE, PERM, PERT, PENRE, PENRM, PENRT, SM, RSF, NRSF, FW]
  outputs:
    required: []
    optional: [HWD, NHWD, RWD, CRU, MFR, MER, EEE, EET]
