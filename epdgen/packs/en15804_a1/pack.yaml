format: 1
extends: en15804-epd
title: EN 15804+A1
citation: EN 15804:2012+A1:2013, core rules for the product category of construction products
headline: GWP
exchange: {ilcd: EN 15804+A1}

indicators:
  impacts:
    method: CML
    required: [GWP, ODP, AP, EP, POCP, ADPE, ADPF]
