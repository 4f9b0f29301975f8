# Model-translated: have it read before you publish. A notice that a PCR or a standard prescribes
# word for word is left out on purpose. Dates and numbers follow Unicode's CLDR.
format: 1
plurals:
  "{count} days": {one: "{count} jour"}
  "{count} pieces": {one: "{count} pièce"}
  "{count} years": {one: "{count} an"}
labels:
  "1 A of fan current for 10 years": "1 A d’intensité du ventilateur pendant 10 ans"
  "1 day": "1 jour"
  "1 dm² of connection for 17 years": "1 dm² de raccordement pendant 17 ans"
  "1 dm² of connection for 30 years": "1 dm² de raccordement pendant 30 ans"
  "1 dm² of free area for 1 year": "1 dm² de section de passage pendant 1 an"
  "1 kg of biogenic carbon is equivalent to 44/12 kg of CO2.": "1 kg de carbone biogénique équivaut à 44/12 kg de CO2."
  "1 m of duct for 30 years": "1 m de conduit pendant 30 ans"
  "1 m³/h of air for 17 years": "1 m³/h d’air pendant 17 ans"
  "1 piece": "1 pièce"
  "1 reference product": "1 produit de référence"
  "1 RPD system, with its packaging and the replaceable elements for its first use": "1 appareil de protection respiratoire (APR), avec son emballage et les éléments remplaçables de sa première utilisation"
  "1 unit, with its fasteners": "1 unité, avec ses fixations"
  "1 year": "1 an"
  "1 000 kg of product": "1 000 kg de produit"
  "1. General information": "1. Informations générales"
  "100% landfill of what can be landfilled.": "100 % de mise en décharge de ce qui peut l’être."
  "100% recycling of what can be recycled.": "100 % de recyclage de ce qui peut l’être."
  "2. Environmental impact": "2. Impact environnemental"
  A comparison needs JavaScript.: La comparaison nécessite JavaScript.
  "A panel chaired by Dr. Lindita Bushi of the ATHENA Sustainable Materials Institute, who can be reached through {pack.operator.email}": "Un comité présidé par Dr Lindita Bushi, de l’ATHENA Sustainable Materials Institute, joignable par {pack.operator.email}"
  "A space separates thousands, and the decimal mark is as in {facts.number}.": "Une espace sépare les milliers, et le signe décimal est celui de {facts.number}."
  A specific product from one plant: Un produit spécifique d’une seule usine
  A specific product, as an average of several manufacturers' plants: Un produit spécifique, en moyenne des usines de plusieurs fabricants
  A specific product, as an average of several of the manufacturer's plants: Un produit spécifique, en moyenne de plusieurs usines du fabricant
  Abbreviation: Abréviation
  Abbreviations: Abréviations
  Abiotic depletion potential, elements: Épuisement des ressources abiotiques, éléments
  Abiotic depletion potential, fossil resources: Épuisement des ressources abiotiques, combustibles fossiles
  Abiotic depletion potential, minerals and metals: Épuisement des ressources abiotiques, minéraux et métaux
  About this data set: À propos de ce jeu de données
  Accessories: Accessoires
  according to ISO 14025: selon l’ISO 14025
  Accountabilities for PCR, LCA and independent, third-party verification: Responsabilités pour le PCR, l’ACV et la vérification par tierce partie indépendante
  Accredited or approved by: Accrédité ou agréé par
  Acidification potential: Potentiel d’acidification
  Active equipment: Équipement actif
  Added for the empty return: Majoration pour le retour à vide
  Additional environmental impacts: Impacts environnementaux additionnels
  Additional environmental information: Informations environnementales additionnelles
  Additional impacts of that water: Impacts supplémentaires de cette eau
  Additional indicators: Indicateurs additionnels
  Additional information: Informations complémentaires
  Additional LCA results: Résultats additionnels de l’ACV
  Additional social and economic information: Informations sociales et économiques additionnelles
  Adsorbing fine particles and dust in the air: Retenir les particules fines et les poussières de l’air
  Air duct or duct component: Conduit aéraulique ou accessoire
  Air filter: Filtre à air
  Air inlet: Entrée d’air
  Air supply: Alimentation en air
  Airflow at Pelec (m³/h): Débit à Pélec (m³/h)
  All: Tout
  "All results are per {unit.description}.": "Tous les résultats sont exprimés pour {unit.description}."
  All that match are expired or withdrawn.: Toutes les déclarations correspondantes sont expirées ou retirées.
  Allocation: Affectation
  Also conforms to: Également conforme à
  Also registered with: Également enregistrée auprès de
  "Also show expired and withdrawn ({count})": "Afficher aussi les déclarations expirées et retirées ({count})"
  Alternative energy from recovered fuels: Énergie alternative issue de combustibles de récupération
  Aluminium: Aluminium
  Amount: Quantité
  "Amounts are per functional unit, over the {facts.building_life} years of the building.": "Les quantités sont données par unité fonctionnelle, sur les {facts.building_life} ans du bâtiment."
  An average product from one plant: Un produit moyen d’une seule usine
  An average product from several manufacturers' plants: Un produit moyen des usines de plusieurs fabricants
  An average product from several of the manufacturer's plants: Un produit moyen de plusieurs usines du fabricant
  Ancillary materials: Matériaux auxiliaires
  Annex: Annexe
  ANSI grade: Grade ANSI
  Any comparison of builders hardware by its EPDs must rest on how the product is used in the building and what it causes there, over the complete life cycle with all modules.: Toute comparaison de quincaillerie de bâtiment d’après ses DEP doit reposer sur l’usage du produit dans le bâtiment et sur ses effets, sur le cycle de vie complet avec tous les modules.
  Any condensate is plain water, and needs no treatment.: Les condensats éventuels sont de l’eau et ne demandent aucun traitement.
  Application: Application
  Applications: Applications
  Approved by: Agréé par
  Architectural Door Trim: Garnitures de porte
  As a whole, by the energy used: En bloc, selon l’énergie consommée
  As declared: Valeurs déclarées
  As the use profile states: Selon le profil d’usage
  Assumptions: Hypothèses
  Audience: Public visé
  Automobiles: Automobiles
  Auxiliary Hardware: Quincaillerie auxiliaire
  Auxiliary Locks: Serrures auxiliaires
  Average, weighted by production: Moyenne pondérée par la production
  Averaging: Calcul de la moyenne
  Background data: Données d’arrière-plan
  Background system: Système d’arrière-plan
  Base materials: Matériaux de base
  Batteries: Piles
  Batteries that one unit has replaced in its service life: Piles remplacées par unité pendant sa durée de vie
  Battery: Batterie
  Battery power supply: Alimentation par batterie
  Belt: Courroie
  Benefits and loads: Bénéfices et charges
  Beyond the system boundary: Au-delà des frontières du système
  Bidirectional residential ventilation unit: Unité de ventilation double flux pour logement individuel
  Bidirectional ventilation unit or air handling unit for collective or commercial buildings: Unité double flux ou centrale de traitement d’air pour le collectif ou le tertiaire
  Biocides added or applied: Biocides ajoutés ou appliqués
  Biogenic carbon: Carbone biogénique
  Biogenic carbon in its packaging: Carbone biogénique de son emballage
  Biogenic carbon in the packaging: Carbone biogénique de l’emballage
  Biogenic carbon in the packaging as CO2: Carbone biogénique de l’emballage, en CO2
  Biogenic carbon in the product: Carbone biogénique du produit
  Biogenic carbon in the product as CO2: Carbone biogénique du produit, en CO2
  Biogenic carbon in the reference product: Carbone biogénique du produit de référence
  Biogenic material: Matière biogénique
  Bituminous coal: Charbon bitumineux
  Bored and Preassembled Locks and Latches: Serrures et loquets tubulaires et préassemblés
  "Browse all declarations by manufacturer ({count})": "Parcourir toutes les déclarations par fabricant ({count})"
  Building material class: Classe du matériau de construction
  Bulk density: Masse volumique apparente
  Burning droplets: Gouttelettes enflammées
  Business to business: Entre entreprises
  Business to consumer: De l’entreprise au consommateur
  Businesses: Entreprises
  Businesses and consumers: Entreprises et consommateurs
  Butts & Hinges: Paumelles et charnières
  By the declarant's own distances, instead of 100 km: Selon les distances du déclarant, au lieu de 100 km
  By the declarant's own routes: Selon les filières du déclarant
  By the manufacturer's schedule: Selon le calendrier du fabricant
  C (kWh): C (kWh)
  "C per functional unit (kWh per {unit})": "C par unité fonctionnelle (kWh par {unit})"
  c-PCR: c-PCR
  Cabinet Hardware: Quincaillerie de meuble
  Cabinet Locks: Serrures de meuble
  Capacity used, with empty returns: Taux de chargement, retours à vide compris
  Capacity utilisation, including empty runs: Taux de chargement, retours à vide compris
  Capital goods: Biens d’équipement
  Capital goods included downstream: Biens d’équipement inclus en aval
  Capital goods included in the core: Biens d’équipement inclus dans les processus centraux
  Capital goods included upstream: Biens d’équipement inclus en amont
  Carbon in its packaging: Carbone dans l’emballage
  Carbon in the product: Carbone dans le produit
  CAS number: Numéro CAS
  Category: Catégorie
  Certificates verified by: Certificats vérifiés par
  Certification no.: N° de certification
  Certified by: Certifié par
  Certified mix: Mix certifié
  Chair of the PCR review: Présidence de la revue du PCR
  "Changed sections: {titles}.": "Sections modifiées : {titles}."
  Characterisation factors: Facteurs de caractérisation
  Characteristics: Caractéristiques
  Choice of suppliers: Choix des fournisseurs
  Choice of the reference product: Choix du produit de référence
  Choose another to compare with.: Choisissez-en une autre pour comparer.
  Choose at least two declarations.: Choisissez au moins deux déclarations.
  Choose declarations: Choisir les déclarations
  Classification: Classification
  Clear the search: Effacer la recherche
  Coefficients per device: Coefficients par équipement
  Coefficients per functional unit: Coefficients par unité fonctionnelle
  Coil (kWh a year): Batterie (kWh par an)
  Collected data: Données collectées
  Collected separately: Collecté séparément
  Collected with mixed construction waste: Collecté avec les déchets de construction mélangés
  Collective housing: Logement collectif
  Colour: Couleur
  Comfort ventilation: Ventilation de confort
  Commercial building: Bâtiment tertiaire
  Comparability: Comparabilité
  Comparability of EPDs: Comparabilité des DEP
  Compare: Comparer
  Compare side by side: Comparer côte à côte
  Comparison: Comparaison
  Complementary product category rules: Règles complémentaires de catégorie de produits
  Component: Composant
  Components: Composants
  Components for reuse: Composants destinés à la réutilisation
  Concrete: Béton
  Condition of use: Conditions d’utilisation
  "Confidential: {function}": "Confidentiel : {function}"
  Connection cross-section: Section de raccordement
  constant airflow: débit constant
  constant airflow with manual boost: débit constant avec pointe manuelle
  Constituent materials: Matières constitutives
  Construction: Construction
  Construction products can be compared only as part of a building, for the same function and over the whole life cycle. Two declarations alone do not show that.: Les produits de construction ne se comparent qu’au sein d’un bâtiment, à fonction égale et sur tout le cycle de vie. Deux déclarations seules ne le permettent pas.
  Construction service, modules A1-A5: Service de construction, modules A1-A5
  Consumer packaging: Emballage de vente
  Consumers: Consommateurs
  Consumption: Consommation
  Consumption mix: Mix de consommation
  Contact: Contact
  Contacts: Contacts
  Content: Composition
  Content declaration: Déclaration de contenu
  Contents: Sommaire
  Continuous Hinges: Charnières continues
  Contributing manufacturers: Fabricants contributeurs
  Conversion factors: Facteurs de conversion
  cooling: rafraîchissement
  Core: Cœur
  Core processes: Processus centraux
  Core rules: Règles de base
  Counted pro rata: Compté au prorata
  Counted whole: Compté en entier
  Cradle to building (option 1): Du berceau au bâtiment (option 1)
  Cradle to building with end of life (option 2): Du berceau au bâtiment, avec fin de vie (option 2)
  Cradle to building with use stage (option 3): Du berceau au bâtiment, avec étape d’utilisation (option 3)
  Cradle to gate: Du berceau à la sortie d’usine
  Cradle to gate with modules C1-C4 and module D: Du berceau à la sortie d’usine, avec les modules C1-C4 et le module D
  Cradle to gate with options: Du berceau à la sortie d’usine, avec options
  Cradle to gate with options, modules C1-C4 and module D: Du berceau à la sortie d’usine, avec options, modules C1-C4 et module D
  Cradle to grave: Du berceau à la tombe
  Cradle to grave and module D: Du berceau à la tombe, et module D
  Cradle to shipping gate: Du berceau à la sortie d’usine
  Credit: Crédit
  Current: En vigueur
  Cut-off: Règle de coupure
  Cut-off criteria: Critères de coupure
  Cycle: Cycle
  Cycles a year: Cycles par an
  Cycles of the grade: Cycles du grade
  Cycles of use: Cycles d’utilisation
  Cylinder: Bouteille
  Cylinder disposal: Élimination de la bouteille
  Cylinders and Input Devices for Locks: Cylindres et dispositifs de commande de serrure
  Damper, fire damper or smoke control damper: Registre, clapet coupe-feu ou volet de désenfumage
  Dangerous substances: Substances dangereuses
  Data behind the largest contributors to GWP-GHG: Données des principaux contributeurs au GWP-GHG
  Data behind the materials: Données utilisées pour les matériaux
  Data category: Catégorie de données
  Data quality: Qualité des données
  Data sheet: Fiche de données
  Database: Base de données
  Databases: Bases de données
  Date of issue: Date d’émission
  Date of publication: Date de publication
  Date of revision: Date de révision
  Date of the candidate list: Date de la liste des substances candidates
  Date of verification: Date de vérification
  Declaration holder: Titulaire de la déclaration
  Declaration number: Numéro de la déclaration
  Declaration owner: Titulaire de la déclaration
  Declarations: Déclarations
  Declarations of construction products may not be comparable unless they follow the same version of EN 15804, and the products are considered as part of a building.: Les déclarations de produits de construction peuvent ne pas être comparables si elles ne suivent pas la même version de l’EN 15804 et si les produits ne sont pas considérés au sein d’un bâtiment.
  "Declarations: {count}": "Déclarations : {count}"
  "Declarations: {count} of {total}": "Déclarations : {count} sur {total}"
  Declared: Déclaré
  Declared or functional unit: Unité déclarée ou fonctionnelle
  Declared product: Produit déclaré
  Declared unit: Unité déclarée
  Declared units in 1 kg: Unités déclarées dans 1 kg
  Deconstruction: Déconstruction
  Delayed Egress Locking Systems: Systèmes de verrouillage à sortie temporisée
  Delivery status: État de livraison
  demand control: débit modulé
  Demonstration of verification: Démonstration de la vérification
  Departures: Écarts
  Departures from the default scenarios: Écarts aux scénarios par défaut
  Departures in those results: Écarts dans ces résultats
  Description: Description
  Deviation from the declared results: Écart par rapport aux résultats déclarés
  Diameter: Diamètre
  Diesel: Gazole
  Differences versus previous versions: Différences par rapport aux versions précédentes
  dimensionless: sans dimension
  Dimensions of one unit: Dimensions d’une unité
  Direct emissions: Émissions directes
  disease incidence: incidence de maladies
  Disposable battery: Pile jetable
  Disposable battery disposal: Élimination de la pile jetable
  Disposal: Élimination
  Distance: Distance
  Distribution: Distribution
  Distribution packaging: Emballage de transport
  Distribution stage: Étape de distribution
  Door Controls - Closers: Ferme-portes
  Door Controls - Overhead Stops and Holders: Arrêts et cale-portes en partie haute
  Door Gasketing and Edge Seal Systems: Joints de porte et systèmes d’étanchéité de chant
  Download as CSV: Télécharger en CSV
  Downstream: Aval
  Downstream processes: Processus aval
  Draft: Brouillon
  Dry, to be mixed with water on site: Sec, à gâcher sur le chantier
  E-mail: Courriel
  Earlier versions: Versions antérieures
  ECO EPD: ECO EPD
  Ecotoxicity, fresh water: Écotoxicité, eaux douces
  Effects on the environment: Effets sur l’environnement
  Efficiency of heat recovery: Efficacité de la récupération de chaleur
  Electric coils: Batteries électriques
  Electric Strikes and Frame Mounted Actuators: Gâches électriques et actionneurs montés sur huisserie
  Electricity: Électricité
  Electricity as the study states it: Électricité selon l’étude
  Electricity in manufacturing (A3): Électricité de la fabrication (A3)
  Electricity replaced: Électricité substituée
  Electrified Locking Devices: Dispositifs de verrouillage électriques
  Electromagnetic Locks: Ventouses électromagnétiques
  Emission: Émission
  Emissions: Émissions
  Empty backhauls: Retours à vide
  EN 15804 and ISO 21930 serve as the core Product Category Rules (PCR).: Les normes EN 15804 et ISO 21930 servent de règles de catégorie de produits (PCR) de base.
  EN 15804 serves as the core Product Category Rules (PCR).: La norme EN 15804 sert de règles de catégorie de produits (PCR) de base.
  End of life: Fin de vie
  End of life (C1-C4): Fin de vie (C1-C4)
  End of life stage: Étape de fin de vie
  End-of-life phase: Phase de fin de vie
  Energy: Énergie
  Energy class of the filters: Classe énergétique des filtres
  Energy included: Énergie prise en compte
  Energy recovery: Valorisation énergétique
  Energy supply: Approvisionnement en énergie
  "Enter a number above zero, such as {example}.": "Saisissez un nombre supérieur à zéro, par exemple {example}."
  Environment and health during manufacturing: Environnement et santé pendant la fabrication
  Environment and health during use: Environnement et santé pendant l’utilisation
  Environmental Declaration of Products (EDP): Déclaration environnementale de produits (EDP)
  Environmental Footprint: Empreinte environnementale
  Environmental impact: Impact environnemental
  Environmental impacts: Impacts environnementaux
  Environmental impacts by CML: Impacts environnementaux selon CML
  Environmental impacts by TRACI 2.1: Impacts environnementaux selon TRACI 2.1
  Environmental impacts of the reference product: Impacts environnementaux du produit de référence
  Environmental impacts per functional unit: Impacts environnementaux par unité fonctionnelle
  Environmental performance: Performance environnementale
  Environmental Product Declaration: Déclaration environnementale de produit
  Environmental product declaration: Déclaration environnementale de produit
  EOL: EOL
  EPD: DEP
  EPD of a similar product: DEP d’un produit similaire
  EPD owner: Titulaire de la DEP
  EPD process certification with a pre-verified tool: Certification du processus de DEP, avec un outil pré-vérifié
  EPD process certification without a pre-verified tool: Certification du processus de DEP, sans outil pré-vérifié
  EPD type: Type de DEP
  EPD verification by accredited certification body: Vérification de la DEP par un organisme de certification accrédité
  EPD verification by EPD Process Certification: Vérification de la DEP par certification du processus
  EPD verification by individual verifier: Vérification de la DEP par un vérificateur individuel
  "epdgen sets declarations side by side only where their PCR gives a method for it, and {pack.title} gives none that it can apply.": "epdgen ne met des déclarations côte à côte que si leur PCR en donne la méthode, et {pack.title} n’en donne aucune qu’il puisse appliquer."
  EPDs from other programmes, or under another PCR, may not be comparable with this one.: Les DEP d’autres programmes, ou établies selon un autre PCR, peuvent ne pas être comparables à celle-ci.
  "EPDs support an informed comparison only if they cover the life cycle from cradle to grave, refer to one function and one functional unit, and count replacements by each product's reference service life over the same building life. They must also meet ISO 14025:2006, 6.7.2.": "Des DEP ne permettent une comparaison éclairée que si elles couvrent le cycle de vie du berceau à la tombe, se rapportent à une même fonction et à une même unité fonctionnelle, et comptent les remplacements selon la durée de vie de référence de chaque produit sur une même durée de vie du bâtiment. Elles doivent aussi respecter l’ISO 14025:2006, 6.7.2."
  Equipment: Équipement
  Escape respirator: Appareil d’évacuation
  Estimated technical lifespan: Durée de vie technique estimée
  Estimates and assumptions: Estimations et hypothèses
  Europe: Europe
  Eutrophication potential: Potentiel d’eutrophisation
  Eutrophication potential, fresh water: Potentiel d’eutrophisation, eaux douces
  Eutrophication potential, marine: Potentiel d’eutrophisation marine
  Eutrophication potential, terrestrial: Potentiel d’eutrophisation terrestre
  Evidence of retirement: Preuve de l’annulation
  Executive summary in English: Résumé en anglais
  Exhalation valve: Soupape expiratoire
  Exit Devices: Fermetures antipanique
  Exit Locks, Exit Locks with Exit Alarms, Exit Alarms, Alarms for Exit Devices: Fermetures d’urgence, avec ou sans alarme, et alarmes d’issue de secours
  Expired: Expirée
  Explanatory information: Informations explicatives
  Explanatory material: Documents explicatifs
  Exported electrical energy: Énergie électrique fournie à l’extérieur
  Exported energy: Énergie exportée
  Exported thermal energy: Énergie thermique fournie à l’extérieur
  Extension of the PCR: Prolongation du PCR
  Extension of the rules' validity: Prolongation de la validité des règles
  External: Externe
  External, by a certification body: Externe, par un organisme de certification
  External, by an individual verifier: Externe, par un vérificateur individuel
  External, by certification of the process: Externe, par certification du processus
  Extraction and processing: Extraction et transformation
  Extraordinary effects: Effets exceptionnels
  Extrapolation of the use stage: Extrapolation de l’étape d’utilisation
  Extrapolation rules: Règles d’extrapolation
  Face area: Surface frontale
  Family: Famille
  Fan motor: Moteur du ventilateur
  Fasteners: Fixations
  Fax: Télécopie
  Fill in every field with a number to see the results.: Saisissez un nombre dans chaque champ pour voir les résultats.
  Filter disposal: Élimination des filtres
  Filter for engine intake air: Filtre à air d’admission du moteur
  Filter media: Média filtrant
  Filtering area: Surface filtrante
  Filtering efficiency: Efficacité de filtration
  Filters: Filtres
  Filters are built in: Les filtres sont intégrés
  Filtration: Filtration
  Fire protection: Protection contre l’incendie
  For the assessment of a building, take these results per device, and treat the energy of B6 apart.: Pour l’ACV d’un bâtiment, prenez ces résultats par équipement et traitez à part l’énergie du module B6.
  For want of market data, the end of life takes defaults from Table 4 of the PCR.: Faute de données de marché, la fin de vie reprend les valeurs par défaut du tableau 4 du PCR.
  Form: Présentation
  Fossil fuel depletion: Épuisement des combustibles fossiles
  France: France
  Free area: Section de passage
  From suppliers' data: Selon les données des fournisseurs
  From suppliers' data, instead of 0%: Selon les données des fournisseurs, au lieu de 0 %
  From the manufacturer's data: D’après les données du fabricant
  From the plant's data: Selon les données de l’usine
  Fuel: Combustible ou carburant
  Fuel oil: Fioul lourd
  Fully pre-verified EPD tool: Outil de DEP entièrement pré-vérifié
  Function: Fonction
  Functional unit: Unité fonctionnelle
  Functional unit (to be sold): Unité fonctionnelle (de vente)
  Functions: Fonctions
  Further details: Autres précisions
  Further indicators are published at: D’autres indicateurs sont publiés sur
  Further information: Informations complémentaires
  Gasoline: Essence
  General information: Informations générales
  Generic data: Données génériques
  Geographical scope: Portée géographique
  Geography: Géographie
  Give all lifespans in one unit, such as hours, following the manufacturers' instructions.: Indiquez toutes les durées de vie dans la même unité, par exemple en heures, d’après les instructions des fabricants.
  Global warming potential: Potentiel de réchauffement global
  Global warming potential without biogenic CO2: Potentiel de réchauffement global hors CO2 biogénique
  Global warming potential, biogenic: Potentiel de réchauffement global, biogénique
  Global warming potential, fossil: Potentiel de réchauffement global, fossile
  Global warming potential, land use and its change: Potentiel de réchauffement global, occupation et transformation des sols
  Global warming potential, total: Potentiel de réchauffement global, total
  Go to the current page: Aller à la page actuelle
  Grille or air diffuser: Bouche ou diffuseur
  GWP-GHG: GWP-GHG
  GWP-GHG of the inputs with recycled content: GWP-GHG des intrants à contenu recyclé
  Harness or straps: Harnais ou brides
  Hazard: Danger
  Hazardous substances: Substances dangereuses
  Hazardous waste disposed: Déchets dangereux éliminés
  Hazardous waste generated: Déchets dangereux produits
  Heat: Chaleur
  Heat replaced: Chaleur substituée
  heating: chauffage
  heating and cooling: chauffage et rafraîchissement
  Heating coil: Batterie de chauffage
  High Security Cylinders: Cylindres de haute sûreté
  High-efficiency filter: Filtre à haute efficacité
  Highest: Maximum
  Highest airflow at 20 Pa: Débit maximal sous 20 Pa
  Highest consumption per functional unit: Plus forte consommation par unité fonctionnelle
  Highest share: Part maximale
  Hood or replaceable mask: Cagoule ou masque remplaçable
  Hood or replaceable mask disposal: Élimination de la cagoule ou du masque remplaçable
  Hoods or replaceable masks: Cagoules ou masques remplaçables
  Hours a year at that power: Heures par an à cette puissance
  Human toxicity, cancer effects: Toxicité humaine, effets cancérigènes
  Human toxicity, other effects: Toxicité humaine, effets non cancérigènes
  I have made sure of this: Je l’ai vérifié
  IBTS stands for integrated building technical system.: IBTS désigne un système technique intégré au bâtiment.
  Identification: Identification
  Illustrative data: Données illustratives
  Impacts that vary between the products: Impacts qui varient entre les produits
  Impacts that vary by more than 10%: Impacts variant de plus de 10 %
  "In accordance with ISO 14025 and {pack.title}.": "Conformément à l’ISO 14025 et à {pack.title}."
  "In accordance with ISO 14025:2006 and EN 15804:2012+A2:2019/AC:2021.": "Conformément à l’ISO 14025:2006 et à l’EN 15804:2012+A2:2019/AC:2021."
  "In accordance with ISO 14025:2006 and ISO 21930:2007.": "Conformément à l’ISO 14025:2006 et à l’ISO 21930:2007."
  "In accordance with ISO 14025:2006.": "Conformément à l’ISO 14025:2006."
  Incineration: Incinération
  "Independent third-party verification of the declaration and data, according to ISO 14025:2006, via": "Vérification de la déclaration et des données par tierce partie indépendante, selon l’ISO 14025:2006, par"
  Independent verification of the declaration and data, according to ISO 14025: Vérification indépendante de la déclaration et des données, selon l’ISO 14025
  "Independent verification of the declaration and data, according to ISO 14025:2006 and ISO 21930:2007": "Vérification indépendante de la déclaration et des données, selon l’ISO 14025:2006 et l’ISO 21930:2007"
  Indicator: Indicateur
  Individual EPD verification with a pre-verified tool: Vérification individuelle de la DEP, avec un outil pré-vérifié
  Individual EPD verification without a pre-verified tool: Vérification individuelle de la DEP, sans outil pré-vérifié
  Indoor air, soil and water: Air intérieur, sol et eau
  Information about EPD owner: Informations sur le titulaire de la DEP
  Information related to sector EPD: Informations relatives à la DEP sectorielle
  Inspection: Inspection
  Installation: Installation
  Installation (A5): Installation (A5)
  Interconnected Locks & Latches: Serrures et loquets interconnectés
  Internal: Interne
  Internal auditor: Auditeur interne
  Internal verifier: Vérificateur interne
  Interpretation: Interprétation
  Ionising radiation, human health: Rayonnements ionisants, santé humaine
  "It is now valid until {date}.": "Elle est désormais valable jusqu’au {date}."
  "It was verified again on {date}.": "Elle a été vérifiée à nouveau le {date}."
  "It was withdrawn on {date}.": "Elle a été retirée le {date}."
  "Its validity ended on {date}.": "Sa validité a pris fin le {date}."
  Kerosene: Pétrole lampant
  Kind of data: Type de données
  Kind of verification: Type de vérification
  Landfill: Mise en décharge
  landfill: mise en décharge
  Landfilled, since they are contaminated: Enfouis, car contaminés
  Language: Langue
  Largest error: Erreur maximale
  LCA: ACV
  LCA accountability: Responsable de l’ACV
  LCA information: Informations sur l’ACV
  LCA practitioner: Praticien de l’ACV
  LCA results: Résultats de l’ACV
  LCA scenarios and additional technical information: Scénarios de l’ACV et informations techniques complémentaires
  LCA software: Logiciel d’ACV
  Leakage class by EN 12237: Classe d’étanchéité selon EN 12237
  Leave the lifespans empty to compare one use with one use.: Laissez les durées de vie vides pour comparer une utilisation à une utilisation.
  "Left out, because the PCR gives no rule to rescale them: {modules}": "Omis, car le PCR ne donne pas de règle pour les recalculer : {modules}"
  Length: Longueur
  Length of one unit: Longueur d’une unité
  Length per door opening: Longueur par baie de porte
  Liability and comparability: Responsabilité et comparabilité
  Licensee: Licencié
  Life cycle: Cycle de vie
  Life cycle assessment: Analyse du cycle de vie
  Life cycle assessment (LCA): Analyse du cycle de vie (ACV)
  Life-cycle assessment: Analyse du cycle de vie
  Lifespan: Durée de vie
  Lifespan chosen for the comparison: Durée de vie retenue pour la comparaison
  Limit of detection: Limite de détection
  Logo: Logo
  Logo of that programme: Logo de ce programme
  Logo of the hub: Logo du pôle régional
  Logo of the verifier: Logo du vérificateur
  Longest valid: Validité la plus longue
  lorry: camion
  Losses in manufacture: Pertes en fabrication
  Lowest: Minimum
  LPG: GPL
  m3 world eq: m3 éq. monde
  Main materials (wt.%): Matériaux principaux (% en masse)
  Main RPD system: Système principal de l’APR
  Main RPD system disposal: Élimination du système principal de l’APR
  Main unit processes: Principaux processus élémentaires
  Maintenance: Maintenance
  Maintenance (B2): Maintenance (B2)
  Maintenance of the reference product: Maintenance du produit de référence
  Maintenance visits: Visites de maintenance
  Management system: Système de management
  Manufacture: Fabrication
  Manufacture is not allocated by a physical measure, which is the PCR's default.: La fabrication n’est pas affectée selon une grandeur physique, comme le PCR le prévoit par défaut.
  Manufacturer: Fabricant
  Manufacturers: Fabricants
  Manufacturers covered: Fabricants couverts
  Manufacturing: Fabrication
  Manufacturing phase: Phase de fabrication
  Manufacturing waste: Déchets de fabrication
  Manufacturing, distribution and installation: Fabrication, distribution et installation
  Market: Marché
  Market of the electricity in use: Marché de l’électricité consommée
  Mask or hood: Masque ou cagoule
  Masonry, tiles and pavers: Maçonnerie, carreaux et pavés
  Mass: Masse
  Mass (kg): Masse (kg)
  Mass carried (kg): Masse transportée (kg)
  Mass included: Masse prise en compte
  Mass of one declared unit: Masse d’une unité déclarée
  Mass of one product, as purchased: Masse d’un produit, tel qu’acheté
  Material: Matériau
  Material resources, water and waste: Ressources matérielles, eau et déchets
  Material type: Type de matériau
  Materials: Matériaux
  Materials for energy recovery: Matériaux destinés à la récupération d’énergie
  Materials for recycling: Matériaux destinés au recyclage
  Materials in the worst case: Matériaux dans le cas le plus défavorable
  Materials per declared unit: Matériaux par unité déclarée
  Meaning: Signification
  Metals: Métaux
  Method: Méthode
  Method for biogenic carbon: Méthode pour le carbone biogénique
  mixed: mixte
  "Mixing and applying 1 000 kg of the dry powder takes about {details.mixing_water.amount} of water. Its impacts are not part of the results above.": "Le gâchage et l’application de 1 000 kg de poudre sèche demandent environ {details.mixing_water.amount} d’eau. Ses impacts ne font pas partie des résultats ci-dessus."
  MJ surplus: MJ de surplus
  MNR: MNR
  "MNR: module not relevant.": "MNR : module non pertinent."
  Module: Module
  Module A5 is not declared, so the biogenic carbon that the packaging has taken up is balanced by a virtual emission in A1-A3.: Le module A5 n’étant pas déclaré, le carbone biogénique capté par l’emballage est compensé par une émission virtuelle en A1-A3.
  Module by module: Module par module
  Module group: Groupe de modules
  Module name: Nom du module
  Modules: Modules
  Modules declared: Modules déclarés
  Mortise Locks & Latches: Serrures et loquets à mortaiser
  Multiply each stage of the reference product by its coefficient, and add the stages to get the total.: Multipliez chaque étape du produit de référence par son coefficient, puis additionnez les étapes pour obtenir le total.
  Name: Nom
  Natural gas: Gaz naturel
  "Net flow, {treatment}": "Flux net, {treatment}"
  Net fresh water: Utilisation nette d’eau douce
  Net fresh water consumed: Consommation nette d’eau douce
  Newest: Plus récentes
  "No": Non
  "No activity in {module}": "Aucune activité en {module}"
  No declaration matches. Try fewer words or filters.: Aucune déclaration ne correspond. Essayez avec moins de mots ou de filtres.
  No longer applies: Ne s’applique plus
  Nominal airflow: Débit nominal
  Nominal airflow (m³/h): Débit nominal (m³/h)
  Nominal pressure (Pa): Pression nominale (Pa)
  Non-hazardous waste disposed: Déchets non dangereux éliminés
  Non-hazardous waste generated: Déchets non dangereux produits
  Non-renewable material resources: Ressources matérielles non renouvelables
  Non-renewable primary energy, as energy: Énergie primaire non renouvelable, hors matières premières
  Non-renewable primary energy, as material: Énergie primaire non renouvelable, en tant que matière première
  Non-renewable primary energy, fossil: Énergie primaire non renouvelable, fossile
  Non-renewable primary energy, nuclear: Énergie primaire non renouvelable, nucléaire
  Non-renewable primary energy, total: Énergie primaire non renouvelable, total
  Non-renewable secondary fuels: Combustibles secondaires non renouvelables
  "None": Néant
  "None: this document has not been verified.": "Aucune : ce document n’a pas été vérifié."
  Not declared: Non déclaré
  "Not declared, which does not mean zero: {modules}": "Non déclaré, ce qui ne signifie pas zéro : {modules}"
  Not stated: Non précisé
  Not verified: Non vérifiée
  Not yet on the market: Pas encore sur le marché
  Nothing is declared on this optional topic.: Rien n’est déclaré sur ce sujet facultatif.
  Notices in English give the wording that the PCR prescribes. No official translation of them was available.: Les mentions en anglais reprennent le libellé que le PCR prescrit. Aucune traduction officielle n’était disponible.
  On the candidate list: Sur la liste des substances candidates
  One filter, as it is sold: Un filtre, tel qu’il est vendu
  One representative: Un produit représentatif
  Open the original: Ouvrir l’original
  Operating time: Durée de fonctionnement
  Operational energy and water use (B6 and B7): Utilisation d’énergie et d’eau en exploitation (B6 et B7)
  Operational energy use: Utilisation d’énergie en exploitation
  Operational water use: Utilisation d’eau en exploitation
  Optimal application setting: Conditions d’emploi optimales
  Option A: Option A
  Option B: Option B
  Option C: Option C
  Options: Options
  Organisation number: Numéro d’identification de l’organisation
  Original: Original
  Original version of the EPD: Version initiale de la DEP
  Other CMR substances of category 1A or 1B, above 0.1% by mass: Autres substances CMR de catégorie 1A ou 1B, au-delà de 0,1 % en masse
  Other fuel: Autre combustible
  Other inputs: Autres intrants
  Other materials: Autres matériaux
  Other part: Autre pièce
  Other processes: Autres processus
  Other replaceable element: Autre élément remplaçable
  Other required evidence: Autres preuves requises
  Other resources: Autres ressources
  Other scenarios: Autres scénarios
  other scenarios: autres scénarios
  Other waste: Autres déchets
  Other ways to allocate: Autres modes d’affectation
  Output by route: Flux sortant par filière
  Outside Europe: Hors d’Europe
  Outside the system boundary: Hors des frontières du système
  Own generation: Autoproduction
  Owner: Titulaire
  Ownership and limitations on use of EPD: Propriété et limites d’utilisation de la DEP
  Ozone depletion potential: Appauvrissement de la couche d’ozone
  Packaging: Emballage
  Packaging (kg): Emballage (kg)
  Packaging in the worst case: Emballage dans le cas le plus défavorable
  Packaging of materials: Emballages des matières
  Packaging per declared unit: Emballage par unité déclarée
  Packaging per device: Emballage par appareil
  Packaging waste: Déchets d’emballage
  Packaging, on top of the declared unit: Emballage, en plus de l’unité déclarée
  Pages: Pages
  Panel filter for engine intake air: Filtre plat à air d’admission du moteur
  Paper or cardboard: Papier ou carton
  Parameter: Paramètre
  Part A. Description of the system boundary: Partie A. Description des frontières du système
  Part B.1. Impact assessment by TRACI 2.1: Partie B.1. Évaluation des impacts selon TRACI 2.1
  Part B.2. Impact assessment by CML: Partie B.2. Évaluation des impacts selon CML
  Part C. Resource use: Partie C. Utilisation des ressources
  Part D. Output flows and waste categories: Partie D. Flux sortants et catégories de déchets
  Particulate matter emissions: Émissions de particules fines
  Parts replaced (kg): Pièces remplacées (kg)
  Passive equipment: Équipement passif
  Passive equipment uses no energy.: Un équipement passif ne consomme pas d’énergie.
  Passive reusable respirator: Appareil filtrant réutilisable à ventilation libre
  PCR: PCR
  PCR and verification: PCR et vérification
  PCR review was conducted by: Revue du PCR conduite par
  PCR-ed4-EN-2021 09 06; PSR-0008-ed3.0-EN-2023-10-19: PCR-ed4-EN-2021 09 06 ; PSR-0008-ed3.0-EN-2023-10-19
  PCRs: PCR
  Pelec (W): Pélec (W)
  "Pelec: electrical power. t: operating time. C: consumption over {years} years, with a saving of {saving} by the holiday mode.": "Pélec : puissance électrique. t : durée de fonctionnement. C : consommation sur {years} ans, avec une économie de {saving} par le mode vacances."
  "Pelec: electrical power. t: operating time. C: consumption over {years} years.": "Pélec : puissance électrique. t : durée de fonctionnement. C : consommation sur {years} ans."
  per ampere corresponding to the functional unit: par ampère correspondant à l’unité fonctionnelle
  per cycle of use: par cycle d’utilisation
  per device corresponding to the reference product: par équipement correspondant au produit de référence
  Per filter: Par filtre
  "per {facts.symbol} corresponding to the functional unit": "par {facts.symbol} correspondant à l’unité fonctionnelle"
  Performance: Performance
  Period of the data: Période des données
  Period under consideration: Période considérée
  Photochemical ozone creation potential: Formation d’ozone photochimique
  Placing on the market: Mise sur le marché
  Plastics: Plastiques
  Post-consumer: Post-consommation
  Power of one unit: Puissance d’une unité
  Power of the heating coil: Puissance de la batterie de chauffage
  Power supply: Alimentation
  Powered air-purifying respirator (PAPR): Appareil filtrant à ventilation assistée (PAPR)
  Powered grille or air diffuser: Bouche ou diffuseur motorisé
  Pre-consumer: Pré-consommation
  Pre-verified tool: Outil pré-vérifié
  Preheating coil, not counted: Batterie de préchauffage, non comptée
  Pressure: Pression
  Primary data: Données primaires
  Primary production: Production primaire
  Process: Procédé
  Processing: Transformation
  Producer's data: Données du producteur
  Product: Produit
  Product Category Rules: Règles de catégorie de produits
  Product category rules: Règles de catégorie de produits
  Product Category Rules (PCR): Règles de catégorie de produits (PCR)
  Product characterisation: Caractérisation du produit
  Product description: Description du produit
  Product description; life-cycle assessment; results and their interpretation; evidence; scenarios; references: Description du produit ; analyse du cycle de vie ; résultats et interprétation ; preuves ; scénarios ; références
  Product Environmental Footprint: Empreinte environnementale de produit
  Product Environmental Profile: Profil environnemental produit
  Product group: Groupe de produits
  Product information: Informations sur le produit
  Product installation: Installation du produit
  Product lost on site: Produit perdu sur le chantier
  Product name: Nom du produit
  Product of the range: Produit de la gamme
  Product stage: Étape de production
  Product, manufacturer or number: Produit, fabricant ou numéro
  Production mix: Mix de production
  Production of materials: Production des matériaux
  Production of packaging: Production de l’emballage
  "Production of {name}": "Production : {name}"
  Production sites: Sites de production
  Products covered: Produits couverts
  Products of the range: Produits de la gamme
  "Products: {count}": "Produits : {count}"
  Programme: Programme
  Programme information: Informations sur le programme
  Programme operator: Opérateur du programme
  Proxy data: Données de substitution
  Published: Publiée
  Published at: Publiée sur
  Publisher: Éditeur
  Quantity: Quantité
  Radioactive waste disposed: Déchets radioactifs éliminés
  rail: rail
  Range of the content: Plage de composition
  Range of the results in A1-A3: Étendue des résultats en A1-A3
  Raw material supply: Approvisionnement en matières premières
  Raw materials acquisition and preparation: Acquisition et préparation des matières premières
  Raw materials acquisition and preparation phase: Phase d’acquisition et de préparation des matières premières
  Raw materials acquisition and preparation phase and manufacturing phase: Phases d’acquisition et de préparation des matières premières et de fabrication
  Re-use stage: Étape de réutilisation
  Ready-mixed: Prêt à l’emploi
  Recently on the market: Récemment mis sur le marché
  Recyclability: Recyclabilité
  "Recycled and biogenic content are the lowest of any product. –: not stated.": "Les contenus recyclé et biogénique sont les plus faibles de tous les produits. – : non indiqué."
  Recycled content: Contenu recyclé
  Recycling: Recyclage
  recycling: recyclage
  Reference lifetime in years: Durée de vie de référence en années
  Reference PCR: RCP de référence
  Reference product: Produit de référence
  Reference service life: Durée de vie de référence
  Reference unit: Unité de référence
  Reference year: Année de référence
  Reference year of the data on packaging waste: Année de référence des données sur les déchets d’emballage
  References: Références
  Refurbishment: Réhabilitation
  Refurbishment (B5): Réhabilitation (B5)
  Region: Région
  Regional hub: Pôle régional
  Registration and verification: Enregistrement et vérification
  Registration number: Numéro d’enregistrement
  Regulation on disclosure: Réglementation sur la divulgation
  Regulatory classification: Classification réglementaire
  Reinforcement: Armature
  "Release Devices: Closer Holder, Electromagnetic and Electromechanical": Dispositifs de retenue de ferme-porte, électromagnétiques et électromécaniques
  Remarks: Remarques
  "Remove {product}": "Retirer {product}"
  Renewable material resources: Ressources matérielles renouvelables
  Renewable primary energy, as energy: Énergie primaire renouvelable, hors matières premières
  Renewable primary energy, as material: Énergie primaire renouvelable, en tant que matière première
  Renewable primary energy, biomass: Énergie primaire renouvelable, biomasse
  Renewable primary energy, total: Énergie primaire renouvelable, total
  "Renewable primary energy: solar, wind, hydroelectric and geothermal": "Énergie primaire renouvelable : solaire, éolienne, hydraulique et géothermique"
  Renewable secondary fuels: Combustibles secondaires renouvelables
  Repair: Réparation
  Repair (B3): Réparation (B3)
  "Replaced, at a quality of {quality}": "Substitué, pour une qualité de {quality}"
  Replacement: Remplacement
  Replacement (B4): Remplacement (B4)
  Replacement or visit: Remplacement ou visite
  Replacements: Remplacements
  Replacements in that time: Remplacements pendant cette durée
  Representative product or plant: Produit ou site représentatif
  Representative products: Produits représentatifs
  Reprocessing of recovered materials: Retraitement des matières récupérées
  Rescaled to your scenario. These are not the declared values; read them with caution.: Recalculé pour votre scénario. Ce ne sont pas les valeurs déclarées ; lisez-les avec prudence.
  Residual mix: Mix résiduel
  Resource: Ressource
  Resource depletion: Épuisement des ressources
  Result: Résultat
  Results: Résultats
  Results are per: Résultats exprimés pour
  Results are per functional unit. Check that the application, the operating mode and the electricity of the use stage are alike.: Les résultats sont donnés par unité fonctionnelle. Vérifiez que l’application, le mode de fonctionnement et l’électricité de l’étape d’utilisation sont semblables.
  Results by product: Résultats par produit
  Results can be compared only between products that share a functional unit.: Seuls les résultats de produits ayant la même unité fonctionnelle sont comparables.
  Results from other software: Résultats issus d’un autre logiciel
  Results in inch-pound units: Résultats en unités anglo-saxonnes
  Results per cycle of use: Résultats par cycle d’utilisation
  Results per declared unit must not be compared. A comparison needs one functional unit, the same use in the building and the whole life cycle, and two declarations alone do not show that.: Les résultats par unité déclarée ne doivent pas être comparés. Une comparaison exige une même unité fonctionnelle, le même usage dans le bâtiment et tout le cycle de vie, ce que deux déclarations seules ne montrent pas.
  Results stand in the order you chose them, module by module. They are no ranking.: Les résultats figurent dans l’ordre de votre sélection, module par module. Ce n’est pas un classement.
  Reusability: Réutilisabilité
  Reuse: Réutilisation
  Reuse, recovery and recycling potential: Potentiel de réutilisation, de récupération et de recyclage
  Review: Revue
  Review and verification: Revue et vérification
  Roof fan: Tourelle
  Round filter for engine intake air: Filtre cylindrique à air d’admission du moteur
  Route: Voie
  Rules: Règles
  Safety box for a smoke fan: Coffret de relayage pour ventilateur de désenfumage
  Safety data sheet: Fiche de données de sécurité
  Scale to your order: Adapter à votre commande
  "Scaled to {amount}. These are not the declared values.": "Recalculé pour {amount}. Ce ne sont pas les valeurs déclarées."
  Scenario: Scénario
  "Scenario {name}": "Scénario {name}"
  Scenarios: Scénarios
  Scheme of the assessment: Schéma d’évaluation
  Scope: Périmètre
  Search: Rechercher
  Search needs JavaScript.: La recherche nécessite JavaScript.
  Search, filter and compare them: Rechercher, filtrer et comparer
  Secondary data: Données secondaires
  Secondary material: Matières secondaires
  See the original: Voir l’original
  Selection of products and sites: Choix des produits et des sites
  Self-Closing Hinges & Pivots: Charnières et pivots à fermeture automatique
  Self-contained breathing apparatus (SCBA): Appareil respiratoire isolant autonome (ARI)
  Service life: Durée de vie
  Service life of the building: Durée de vie du bâtiment
  Several representatives: Plusieurs produits représentatifs
  SFP and FFD are what the PCR calls POCP and ADPF under TRACI 2.1, and MER is its MET.: SFP et FFD sont ce que le PCR nomme POCP et ADPF sous TRACI 2.1, et MER est son MET.
  Share of component: Part du composant
  Share of GWP-GHG: Part du GWP-GHG
  Share of primary data: Part des données primaires
  Share of the sector represented: Part du secteur représentée
  Share of total: Part du total
  ship: navire
  Show more: Afficher la suite
  Signature: Signature
  "Signature of {name}": "Signature de {name}"
  Single-family dwelling: Maison individuelle
  Single-use respirator: Masque à usage unique
  "Size ({unit})": "Taille ({unit})"
  Sliding and Folding Door Hardware: Quincaillerie de portes coulissantes et pliantes
  Smog formation potential: Potentiel de formation de smog
  Smoke extraction unit or fan: Caisson ou ventilateur de désenfumage
  Smoke gas development: Dégagement de fumée
  Soil quality potential: Qualité des sols
  Some of the data do not average twelve months, which is the PCR's default.: Certaines données ne sont pas des moyennes sur douze mois, comme le PCR le prévoit par défaut.
  Sort by: Trier par
  Source: Source
  Source type: Type de source
  Specific data: Données spécifiques
  Speeds: Vitesses
  Split of primary energy into material and energy use: Répartition de l’énergie primaire entre usage matière et usage énergétique
  Stage: Étape
  Stages left out: Étapes omises
  Stages not considered: Étapes non prises en compte
  Standards: Normes
  Steel: Acier
  Strap and Tee Hinges and Hasps: Pentures, charnières en T et moraillons
  Study period: Période d’étude
  Sub-category: Sous-catégorie
  Subject: Objet
  Substance: Substance
  Substances of the REACH candidate list, above 0.1% by mass: Substances de la liste des substances candidates de REACH, au-delà de 0,1 % en masse
  Substitution: Substitution
  Summary: Résumé
  Superseded: Remplacée
  Supplied air respirator (SAR): Appareil à adduction d’air (SAR)
  Supplier's residual mix: Mix résiduel du fournisseur
  Switch to dark mode: Passer en mode sombre
  Switch to light mode: Passer en mode clair
  System boundary: Frontières du système
  System diagram: Schéma du système
  System diagram and modules: Schéma du système et modules
  t (h a year): t (h par an)
  Table: Tableau
  Taken from: Source
  Technical data: Données techniques
  Technical information: Informations techniques
  Technical lifespans: Durées de vie techniques
  Test conditions: Conditions d’essai
  Test evidence: Justificatifs d’essais
  Test standard: Norme d’essai
  Tests: Essais
  The average: La moyenne
  The background data were updated.: Les données d’arrière-plan ont été mises à jour.
  The calculation was corrected.: Le calcul a été corrigé.
  "The catalogue has no declaration named {name}.": "Le catalogue ne contient aucune déclaration nommée {name}."
  The certification body is accredited by: Organisme de certification accrédité par
  The content is that of the average product.: La composition est celle du produit moyen.
  The content is that of the representative product.: La composition est celle du produit représentatif.
  The content is that of the worst case.: La composition est celle du cas le plus défavorable.
  The credit for CO₂ certificates stands apart, and is in none of the results.: Le crédit des certificats de CO₂ est présenté à part, et ne figure dans aucun résultat.
  "The declaration and its data were verified by an independent third party, according to ISO 14025:2006.": "La déclaration et ses données ont été vérifiées par une tierce partie indépendante, selon l’ISO 14025:2006."
  The declaration and its data were verified independently, according to ISO 14025.: La déclaration et ses données ont fait l’objet d’une vérification indépendante, selon l’ISO 14025.
  The declaration's results: Résultats de la déclaration
  The energy used is negligible.: L’énergie consommée est négligeable.
  The fan runs only for its yearly test, which is not counted.: Le ventilateur ne tourne que pour son essai annuel, qui n’est pas compté.
  The follow-up of data involves the third-party verifier: Le suivi des données fait intervenir le vérificateur tiers
  The formulation is confidential.: La formulation est confidentielle.
  The installed product releases nothing.: Le produit installé n’émet rien.
  The inventory was updated.: L’inventaire a été mis à jour.
  The last product is counted only for the years that the building has left. Results are lower than they would be with the replacements rounded up.: Le dernier produit n’est compté que pour les années qui restent au bâtiment. Les résultats sont plus faibles qu’avec des remplacements arrondis à l’entier supérieur.
  The main results are the worst of all products. Each product's own follow.: Les résultats principaux sont les plus défavorables de tous les produits. Ceux de chaque produit suivent.
  "The main scenario: a mix of treatments.": "Le scénario principal : une combinaison de traitements."
  The module does not apply to this equipment.: Ce module ne s’applique pas à cet équipement.
  The owner: Le titulaire
  The owner of the declaration is liable for the underlying information and evidence.: Le titulaire de la déclaration répond des informations et des justificatifs qui la fondent.
  The product lasts as long as the building.: Le produit dure aussi longtemps que le bâtiment.
  The product needs no maintenance.: Le produit ne demande aucune maintenance.
  The product uses energy in operation, which these results leave out (B6).: Le produit consomme de l’énergie en fonctionnement, ce que ces résultats omettent (B6).
  The product uses no energy.: Le produit ne consomme pas d’énergie.
  The product uses no water.: Le produit ne consomme pas d’eau.
  The products must perform the same function and give the same level of protection. The outcome holds for your scenario alone.: Les produits doivent remplir la même fonction et offrir le même niveau de protection. Le résultat ne vaut que pour votre scénario.
  The programme operator: L’opérateur du programme
  The programme's rules: Les règles du programme
  The reference product with its packaging: Le produit de référence avec son emballage
  The replacements are counted pro rata, where the PCR rounds them up.: Les remplacements sont comptés au prorata, alors que le PCR les arrondit à l’entier supérieur.
  The results are average values. No such product can be bought on the market.: Les résultats sont des valeurs moyennes. Un tel produit n’est pas disponible sur le marché.
  "The results are averages of a sector, and represent {details.sector_share} of the product category. The declared product is an average that cannot be bought.": "Les résultats sont les moyennes d’un secteur et représentent {details.sector_share} de la catégorie de produits. Le produit déclaré est une moyenne, qui ne peut être achetée."
  The results are unchanged.: Les résultats sont inchangés.
  The results are worst-case values. No such product can be bought on the market.: Les résultats sont ceux du cas le plus défavorable. Un tel produit n’est pas disponible sur le marché.
  "The results cover {facts.building_life} years, in which an opening takes {facts.reference_units} declared units. Each lasts {facts.service_life} years. A1 to A5 are those of the first set of units, and B4 holds all replacements.": "Les résultats couvrent {facts.building_life} ans, pendant lesquels une ouverture demande {facts.reference_units} unités déclarées. Chacune dure {facts.service_life} ans. A1 à A5 portent sur le premier jeu d’unités, et B4 contient tous les remplacements."
  The results represent: Les résultats représentent
  "The results rest on illustrative background data: round estimates that must not inform a purchase.": "Les résultats reposent sur des données d’arrière-plan illustratives : des estimations arrondies qui ne doivent guider aucun achat."
  "The results were recalculated. Impacts that change by 1% or more over the life cycle: {changes}.": "Les résultats ont été recalculés. Impacts qui varient de 1 % ou plus sur le cycle de vie : {changes}."
  The results were recalculated. No impact over the life cycle changes by 1%.: Les résultats ont été recalculés. Aucun impact sur le cycle de vie ne varie de 1 %.
  The scenarios of one module are alternatives. Do not add them.: Les scénarios d’un même module sont des alternatives. Ne les additionnez pas.
  The service life is that of the products covered, weighted by their annual production.: La durée de vie est celle des produits couverts, pondérée par leur production annuelle.
  "The Technical Committee of the International EPD® System, chaired by Nasser Ayoub, who can be reached through {pack.operator.email}": "Le comité technique de l’International EPD® System, présidé par Nasser Ayoub, joignable à {pack.operator.email}"
  "The use phase is zero: the rules for air filters define none.": "La phase d’utilisation est nulle : les règles des filtres à air n’en définissent pas."
  The worst case: Le cas le plus défavorable
  These are the results above in another form, and do not add to them. Each module is divided by the cycles of use that its component lasts. Charging and air supply are counted once in every cycle.: Ce sont les résultats ci-dessus sous une autre forme ; ils ne s’y ajoutent pas. Chaque module est divisé par le nombre de cycles d’utilisation que dure son composant. La recharge et l’alimentation en air sont comptées une fois par cycle.
  These changes were not verified separately.: Ces modifications n’ont pas fait l’objet d’une vérification distincte.
  These declarations cannot be compared.: Ces déclarations ne peuvent pas être comparées.
  "These results are cradle to gate and per declared unit, so {pack.title} forbids using them to compare products.": "Ces résultats s’arrêtent à la sortie d’usine et portent sur une unité déclarée ; {pack.title} interdit donc de les utiliser pour comparer des produits."
  "They differ in “{label}”: {values}.": "Elles diffèrent par « {label} » : {values}."
  "They follow different Product Category Rules: {values}.": "Elles suivent des règles de catégorie de produits différentes : {values}."
  They have no indicator in common.: Elles n’ont aucun indicateur en commun.
  Thickness: Épaisseur
  Third-party verification: Vérification par tierce partie
  Third-party verifier: Vérificateur tiers
  This data sheet is not the declaration. It was made from imported data; rely on the original.: Cette fiche de données n’est pas la déclaration. Elle provient de données importées ; fiez-vous à l’original.
  "This declaration expired on {date}.": "Cette déclaration a expiré le {date}."
  This declaration is withdrawn. Do not rely on it.: Cette déclaration est retirée. Ne vous y fiez pas.
  This EPD declares an average environmental performance.: Cette DEP déclare une performance environnementale moyenne.
  This EPD declares an average performance, weighted by annual production.: Cette DEP déclare une performance moyenne, pondérée par la production annuelle.
  This EPD declares the worst performance among its products, in each module and indicator.: Cette DEP déclare, pour chaque module et chaque indicateur, la performance la plus défavorable de ses produits.
  This EPD stops at the factory gate and refers to a declared unit. Its results cannot be used to compare products.: Cette DEP s’arrête à la sortie de l’usine et se rapporte à une unité déclarée. Ses résultats ne peuvent pas servir à comparer des produits.
  This formulation is an average, weighted by the production of each product and plant.: Cette formulation est une moyenne, pondérée par la production de chaque produit et de chaque site.
  This formulation is the plain mean of the products, whose production is not stated.: Cette formulation est la moyenne simple des produits, dont la production n’est pas indiquée.
  "This is a cradle-to-gate EPD: it covers raw materials (A1), their transport (A2) and manufacturing (A3).": "Cette DEP va du berceau à la sortie d’usine : elle couvre les matières premières (A1), leur transport (A2) et la fabrication (A3)."
  This is a draft. It is not verified and not registered.: Ceci est un brouillon. Il n’est ni vérifié ni enregistré.
  This is a sector EPD of a worst-case product.: Ceci est une DEP sectorielle du produit le plus défavorable.
  This is a sector EPD of an average product.: Ceci est une DEP sectorielle d’un produit moyen.
  This is a Sector EPD.: Ceci est une DEP sectorielle.
  "This is a translation. Only the original ({language}) is binding.": "Ceci est une traduction. Seul l’original ({language}) fait foi."
  This is an unverified example. The company and the product are fictional.: Ceci est un exemple non vérifié. L’entreprise et le produit sont fictifs.
  "This is version {number}, which was superseded on {date}. Do not rely on it.": "Ceci est la version {number}, remplacée le {date}. Ne vous y fiez pas."
  This scales the chart and the main result tables, but not the files above.: Le graphique et les principaux tableaux de résultats sont recalculés, mais pas les fichiers ci-dessus.
  This version: Cette version
  "Thomas P. Gloria (chair), Industrial Ecology Consultants, who can be reached through {pack.operator.email}": "Thomas P. Gloria (président), Industrial Ecology Consultants, joignable par {pack.operator.email}"
  Thresholds: Thresholds
  Times in the lifetime: Nombre sur la durée de vie
  "To obtain a product's result in a module, multiply the declared one by its factor. The factors serve only these products. They are exact for {indicator}; the last column gives the largest error that they leave in any impact over the life cycle.": "Pour obtenir le résultat d’un produit dans un module, multipliez le résultat déclaré par son facteur. Les facteurs ne valent que pour ces produits. Ils sont exacts pour {indicator} ; la dernière colonne donne la plus grande erreur qu’ils laissent sur un impact du cycle de vie."
  Total: Total
  Total primary energy consumption: Consommation totale d’énergie primaire
  train: train
  Transport: Transport
  Transport before shipping is in the raw materials phase. Transport to the customer and after use is left out (§3.3.2).: Le transport avant expédition relève de la phase des matières premières. Le transport vers le client et après usage est exclu (§3.3.2).
  Transport distance: Distance de transport
  Transport of waste: Transport des déchets
  Transport to site: Transport jusqu’au chantier
  Transport to the building site (A4): Transport jusqu’au chantier (A4)
  Transport to the customer: Transport jusqu’au client
  Transport to the plant: Transport jusqu’à l’usine
  Transportation: Transport
  Trucks: Camions
  Type: Type
  Type of EPD: Type de DEP
  Type of respirator: Type d’appareil
  UN CPC: UN CPC
  UN Environment Global Guidance: UN Environment Global Guidance
  Unidirectional residential ventilation unit: Unité de ventilation simple flux pour logement individuel
  Unidirectional ventilation unit for collective or commercial buildings: Unité de ventilation simple flux pour le collectif ou le tertiaire
  Unit: Unité
  unit: unité
  Unit not stated: Unité non précisée
  United Nations Central Product Classification: Classification centrale des produits des Nations unies
  Units per cabinet element: Unités par élément de meuble
  Units per door or opening: Unités par porte ou par baie
  "Units per opening: the results are for {units}, where the PCR has {typical}.": "Unités par ouverture : les résultats valent pour {units}, là où le PCR en prévoit {typical}."
  Unverified example: Exemple non vérifié
  Upstream: Amont
  Upstream processes: Processus amont
  USE: USE
  Use: Utilisation
  Use (B1): Utilisation (B1)
  Use of resources: Utilisation des ressources
  Use phase: Phase d’utilisation
  Use profile: Profil d’usage
  Use profile of the results: Profil d’usage des résultats
  Use scenario: Scénario d’utilisation
  Use stage: Étape d’utilisation
  Used filters: Filtres usagés
  User instructions: Notice d’utilisation
  Uses during the chosen lifespan: Utilisations pendant la durée de vie retenue
  UUID: UUID
  Valid time: Période de validité
  Valid until: Valable jusqu’au
  Validity: Validité
  Value: Valeur
  van: camionnette
  Variation: Variation
  Variation within the average: Variation au sein de la moyenne
  Variation, manufacturers: Variation entre fabricants
  Variation, products: Variation, produits
  Variation, sites: Variation entre sites
  Vehicle: Véhicule
  Vehicle and fuel: Véhicule et carburant
  Verification: Vérification
  Verifier: Vérificateur
  Verifier of the LCA: Vérificateur de l’ACV
  Verifier of the tool: Vérificateur de l’outil
  Version: Version
  Version date: Date de la version
  Version history: Historique des versions
  "Version {number} of {date}": "Version {number} du {date}"
  "Version {number} replaces version {previous} of {date}.": "La version {number} remplace la version {previous} du {date}."
  Volume capacity utilisation factor: Coefficient d’utilisation de la capacité volumique
  Warming potential (kg CO2 eq/kWh): Potentiel de réchauffement (kg éq. CO2/kWh)
  Waste: Déchets
  Waste and output flows: Déchets et flux sortants
  Waste electrical and electronic equipment (WEEE): Déchet d’équipement électrique et électronique (DEEE)
  Waste processing: Traitement des déchets
  Waste production and output flows: Production de déchets et flux sortants
  Waste treatment: Traitement des déchets
  Waste treatment of distribution packaging: Traitement de l’emballage de transport
  Waste treatment of main RPD system packaging: Traitement de l’emballage du système principal de l’APR
  Water: Eau
  Water consumption: Consommation d’eau
  Water deprivation potential: Potentiel de privation d’eau
  Water on site: Eau sur le chantier
  Weight: Masse
  Weight without fasteners: Masse sans les fixations
  What the columns mean: Signification des colonnes
  Whole life cycle: Cycle de vie complet
  Whole product: Produit entier
  Why capital goods are included: Raison de l’inclusion des biens d’équipement
  Why the end of life is not declared: Pourquoi la fin de vie n’est pas déclarée
  Why the results vary: Raison de la variation des résultats
  Wired: Filaire
  Wired with batteries: Filaire, avec piles
  Withdrawn: Retirée
  Without data of its own, a material's end of life is the default of §3.3.1.3.2.: Sans données propres, la fin de vie d’un matériau est celle par défaut du §3.3.1.3.2.
  Wood: Bois
  Worn parts exchanged: Pièces d’usure remplacées
  Worst case of each result: Cas le plus défavorable de chaque résultat
  "X: declared. {mark}: not declared.": "X : déclaré. {mark} : non déclaré."
  Years covered: Années couvertes
  "Yes": Oui
  Your use scenario: Votre scénario d’utilisation
  "{amount} kg CO2 eq per tonne": "{amount} kg éq. CO2 par tonne"
  "{application}: {energy} kWh in {years} years for one {product}": "{application} : {energy} kWh en {years} ans par appareil {product}"
  "{count} days": "{count} jours"
  "{count} pieces": "{count} pièces"
  "{count} years": "{count} ans"
  "{details.energy_option} of Annex 3": "{details.energy_option} de l’annexe 3"
  "{details.review_chair}, who can be reached through the programme operator": "{details.review_chair}, joignable par l’opérateur du programme"
  "{element}: how many in one lifespan, the first included": "{element} : nombre sur une durée de vie, le premier compris"
  "{facts.building_life} years": "{facts.building_life} ans"
  "{facts.credit} kg CO₂": "{facts.credit} kg CO₂"
  "{facts.reference_units} declared units": "{facts.reference_units} unités déclarées"
  "{facts.section} dm²": "{facts.section} dm²"
  "{facts.service_life} years": "{facts.service_life} ans"
  "{indicator} by module": "{indicator}, par module"
  "{mark}: not declared.": "{mark} : non déclaré."
  "{owner.name} alone owns this EPD, and is liable and responsible for it.": "{owner.name} est le seul titulaire de cette DEP et en porte seul la responsabilité."
  "{pack.operator.name}, www.pep-ecopassport.org": "{pack.operator.name}, www.pep-ecopassport.org"
  "{pack.programme}, www.environdec.com": "{pack.programme}, www.environdec.com"
  "{product} has been withdrawn.": "La déclaration de {product} a été retirée."
  "{unit} eq": "{unit} éq."
  "{verification.verifier} is an approved certification body accountable for the third-party verification": "{verification.verifier} est un organisme de certification agréé, responsable de la vérification par tierce partie"
  "–: not stated.": "– : non indiqué."
