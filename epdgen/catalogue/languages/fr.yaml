# Model-translated. A notice that a PCR prescribes in English is left out on purpose.
format: 1
decimal_mark: ","
date_format: "{day} {month} {year}"
months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
labels:
  "1 A of fan current for 10 years": "1 A d’intensité du ventilateur pendant 10 ans"
  "1 dm² of connection for 17 years": "1 dm² de raccordement pendant 17 ans"
  "1 dm² of connection for 30 years": "1 dm² de raccordement pendant 30 ans"
  "1 dm² of free area for 1 year": "1 dm² de section de passage pendant 1 an"
  "1 m of duct for 30 years": "1 m de conduit pendant 30 ans"
  "1 m³/h of air for 17 years": "1 m³/h d’air pendant 17 ans"
  "1 reference product": "1 produit de référence"
  "1 RPD system, with its packaging and the replaceable elements for its first use": "1 appareil de protection respiratoire (APR), avec son emballage et les éléments remplaçables de sa première utilisation"
  "1,000 kg of product": "1 000 kg de produit"
  A comparison needs JavaScript.: La comparaison nécessite JavaScript.
  Abiotic depletion potential, elements: Épuisement des ressources abiotiques, éléments
  Abiotic depletion potential, fossil resources: Épuisement des ressources abiotiques, combustibles fossiles
  Abiotic depletion potential, minerals and metals: Épuisement des ressources abiotiques, minéraux et métaux
  About this data set: À propos de ce jeu de données
  Accountabilities for PCR, LCA and independent, third-party verification: Responsabilités pour le PCR, l’ACV et la vérification par tierce partie indépendante
  Acidification potential: Potentiel d’acidification
  Active equipment: Équipement actif
  Additional environmental impacts: Impacts environnementaux additionnels
  Additional environmental information: Informations environnementales additionnelles
  Additional impacts of that water: Impacts supplémentaires de cette eau
  Additional indicators: Indicateurs additionnels
  Additional social and economic information: Informations sociales et économiques additionnelles
  Air duct or duct component: Conduit aéraulique ou accessoire
  Air filter: Filtre à air
  Air inlet: Entrée d’air
  Air supply: Alimentation en air
  Airflow at Pelec (m³/h): Débit à Pélec (m³/h)
  All: Tout
  "1. General information": "1. Informations générales"
  "2. Environmental impact": "2. Impact environnemental"
  "Accessories": "Accessoires"
  "Adsorbing fine particles and dust in the air": "Retenir les particules fines et les poussières de l’air"
  "All results are per {unit.description}.": "Tous les résultats sont exprimés pour {unit.description}."
  All that match are expired or withdrawn.: Toutes les déclarations correspondantes sont expirées ou retirées.
  Allocation: Affectation
  "Also show expired and withdrawn ({count})": "Afficher aussi les déclarations expirées et retirées ({count})"
  Alternative energy from recovered fuels: Énergie alternative issue de combustibles de récupération
  Aluminium: Aluminium
  Any condensate is plain water, and needs no treatment.: Les condensats éventuels sont de l’eau et ne demandent aucun traitement.
  Application: Application
  Approved by: Agréé par
  As a whole, by the energy used: En bloc, selon l’énergie consommée
  As declared: Valeurs déclarées
  As the use profile states: Selon le profil d’usage
  Assumptions: Hypothèses
  Audience: Public visé
  Background system: Système d’arrière-plan
  Battery: Batterie
  Battery power supply: Alimentation par batterie
  Belt: Courroie
  Benefits and loads: Bénéfices et charges
  Beyond the system boundary: Au-delà des frontières du système
  Bidirectional residential ventilation unit: Unité de ventilation double flux pour logement individuel
  Bidirectional ventilation unit or air handling unit for collective or commercial buildings: Unité double flux ou centrale de traitement d’air pour le collectif ou le tertiaire
  Biogenic carbon: Carbone biogénique
  "Applications": "Applications"
  "Automobiles": "Automobiles"
  Biogenic carbon in its packaging: Carbone biogénique de son emballage
  Biogenic carbon in the reference product: Carbone biogénique du produit de référence
  "Bituminous coal": "Charbon bitumineux"
  "Browse all declarations by manufacturer ({count})": "Parcourir toutes les déclarations par fabricant ({count})"
  Business to business: Entre entreprises
  Business to consumer: De l’entreprise au consommateur
  By the declarant's own routes: Selon les filières du déclarant
  By the manufacturer's schedule: Selon le calendrier du fabricant
  C (kWh): C (kWh)
  "C per functional unit (kWh per {unit})": "C par unité fonctionnelle (kWh par {unit})"
  Capital goods included downstream: Biens d’équipement inclus en aval
  Capital goods included in the core: Biens d’équipement inclus dans les processus centraux
  Capital goods included upstream: Biens d’équipement inclus en amont
  Carbon in its packaging: Carbone dans l’emballage
  Carbon in the product: Carbone dans le produit
  Category: Catégorie
  Certified mix: Mix certifié
  Characterisation factors: Facteurs de caractérisation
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
  Collective housing: Logement collectif
  Colour: Couleur
  Comfort ventilation: Ventilation de confort
  Commercial building: Bâtiment tertiaire
  Comparability: Comparabilité
  Compare: Comparer
  Compare side by side: Comparer côte à côte
  Comparison: Comparaison
  Component: Composant
  Components: Composants
  Components for reuse: Composants destinés à la réutilisation
  "Certification no.": "N° de certification"
  "Certified by": "Certifié par"
  "Characteristics": "Caractéristiques"
  "Confidential: {function}": "Confidentiel : {function}"
  Connection cross-section: Section de raccordement
  constant airflow: débit constant
  constant airflow with manual boost: débit constant avec pointe manuelle
  Constituent materials: Matières constitutives
  Construction: Construction
  Construction products can be compared only as part of a building, for the same function and over the whole life cycle. Two declarations alone do not show that.: Les produits de construction ne se comparent qu’au sein d’un bâtiment, à fonction égale et sur tout le cycle de vie. Deux déclarations seules ne le permettent pas.
  Consumer packaging: Emballage de vente
  Consumption: Consommation
  Consumption mix: Mix de consommation
  Contact: Contact
  Content: Composition
  Content declaration: Déclaration de contenu
  Contents: Sommaire
  cooling: rafraîchissement
  Core: Cœur
  Core processes: Processus centraux
  Core rules: Règles de base
  Cradle to gate: Du berceau à la sortie d’usine
  Cradle to grave: Du berceau à la tombe
  Current: En vigueur
  Cut-off: Règle de coupure
  Cylinder: Bouteille
  Cylinder disposal: Élimination de la bouteille
  Damper, fire damper or smoke control damper: Registre, clapet coupe-feu ou volet de désenfumage
  Data quality: Qualité des données
  Data sheet: Fiche de données
  Databases: Bases de données
  Date of issue: Date d’émission
  Date of publication: Date de publication
  Date of revision: Date de révision
  Declaration owner: Titulaire de la déclaration
  Declarations: Déclarations
  Declarations of construction products may not be comparable unless they follow the same version of EN 15804, and the products are considered as part of a building.: Les déclarations de produits de construction peuvent ne pas être comparables si elles ne suivent pas la même version de l’EN 15804 et si les produits ne sont pas considérés au sein d’un bâtiment.
  "Declarations: {count}": "Déclarations : {count}"
  "Declarations: {count} of {total}": "Déclarations : {count} sur {total}"
  Declared: Déclaré
  Declared unit: Unité déclarée
  Deconstruction: Déconstruction
  demand control: débit modulé
  Demonstration of verification: Démonstration de la vérification
  Departures: Écarts
  Departures from the default scenarios: Écarts aux scénarios par défaut
  Description: Description
  Deviation from the declared results: Écart par rapport aux résultats déclarés
  Diameter: Diamètre
  Differences versus previous versions: Différences par rapport aux versions précédentes
  Disposable battery: Pile jetable
  Disposable battery disposal: Élimination de la pile jetable
  Disposal: Élimination
  Distribution: Distribution
  Distribution packaging: Emballage de transport
  Distribution stage: Étape de distribution
  Download as CSV: Télécharger en CSV
  Downstream: Aval
  Downstream processes: Processus aval
  Draft: Brouillon
  Dry, to be mixed with water on site: Sec, à gâcher sur le chantier
  E-mail: Courriel
  Earlier versions: Versions antérieures
  Ecotoxicity, fresh water: Écotoxicité, eaux douces
  Efficiency of heat recovery: Efficacité de la récupération de chaleur
  Electric coils: Batteries électriques
  Electricity: Électricité
  Empty backhauls: Retours à vide
  End of life: Fin de vie
  End of life stage: Étape de fin de vie
  Energy class of the filters: Classe énergétique des filtres
  Energy included: Énergie prise en compte
  "Diesel": "Gazole"
  Environmental impacts of the reference product: Impacts environnementaux du produit de référence
  Environmental impacts per functional unit: Impacts environnementaux par unité fonctionnelle
  "EOL": "EOL"
  "End-of-life phase": "Phase de fin de vie"
  "Enter a number above zero, such as {example}.": "Saisissez un nombre supérieur à zéro, par exemple {example}."
  Environmental impacts: Impacts environnementaux
  Environmental impacts by CML: Impacts environnementaux selon CML
  Environmental impacts by TRACI 2.1: Impacts environnementaux selon TRACI 2.1
  Environmental performance: Performance environnementale
  Environmental Product Declaration: Déclaration environnementale de produit
  EPD owner: Titulaire de la DEP
  EPD verification by accredited certification body: Vérification de la DEP par un organisme de certification accrédité
  EPD verification by EPD Process Certification: Vérification de la DEP par certification du processus
  EPD verification by individual verifier: Vérification de la DEP par un vérificateur individuel
  Equipment: Équipement
  Europe: Europe
  Explanatory material: Documents explicatifs
  Exported energy: Énergie exportée
  Extension of the PCR: Prolongation du PCR
  External: Externe
  Extraction and processing: Extraction et transformation
  Extrapolation of the use stage: Extrapolation de l’étape d’utilisation
  Extrapolation rules: Règles d’extrapolation
  Face area: Surface frontale
  Family: Famille
  Fan motor: Moteur du ventilateur
  Fax: Télécopie
  Filtration: Filtration
  For the assessment of a building, take these results per device, and treat the energy of B6 apart.: Pour l’ACV d’un bâtiment, prenez ces résultats par équipement et traitez à part l’énergie du module B6.
  Form: Présentation
  France: France
  Free area: Section de passage
  From suppliers' data: Selon les données des fournisseurs
  "From suppliers' data, instead of 0%": "Selon les données des fournisseurs, au lieu de 0 %"
  From the plant's data: Selon les données de l’usine
  Functions: Fonctions
  Grille or air diffuser: Bouche ou diffuseur
  Hazardous waste generated: Déchets dangereux produits
  heating: chauffage
  heating and cooling: chauffage et rafraîchissement
  Heating coil: Batterie de chauffage
  High-efficiency filter: Filtre à haute efficacité
  Highest airflow at 20 Pa: Débit maximal sous 20 Pa
  Highest consumption per functional unit: Plus forte consommation par unité fonctionnelle
  Independent verification of the declaration and data, according to ISO 14025: Vérification indépendante de la déclaration et des données, selon l’ISO 14025
  Internal: Interne
  Landfilled, since they are contaminated: Enfouis, car contaminés
  LCA practitioner: Praticien de l’ACV
  Leakage class by EN 12237: Classe d’étanchéité selon EN 12237
  Length: Longueur
  Life cycle: Cycle de vie
  Life cycle assessment: Analyse du cycle de vie
  Logo of the verifier: Logo du vérificateur
  Losses in manufacture: Pertes en fabrication
  Main unit processes: Principaux processus élémentaires
  Maintenance of the reference product: Maintenance du produit de référence
  Maintenance visits: Visites de maintenance
  Manufacturers covered: Fabricants couverts
  Manufacturing waste: Déchets de fabrication
  Manufacturing, distribution and installation: Fabrication, distribution et installation
  Material resources, water and waste: Ressources matérielles, eau et déchets
  Material type: Type de matériau
  Metals: Métaux
  Method for biogenic carbon: Méthode pour le carbone biogénique
  Module by module: Module par module
  Multiply each stage of the reference product by its coefficient, and add the stages to get the total.: Multipliez chaque étape du produit de référence par son coefficient, puis additionnez les étapes pour obtenir le total.
  Net fresh water consumed: Consommation nette d’eau douce
  Nominal airflow: Débit nominal
  Nominal airflow (m³/h): Débit nominal (m³/h)
  Nominal pressure (Pa): Pression nominale (Pa)
  Non-hazardous waste generated: Déchets non dangereux produits
  Non-renewable material resources: Ressources matérielles non renouvelables
  Non-renewable primary energy, fossil: Énergie primaire non renouvelable, fossile
  Non-renewable primary energy, nuclear: Énergie primaire non renouvelable, nucléaire
  Operating time: Durée de fonctionnement
  Options: Options
  Other materials: Autres matériaux
  Other part: Autre pièce
  Other ways to allocate: Autres modes d’affectation
  Outside Europe: Hors d’Europe
  Packaging (kg): Emballage (kg)
  Packaging of materials: Emballages des matières
  Packaging waste: Déchets d’emballage
  Packaging, on top of the declared unit: Emballage, en plus de l’unité déclarée
  Paper or cardboard: Papier ou carton
  Parts replaced (kg): Pièces remplacées (kg)
  Passive equipment: Équipement passif
  Passive equipment uses no energy.: Un équipement passif ne consomme pas d’énergie.
  "PCR-ed4-EN-2021 09 06; PSR-0008-ed3.0-EN-2023-10-19": "PCR-ed4-EN-2021 09 06 ; PSR-0008-ed3.0-EN-2023-10-19"
  Pelec (W): Pélec (W)
  "Pelec: electrical power. t: operating time. C: consumption over {years} years, with a saving of {saving} by the holiday mode.": "Pélec : puissance électrique. t : durée de fonctionnement. C : consommation sur {years} ans, avec une économie de {saving} par le mode vacances."
  per ampere corresponding to the functional unit: per ampere corresponding to the functional unit
  per device corresponding to the reference product: per device corresponding to the reference product
  "per {facts.symbol} corresponding to the functional unit": "per {facts.symbol} corresponding to the functional unit"
  Plastics: Plastiques
  Powered grille or air diffuser: Bouche ou diffuseur motorisé
  Preheating coil, not counted: Batterie de préchauffage, non comptée
  Pressure: Pression
  Product Environmental Profile: Profil environnemental produit
  Products of the range: Produits de la gamme
  Ready-mixed: Prêt à l’emploi
  Reference lifetime in years: Durée de vie de référence en années
  Reference product: Produit de référence
  Reference year of the data on packaging waste: Année de référence des données sur les déchets d’emballage
  Registration and verification: Enregistrement et vérification
  Reinforcement: Armature
  Renewable material resources: Ressources matérielles renouvelables
  Renewable primary energy, biomass: Énergie primaire renouvelable, biomasse
  "Environmental Declaration of Products (EDP)": "Environmental Declaration of Products (EDP)"
  "Environmental impact": "Impact environnemental"
  "Filter for engine intake air": "Filtre à air d’admission du moteur"
  "Filtering area": "Surface filtrante"
  "Filtering efficiency": "Efficacité de filtration"
  "Fuel oil": "Fioul lourd"
  "Functional unit (to be sold)": "Unité fonctionnelle (de vente)"
  "Gasoline": "Essence"
  "Kerosene": "Pétrole lampant"
  "LPG": "GPL"
  "Main materials (wt.%)": "Matériaux principaux (% en masse)"
  "Manufacturing phase": "Phase de fabrication"
  "Natural gas": "Gaz naturel"
  "One filter, as it is sold": "Un filtre, tel qu’il est vendu"
  "Other fuel": "Autre combustible"
  "Panel filter for engine intake air": "Filtre plat à air d’admission du moteur"
  "Per filter": "Par filtre"
  "Product group": "Groupe de produits"
  "Raw materials acquisition and preparation": "Acquisition et préparation des matières premières"
  "Raw materials acquisition and preparation phase": "Phase d’acquisition et de préparation des matières premières"
  "Raw materials acquisition and preparation phase and manufacturing phase": "Phases d’acquisition et de préparation des matières premières et de fabrication"
  "Recyclability": "Recyclabilité"
  "Remarks": "Remarques"
  "Renewable primary energy: solar, wind, hydroelectric and geothermal": "Énergie primaire renouvelable : solaire, éolienne, hydraulique et géothermique"
  Replacement or visit: Remplacement ou visite
  Reprocessing of recovered materials: Retraitement des matières récupérées
  Results are per functional unit. Check that the application, the operating mode and the electricity of the use stage are alike.: Les résultats sont donnés par unité fonctionnelle. Vérifiez que l’application, le mode de fonctionnement et l’électricité de l’étape d’utilisation sont semblables.
  Results can be compared only between products that share a functional unit.: Seuls les résultats de produits ayant la même unité fonctionnelle sont comparables.
  Results in inch-pound units: Résultats en unités anglo-saxonnes
  Roof fan: Tourelle
  Safety box for a smoke fan: Coffret de relayage pour ventilateur de désenfumage
  Single-family dwelling: Maison individuelle
  "Size ({unit})": "Taille ({unit})"
  Smoke extraction unit or fan: Caisson ou ventilateur de désenfumage
  Speeds: Vitesses
  Steel: Acier
  t (h a year): t (h par an)
  The energy used is negligible.: L’énergie consommée est négligeable.
  The fan runs only for its yearly test, which is not counted.: Le ventilateur ne tourne que pour son essai annuel, qui n’est pas compté.
  The module does not apply to this equipment.: Ce module ne s’applique pas à cet équipement.
  The product needs no maintenance.: Le produit ne demande aucune maintenance.
  The reference product with its packaging: Le produit de référence avec son emballage
  The results represent: Les résultats représentent
  "Resource depletion": "Épuisement des ressources"
  "Reusability": "Réutilisabilité"
  "Round filter for engine intake air": "Filtre cylindrique à air d’admission du moteur"
  "The use phase is zero: the rules for air filters define none.": "La phase d’utilisation est nulle : les règles des filtres à air n’en définissent pas."
  "These results are cradle to gate and per declared unit, so {pack.title} forbids using them to compare products.": "Ces résultats s’arrêtent à la sortie d’usine et portent sur une unité déclarée ; {pack.title} interdit donc de les utiliser pour comparer des produits."
  Thickness: Épaisseur
  "Thomas P. Gloria (chair), Industrial Ecology Consultants, who can be reached through {pack.operator.email}": "Thomas P. Gloria (président), Industrial Ecology Consultants, joignable par {pack.operator.email}"
  Times in the lifetime: Nombre sur la durée de vie
  Total primary energy consumption: Consommation totale d’énergie primaire
  Transport to the plant: Transport jusqu’à l’usine
  Unidirectional residential ventilation unit: Unité de ventilation simple flux pour logement individuel
  Unidirectional ventilation unit for collective or commercial buildings: Unité de ventilation simple flux pour le collectif ou le tertiaire
  Use profile: Profil d’usage
  Used filters: Filtres usagés
  Waste electrical and electronic equipment (WEEE): Déchet d’équipement électrique et électronique (DEEE)
  Waste treatment: Traitement des déchets
  Water on site: Eau sur le chantier
  "Transport before shipping is in the raw materials phase. Transport to the customer and after use is left out (§3.3.2).": "Le transport avant expédition relève de la phase des matières premières. Le transport vers le client et après usage est exclu (§3.3.2)."
  "Trucks": "Camions"
  "USE": "USE"
  "Use phase": "Phase d’utilisation"
  "Valid time": "Période de validité"
  "Weight": "Masse"
  "Without data of its own, a material's end of life is the default of §3.3.1.3.2.": "Sans données propres, la fin de vie d’un matériau est celle par défaut du §3.3.1.3.2."
  "epdgen sets declarations side by side only where their PCR gives a method for it, and {pack.title} gives none that it can apply.": "epdgen ne met des déclarations côte à côte que si leur PCR en donne la méthode, et {pack.title} n’en donne aucune qu’il puisse appliquer."
  Escape respirator: Appareil d’évacuation
  Estimated technical lifespan: Durée de vie technique estimée
  Eutrophication potential: Potentiel d’eutrophisation
  Eutrophication potential, fresh water: Potentiel d’eutrophisation, eaux douces
  Eutrophication potential, marine: Potentiel d’eutrophisation marine
  Eutrophication potential, terrestrial: Potentiel d’eutrophisation terrestre
  Exhalation valve: Soupape expiratoire
  Expired: Expirée
  Exported electrical energy: Énergie électrique fournie à l’extérieur
  Exported thermal energy: Énergie thermique fournie à l’extérieur
  Fill in every field with a number to see the results.: Saisissez un nombre dans chaque champ pour voir les résultats.
  Filter disposal: Élimination des filtres
  Filter media: Média filtrant
  Filters: Filtres
  Fossil fuel depletion: Épuisement des combustibles fossiles
  Function: Fonction
  Further details: Autres précisions
  Further information: Informations complémentaires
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
  Harness or straps: Harnais ou brides
  Hazardous substances: Substances dangereuses
  Hazardous waste disposed: Déchets dangereux éliminés
  Highest: Maximum
  Hood or replaceable mask: Cagoule ou masque remplaçable
  Hood or replaceable mask disposal: Élimination de la cagoule ou du masque remplaçable
  Hoods or replaceable masks: Cagoules ou masques remplaçables
  Human toxicity, cancer effects: Toxicité humaine, effets cancérigènes
  Human toxicity, other effects: Toxicité humaine, effets non cancérigènes
  I have made sure of this: Je l’ai vérifié
  Identification: Identification
  Illustrative data: Données illustratives
  "In accordance with ISO 14025:2006.": "Conformément à l’ISO 14025:2006."
  "Independent third-party verification of the declaration and data, according to ISO 14025:2006, via": "Vérification de la déclaration et des données par tierce partie indépendante, selon l’ISO 14025:2006, par"
  Indicator: Indicateur
  Installation: Installation
  Internal auditor: Auditeur interne
  Internal verifier: Vérificateur interne
  Interpretation: Interprétation
  Ionising radiation, human health: Rayonnements ionisants, santé humaine
  "It was withdrawn on {date}.": "Elle a été retirée le {date}."
  "Its validity ended on {date}.": "Sa validité a pris fin le {date}."
  LCA accountability: Responsable de l’ACV
  LCA information: Informations sur l’ACV
  LCA software: Logiciel d’ACV
  Leave the lifespans empty to compare one use with one use.: Laissez les durées de vie vides pour comparer une utilisation à une utilisation.
  "Left out, because the PCR gives no rule to rescale them: {modules}": "Omis, car le PCR ne donne pas de règle pour les recalculer : {modules}"
  Life cycle assessment (LCA): Analyse du cycle de vie (ACV)
  Life-cycle assessment: Analyse du cycle de vie
  Lifespan chosen for the comparison: Durée de vie retenue pour la comparaison
  Longest valid: Validité la plus longue
  Lowest: Minimum
  Main RPD system: Système principal de l’APR
  Main RPD system disposal: Élimination du système principal de l’APR
  Maintenance: Maintenance
  Manufacturer: Fabricant
  Manufacturers: Fabricants
  Manufacturing: Fabrication
  Market: Marché
  Mask or hood: Masque ou cagoule
  Mass (kg): Masse (kg)
  Mass included: Masse prise en compte
  Mass of one declared unit: Masse d’une unité déclarée
  Mass of one product, as purchased: Masse d’un produit, tel qu’acheté
  Material: Matériau
  Materials: Matériaux
  Materials for energy recovery: Matériaux destinés à la récupération d’énergie
  Materials for recycling: Matériaux destinés au recyclage
  Materials per declared unit: Matériaux par unité déclarée
  Module: Module
  Module group: Groupe de modules
  Module name: Nom du module
  Modules declared: Modules déclarés
  Net fresh water: Utilisation nette d’eau douce
  Newest: Plus récentes
  "No": Non
  "No activity in {module}": "Aucune activité en {module}"
  No declaration matches. Try fewer words or filters.: Aucune déclaration ne correspond. Essayez avec moins de mots ou de filtres.
  No longer applies: Ne s’applique plus
  Non-hazardous waste disposed: Déchets non dangereux éliminés
  Non-renewable primary energy, as energy: Énergie primaire non renouvelable, hors matières premières
  Non-renewable primary energy, as material: Énergie primaire non renouvelable, en tant que matière première
  Non-renewable primary energy, total: Énergie primaire non renouvelable, total
  Non-renewable secondary fuels: Combustibles secondaires non renouvelables
  "None: this document has not been verified.": "Aucune : ce document n’a pas été vérifié."
  Not declared: Non déclaré
  "Not declared, which does not mean zero: {modules}": "Non déclaré, ce qui ne signifie pas zéro : {modules}"
  Not stated: Non précisé
  Not verified: Non vérifiée
  Open the original: Ouvrir l’original
  Operational energy use: Utilisation d’énergie en exploitation
  Operational water use: Utilisation d’eau en exploitation
  Optimal application setting: Conditions d’emploi optimales
  Original: Original
  Other replaceable element: Autre élément remplaçable
  Outside the system boundary: Hors des frontières du système
  Own generation: Autoproduction
  Owner: Titulaire
  Ozone depletion potential: Appauvrissement de la couche d’ozone
  Packaging: Emballage
  Packaging per declared unit: Emballage par unité déclarée
  Packaging per device: Emballage par appareil
  Pages: Pages
  Particulate matter emissions: Émissions de particules fines
  Passive reusable respirator: Appareil filtrant réutilisable à ventilation libre
  PCR: PCR
  PCR review was conducted by: Revue du PCR conduite par
  PCRs: PCR
  Period of the data: Période des données
  Photochemical ozone creation potential: Formation d’ozone photochimique
  Post-consumer: Post-consommation
  Powered air-purifying respirator (PAPR): Appareil filtrant à ventilation assistée (PAPR)
  Pre-consumer: Pré-consommation
  Product: Produit
  Product Category Rules: Règles de catégorie de produits
  Product Category Rules (PCR): Règles de catégorie de produits (PCR)
  Product information: Informations sur le produit
  Product name: Nom du produit
  Product of the range: Produit de la gamme
  Product stage: Étape de production
  Product, manufacturer or number: Produit, fabricant ou numéro
  Production mix: Mix de production
  Production sites: Sites de production
  Programme: Programme
  Programme information: Informations sur le programme
  Programme operator: Opérateur du programme
  Proxy data: Données de substitution
  Published: Publiée
  Quantity: Quantité
  Radioactive waste disposed: Déchets radioactifs éliminés
  Raw material supply: Approvisionnement en matières premières
  Recycled content: Contenu recyclé
  Reference service life: Durée de vie de référence
  Reference year: Année de référence
  References: Références
  Refurbishment: Réhabilitation
  Region: Région
  Registration number: Numéro d’enregistrement
  Regulatory classification: Classification réglementaire
  "Remove {product}": "Retirer {product}"
  Renewable primary energy, as energy: Énergie primaire renouvelable, hors matières premières
  Renewable primary energy, as material: Énergie primaire renouvelable, en tant que matière première
  Renewable primary energy, total: Énergie primaire renouvelable, total
  Renewable secondary fuels: Combustibles secondaires renouvelables
  Repair: Réparation
  Replacement: Remplacement
  "Rescaled to your scenario. These are not the declared values; read them with caution.": "Recalculé pour votre scénario. Ce ne sont pas les valeurs déclarées ; lisez-les avec prudence."
  Residual mix: Mix résiduel
  Results: Résultats
  Results are per: Résultats exprimés pour
  Results stand in the order you chose them, module by module. They are no ranking.: Les résultats figurent dans l’ordre de votre sélection, module par module. Ce n’est pas un classement.
  Reuse, recovery and recycling potential: Potentiel de réutilisation, de récupération et de recyclage
  Rules: Règles
  Scale to your order: Adapter à votre commande
  "Scaled to {amount}. These are not the declared values.": "Recalculé pour {amount}. Ce ne sont pas les valeurs déclarées."
  "Scenario {name}": "Scénario {name}"
  Scope: Périmètre
  Search: Rechercher
  Search needs JavaScript.: La recherche nécessite JavaScript.
  Search, filter and compare them: Rechercher, filtrer et comparer
  Secondary material: Matières secondaires
  See the original: Voir l’original
  Self-contained breathing apparatus (SCBA): Appareil respiratoire isolant autonome (ARI)
  Share of component: Part du composant
  Share of total: Part du total
  Show more: Afficher la suite
  Signature: Signature
  Single-use respirator: Masque à usage unique
  Smog formation potential: Potentiel de formation de smog
  Soil quality potential: Qualité des sols
  Sort by: Trier par
  Specific data: Données spécifiques
  Stage: Étape
  Standards: Normes
  Superseded: Remplacée
  Supplied air respirator (SAR): Appareil à adduction d’air (SAR)
  Supplier's residual mix: Mix résiduel du fournisseur
  Switch to dark mode: Passer en mode sombre
  Switch to light mode: Passer en mode clair
  System boundary: Frontières du système
  System diagram: Schéma du système
  System diagram and modules: Schéma du système et modules
  Table: Tableau
  Taken from: Source
  Technical data: Données techniques
  "The catalogue has no declaration named {name}.": "Le catalogue ne contient aucune déclaration nommée {name}."
  The certification body is accredited by: Organisme de certification accrédité par
  The declaration's results: Résultats de la déclaration
  "The results rest on illustrative background data: round estimates that must not inform a purchase.": "Les résultats reposent sur des données d’arrière-plan illustratives : des estimations arrondies qui ne doivent guider aucun achat."
  The scenarios of one module are alternatives. Do not add them.: Les scénarios d’un même module sont des alternatives. Ne les additionnez pas.
  "The Technical Committee of the International EPD® System, chaired by Nasser Ayoub, who can be reached through {pack.operator.email}": "Le comité technique de l’International EPD® System, présidé par Nasser Ayoub, joignable à {pack.operator.email}"
  These declarations cannot be compared.: Ces déclarations ne peuvent pas être comparées.
  "They differ in “{label}”: {values}.": "Elles diffèrent par « {label} » : {values}."
  "They follow different Product Category Rules: {values}.": "Elles suivent des règles de catégorie de produits différentes : {values}."
  They have no indicator in common.: Elles n’ont aucun indicateur en commun.
  Third-party verification: Vérification par tierce partie
  Third-party verifier: Vérificateur tiers
  "This data sheet is not the declaration. It was made from imported data; rely on the original.": "Cette fiche de données n’est pas la déclaration. Elle provient de données importées ; fiez-vous à l’original."
  "This declaration expired on {date}.": "Cette déclaration a expiré le {date}."
  This declaration is withdrawn. Do not rely on it.: Cette déclaration est retirée. Ne vous y fiez pas.
  This is a draft. It is not verified and not registered.: Ceci est un brouillon. Il n’est ni vérifié ni enregistré.
  This is an unverified example. The company and the product are fictional.: Ceci est un exemple non vérifié. L’entreprise et le produit sont fictifs.
  "This is version {number}, which was superseded on {date}. Do not rely on it.": "Ceci est la version {number}, remplacée le {date}. Ne vous y fiez pas."
  This scales the chart and the main result tables, but not the files above.: Le graphique et les principaux tableaux de résultats sont recalculés, mais pas les fichiers ci-dessus.
  Total: Total
  Transport: Transport
  Transport of waste: Transport des déchets
  Transport to site: Transport jusqu’au chantier
  Transportation: Transport
  Type: Type
  Type of respirator: Type d’appareil
  Unit: Unité
  Unit not stated: Unité non précisée
  Unverified example: Exemple non vérifié
  Upstream: Amont
  Upstream processes: Processus amont
  Use: Utilisation
  Use of resources: Utilisation des ressources
  Use scenario: Scénario d’utilisation
  Use stage: Étape d’utilisation
  User instructions: Notice d’utilisation
  Uses during the chosen lifespan: Utilisations pendant la durée de vie retenue
  UUID: UUID
  Valid until: Valable jusqu’au
  Validity: Validité
  Variation: Variation
  Verification: Vérification
  Version: Version
  "Version {number} of {date}": "Version {number} du {date}"
  Waste and output flows: Déchets et flux sortants
  Waste processing: Traitement des déchets
  Waste production and output flows: Production de déchets et flux sortants
  Waste treatment of distribution packaging: Traitement de l’emballage de transport
  Waste treatment of main RPD system packaging: Traitement de l’emballage du système principal de l’APR
  Water deprivation potential: Potentiel de privation d’eau
  What the columns mean: Signification des colonnes
  Whole life cycle: Cycle de vie complet
  Why the end of life is not declared: Pourquoi la fin de vie n’est pas déclarée
  Withdrawn: Retirée
  Wood: Bois
  "X: declared. {mark}: not declared.": "X : déclaré. {mark} : non déclaré."
  "Yes": Oui
  Your use scenario: Votre scénario d’utilisation
  "{element}: how many in one lifespan, the first included": "{element} : nombre sur une durée de vie, le premier compris"
  "{facts.section} dm²": "{facts.section} dm²"
  "{indicator} by module": "{indicator}, par module"
  "{mark}: not declared.": "{mark} : non déclaré."
  "{owner.name} alone owns this EPD, and is liable and responsible for it.": "{owner.name} est le seul titulaire de cette DEP et en porte seul la responsabilité."
  "{pack.operator.name}, www.pep-ecopassport.org": "{pack.operator.name}, www.pep-ecopassport.org"
  "{pack.programme}, www.environdec.com": "{pack.programme}, www.environdec.com"
  "{product} has been withdrawn.": "La déclaration de {product} a été retirée."
  "{verification.verifier} is an approved certification body accountable for the third-party verification": "{verification.verifier} est un organisme de certification agréé, responsable de la vérification par tierce partie"
  "Variation within the average": "Variation au sein de la moyenne"
  "Also conforms to": "Également conforme à"
  "Also registered with": "Également enregistrée auprès de"
  "Annex": "Annexe"
  "Contributing manufacturers": "Fabricants contributeurs"
  "Executive summary in English": "Résumé en anglais"
  "Impacts that vary by more than 10%": "Impacts variant de plus de 10 %"
  "Logo of that programme": "Logo de ce programme"
  "Logo of the hub": "Logo du pôle régional"
  "Other scenarios": "Autres scénarios"
  "Products covered": "Produits couverts"
  "Range of the content": "Plage de composition"
  "Regional hub": "Pôle régional"
  "Results per cycle of use": "Résultats par cycle d’utilisation"
  "Selection of products and sites": "Choix des produits et des sites"
  "The products must perform the same function and give the same level of protection. The outcome holds for your scenario alone.": "Les produits doivent remplir la même fonction et offrir le même niveau de protection. Le résultat ne vaut que pour votre scénario."
  "Transport to the customer": "Transport jusqu’au client"
  "Variation, products": "Variation, produits"
  "Variation, sites": "Variation, sites"
  "Why capital goods are included": "Raison de l’inclusion des biens d’équipement"
  "Why the results vary": "Raison de la variation des résultats"
  "per cycle of use": "par cycle d’utilisation"
  "1 unit, with its fasteners": "1 unité, avec ses fixations"
  "A panel chaired by Dr. Lindita Bushi of the ATHENA Sustainable Materials Institute, who can be reached through {pack.operator.email}": "Un comité présidé par Dr Lindita Bushi, de l’ATHENA Sustainable Materials Institute, joignable par {pack.operator.email}"
  "A specific product from one plant": "Un produit spécifique d’une seule usine"
  "A specific product, as an average of several manufacturers' plants": "Un produit spécifique, en moyenne des usines de plusieurs fabricants"
  "A specific product, as an average of several of the manufacturer's plants": "Un produit spécifique, en moyenne de plusieurs usines du fabricant"
  "ANSI grade": "Grade ANSI"
  "Additional information": "Informations complémentaires"
  "An average product from one plant": "Un produit moyen d’une seule usine"
  "An average product from several manufacturers' plants": "Un produit moyen des usines de plusieurs fabricants"
  "An average product from several of the manufacturer's plants": "Un produit moyen de plusieurs usines du fabricant"
  "Ancillary materials": "Matériaux auxiliaires"
  "Background data": "Données d’arrière-plan"
  "Base materials": "Matériaux de base"
  "Batteries": "Piles"
  "Batteries that one unit has replaced in its service life": "Piles remplacées par unité pendant sa durée de vie"
  "Building material class": "Classe du matériau de construction"
  "Bulk density": "Masse volumique apparente"
  "Burning droplets": "Gouttelettes enflammées"
  "Businesses": "Entreprises"
  "Businesses and consumers": "Entreprises et consommateurs"
  "Capacity utilisation, including empty runs": "Taux de chargement, retours à vide compris"
  "Certificates verified by": "Certificats vérifiés par"
  "Collected separately": "Collecté séparément"
  "Collected with mixed construction waste": "Collecté avec les déchets de construction mélangés"
  "Comparability of EPDs": "Comparabilité des DEP"
  "Condition of use": "Conditions d’utilisation"
  "Consumers": "Consommateurs"
  "Counted pro rata": "Compté au prorata"
  "Counted whole": "Compté en entier"
  "Cradle to building (option 1)": "Du berceau au bâtiment (option 1)"
  "Cradle to building with end of life (option 2)": "Du berceau au bâtiment, avec fin de vie (option 2)"
  "Cradle to building with use stage (option 3)": "Du berceau au bâtiment, avec étape d’utilisation (option 3)"
  "Cradle to shipping gate": "Du berceau à la sortie d’usine"
  "Credit": "Crédit"
  "Cut-off criteria": "Critères de coupure"
  "Cycle": "Cycle"
  "Cycles a year": "Cycles par an"
  "Cycles of the grade": "Cycles du grade"
  "Declaration holder": "Titulaire de la déclaration"
  "Declaration number": "Numéro de la déclaration"
  "Declared or functional unit": "Unité déclarée ou fonctionnelle"
  "Declared product": "Produit déclaré"
  "Delivery status": "État de livraison"
  "Dimensions of one unit": "Dimensions d’une unité"
  "Direct emissions": "Émissions directes"
  "EPD type": "Type de DEP"
  "Effects on the environment": "Effets sur l’environnement"
  "End of life (C1-C4)": "Fin de vie (C1-C4)"
  "Energy": "Énergie"
  "Energy recovery": "Valorisation énergétique"
  "Environment and health during manufacturing": "Environnement et santé pendant la fabrication"
  "Environment and health during use": "Environnement et santé pendant l’utilisation"
  "Estimates and assumptions": "Estimations et hypothèses"
  "Evidence of retirement": "Preuve de l’annulation"
  "Explanatory information": "Informations explicatives"
  "Extraordinary effects": "Effets exceptionnels"
  "Fasteners": "Fixations"
  "Fire protection": "Protection contre l’incendie"
  "Functional unit": "Unité fonctionnelle"
  "Incineration": "Incinération"
  "Independent verification of the declaration and data, according to ISO 14025:2006 and ISO 21930:2007": "Vérification indépendante de la déclaration et des données, selon l’ISO 14025:2006 et l’ISO 21930:2007"
  "Inspection": "Inspection"
  "Installation (A5)": "Installation (A5)"
  "LCA results": "Résultats de l’ACV"
  "LCA scenarios and additional technical information": "Scénarios de l’ACV et informations techniques complémentaires"
  "Landfill": "Mise en décharge"
  "Length of one unit": "Longueur d’une unité"
  "Length per door opening": "Longueur par baie de porte"
  "Limit of detection": "Limite de détection"
  "Maintenance (B2)": "Maintenance (B2)"
  "Manufacture": "Fabrication"
  "Method": "Méthode"
  "Name": "Nom"
  "None": "Néant"
  "Operational energy and water use (B6 and B7)": "Utilisation d’énergie et d’eau en exploitation (B6 et B7)"
  "Other required evidence": "Autres preuves requises"
  "Other resources": "Autres ressources"
  "Other waste": "Autres déchets"
  "Output by route": "Flux sortant par filière"
  "Parameter": "Paramètre"
  "Part A. Description of the system boundary": "Partie A. Description des frontières du système"
  "Part B.1. Impact assessment by TRACI 2.1": "Partie B.1. Évaluation des impacts selon TRACI 2.1"
  "Part B.2. Impact assessment by CML": "Partie B.2. Évaluation des impacts selon CML"
  "Part C. Resource use": "Partie C. Utilisation des ressources"
  "Part D. Output flows and waste categories": "Partie D. Flux sortants et catégories de déchets"
  "Performance": "Performance"
  "Period under consideration": "Période considérée"
  "Placing on the market": "Mise sur le marché"
  "Power of one unit": "Puissance d’une unité"
  "Power supply": "Alimentation"
  "Process": "Procédé"
  "Product characterisation": "Caractérisation du produit"
  "Product description": "Description du produit"
  "Product description; life-cycle assessment; results and their interpretation; evidence; scenarios; references": "Description du produit ; analyse du cycle de vie ; résultats et interprétation ; preuves ; scénarios ; références"
  "Product installation": "Installation du produit"
  "Range of the results in A1-A3": "Étendue des résultats en A1-A3"
  "Re-use stage": "Étape de réutilisation"
  "Recycling": "Recyclage"
  "Reference PCR": "RCP de référence"
  "Reference unit": "Unité de référence"
  "Refurbishment (B5)": "Réhabilitation (B5)"
  "Regulation on disclosure": "Réglementation sur la divulgation"
  "Repair (B3)": "Réparation (B3)"
  "Replacement (B4)": "Remplacement (B4)"
  "Replacements": "Remplacements"
  "Replacements in that time": "Remplacements pendant cette durée"
  "Result": "Résultat"
  "Results per declared unit must not be compared. A comparison needs one functional unit, the same use in the building and the whole life cycle, and two declarations alone do not show that.": "Les résultats par unité déclarée ne doivent pas être comparés. Une comparaison exige une même unité fonctionnelle, le même usage dans le bâtiment et tout le cycle de vie, ce que deux déclarations seules ne montrent pas."
  "Reuse": "Réutilisation"
  "Review and verification": "Revue et vérification"
  "Safety data sheet": "Fiche de données de sécurité"
  "Service life of the building": "Durée de vie du bâtiment"
  "Smoke gas development": "Dégagement de fumée"
  "Stages not considered": "Étapes non prises en compte"
  "Sub-category": "Sous-catégorie"
  "Subject": "Objet"
  "Summary": "Résumé"
  "Technical information": "Informations techniques"
  "Test conditions": "Conditions d’essai"
  "Test standard": "Norme d’essai"
  "Tests": "Essais"
  "The installed product releases nothing.": "Le produit installé n’émet rien."
  "The product uses no energy.": "Le produit ne consomme pas d’énergie."
  "The product uses no water.": "Le produit ne consomme pas d’eau."
  "Transport distance": "Distance de transport"
  "Transport to the building site (A4)": "Transport jusqu’au chantier (A4)"
  "Units per cabinet element": "Unités par élément de meuble"
  "Units per door or opening": "Unités par porte ou par baie"
  "Use (B1)": "Utilisation (B1)"
  "Value": "Valeur"
  "Vehicle and fuel": "Véhicule et carburant"
  "Verifier of the LCA": "Vérificateur de l’ACV"
  "Volume capacity utilisation factor": "Coefficient d’utilisation de la capacité volumique"
  "Waste": "Déchets"
  "Water": "Eau"
  "Water consumption": "Consommation d’eau"
  "Weight without fasteners": "Masse sans les fixations"
  "Whole product": "Produit entier"
  "Wired": "Filaire"
  "Wired with batteries": "Filaire, avec piles"
  "Worn parts exchanged": "Pièces d’usure remplacées"
  "Years covered": "Années couvertes"
  "unit": "unité"
  "{facts.building_life} years": "{facts.building_life} ans"
  "{facts.credit} kg CO₂": "{facts.credit} kg CO₂"
  "{facts.reference_units} declared units": "{facts.reference_units} unités déclarées"
  "{facts.service_life} years": "{facts.service_life} ans"
  "The product lasts as long as the building.": "Le produit dure aussi longtemps que le bâtiment."
  # UL 9004 prescribes these words.
  "Architectural Door Trim": "Architectural Door Trim"
  "Auxiliary Hardware": "Auxiliary Hardware"
  "Auxiliary Locks": "Auxiliary Locks"
  "Bored and Preassembled Locks and Latches": "Bored and Preassembled Locks and Latches"
  "Butts & Hinges": "Butts & Hinges"
  "Cabinet Hardware": "Cabinet Hardware"
  "Cabinet Locks": "Cabinet Locks"
  "Continuous Hinges": "Continuous Hinges"
  "Cylinders and Input Devices for Locks": "Cylinders and Input Devices for Locks"
  "Delayed Egress Locking Systems": "Delayed Egress Locking Systems"
  "Door Controls - Closers": "Door Controls - Closers"
  "Door Controls - Overhead Stops and Holders": "Door Controls - Overhead Stops and Holders"
  "Door Gasketing and Edge Seal Systems": "Door Gasketing and Edge Seal Systems"
  "Electric Strikes and Frame Mounted Actuators": "Electric Strikes and Frame Mounted Actuators"
  "Electrified Locking Devices": "Electrified Locking Devices"
  "Electromagnetic Locks": "Electromagnetic Locks"
  "Exit Devices": "Exit Devices"
  "Exit Locks, Exit Locks with Exit Alarms, Exit Alarms, Alarms for Exit Devices": "Exit Locks, Exit Locks with Exit Alarms, Exit Alarms, Alarms for Exit Devices"
  "High Security Cylinders": "High Security Cylinders"
  "Interconnected Locks & Latches": "Interconnected Locks & Latches"
  "Mortise Locks & Latches": "Mortise Locks & Latches"
  "Release Devices: Closer Holder, Electromagnetic and Electromechanical": "Release Devices: Closer Holder, Electromagnetic and Electromechanical"
  "Self-Closing Hinges & Pivots": "Self-Closing Hinges & Pivots"
  "Sliding and Folding Door Hardware": "Sliding and Folding Door Hardware"
  "Strap and Tee Hinges and Hasps": "Strap and Tee Hinges and Hasps"
  "Thresholds": "Thresholds"
  "according to ISO 14025": "according to ISO 14025"
