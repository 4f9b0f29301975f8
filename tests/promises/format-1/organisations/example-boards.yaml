# A fictional company.
format: 1
name: Example Boards B.V.
address: Voorbeeldlaan 2, 0000 AA Voorbeeldstad, the Netherlands
email: epd@boards.example
website: https://boards.example
logo: picture.svg
description: Example Boards is a fictional maker of wall linings.
plants:
  voorbeeldstad: {name: Voorbeeldstad board mill, address: "Havenweg 8, 0000 AB Voorbeeldstad", country: NL}
