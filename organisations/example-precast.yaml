# A fictional company.
format: 1
name: Example Precast AB
address: Exempelvägen 9, 000 00 Stenby, Sweden
email: epd@precast.example
website: https://precast.example
logo: example-precast.svg
description: Example Precast is a fictional maker of concrete walls.
plants:
  stenby: {name: Stenby precast works, address: Stenby, country: SE}
  grusby: {name: Grusby precast works, address: Grusby, country: DK}
