# A fictional company.
format: 1
name: Example Fireproofing Inc.
address: 100 Example Parkway, Anytown, OH 00000, USA
email: epd@fireproofing.example
website: https://fireproofing.example
logo: picture.svg
description: Example Fireproofing is a fictional maker of passive fire protection.
plants:
  anytown: {name: Anytown plant, address: "12 Quarry Road, Anytown, OH 00000", country: US}
