# What en15804-a2 does without, where a catalogue's pack has details of its own under these names.
format: 1
required:
  details.product_rules:
  details.candidate_list.present:
  product.mass:
rules:
  scenarios-given:
  plant-electricity:
