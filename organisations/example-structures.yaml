# A fictional company.
format: 1
name: Example Structures AB
address: Exempelgatan 4, 000 00 Exempelby, Sweden
email: epd@structures.example
website: https://structures.example
logo: example-structures.svg
description: Example Structures is a fictional maker of paving and of structural timber.
plants:
  exempelby: {name: Exempelby block works, address: Exempelby, country: SE}
  eksempelby: {name: Eksempelby block works, address: Eksempelby, country: DK}
  skogsby: {name: Skogsby glulam mill, address: Skogsby, country: SE}
