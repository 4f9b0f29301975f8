# A fictional company.
format: 1
name: Example Hardware, Inc.
address: 100 Example Avenue, Anytown, OH 00000, USA
email: epd@hardware.example
website: https://hardware.example
logo: example-hardware.svg
description: Example Hardware is a fictional maker of hinges.
plants:
  anytown: {name: Anytown hinge works, address: "12 Foundry Road, Anytown, OH", country: US}
