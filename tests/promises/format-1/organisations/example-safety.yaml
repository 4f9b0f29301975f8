# A fictional company.
format: 1
name: Example Safety GmbH
address: Beispielweg 1, 00000 Musterstadt, Germany
email: epd@safety.example
website: https://safety.example
logo: picture.svg
description: |
  Example Safety is a fictional maker of respirators. It exists only to show what a declaration
  made with epdgen looks like.
plants:
  musterstadt: {name: Musterstadt works, address: "Werkstraße 5, 00000 Musterstadt", country: DE}
