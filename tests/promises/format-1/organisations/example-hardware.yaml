# A fictional company.
format: 1
name: Example Hardware, Inc.
address: 100 Example Avenue, Sampleton, OH 00000, USA
email: epd@hardware.example
website: https://hardware.example
logo: picture.svg
description: Example Hardware is a fictional maker of hinges.
plants:
  sampleton: {name: Sampleton hinge works, address: "12 Foundry Road, Sampleton, OH", country: US}
