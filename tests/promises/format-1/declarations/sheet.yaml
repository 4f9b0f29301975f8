format: 1
pcr: iso14025
status: imported
owner: {name: Example Concrete (fictional)}
product: {name: Concrete C-30}
declared_unit: 1 m3
original: {database: An openEPD document, url: "https://concrete.example/c-30", valid_until: 2030}
results:
  GWP: {unit: kg CO2 eq, A1-A3: 310, C3/S1: 4.2, D: ND}
footnotes: {GWP: Without carbonation.}
