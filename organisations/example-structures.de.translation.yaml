# Model-translated.
# Fill in each `text`. Where `outdated` appears, the original has changed since: bring `text` up
# to date, then delete `outdated`. `epdgen translate` adds to this file, and deletes nothing.
format: 1
texts:
  sha-02a548f7f0fe:
    where: owner.address
    original: "Exempelgatan 4, 000 00 Exempelby, Sweden"
    text: "Exempelgatan 4, 000 00 Exempelby, Schweden"
  sha-62f8e682f7f9:
    where: owner.description
    original: "Example Structures is a fictional maker of paving and of structural timber."
    text: "Example Structures ist ein erfundener Hersteller von Pflaster und Bauholz."
  sha-027d5e009092:
    where: plants.Exempelby block works.name
    original: "Exempelby block works"
    text: "Betonsteinwerk Exempelby"
  sha-42382e1d12b5:
    where: plants.Exempelby block works.address
    original: "Exempelby"
    text: "Exempelby"
  sha-da09b3e459ff:
    where: plants.Eksempelby block works.name
    original: "Eksempelby block works"
    text: "Betonsteinwerk Eksempelby"
  sha-b01a4a995c90:
    where: plants.Eksempelby block works.address
    original: "Eksempelby"
    text: "Eksempelby"
