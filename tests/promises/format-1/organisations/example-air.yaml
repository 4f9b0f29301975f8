# A fictional company.
format: 1
name: Example Air SAS
address: 1 rue de l'Exemple, 00000 Exempleville, France
email: pep@air.example
website: https://air.example
logo: picture.svg
description: |
  Example Air is a fictional maker of ventilation equipment. It exists only to show what a
  declaration made with epdgen looks like.
plants:
  exempleville: {name: Usine d'Exempleville, address: "2 route du Modèle, 00000 Exempleville", country: FR}
