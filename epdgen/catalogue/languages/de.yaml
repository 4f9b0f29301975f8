# Model-translated: have it read before you publish. A notice that a PCR or a standard prescribes
# word for word is left out on purpose. Dates and numbers follow Unicode's CLDR.
format: 1
labels:
  "1 A of fan current for 10 years": "1 A Ventilatorstrom über 10 Jahre"
  "1 day": "1 Tag"
  "1 dm² of connection for 17 years": "1 dm² Anschlussquerschnitt über 17 Jahre"
  "1 dm² of connection for 30 years": "1 dm² Anschlussquerschnitt über 30 Jahre"
  "1 dm² of free area for 1 year": "1 dm² freier Querschnitt über 1 Jahr"
  "1 kg of biogenic carbon is equivalent to 44/12 kg of CO2.": "1 kg biogener Kohlenstoff entspricht 44/12 kg CO2."
  "1 m of duct for 30 years": "1 m Luftleitung über 30 Jahre"
  "1 m³/h of air for 17 years": "1 m³/h Luft über 17 Jahre"
  "1 piece": "1 Stück"
  "1 reference product": "1 Referenzprodukt"
  "1 RPD system, with its packaging and the replaceable elements for its first use": "1 Atemschutzgerät mit seiner Verpackung und den austauschbaren Teilen für den ersten Gebrauch"
  "1 unit, with its fasteners": "1 Stück mit Befestigungsmitteln"
  "1 year": "1 Jahr"
  "1 000 kg of product": "1 000 kg Produkt"
  "1. General information": "1. Allgemeine Angaben"
  "100% landfill of what can be landfilled.": "100 % Deponierung dessen, was deponiert werden kann."
  "100% recycling of what can be recycled.": "100 % Recycling dessen, was recycelt werden kann."
  "2. Environmental impact": "2. Umweltwirkung"
  A comparison needs JavaScript.: Ein Vergleich benötigt JavaScript.
  "A panel chaired by Dr. Lindita Bushi of the ATHENA Sustainable Materials Institute, who can be reached through {pack.operator.email}": "Ein Gremium unter Vorsitz von Dr. Lindita Bushi vom ATHENA Sustainable Materials Institute, erreichbar über {pack.operator.email}"
  "A space separates thousands, and the decimal mark is as in {facts.number}.": "Tausender sind durch ein Leerzeichen getrennt, und das Dezimalzeichen steht wie in {facts.number}."
  A specific product from one plant: Ein spezifisches Produkt aus einem Werk
  A specific product, as an average of several manufacturers' plants: Ein spezifisches Produkt als Durchschnitt aus Werken mehrerer Hersteller
  A specific product, as an average of several of the manufacturer's plants: Ein spezifisches Produkt als Durchschnitt aus mehreren Werken des Herstellers
  Abbreviation: Abkürzung
  Abbreviations: Abkürzungen
  Abiotic depletion potential, elements: Potenzial für den abiotischen Abbau nicht fossiler Ressourcen
  Abiotic depletion potential, fossil resources: Potenzial für den abiotischen Abbau fossiler Ressourcen
  Abiotic depletion potential, minerals and metals: Potenzial für den abiotischen Abbau von Mineralien und Metallen
  About this data set: Über diesen Datensatz
  Accessories: Zubehör
  according to ISO 14025: nach ISO 14025
  Accountabilities for PCR, LCA and independent, third-party verification: Verantwortlichkeiten für PCR, Ökobilanz und unabhängige Verifizierung durch Dritte
  Accredited or approved by: Akkreditiert oder zugelassen durch
  Acidification potential: Versauerungspotenzial
  Active equipment: Aktives Gerät
  Added for the empty return: Zuschlag für die Leerfahrt
  Additional environmental impacts: Zusätzliche Umweltwirkungen
  Additional environmental information: Zusätzliche Umweltinformationen
  Additional impacts of that water: Zusätzliche Wirkungen dieses Wassers
  Additional indicators: Zusätzliche Indikatoren
  Additional information: Weitere Informationen
  Additional LCA results: Zusätzliche Ergebnisse der Ökobilanz
  Additional social and economic information: Zusätzliche soziale und wirtschaftliche Informationen
  Adsorbing fine particles and dust in the air: Abscheiden von Feinstaub und Staub aus der Luft
  Air duct or duct component: Luftleitung oder Formteil
  Air filter: Luftfilter
  Air inlet: Außenluftdurchlass
  Air supply: Luftversorgung
  Airflow at Pelec (m³/h): Luftvolumenstrom bei Pelec (m³/h)
  All: Alle
  "All results are per {unit.description}.": "Alle Ergebnisse gelten je {unit.description}."
  All that match are expired or withdrawn.: Alle Treffer sind abgelaufen oder zurückgezogen.
  Allocation: Allokation
  Also conforms to: Entspricht außerdem
  Also registered with: Außerdem registriert bei
  "Also show expired and withdrawn ({count})": "Auch abgelaufene und zurückgezogene anzeigen ({count})"
  Alternative energy from recovered fuels: Alternative Energie aus Ersatzbrennstoffen
  Aluminium: Aluminium
  Amount: Menge
  "Amounts are per functional unit, over the {facts.building_life} years of the building.": "Die Mengen gelten je funktionale Einheit, über die {facts.building_life} Jahre des Gebäudes."
  An average product from one plant: Ein Durchschnittsprodukt aus einem Werk
  An average product from several manufacturers' plants: Ein Durchschnittsprodukt aus Werken mehrerer Hersteller
  An average product from several of the manufacturer's plants: Ein Durchschnittsprodukt aus mehreren Werken des Herstellers
  Ancillary materials: Hilfsstoffe
  Annex: Anhang
  ANSI grade: ANSI-Klasse
  Any comparison of builders hardware by its EPDs must rest on how the product is used in the building and what it causes there, over the complete life cycle with all modules.: Jeder Vergleich von Baubeschlägen anhand ihrer EPDs muss darauf beruhen, wie das Produkt im Gebäude verwendet wird und was es dort bewirkt, über den ganzen Lebenszyklus mit allen Modulen.
  Any condensate is plain water, and needs no treatment.: Anfallendes Kondensat ist reines Wasser und muss nicht behandelt werden.
  Application: Anwendung
  Applications: Anwendungen
  Approved by: Zugelassen durch
  Architectural Door Trim: Türbeschläge und Türzubehör
  As a whole, by the energy used: Als Ganzes, nach der verbrauchten Energie
  As declared: Wie deklariert
  As the use profile states: Wie im Nutzungsprofil angegeben
  Assumptions: Annahmen
  Audience: Zielgruppe
  Automobiles: Personenkraftwagen
  Auxiliary Hardware: Zusatzbeschläge
  Auxiliary Locks: Zusatzschlösser
  Average, weighted by production: Nach Produktionsmenge gewichteter Durchschnitt
  Averaging: Durchschnittsbildung
  Background data: Hintergrunddaten
  Background system: Hintergrundsystem
  Base materials: Grundstoffe
  Batteries: Batterien
  Batteries that one unit has replaced in its service life: Batterien, die je Stück in der Nutzungsdauer ersetzt werden
  Battery: Batterie
  Battery power supply: Batteriestromversorgung
  Belt: Gurt
  Benefits and loads: Gutschriften und Lasten
  Beyond the system boundary: Außerhalb der Systemgrenze
  Bidirectional residential ventilation unit: Zwei-Richtung-Wohnraumlüftungsgerät
  Bidirectional ventilation unit or air handling unit for collective or commercial buildings: Zwei-Richtung-Lüftungsgerät oder RLT-Gerät für Mehrfamilienhäuser oder Nichtwohngebäude
  Biocides added or applied: Zugesetzte oder aufgebrachte Biozide
  Biogenic carbon: Biogener Kohlenstoff
  Biogenic carbon in its packaging: Biogener Kohlenstoff in der zugehörigen Verpackung
  Biogenic carbon in the packaging: Biogener Kohlenstoff in der Verpackung
  Biogenic carbon in the packaging as CO2: Biogener Kohlenstoff in der Verpackung als CO2
  Biogenic carbon in the product: Biogener Kohlenstoff im Produkt
  Biogenic carbon in the product as CO2: Biogener Kohlenstoff im Produkt als CO2
  Biogenic carbon in the reference product: Biogener Kohlenstoff im Referenzprodukt
  Biogenic material: Biogenes Material
  Bituminous coal: Steinkohle
  Bored and Preassembled Locks and Latches: Zylinderknaufschlösser, vormontierte Schlösser und Fallen
  "Browse all declarations by manufacturer ({count})": "Alle Deklarationen nach Hersteller durchsehen ({count})"
  Building material class: Baustoffklasse
  Bulk density: Rohdichte
  Burning droplets: Brennendes Abtropfen
  Business to business: Zwischen Unternehmen
  Business to consumer: Von Unternehmen an Verbraucher
  Businesses: Unternehmen
  Businesses and consumers: Unternehmen und Verbraucher
  Butts & Hinges: Bänder und Scharniere
  By the declarant's own distances, instead of 100 km: Nach den eigenen Entfernungen des Deklarationsinhabers statt 100 km
  By the declarant's own routes: Nach den eigenen Entsorgungswegen des Deklarationsinhabers
  By the manufacturer's schedule: Nach dem Wartungsplan des Herstellers
  C (kWh): C (kWh)
  "C per functional unit (kWh per {unit})": "C je funktionale Einheit (kWh je {unit})"
  c-PCR: c-PCR
  Cabinet Hardware: Möbelbeschläge
  Cabinet Locks: Möbelschlösser
  Capacity used, with empty returns: Auslastung einschließlich Leerfahrten
  Capacity utilisation, including empty runs: Auslastung einschließlich Leerfahrten
  Capital goods: Investitionsgüter
  Capital goods included downstream: Einbezogene Investitionsgüter in nachgelagerten Prozessen
  Capital goods included in the core: Einbezogene Investitionsgüter in den Kernprozessen
  Capital goods included upstream: Einbezogene Investitionsgüter in vorgelagerten Prozessen
  Carbon in its packaging: Kohlenstoff in der zugehörigen Verpackung
  Carbon in the product: Kohlenstoff im Produkt
  CAS number: CAS-Nummer
  Category: Kategorie
  Certificates verified by: Zertifikate geprüft durch
  Certification no.: Zertifizierungsnummer
  Certified by: Zertifiziert durch
  Certified mix: Strommix mit Herkunftsnachweisen
  Chair of the PCR review: Vorsitz der PCR-Prüfung
  "Changed sections: {titles}.": "Geänderte Abschnitte: {titles}."
  Characterisation factors: Charakterisierungsfaktoren
  Characteristics: Merkmale
  Choice of suppliers: Auswahl der Lieferanten
  Choice of the reference product: Wahl des Referenzprodukts
  Choose another to compare with.: Wählen Sie eine weitere zum Vergleich.
  Choose at least two declarations.: Wählen Sie mindestens zwei Deklarationen.
  Choose declarations: Deklarationen wählen
  Classification: Klassifikation
  Clear the search: Suche zurücksetzen
  Coefficients per device: Koeffizienten je Gerät
  Coefficients per functional unit: Koeffizienten je funktionale Einheit
  Coil (kWh a year): Register (kWh im Jahr)
  Collected data: Erhobene Daten
  Collected separately: Getrennt gesammelt
  Collected with mixed construction waste: Als gemischter Bauabfall gesammelt
  Collective housing: Mehrfamilienhaus
  Colour: Farbe
  Comfort ventilation: Komfortlüftung
  Commercial building: Nichtwohngebäude
  Comparability: Vergleichbarkeit
  Comparability of EPDs: Vergleichbarkeit von EPDs
  Compare: Vergleichen
  Compare side by side: Nebeneinander vergleichen
  Comparison: Vergleich
  Complementary product category rules: Ergänzende Produktkategorieregeln
  Component: Komponente
  Components: Komponenten
  Components for reuse: Komponenten für die Wiederverwendung
  Concrete: Beton
  Condition of use: Nutzungszustand
  "Confidential: {function}": "Vertraulich: {function}"
  Connection cross-section: Anschlussquerschnitt
  constant airflow: konstanter Volumenstrom
  constant airflow with manual boost: konstanter Volumenstrom mit manueller Stoßlüftung
  Constituent materials: Bestandteile
  Construction: Errichtung
  Construction products can be compared only as part of a building, for the same function and over the whole life cycle. Two declarations alone do not show that.: Bauprodukte lassen sich nur als Teil eines Gebäudes vergleichen, bei gleicher Funktion und über den ganzen Lebenszyklus. Zwei Deklarationen allein zeigen das nicht.
  Construction service, modules A1-A5: Bauleistung, Module A1-A5
  Consumer packaging: Verkaufsverpackung
  Consumers: Verbraucher
  Consumption: Verbrauch
  Consumption mix: Verbrauchsmix
  Contact: Kontakt
  Contacts: Kontakte
  Content: Zusammensetzung
  Content declaration: Inhaltsdeklaration
  Contents: Inhalt
  Continuous Hinges: Stangenscharniere
  Contributing manufacturers: Beteiligte Hersteller
  Conversion factors: Umrechnungsfaktoren
  cooling: Kühlen
  Core: Kern
  Core processes: Kernprozesse
  Core rules: Grundregeln
  Counted pro rata: Anteilig gezählt
  Counted whole: Ganz gezählt
  Cradle to building (option 1): Von der Wiege bis zum Gebäude (Option 1)
  Cradle to building with end of life (option 2): Von der Wiege bis zum Gebäude mit Entsorgung (Option 2)
  Cradle to building with use stage (option 3): Von der Wiege bis zum Gebäude mit Nutzungsphase (Option 3)
  Cradle to gate: Von der Wiege bis zum Werkstor
  Cradle to gate with modules C1-C4 and module D: Von der Wiege bis zum Werkstor mit den Modulen C1-C4 und Modul D
  Cradle to gate with options: Von der Wiege bis zum Werkstor mit Optionen
  Cradle to gate with options, modules C1-C4 and module D: Von der Wiege bis zum Werkstor mit Optionen, den Modulen C1-C4 und Modul D
  Cradle to grave: Von der Wiege bis zur Bahre
  Cradle to grave and module D: Von der Wiege bis zur Bahre und Modul D
  Cradle to shipping gate: Von der Wiege bis zum Versand
  Credit: Gutschrift
  Current: Gültig
  Cut-off: Abschneideregeln
  Cut-off criteria: Abschneidekriterien
  Cycle: Zyklus
  Cycles a year: Zyklen im Jahr
  Cycles of the grade: Zyklen der Klasse
  Cycles of use: Nutzungszyklen
  Cylinder: Druckluftflasche
  Cylinder disposal: Entsorgung der Druckluftflasche
  Cylinders and Input Devices for Locks: Schließzylinder und Eingabegeräte für Schlösser
  Damper, fire damper or smoke control damper: Klappe, Brandschutzklappe oder Entrauchungsklappe
  Dangerous substances: Gefährliche Stoffe
  Data behind the largest contributors to GWP-GHG: Daten zu den größten Beiträgen zum GWP-GHG
  Data behind the materials: Daten zu den Materialien
  Data category: Datenkategorie
  Data quality: Datenqualität
  Data sheet: Datenblatt
  Database: Datenbank
  Databases: Datenbanken
  Date of issue: Ausstellungsdatum
  Date of publication: Veröffentlichungsdatum
  Date of revision: Überarbeitungsdatum
  Date of the candidate list: Stand der Kandidatenliste
  Date of verification: Datum der Verifizierung
  Declaration holder: Deklarationsinhaber
  Declaration number: Deklarationsnummer
  Declaration owner: Deklarationsinhaber
  Declarations: Deklarationen
  Declarations of construction products may not be comparable unless they follow the same version of EN 15804, and the products are considered as part of a building.: Deklarationen von Bauprodukten sind unter Umständen nur vergleichbar, wenn sie derselben Fassung der EN 15804 folgen und die Produkte als Teil eines Gebäudes betrachtet werden.
  "Declarations: {count}": "Deklarationen: {count}"
  "Declarations: {count} of {total}": "Deklarationen: {count} von {total}"
  Declared: Deklariert
  Declared or functional unit: Deklarierte oder funktionale Einheit
  Declared product: Deklariertes Produkt
  Declared unit: Deklarierte Einheit
  Declared units in 1 kg: Deklarierte Einheiten in 1 kg
  Deconstruction: Rückbau
  Delayed Egress Locking Systems: Fluchttürverriegelungen mit Zeitverzögerung
  Delivery status: Lieferzustand
  demand control: Bedarfsregelung
  Demonstration of verification: Nachweis der Verifizierung
  Departures: Abweichungen
  Departures from the default scenarios: Abweichungen von den Standardszenarien
  Departures in those results: Abweichungen in diesen Ergebnissen
  Description: Beschreibung
  Deviation from the declared results: Abweichung von den deklarierten Ergebnissen
  Diameter: Durchmesser
  Diesel: Diesel
  Differences versus previous versions: Änderungen gegenüber früheren Versionen
  dimensionless: dimensionslos
  Dimensions of one unit: Abmessungen eines Stücks
  Direct emissions: Direkte Emissionen
  disease incidence: Krankheitsfälle
  Disposable battery: Einwegbatterie
  Disposable battery disposal: Entsorgung der Einwegbatterie
  Disposal: Beseitigung
  Distance: Entfernung
  Distribution: Vertrieb
  Distribution packaging: Transportverpackung
  Distribution stage: Vertriebsphase
  Door Controls - Closers: Türschließer
  Door Controls - Overhead Stops and Holders: Obenliegende Türstopper und Türfeststeller
  Door Gasketing and Edge Seal Systems: Türdichtungen und Kantendichtsysteme
  Download as CSV: Als CSV herunterladen
  Downstream: Nachgelagert
  Downstream processes: Nachgelagerte Prozesse
  Draft: Entwurf
  Dry, to be mixed with water on site: Trocken, auf der Baustelle mit Wasser anzumischen
  E-mail: E-Mail
  Earlier versions: Frühere Versionen
  ECO EPD: ECO EPD
  Ecotoxicity, fresh water: Ökotoxizität, Süßwasser
  Effects on the environment: Wirkungen auf die Umwelt
  Efficiency of heat recovery: Wärmerückgewinnungsgrad
  Electric coils: Elektroregister
  Electric Strikes and Frame Mounted Actuators: Elektrische Türöffner und zargenmontierte Antriebe
  Electricity: Strom
  Electricity as the study states it: Strom laut Studie
  Electricity in manufacturing (A3): Strom in der Herstellung (A3)
  Electricity replaced: Substituierter Strom
  Electrified Locking Devices: Elektrische Verriegelungen
  Electromagnetic Locks: Elektromagnetische Verriegelungen
  Emission: Emission
  Emissions: Emissionen
  Empty backhauls: Leerfahrten
  EN 15804 and ISO 21930 serve as the core Product Category Rules (PCR).: EN 15804 und ISO 21930 dienen als Kern-Produktkategorieregeln (PCR).
  EN 15804 serves as the core Product Category Rules (PCR).: EN 15804 dient als Kern-Produktkategorieregeln (PCR).
  End of life: Lebensende
  End of life (C1-C4): Lebensende (C1-C4)
  End of life stage: Entsorgungsphase
  End-of-life phase: Entsorgungsphase
  Energy: Energie
  Energy class of the filters: Energieklasse der Filter
  Energy included: Einbezogene Energie
  Energy recovery: Energetische Verwertung
  Energy supply: Energieversorgung
  "Enter a number above zero, such as {example}.": "Geben Sie eine Zahl über null ein, etwa {example}."
  Environment and health during manufacturing: Umwelt und Gesundheit während der Herstellung
  Environment and health during use: Umwelt und Gesundheit während der Nutzung
  Environmental Declaration of Products (EDP): Umweltdeklaration für Produkte (EDP)
  Environmental Footprint: Umweltfußabdruck
  Environmental impact: Umweltwirkung
  Environmental impacts: Umweltwirkungen
  Environmental impacts by CML: Umweltwirkungen nach CML
  Environmental impacts by TRACI 2.1: Umweltwirkungen nach TRACI 2.1
  Environmental impacts of the reference product: Umweltwirkungen des Referenzprodukts
  Environmental impacts per functional unit: Umweltwirkungen je funktionale Einheit
  Environmental performance: Umweltleistung
  Environmental Product Declaration: Umwelt-Produktdeklaration
  Environmental product declaration: Umwelt-Produktdeklaration
  EOL: Lebensende
  EPD: EPD
  EPD of a similar product: EPD eines ähnlichen Produkts
  EPD owner: Inhaber der EPD
  EPD process certification with a pre-verified tool: EPD-Prozesszertifizierung mit vorverifiziertem Tool
  EPD process certification without a pre-verified tool: EPD-Prozesszertifizierung ohne vorverifiziertes Tool
  EPD type: Art der EPD
  EPD verification by accredited certification body: Verifizierung der EPD durch eine akkreditierte Zertifizierungsstelle
  EPD verification by EPD Process Certification: Verifizierung der EPD durch EPD-Prozesszertifizierung
  EPD verification by individual verifier: Verifizierung der EPD durch eine Einzelperson
  "epdgen sets declarations side by side only where their PCR gives a method for it, and {pack.title} gives none that it can apply.": "epdgen stellt Deklarationen nur nebeneinander, wenn ihre PCR dafür ein Verfahren angibt, und {pack.title} gibt keines an, das es anwenden kann."
  EPDs from other programmes, or under another PCR, may not be comparable with this one.: EPDs anderer Programme oder nach einer anderen PCR sind mit dieser unter Umständen nicht vergleichbar.
  "EPDs support an informed comparison only if they cover the life cycle from cradle to grave, refer to one function and one functional unit, and count replacements by each product's reference service life over the same building life. They must also meet ISO 14025:2006, 6.7.2.": "EPDs erlauben einen fundierten Vergleich nur, wenn sie den Lebenszyklus von der Wiege bis zur Bahre abdecken, sich auf dieselbe Funktion und funktionale Einheit beziehen und den Ersatz nach der Referenz-Nutzungsdauer jedes Produkts über dieselbe Gebäudelebensdauer zählen. Sie müssen außerdem ISO 14025:2006, 6.7.2 erfüllen."
  Equipment: Gerät
  Escape respirator: Fluchtgerät
  Estimated technical lifespan: Geschätzte technische Lebensdauer
  Estimates and assumptions: Abschätzungen und Annahmen
  Europe: Europa
  Eutrophication potential: Eutrophierungspotenzial
  Eutrophication potential, fresh water: Eutrophierungspotenzial, Süßwasser
  Eutrophication potential, marine: Eutrophierungspotenzial, Salzwasser
  Eutrophication potential, terrestrial: Eutrophierungspotenzial, Land
  Evidence of retirement: Nachweis der Stilllegung
  Executive summary in English: Zusammenfassung auf Englisch
  Exhalation valve: Ausatemventil
  Exit Devices: Panikverschlüsse
  Exit Locks, Exit Locks with Exit Alarms, Exit Alarms, Alarms for Exit Devices: Notausgangsverschlüsse, auch mit Alarm, und Fluchttüralarme
  Expired: Abgelaufen
  Explanatory information: Erläuterungen
  Explanatory material: Erläuterndes Material
  Exported electrical energy: Exportierte elektrische Energie
  Exported energy: Exportierte Energie
  Exported thermal energy: Exportierte thermische Energie
  Extension of the PCR: Verlängerung der PCR
  Extension of the rules' validity: Verlängerung der Gültigkeit der Regeln
  External: Extern
  External, by a certification body: Extern, durch eine Zertifizierungsstelle
  External, by an individual verifier: Extern, durch eine Einzelperson
  External, by certification of the process: Extern, durch Prozesszertifizierung
  Extraction and processing: Gewinnung und Verarbeitung
  Extraordinary effects: Außergewöhnliche Einwirkungen
  Extrapolation of the use stage: Extrapolation der Nutzungsphase
  Extrapolation rules: Extrapolationsregeln
  Face area: Anströmfläche
  Family: Produktfamilie
  Fan motor: Ventilatormotor
  Fasteners: Befestigungsmittel
  Fax: Fax
  Fill in every field with a number to see the results.: Tragen Sie in jedes Feld eine Zahl ein, um die Ergebnisse zu sehen.
  Filter disposal: Entsorgung der Filter
  Filter for engine intake air: Filter für die Motoransaugluft
  Filter media: Filtermedium
  Filtering area: Filterfläche
  Filtering efficiency: Abscheidegrad
  Filters: Filter
  Filters are built in: Filter sind eingebaut
  Filtration: Filterung
  Fire protection: Brandschutz
  For the assessment of a building, take these results per device, and treat the energy of B6 apart.: Verwenden Sie für die Bewertung eines Gebäudes diese Ergebnisse je Gerät, und behandeln Sie die Energie in B6 gesondert.
  For want of market data, the end of life takes defaults from Table 4 of the PCR.: Mangels Marktdaten gelten für das Lebensende die Vorgaben aus Tabelle 4 der PCR.
  Form: Form
  Fossil fuel depletion: Abbau fossiler Brennstoffe
  France: Frankreich
  Free area: Freier Querschnitt
  From suppliers' data: Nach Daten der Lieferanten
  From suppliers' data, instead of 0%: Nach Daten der Lieferanten statt 0 %
  From the manufacturer's data: Nach Daten des Herstellers
  From the plant's data: Nach Daten des Werks
  Fuel: Brenn- oder Kraftstoff
  Fuel oil: Heizöl
  Fully pre-verified EPD tool: Vollständig vorverifiziertes EPD-Tool
  Function: Funktion
  Functional unit: Funktionale Einheit
  Functional unit (to be sold): Funktionale Einheit (Verkaufseinheit)
  Functions: Funktionen
  Further details: Weitere Einzelheiten
  Further indicators are published at: Weitere Indikatoren sind veröffentlicht unter
  Further information: Weitere Informationen
  Gasoline: Benzin
  General information: Allgemeine Angaben
  Generic data: Generische Daten
  Geographical scope: Geografischer Geltungsbereich
  Geography: Geografie
  Give all lifespans in one unit, such as hours, following the manufacturers' instructions.: Geben Sie alle Lebensdauern nach den Angaben der Hersteller in derselben Einheit an, etwa in Stunden.
  Global warming potential: Treibhauspotenzial
  Global warming potential without biogenic CO2: Treibhauspotenzial ohne biogenes CO2
  Global warming potential, biogenic: Treibhauspotenzial, biogen
  Global warming potential, fossil: Treibhauspotenzial, fossil
  Global warming potential, land use and its change: Treibhauspotenzial, Landnutzung und Landnutzungsänderung
  Global warming potential, total: Treibhauspotenzial, gesamt
  Go to the current page: Zur aktuellen Seite
  Grille or air diffuser: Lüftungsgitter oder Luftdurchlass
  GWP-GHG: GWP-GHG
  GWP-GHG of the inputs with recycled content: GWP-GHG der Einsatzstoffe mit Recyclinganteil
  Harness or straps: Tragevorrichtung oder Bänderung
  Hazard: Gefahreneinstufung
  Hazardous substances: Gefährliche Stoffe
  Hazardous waste disposed: Gefährlicher Abfall zur Deponie
  Hazardous waste generated: Erzeugter gefährlicher Abfall
  Heat: Wärme
  Heat replaced: Substituierte Wärme
  heating: Heizen
  heating and cooling: Heizen und Kühlen
  Heating coil: Heizregister
  High Security Cylinders: Hochsicherheitszylinder
  High-efficiency filter: Hochleistungsfilter
  Highest: Höchstwert
  Highest airflow at 20 Pa: Höchster Volumenstrom bei 20 Pa
  Highest consumption per functional unit: Höchster Verbrauch je funktionale Einheit
  Highest share: Höchster Anteil
  Hood or replaceable mask: Haube oder austauschbare Maske
  Hood or replaceable mask disposal: Entsorgung der Haube oder austauschbaren Maske
  Hoods or replaceable masks: Hauben oder austauschbare Masken
  Hours a year at that power: Stunden im Jahr bei dieser Leistung
  Human toxicity, cancer effects: Humantoxizität, kanzerogene Wirkungen
  Human toxicity, other effects: Humantoxizität, nicht kanzerogene Wirkungen
  I have made sure of this: Davon habe ich mich überzeugt
  IBTS stands for integrated building technical system.: IBTS steht für ein in das Gebäude integriertes technisches System.
  Identification: Kennzeichnung
  Illustrative data: Beispieldaten
  Impacts that vary between the products: Wirkungen, die zwischen den Produkten schwanken
  Impacts that vary by more than 10%: Wirkungen, die um mehr als 10 % schwanken
  "In accordance with ISO 14025 and {pack.title}.": "Nach ISO 14025 und {pack.title}."
  "In accordance with ISO 14025:2006 and EN 15804:2012+A2:2019/AC:2021.": "Nach ISO 14025:2006 und EN 15804:2012+A2:2019/AC:2021."
  "In accordance with ISO 14025:2006 and ISO 21930:2007.": "Nach ISO 14025:2006 und ISO 21930:2007."
  "In accordance with ISO 14025:2006.": "Nach ISO 14025:2006."
  Incineration: Verbrennung
  "Independent third-party verification of the declaration and data, according to ISO 14025:2006, via": "Unabhängige Verifizierung der Deklaration und der Daten durch Dritte nach ISO 14025:2006, durch"
  Independent verification of the declaration and data, according to ISO 14025: Unabhängige Verifizierung der Deklaration und der Daten nach ISO 14025
  "Independent verification of the declaration and data, according to ISO 14025:2006 and ISO 21930:2007": "Unabhängige Verifizierung der Deklaration und der Daten nach ISO 14025:2006 und ISO 21930:2007"
  Indicator: Indikator
  Individual EPD verification with a pre-verified tool: Einzelverifizierung der EPD mit vorverifiziertem Tool
  Individual EPD verification without a pre-verified tool: Einzelverifizierung der EPD ohne vorverifiziertes Tool
  Indoor air, soil and water: Innenraumluft, Boden und Wasser
  Information about EPD owner: Angaben zum Inhaber der EPD
  Information related to sector EPD: Angaben zur Branchen-EPD
  Inspection: Inspektion
  Installation: Einbau
  Installation (A5): Einbau (A5)
  Interconnected Locks & Latches: Gekoppelte Schlösser und Fallen
  Internal: Intern
  Internal auditor: Interner Auditor
  Internal verifier: Interner Verifizierer
  Interpretation: Interpretation
  Ionising radiation, human health: Ionisierende Strahlung, menschliche Gesundheit
  "It is now valid until {date}.": "Sie ist nun bis zum {date} gültig."
  "It was verified again on {date}.": "Sie wurde am {date} erneut verifiziert."
  "It was withdrawn on {date}.": "Sie wurde am {date} zurückgezogen."
  "Its validity ended on {date}.": "Ihre Gültigkeit endete am {date}."
  Kerosene: Kerosin
  Kind of data: Art der Daten
  Kind of verification: Art der Verifizierung
  Landfill: Deponierung
  landfill: Deponierung
  Landfilled, since they are contaminated: Deponiert, da sie verunreinigt sind
  Language: Sprache
  Largest error: Größter Fehler
  LCA: LCA
  LCA accountability: Verantwortung für die Ökobilanz
  LCA information: Angaben zur Ökobilanz
  LCA practitioner: Ersteller der Ökobilanz
  LCA results: Ergebnisse der Ökobilanz
  LCA scenarios and additional technical information: Szenarien der Ökobilanz und weitere technische Informationen
  LCA software: Ökobilanz-Software
  Leakage class by EN 12237: Dichtheitsklasse nach EN 12237
  Leave the lifespans empty to compare one use with one use.: Lassen Sie die Lebensdauern leer, um einen Gebrauch mit einem Gebrauch zu vergleichen.
  "Left out, because the PCR gives no rule to rescale them: {modules}": "Ausgelassen, weil die PCR keine Regel zu ihrer Umrechnung angibt: {modules}"
  Length: Länge
  Length of one unit: Länge eines Stücks
  Length per door opening: Länge je Türöffnung
  Liability and comparability: Haftung und Vergleichbarkeit
  Licensee: Lizenznehmer
  Life cycle: Lebenszyklus
  Life cycle assessment: Ökobilanz
  Life cycle assessment (LCA): Ökobilanz (LCA)
  Life-cycle assessment: Ökobilanz
  Lifespan: Lebensdauer
  Lifespan chosen for the comparison: Für den Vergleich gewählte Lebensdauer
  Limit of detection: Nachweisgrenze
  Logo: Logo
  Logo of that programme: Logo dieses Programms
  Logo of the hub: Logo der Regionalstelle
  Logo of the verifier: Logo des Verifizierers
  Longest valid: Am längsten gültig
  lorry: Lkw
  Losses in manufacture: Verluste in der Herstellung
  Lowest: Tiefstwert
  LPG: Flüssiggas
  m3 world eq: m3 Welt-Äq.
  Main materials (wt.%): Hauptmaterialien (Masse-%)
  Main RPD system: Grundgerät
  Main RPD system disposal: Entsorgung des Grundgeräts
  Main unit processes: Wichtigste Prozessmodule
  Maintenance: Instandhaltung
  Maintenance (B2): Instandhaltung (B2)
  Maintenance of the reference product: Instandhaltung des Referenzprodukts
  Maintenance visits: Wartungsbesuche
  Management system: Managementsystem
  Manufacture: Herstellung
  Manufacture is not allocated by a physical measure, which is the PCR's default.: Die Herstellung ist nicht nach einer physikalischen Größe alloziert, wie es die PCR als Regelfall vorsieht.
  Manufacturer: Hersteller
  Manufacturers: Hersteller
  Manufacturers covered: Erfasste Hersteller
  Manufacturing: Herstellung
  Manufacturing phase: Herstellungsphase
  Manufacturing waste: Produktionsabfälle
  Manufacturing, distribution and installation: Herstellung, Vertrieb und Einbau
  Market: Markt
  Market of the electricity in use: Markt des in der Nutzung verbrauchten Stroms
  Mask or hood: Maske oder Haube
  Masonry, tiles and pavers: Mauerwerk, Fliesen und Pflastersteine
  Mass: Masse
  Mass (kg): Masse (kg)
  Mass carried (kg): Transportierte Masse (kg)
  Mass included: Einbezogene Masse
  Mass of one declared unit: Masse einer deklarierten Einheit
  Mass of one product, as purchased: Masse eines Produkts im Lieferzustand
  Material: Material
  Material resources, water and waste: Stoffliche Ressourcen, Wasser und Abfall
  Material type: Materialart
  Materials: Materialien
  Materials for energy recovery: Stoffe für die Energierückgewinnung
  Materials for recycling: Stoffe zum Recycling
  Materials in the worst case: Materialien im ungünstigsten Fall
  Materials per declared unit: Materialien je deklarierte Einheit
  Meaning: Bedeutung
  Metals: Metalle
  Method: Methode
  Method for biogenic carbon: Methode für biogenen Kohlenstoff
  mixed: gemischt
  "Mixing and applying 1 000 kg of the dry powder takes about {details.mixing_water.amount} of water. Its impacts are not part of the results above.": "Zum Anmischen und Auftragen von 1 000 kg des trockenen Pulvers werden etwa {details.mixing_water.amount} Wasser gebraucht. Dessen Wirkungen sind in den Ergebnissen oben nicht enthalten."
  MJ surplus: MJ Mehraufwand
  MNR: MNR
  "MNR: module not relevant.": "MNR: Modul nicht relevant."
  Module: Modul
  Module A5 is not declared, so the biogenic carbon that the packaging has taken up is balanced by a virtual emission in A1-A3.: Modul A5 ist nicht deklariert. Der biogene Kohlenstoff, den die Verpackung aufgenommen hat, wird daher durch eine virtuelle Emission in A1-A3 ausgeglichen.
  Module by module: Modul für Modul
  Module group: Modulgruppe
  Module name: Name des Moduls
  Modules: Module
  Modules declared: Deklarierte Module
  Mortise Locks & Latches: Einsteckschlösser und Fallen
  Multiply each stage of the reference product by its coefficient, and add the stages to get the total.: Multiplizieren Sie jede Phase des Referenzprodukts mit ihrem Koeffizienten, und addieren Sie die Phasen zur Summe.
  Name: Name
  Natural gas: Erdgas
  "Net flow, {treatment}": "Nettofluss, {treatment}"
  Net fresh water: Nettoeinsatz von Süßwasserressourcen
  Net fresh water consumed: Nettoverbrauch von Süßwasser
  Newest: Neueste
  "No": Nein
  "No activity in {module}": "Keine Vorgänge in {module}"
  No declaration matches. Try fewer words or filters.: Keine Deklaration passt. Versuchen Sie es mit weniger Wörtern oder Filtern.
  No longer applies: Gilt nicht mehr
  Nominal airflow: Nennvolumenstrom
  Nominal airflow (m³/h): Nennvolumenstrom (m³/h)
  Nominal pressure (Pa): Nenndruck (Pa)
  Non-hazardous waste disposed: Entsorgter nicht gefährlicher Abfall
  Non-hazardous waste generated: Erzeugter nicht gefährlicher Abfall
  Non-renewable material resources: Nicht erneuerbare stoffliche Ressourcen
  Non-renewable primary energy, as energy: Nicht erneuerbare Primärenergie als Energieträger
  Non-renewable primary energy, as material: Nicht erneuerbare Primärenergie zur stofflichen Nutzung
  Non-renewable primary energy, fossil: Nicht erneuerbare Primärenergie, fossil
  Non-renewable primary energy, nuclear: Nicht erneuerbare Primärenergie, nuklear
  Non-renewable primary energy, total: Nicht erneuerbare Primärenergie, gesamt
  Non-renewable secondary fuels: Nicht erneuerbare Sekundärbrennstoffe
  "None": Keine
  "None: this document has not been verified.": "Keine: Dieses Dokument wurde nicht verifiziert."
  Not declared: Nicht deklariert
  "Not declared, which does not mean zero: {modules}": "Nicht deklariert, was nicht null bedeutet: {modules}"
  Not stated: Nicht angegeben
  Not verified: Nicht verifiziert
  Not yet on the market: Noch nicht auf dem Markt
  Nothing is declared on this optional topic.: Zu diesem freiwilligen Thema wird nichts deklariert.
  Notices in English give the wording that the PCR prescribes. No official translation of them was available.: Hinweise in englischer Sprache geben den Wortlaut wieder, den die PCR vorschreibt. Eine offizielle Übersetzung lag nicht vor.
  On the candidate list: Auf der Kandidatenliste
  One filter, as it is sold: Ein Filter, wie er verkauft wird
  One representative: Ein repräsentatives Produkt
  Open the original: Original öffnen
  Operating time: Betriebszeit
  Operational energy and water use (B6 and B7): Betrieblicher Energie- und Wassereinsatz (B6 und B7)
  Operational energy use: Betrieblicher Energieeinsatz
  Operational water use: Betrieblicher Wassereinsatz
  Optimal application setting: Optimale Einsatzbedingungen
  Option A: Option A
  Option B: Option B
  Option C: Option C
  Options: Optionen
  Organisation number: Unternehmensnummer
  Original: Original
  Original version of the EPD: Erste Version der EPD
  Other CMR substances of category 1A or 1B, above 0.1% by mass: Weitere CMR-Stoffe der Kategorie 1A oder 1B über 0,1 Masse-%
  Other fuel: Sonstiger Brennstoff
  Other inputs: Sonstige Einsatzstoffe
  Other materials: Sonstige Materialien
  Other part: Sonstiges Teil
  Other processes: Sonstige Prozesse
  Other replaceable element: Sonstiges austauschbares Teil
  Other required evidence: Weitere geforderte Nachweise
  Other resources: Sonstige Ressourcen
  Other scenarios: Weitere Szenarien
  other scenarios: weitere Szenarien
  Other waste: Sonstiger Abfall
  Other ways to allocate: Andere Allokationsverfahren
  Output by route: Output nach Entsorgungsweg
  Outside Europe: Außerhalb Europas
  Outside the system boundary: Außerhalb der Systemgrenze
  Own generation: Eigenerzeugung
  Owner: Inhaber
  Ownership and limitations on use of EPD: Eigentum an der EPD und Grenzen ihrer Verwendung
  Ozone depletion potential: Abbaupotenzial der stratosphärischen Ozonschicht
  Packaging: Verpackung
  Packaging (kg): Verpackung (kg)
  Packaging in the worst case: Verpackung im ungünstigsten Fall
  Packaging of materials: Verpackung der Materialien
  Packaging per declared unit: Verpackung je deklarierte Einheit
  Packaging per device: Verpackung je Gerät
  Packaging waste: Verpackungsabfall
  Packaging, on top of the declared unit: Verpackung, zusätzlich zur deklarierten Einheit
  Pages: Seiten
  Panel filter for engine intake air: Plattenfilter für die Motoransaugluft
  Paper or cardboard: Papier oder Pappe
  Parameter: Parameter
  Part A. Description of the system boundary: Teil A. Beschreibung der Systemgrenze
  Part B.1. Impact assessment by TRACI 2.1: Teil B.1. Wirkungsabschätzung nach TRACI 2.1
  Part B.2. Impact assessment by CML: Teil B.2. Wirkungsabschätzung nach CML
  Part C. Resource use: Teil C. Ressourceneinsatz
  Part D. Output flows and waste categories: Teil D. Output-Flüsse und Abfallkategorien
  Particulate matter emissions: Feinstaubemissionen
  Parts replaced (kg): Ersetzte Teile (kg)
  Passive equipment: Passives Gerät
  Passive equipment uses no energy.: Passive Geräte verbrauchen keine Energie.
  Passive reusable respirator: Passives wiederverwendbares Atemschutzgerät
  PCR: PCR
  PCR and verification: PCR und Verifizierung
  PCR review was conducted by: Die PCR wurde geprüft durch
  PCR-ed4-EN-2021 09 06; PSR-0008-ed3.0-EN-2023-10-19: PCR-ed4-EN-2021 09 06; PSR-0008-ed3.0-EN-2023-10-19
  PCRs: PCR
  Pelec (W): Pelec (W)
  "Pelec: electrical power. t: operating time. C: consumption over {years} years, with a saving of {saving} by the holiday mode.": "Pelec: elektrische Leistung. t: Betriebszeit. C: Verbrauch über {years} Jahre, mit einer Einsparung von {saving} durch den Urlaubsmodus."
  "Pelec: electrical power. t: operating time. C: consumption over {years} years.": "Pelec: elektrische Leistung. t: Betriebszeit. C: Verbrauch über {years} Jahre."
  per ampere corresponding to the functional unit: je Ampere, entsprechend der funktionalen Einheit
  per cycle of use: je Nutzungszyklus
  per device corresponding to the reference product: je Gerät, entsprechend dem Referenzprodukt
  Per filter: Je Filter
  "per {facts.symbol} corresponding to the functional unit": "je {facts.symbol}, entsprechend der funktionalen Einheit"
  Performance: Leistung
  Period of the data: Zeitraum der Daten
  Period under consideration: Betrachtungszeitraum
  Photochemical ozone creation potential: Bildungspotenzial für troposphärisches Ozon
  Placing on the market: Inverkehrbringen
  Plastics: Kunststoffe
  Post-consumer: Post-Consumer
  Power of one unit: Leistungsaufnahme eines Stücks
  Power of the heating coil: Leistung des Heizregisters
  Power supply: Stromversorgung
  Powered air-purifying respirator (PAPR): Gebläsefiltergerät (PAPR)
  Powered grille or air diffuser: Motorisiertes Lüftungsgitter oder motorisierter Luftdurchlass
  Pre-consumer: Pre-Consumer
  Pre-verified tool: Vorverifiziertes Tool
  Preheating coil, not counted: Vorheizregister, nicht mitgezählt
  Pressure: Druck
  Primary data: Primärdaten
  Primary production: Primärproduktion
  Process: Prozess
  Processing: Verarbeitung
  Producer's data: Herstellerdaten
  Product: Produkt
  Product Category Rules: Produktkategorieregeln
  Product category rules: Produktkategorieregeln
  Product Category Rules (PCR): Produktkategorieregeln (PCR)
  Product characterisation: Produktmerkmale
  Product description: Produktbeschreibung
  Product description; life-cycle assessment; results and their interpretation; evidence; scenarios; references: Produktbeschreibung; Ökobilanz; Ergebnisse und ihre Interpretation; Nachweise; Szenarien; Literaturhinweise
  Product Environmental Footprint: Umweltfußabdruck von Produkten
  Product Environmental Profile: Produktumweltprofil
  Product group: Produktgruppe
  Product information: Angaben zum Produkt
  Product installation: Einbau des Produkts
  Product lost on site: Produktverlust auf der Baustelle
  Product name: Produktname
  Product of the range: Produkt der Baureihe
  Product stage: Herstellungsphase
  Product, manufacturer or number: Produkt, Hersteller oder Nummer
  Production mix: Erzeugungsmix
  Production of materials: Herstellung der Materialien
  Production of packaging: Herstellung der Verpackung
  "Production of {name}": "Herstellung: {name}"
  Production sites: Produktionsstandorte
  Products covered: Erfasste Produkte
  Products of the range: Produkte der Baureihe
  "Products: {count}": "Produkte: {count}"
  Programme: Programm
  Programme information: Angaben zum Programm
  Programme operator: Programmhalter
  Proxy data: Näherungsdaten
  Published: Veröffentlicht
  Published at: Veröffentlicht unter
  Publisher: Herausgeber
  Quantity: Menge
  Radioactive waste disposed: Entsorgter radioaktiver Abfall
  rail: Bahn
  Range of the content: Spannweite der Zusammensetzung
  Range of the results in A1-A3: Spannweite der Ergebnisse in A1-A3
  Raw material supply: Rohstoffbereitstellung
  Raw materials acquisition and preparation: Gewinnung und Aufbereitung der Rohstoffe
  Raw materials acquisition and preparation phase: Phase der Rohstoffgewinnung und -aufbereitung
  Raw materials acquisition and preparation phase and manufacturing phase: Phase der Rohstoffgewinnung und -aufbereitung und Herstellungsphase
  Re-use stage: Nachnutzungsphase
  Ready-mixed: Gebrauchsfertig gemischt
  Recently on the market: Seit Kurzem auf dem Markt
  Recyclability: Recyclingfähigkeit
  "Recycled and biogenic content are the lowest of any product. –: not stated.": "Recyclinganteil und biogener Anteil sind die niedrigsten aller Produkte. –: nicht angegeben."
  Recycled content: Recyclinganteil
  Recycling: Recycling
  recycling: Recycling
  Reference lifetime in years: Referenzlebensdauer in Jahren
  Reference PCR: Zugrunde liegende PCR
  Reference product: Referenzprodukt
  Reference service life: Referenz-Nutzungsdauer
  Reference unit: Bezugseinheit
  Reference year: Bezugsjahr
  Reference year of the data on packaging waste: Bezugsjahr der Daten zum Verpackungsabfall
  References: Literaturhinweise
  Refurbishment: Umbau/Erneuerung
  Refurbishment (B5): Umbau/Erneuerung (B5)
  Region: Region
  Regional hub: Regionalstelle
  Registration and verification: Registrierung und Verifizierung
  Registration number: Registrierungsnummer
  Regulation on disclosure: Vorschrift zur Offenlegung
  Regulatory classification: Rechtliche Einstufung
  Reinforcement: Verstärkung
  "Release Devices: Closer Holder, Electromagnetic and Electromechanical": Feststellvorrichtungen für Türschließer, elektromagnetisch und elektromechanisch
  Remarks: Anmerkungen
  "Remove {product}": "{product} entfernen"
  Renewable material resources: Erneuerbare stoffliche Ressourcen
  Renewable primary energy, as energy: Erneuerbare Primärenergie als Energieträger
  Renewable primary energy, as material: Erneuerbare Primärenergie zur stofflichen Nutzung
  Renewable primary energy, biomass: Erneuerbare Primärenergie, Biomasse
  Renewable primary energy, total: Erneuerbare Primärenergie, gesamt
  "Renewable primary energy: solar, wind, hydroelectric and geothermal": "Erneuerbare Primärenergie: Sonne, Wind, Wasserkraft und Geothermie"
  Renewable secondary fuels: Erneuerbare Sekundärbrennstoffe
  Repair: Reparatur
  Repair (B3): Reparatur (B3)
  "Replaced, at a quality of {quality}": "Substituiert, bei einer Qualität von {quality}"
  Replacement: Ersatz
  Replacement (B4): Ersatz (B4)
  Replacement or visit: Ersatz oder Wartungsbesuch
  Replacements: Ersatzzyklen
  Replacements in that time: Ersatzzyklen in dieser Zeit
  Representative product or plant: Repräsentatives Produkt oder Werk
  Representative products: Repräsentative Produkte
  Reprocessing of recovered materials: Aufbereitung zurückgewonnener Materialien
  Rescaled to your scenario. These are not the declared values; read them with caution.: Auf Ihr Szenario umgerechnet. Dies sind nicht die deklarierten Werte; lesen Sie sie mit Vorsicht.
  Residual mix: Residualmix
  Resource: Ressource
  Resource depletion: Ressourcenabbau
  Result: Ergebnis
  Results: Ergebnisse
  Results are per: Die Ergebnisse gelten je
  Results are per functional unit. Check that the application, the operating mode and the electricity of the use stage are alike.: Die Ergebnisse gelten je funktionale Einheit. Prüfen Sie, ob Anwendung, Betriebsart und der Strom der Nutzungsphase übereinstimmen.
  Results by product: Ergebnisse je Produkt
  Results can be compared only between products that share a functional unit.: Ergebnisse lassen sich nur zwischen Produkten mit derselben funktionalen Einheit vergleichen.
  Results from other software: Ergebnisse aus anderer Software
  Results in inch-pound units: Ergebnisse in angloamerikanischen Einheiten
  Results per cycle of use: Ergebnisse je Nutzungszyklus
  Results per declared unit must not be compared. A comparison needs one functional unit, the same use in the building and the whole life cycle, and two declarations alone do not show that.: Ergebnisse je deklarierte Einheit dürfen nicht verglichen werden. Ein Vergleich braucht dieselbe funktionale Einheit, dieselbe Verwendung im Gebäude und den ganzen Lebenszyklus, und zwei Deklarationen allein zeigen das nicht.
  Results stand in the order you chose them, module by module. They are no ranking.: Die Ergebnisse stehen in der Reihenfolge Ihrer Auswahl, Modul für Modul. Sie sind keine Rangfolge.
  Reusability: Wiederverwendbarkeit
  Reuse: Wiederverwendung
  Reuse, recovery and recycling potential: Potenzial für Wiederverwendung, Rückgewinnung und Recycling
  Review: Prüfung
  Review and verification: Prüfung und Verifizierung
  Roof fan: Dachventilator
  Round filter for engine intake air: Rundfilter für die Motoransaugluft
  Route: Verfahren
  Rules: Regeln
  Safety box for a smoke fan: Schaltkasten für einen Entrauchungsventilator
  Safety data sheet: Sicherheitsdatenblatt
  Scale to your order: Auf Ihre Menge umrechnen
  "Scaled to {amount}. These are not the declared values.": "Umgerechnet auf {amount}. Dies sind nicht die deklarierten Werte."
  Scenario: Szenario
  "Scenario {name}": "Szenario {name}"
  Scenarios: Szenarien
  Scheme of the assessment: Bewertungsschema
  Scope: Geltungsbereich
  Search: Suche
  Search needs JavaScript.: Die Suche benötigt JavaScript.
  Search, filter and compare them: Suchen, filtern und vergleichen
  Secondary data: Sekundärdaten
  Secondary material: Einsatz von Sekundärstoffen
  See the original: Siehe Original
  Selection of products and sites: Auswahl der Produkte und Standorte
  Self-Closing Hinges & Pivots: Selbstschließende Bänder und Zapfenbänder
  Self-contained breathing apparatus (SCBA): Pressluftatmer (SCBA)
  Service life: Nutzungsdauer
  Service life of the building: Nutzungsdauer des Gebäudes
  Several representatives: Mehrere repräsentative Produkte
  SFP and FFD are what the PCR calls POCP and ADPF under TRACI 2.1, and MER is its MET.: SFP und FFD heißen in der PCR unter TRACI 2.1 POCP und ADPF, und MER heißt dort MET.
  Share of component: Anteil an der Komponente
  Share of GWP-GHG: Anteil am GWP-GHG
  Share of primary data: Anteil der Primärdaten
  Share of the sector represented: Abgedeckter Anteil der Branche
  Share of total: Anteil
  ship: Schiff
  Show more: Mehr anzeigen
  Signature: Unterschrift
  "Signature of {name}": "Unterschrift von {name}"
  Single-family dwelling: Einfamilienhaus
  Single-use respirator: Einweg-Atemschutzgerät
  "Size ({unit})": "Größe ({unit})"
  Sliding and Folding Door Hardware: Beschläge für Schiebe- und Falttüren
  Smog formation potential: Smogbildungspotenzial
  Smoke extraction unit or fan: Entrauchungsgerät oder Entrauchungsventilator
  Smoke gas development: Rauchgasentwicklung
  Soil quality potential: Potenzieller Bodenqualitätsindex
  Some of the data do not average twelve months, which is the PCR's default.: Ein Teil der Daten ist nicht über zwölf Monate gemittelt, wie es die PCR als Regelfall vorsieht.
  Sort by: Sortieren nach
  Source: Quelle
  Source type: Art der Quelle
  Specific data: Spezifische Daten
  Speeds: Drehzahlstufen
  Split of primary energy into material and energy use: Aufteilung der Primärenergie in stoffliche und energetische Nutzung
  Stage: Phase
  Stages left out: Ausgelassene Phasen
  Stages not considered: Nicht betrachtete Phasen
  Standards: Normen
  Steel: Stahl
  Strap and Tee Hinges and Hasps: Langbänder, Kreuzgehänge und Überfallen
  Study period: Betrachtungszeitraum
  Sub-category: Unterkategorie
  Subject: Gegenstand
  Substance: Stoff
  Substances of the REACH candidate list, above 0.1% by mass: Stoffe der REACH-Kandidatenliste über 0,1 Masse-%
  Substitution: Substitution
  Summary: Zusammenfassung
  Superseded: Ersetzt
  Supplied air respirator (SAR): Druckluft-Schlauchgerät (SAR)
  Supplier's residual mix: Residualmix des Versorgers
  Switch to dark mode: Zum dunklen Modus wechseln
  Switch to light mode: Zum hellen Modus wechseln
  System boundary: Systemgrenze
  System diagram: Systemdiagramm
  System diagram and modules: Systemdiagramm und Module
  t (h a year): t (h im Jahr)
  Table: Tabelle
  Taken from: Entnommen aus
  Technical data: Technische Daten
  Technical information: Technische Informationen
  Technical lifespans: Technische Lebensdauern
  Test conditions: Prüfbedingungen
  Test evidence: Prüfnachweise
  Test standard: Prüfnorm
  Tests: Prüfungen
  The average: Der Durchschnitt
  The background data were updated.: Die Hintergrunddaten wurden aktualisiert.
  The calculation was corrected.: Die Berechnung wurde korrigiert.
  "The catalogue has no declaration named {name}.": "Der Katalog enthält keine Deklaration mit dem Namen {name}."
  The certification body is accredited by: Die Zertifizierungsstelle ist akkreditiert durch
  The content is that of the average product.: Die Zusammensetzung ist die des Durchschnittsprodukts.
  The content is that of the representative product.: Die Zusammensetzung ist die des repräsentativen Produkts.
  The content is that of the worst case.: Die Zusammensetzung ist die des ungünstigsten Falls.
  The credit for CO₂ certificates stands apart, and is in none of the results.: Die Gutschrift für CO₂-Zertifikate steht gesondert und ist in keinem der Ergebnisse enthalten.
  "The declaration and its data were verified by an independent third party, according to ISO 14025:2006.": "Die Deklaration und ihre Daten wurden nach ISO 14025:2006 von unabhängigen Dritten verifiziert."
  The declaration and its data were verified independently, according to ISO 14025.: Die Deklaration und ihre Daten wurden nach ISO 14025 unabhängig verifiziert.
  The declaration's results: Die Ergebnisse der Deklaration
  The energy used is negligible.: Der Energieverbrauch ist vernachlässigbar.
  The fan runs only for its yearly test, which is not counted.: Der Ventilator läuft nur zur jährlichen Prüfung, die nicht mitgezählt wird.
  The follow-up of data involves the third-party verifier: Die Nachverfolgung der Daten bezieht den unabhängigen Verifizierer ein
  The formulation is confidential.: Die Rezeptur ist vertraulich.
  The installed product releases nothing.: Das eingebaute Produkt setzt nichts frei.
  The inventory was updated.: Die Sachbilanz wurde aktualisiert.
  The last product is counted only for the years that the building has left. Results are lower than they would be with the replacements rounded up.: Das letzte Produkt wird nur für die Jahre gezählt, die dem Gebäude bleiben. Die Ergebnisse sind niedriger als mit aufgerundeten Ersatzzyklen.
  The main results are the worst of all products. Each product's own follow.: Die Hauptergebnisse sind die ungünstigsten aller Produkte. Die Ergebnisse jedes Produkts folgen.
  "The main scenario: a mix of treatments.": "Das Hauptszenario: eine Mischung von Behandlungsverfahren."
  The module does not apply to this equipment.: Das Modul trifft auf dieses Gerät nicht zu.
  The owner: Der Inhaber
  The owner of the declaration is liable for the underlying information and evidence.: Der Inhaber der Deklaration haftet für die zugrunde liegenden Angaben und Nachweise.
  The product lasts as long as the building.: Das Produkt hält so lange wie das Gebäude.
  The product needs no maintenance.: Das Produkt braucht keine Instandhaltung.
  The product uses energy in operation, which these results leave out (B6).: Das Produkt verbraucht im Betrieb Energie, die in diesen Ergebnissen fehlt (B6).
  The product uses no energy.: Das Produkt verbraucht keine Energie.
  The product uses no water.: Das Produkt verbraucht kein Wasser.
  The products must perform the same function and give the same level of protection. The outcome holds for your scenario alone.: Die Produkte müssen dieselbe Funktion erfüllen und dasselbe Schutzniveau bieten. Das Ergebnis gilt nur für Ihr Szenario.
  The programme operator: Der Programmhalter
  The programme's rules: Die Programmregeln
  The reference product with its packaging: Das Referenzprodukt mit seiner Verpackung
  The replacements are counted pro rata, where the PCR rounds them up.: Die Ersatzzyklen sind anteilig gezählt, während die PCR sie aufrundet.
  The results are average values. No such product can be bought on the market.: Die Ergebnisse sind Durchschnittswerte. Ein solches Produkt ist am Markt nicht erhältlich.
  "The results are averages of a sector, and represent {details.sector_share} of the product category. The declared product is an average that cannot be bought.": "Die Ergebnisse sind Durchschnittswerte einer Branche und stehen für {details.sector_share} der Produktkategorie. Das deklarierte Produkt ist ein Durchschnitt und nicht käuflich."
  The results are unchanged.: Die Ergebnisse sind unverändert.
  The results are worst-case values. No such product can be bought on the market.: Die Ergebnisse sind die Werte des ungünstigsten Falls. Ein solches Produkt ist am Markt nicht erhältlich.
  "The results cover {facts.building_life} years, in which an opening takes {facts.reference_units} declared units. Each lasts {facts.service_life} years. A1 to A5 are those of the first set of units, and B4 holds all replacements.": "Die Ergebnisse umfassen {facts.building_life} Jahre, in denen eine Öffnung {facts.reference_units} deklarierte Einheiten braucht. Jede hält {facts.service_life} Jahre. A1 bis A5 gelten für den ersten Satz, und B4 enthält allen Ersatz."
  The results represent: Die Ergebnisse stehen für
  "The results rest on illustrative background data: round estimates that must not inform a purchase.": "Die Ergebnisse beruhen auf beispielhaften Hintergrunddaten: groben Schätzungen, auf die sich kein Kauf stützen darf."
  "The results were recalculated. Impacts that change by 1% or more over the life cycle: {changes}.": "Die Ergebnisse wurden neu berechnet. Wirkungen, die sich über den Lebenszyklus um 1 % oder mehr ändern: {changes}."
  The results were recalculated. No impact over the life cycle changes by 1%.: Die Ergebnisse wurden neu berechnet. Keine Wirkung über den Lebenszyklus ändert sich um 1 %.
  The scenarios of one module are alternatives. Do not add them.: Die Szenarien eines Moduls sind Alternativen. Addieren Sie sie nicht.
  The service life is that of the products covered, weighted by their annual production.: Die Nutzungsdauer ist die der erfassten Produkte, gewichtet nach ihrer Jahresproduktion.
  "The Technical Committee of the International EPD® System, chaired by Nasser Ayoub, who can be reached through {pack.operator.email}": "Das Technical Committee des International EPD® System unter Vorsitz von Nasser Ayoub, erreichbar über {pack.operator.email}"
  "The use phase is zero: the rules for air filters define none.": "Die Nutzungsphase ist null: Die Regeln für Luftfilter legen keine fest."
  The worst case: Der ungünstigste Fall
  These are the results above in another form, and do not add to them. Each module is divided by the cycles of use that its component lasts. Charging and air supply are counted once in every cycle.: Dies sind die Ergebnisse oben in anderer Form; sie kommen nicht hinzu. Jedes Modul ist durch die Nutzungszyklen geteilt, die seine Komponente hält. Laden und Luftversorgung zählen in jedem Zyklus einmal.
  These changes were not verified separately.: Diese Änderungen wurden nicht gesondert verifiziert.
  These declarations cannot be compared.: Diese Deklarationen lassen sich nicht vergleichen.
  "These results are cradle to gate and per declared unit, so {pack.title} forbids using them to compare products.": "Diese Ergebnisse reichen von der Wiege bis zum Werkstor und gelten je deklarierte Einheit. {pack.title} verbietet daher, mit ihnen Produkte zu vergleichen."
  "They differ in “{label}”: {values}.": "Sie unterscheiden sich in „{label}“: {values}."
  "They follow different Product Category Rules: {values}.": "Sie folgen verschiedenen Produktkategorieregeln: {values}."
  They have no indicator in common.: Sie haben keinen Indikator gemeinsam.
  Thickness: Dicke
  Third-party verification: Verifizierung durch Dritte
  Third-party verifier: Unabhängiger Verifizierer
  This data sheet is not the declaration. It was made from imported data; rely on the original.: Dieses Datenblatt ist nicht die Deklaration. Es wurde aus importierten Daten erstellt; maßgeblich ist das Original.
  "This declaration expired on {date}.": "Diese Deklaration ist am {date} abgelaufen."
  This declaration is withdrawn. Do not rely on it.: Diese Deklaration ist zurückgezogen. Stützen Sie sich nicht auf sie.
  This EPD declares an average environmental performance.: Diese EPD deklariert eine durchschnittliche Umweltleistung.
  This EPD declares an average performance, weighted by annual production.: Diese EPD deklariert eine nach der Jahresproduktion gewichtete durchschnittliche Leistung.
  This EPD declares the worst performance among its products, in each module and indicator.: Diese EPD deklariert in jedem Modul und für jeden Indikator den ungünstigsten Wert ihrer Produkte.
  This EPD stops at the factory gate and refers to a declared unit. Its results cannot be used to compare products.: Diese EPD endet am Werkstor und bezieht sich auf eine deklarierte Einheit. Mit ihren Ergebnissen lassen sich keine Produkte vergleichen.
  This formulation is an average, weighted by the production of each product and plant.: Diese Rezeptur ist ein Durchschnitt, gewichtet nach der Produktion jedes Produkts und Werks.
  This formulation is the plain mean of the products, whose production is not stated.: Diese Rezeptur ist das einfache Mittel der Produkte, deren Produktion nicht angegeben ist.
  "This is a cradle-to-gate EPD: it covers raw materials (A1), their transport (A2) and manufacturing (A3).": "Dies ist eine EPD von der Wiege bis zum Werkstor: Sie umfasst die Rohstoffe (A1), deren Transport (A2) und die Herstellung (A3)."
  This is a draft. It is not verified and not registered.: Dies ist ein Entwurf. Er ist weder verifiziert noch registriert.
  This is a sector EPD of a worst-case product.: Dies ist eine Branchen-EPD für den ungünstigsten Fall.
  This is a sector EPD of an average product.: Dies ist eine Branchen-EPD eines Durchschnittsprodukts.
  This is a Sector EPD.: Dies ist eine Branchen-EPD.
  "This is a translation. Only the original ({language}) is binding.": "Dies ist eine Übersetzung. Verbindlich ist nur das Original ({language})."
  This is an unverified example. The company and the product are fictional.: Dies ist ein nicht verifiziertes Beispiel. Unternehmen und Produkt sind erfunden.
  "This is version {number}, which was superseded on {date}. Do not rely on it.": "Dies ist Version {number}, die am {date} ersetzt wurde. Stützen Sie sich nicht auf sie."
  This scales the chart and the main result tables, but not the files above.: Umgerechnet werden das Diagramm und die Haupttabellen der Ergebnisse, nicht aber die Dateien oben.
  This version: Diese Version
  "Thomas P. Gloria (chair), Industrial Ecology Consultants, who can be reached through {pack.operator.email}": "Thomas P. Gloria (Vorsitz), Industrial Ecology Consultants, erreichbar über {pack.operator.email}"
  Thresholds: Türschwellen
  Times in the lifetime: Anzahl in der Lebensdauer
  "To obtain a product's result in a module, multiply the declared one by its factor. The factors serve only these products. They are exact for {indicator}; the last column gives the largest error that they leave in any impact over the life cycle.": "Das Ergebnis eines Produkts in einem Modul ergibt sich aus dem deklarierten Ergebnis mal seinem Faktor. Die Faktoren gelten nur für diese Produkte. Für {indicator} sind sie exakt; die letzte Spalte nennt den größten Fehler, den sie bei einer Wirkung über den Lebenszyklus lassen."
  Total: Summe
  Total primary energy consumption: Gesamter Primärenergieverbrauch
  train: Bahn
  Transport: Transport
  Transport before shipping is in the raw materials phase. Transport to the customer and after use is left out (§3.3.2).: Transporte vor dem Versand zählen zur Rohstoffphase. Transporte zum Kunden und nach der Nutzung sind ausgelassen (§3.3.2).
  Transport distance: Transportentfernung
  Transport of waste: Abfalltransport
  Transport to site: Transport zur Baustelle
  Transport to the building site (A4): Transport zur Baustelle (A4)
  Transport to the customer: Transport zum Kunden
  Transport to the plant: Transport zum Werk
  Transportation: Transport
  Trucks: Lastkraftwagen
  Type: Typ
  Type of EPD: Art der EPD
  Type of respirator: Art des Atemschutzgeräts
  UN CPC: UN CPC
  UN Environment Global Guidance: UN Environment Global Guidance
  Unidirectional residential ventilation unit: Ein-Richtung-Wohnraumlüftungsgerät
  Unidirectional ventilation unit for collective or commercial buildings: Ein-Richtung-Lüftungsgerät für Mehrfamilienhäuser oder Nichtwohngebäude
  Unit: Einheit
  unit: Stück
  Unit not stated: Einheit nicht angegeben
  United Nations Central Product Classification: Zentrale Gütersystematik der Vereinten Nationen
  Units per cabinet element: Stück je Möbelelement
  Units per door or opening: Stück je Tür oder Öffnung
  "Units per opening: the results are for {units}, where the PCR has {typical}.": "Stück je Öffnung: Die Ergebnisse gelten für {units}, die PCR nennt {typical}."
  Unverified example: Nicht verifiziertes Beispiel
  Upstream: Vorgelagert
  Upstream processes: Vorgelagerte Prozesse
  USE: Nutzung
  Use: Nutzung
  Use (B1): Nutzung (B1)
  Use of resources: Ressourceneinsatz
  Use phase: Nutzungsphase
  Use profile: Nutzungsprofil
  Use profile of the results: Nutzungsprofil der Ergebnisse
  Use scenario: Nutzungsszenario
  Use stage: Nutzungsphase
  Used filters: Gebrauchte Filter
  User instructions: Gebrauchsanleitung
  Uses during the chosen lifespan: Einsätze in der gewählten Lebensdauer
  UUID: UUID
  Valid time: Gültigkeitsdauer
  Valid until: Gültig bis
  Validity: Gültigkeit
  Value: Wert
  van: Lieferwagen
  Variation: Schwankung
  Variation within the average: Schwankung innerhalb des Durchschnitts
  Variation, manufacturers: Schwankung, Hersteller
  Variation, products: Schwankung, Produkte
  Variation, sites: Schwankung, Standorte
  Vehicle: Fahrzeug
  Vehicle and fuel: Fahrzeug und Kraftstoff
  Verification: Verifizierung
  Verifier: Verifizierer
  Verifier of the LCA: Verifizierer der Ökobilanz
  Verifier of the tool: Verifizierer des Tools
  Version: Version
  Version date: Datum der Version
  Version history: Versionsgeschichte
  "Version {number} of {date}": "Version {number} vom {date}"
  "Version {number} replaces version {previous} of {date}.": "Version {number} ersetzt Version {previous} vom {date}."
  Volume capacity utilisation factor: Volumen-Auslastungsfaktor
  Warming potential (kg CO2 eq/kWh): Treibhauspotenzial (kg CO2-Äq./kWh)
  Waste: Abfall
  Waste and output flows: Abfallkategorien und Output-Flüsse
  Waste electrical and electronic equipment (WEEE): Elektro- und Elektronik-Altgeräte (WEEE)
  Waste processing: Abfallbehandlung
  Waste production and output flows: Abfallaufkommen und Output-Flüsse
  Waste treatment: Abfallbehandlung
  Waste treatment of distribution packaging: Abfallbehandlung der Transportverpackung
  Waste treatment of main RPD system packaging: Abfallbehandlung der Verpackung des Grundgeräts
  Water: Wasser
  Water consumption: Wasserverbrauch
  Water deprivation potential: Wasser-Entzugspotenzial
  Water on site: Wasser auf der Baustelle
  Weight: Gewicht
  Weight without fasteners: Gewicht ohne Befestigungsmittel
  What the columns mean: Bedeutung der Spalten
  Whole life cycle: Ganzer Lebenszyklus
  Whole product: Ganzes Produkt
  Why capital goods are included: Warum Investitionsgüter einbezogen sind
  Why the end of life is not declared: Warum das Lebensende nicht deklariert ist
  Why the results vary: Warum die Ergebnisse schwanken
  Wired: Netzbetrieben
  Wired with batteries: Netzbetrieben mit Batterien
  Withdrawn: Zurückgezogen
  Without data of its own, a material's end of life is the default of §3.3.1.3.2.: Für ein Material ohne eigene Daten gilt am Lebensende die Vorgabe aus §3.3.1.3.2.
  Wood: Holz
  Worn parts exchanged: Ausgetauschte Verschleißteile
  Worst case of each result: Ungünstigster Wert jedes Ergebnisses
  "X: declared. {mark}: not declared.": "X: deklariert. {mark}: nicht deklariert."
  Years covered: Erfasste Jahre
  "Yes": Ja
  Your use scenario: Ihr Nutzungsszenario
  "{amount} kg CO2 eq per tonne": "{amount} kg CO2-Äq. je Tonne"
  "{application}: {energy} kWh in {years} years for one {product}": "{application}: {energy} kWh in {years} Jahren je {product}"
  "{count} days": "{count} Tage"
  "{count} pieces": "{count} Stück"
  "{count} years": "{count} Jahre"
  "{details.energy_option} of Annex 3": "{details.energy_option} nach Anhang 3"
  "{details.review_chair}, who can be reached through the programme operator": "{details.review_chair}, erreichbar über den Programmhalter"
  "{element}: how many in one lifespan, the first included": "{element}: Anzahl in einer Lebensdauer, einschließlich der Erstausstattung"
  "{facts.building_life} years": "{facts.building_life} Jahre"
  "{facts.credit} kg CO₂": "{facts.credit} kg CO₂"
  "{facts.reference_units} declared units": "{facts.reference_units} deklarierte Einheiten"
  "{facts.section} dm²": "{facts.section} dm²"
  "{facts.service_life} years": "{facts.service_life} Jahre"
  "{indicator} by module": "{indicator}, nach Modul"
  "{mark}: not declared.": "{mark}: nicht deklariert."
  "{owner.name} alone owns this EPD, and is liable and responsible for it.": "{owner.name} ist alleiniger Inhaber dieser EPD und trägt für sie Haftung und Verantwortung."
  "{pack.operator.name}, www.pep-ecopassport.org": "{pack.operator.name}, www.pep-ecopassport.org"
  "{pack.programme}, www.environdec.com": "{pack.programme}, www.environdec.com"
  "{product} has been withdrawn.": "{product} wurde zurückgezogen."
  "{unit} eq": "{unit}-Äq."
  "{verification.verifier} is an approved certification body accountable for the third-party verification": "{verification.verifier} ist eine zugelassene Zertifizierungsstelle, die für die Verifizierung durch Dritte verantwortlich ist"
  "–: not stated.": "–: nicht angegeben."
