# What LCA software and EPDs call the indicators. Any of these identifies one only with its unit.

# Older, national and misspelt codes. Letter case and punctuation do not count.
codes:
  GWP-total: [GWP-tot, GWP-t, GWP-gesamt, GWP-totalt, GWP-totale, PCG-total]
  GWP-fossil: [GWP-f, GWP-fos, GWP-fossile, GWP-fossilt, GWP-fossil fuels]
  GWP-biogenic: [GWP-b, GWP-bio, GWP-biogen, GWP-biogent, GWP-biogénique, GWP-biogenico]
  GWP-luluc: [GWP-lu, GWP-l, GWP-luc, GWP-lulut, GWP-land use]
  GWP-GHG: [GWP-IOBC, GWP-IOBC/GHG, GWP-GHG/IOBC, GHG-GWP]
  GWP: [GWP100, GWP100a]
  EP-freshwater: [EP-fw, EP-f, EP-fresh, EP-Süßwasser, EP-ferskvann]
  EP-marine: [EP-m, EP-mar, EP-marin, EP-Salzwasser]
  EP-terrestrial: [EP-t, EP-ter, EP-terr, EP-terrestrisch, EP-Land]
  POCP: [POFP]
  SFP: [POCP]
  ADPE: [ADP-elements, ADP-minerals&metals, ADP-minerals and metals, ADP-mineral&metals,
    ADP-min&met, ADP-mineral, ADP-minerals, ADP-mm, ADP-m, ADPM]
  ADPF: [ADP-fossil, ADP-fossils, ADP-fossil fuels]
  FFD: [ADP-fossil]
  IRP: [IR]
  ETP-fw: [ETP-freshwater, ETP]
  HTP-c: [HTTP-c, HTP-cancer]
  HTP-nc: [HTTP-nc, HTP-non-cancer]
  SQP: [SOP]
  PERE: [RPEE, RPRE]
  PERM: [RPEM, RPRM]
  PERT: [TPE]
  PENRE: [NRPE, NRPRE, PERNE]
  PENRM: [NRPM, NRPRM, PERNM]
  PENRT: [TRPE, PERNT]
  FW: [W, FWT, NFW]
  HWD: [HW]
  NHWD: [NHW]
  RWD: [RW]
  CRU: [CR]
  MFR: [MR]
  EEE: [EE-electrical, EE-electric, EE-electricity]
  EET: [ETE, EE-thermal, EE-heat]

# The order of the words does not count, nor do accents, punctuation and the fillers below.
names:
  GWP-total: [climate change, climate change total, global warming total, GWP total, GWP tot,
    Klimawandel gesamt, globales Erwärmungspotenzial total, changement climatique total,
    Klimaänderung gesamt, globales Erwärmungspotenzial gesamt, cambio climático total,
    cambiamento climatico totale, klimaatverandering totaal, globalt oppvarmingspotensial totalt,
    klimatpåverkan total]
  GWP-fossil: [climate change fossil, global warming fossil, global warming fossil fuels,
    GWP fossil fuels, Klimawandel fossil, changement climatique combustibles fossiles,
    globales Erwärmungspotenzial fossil, changement climatique fossile, cambio climático fósil,
    cambiamento climatico fossile, klimaatverandering fossiel, klimatpåverkan fossil]
  GWP-biogenic: [climate change biogenic, global warming biogenic, GWP bio, Klimawandel biogen,
    changement climatique biogénique, globales Erwärmungspotenzial biogen,
    cambio climático biogénico, cambiamento climatico biogenico, klimaatverandering biogeen,
    klimatpåverkan biogen]
  GWP-luluc: [climate change land use change, climate change land use LU change,
    climate change land use transformation, global warming land use change, global warming luluc,
    climate change luluc, GWP land use, GWP lu, global warming land use, climate change land use,
    globales Erwärmungspotenzial luluc, Klimawandel Landnutzung Landnutzungsänderung,
    changement climatique occupation sols transformation, cambio climático uso suelo,
    klimaatverandering landgebruik verandering]
  GWP-GHG: [GWP IOBC, GWP IOBC GHG, global warming except emissions uptake biogenic carbon]
  GWP: [global warming, climate change, global warming air, global warming GWP100a,
    global warming GWP100, global warming GWP 100 years, climate change GWP100, GWP 100,
    globales Erwärmungspotenzial, Treibhauspotenzial, réchauffement climatique]
  ODP: [ozone depletion, ozone layer depletion, stratospheric ozone depletion,
    depletion stratospheric ozone layer, ozone depletion air,
    ozone layer depletion ODP steady state, Ozonabbau, appauvrissement couche ozone,
    Abbau stratosphärischen Ozonschicht, Abbaupotenzial stratosphärischen Ozonschicht,
    agotamiento capa ozono, riduzione strato ozono, ozonlaagaantasting]
  AP: [acidification, acidification soil water, acidification land water, acidification air,
    acidification accumulated exceedance, acidification terrestrial freshwater, Versauerung,
    Versauerungspotenzial, Versauerungspotenzial Boden Wasser, acidificación, acidificazione,
    verzuring, forsuring, försurning]
  EP: [eutrophication, Eutrophierung, Eutrophierungspotenzial, eutrophisation]
  EP-freshwater: [eutrophication freshwater, eutrophication aquatic freshwater,
    eutrophication fraction nutrients reaching freshwater end compartment, EP fw, EP fresh,
    Eutrophierung Süßwasser, Eutrophierungspotenzial Süßwasser,
    eutrophisation aquatique eaux douces, eutrophisation eaux douces, eutrofización agua dulce,
    eutrofizzazione acque dolci, vermesting zoetwater]
  EP-marine: [eutrophication marine, eutrophication aquatic marine,
    eutrophication fraction nutrients reaching marine end compartment, EP m,
    Eutrophierung Salzwasser, Eutrophierungspotenzial Salzwasser, eutrophisation aquatique marine,
    eutrophisation marine, eutrofización marina, eutrofizzazione marina, vermesting zeewater]
  EP-terrestrial: [eutrophication terrestrial, eutrophication accumulated exceedance, EP t, EP terr,
    Eutrophierung Land, Eutrophierungspotenzial Land, eutrophisation terrestre,
    eutrofización terrestre, eutrofizzazione terrestre, vermesting land]
  POCP: [photochemical ozone formation, photochemical ozone creation, photochemical oxidation,
    photochemical oxidant formation, photochemical oxidant creation,
    photochemical ozone formation human health, photochemical oxidant formation human health,
    formation tropospheric ozone, formation tropospheric ozone photochemical oxidants, smog,
    Bildungspotenzial troposphärisches Ozon, photochemische Ozonbildung,
    formation ozone photochimique, formación ozono fotoquímico, formazione ozono fotochimico,
    smogvorming]
  SFP: [smog, smog air, smog formation, photochemical smog, photochemical ozone formation,
    photochemical ozone creation, photochemical oxidant formation]
  ADPE: [abiotic depletion, abiotic depletion elements, abiotic depletion non fossil resources,
    abiotic depletion minerals metals, resource minerals metals, resource mineral metals,
    material resources metals minerals, depletion abiotic resources minerals metals,
    depletion abiotic resources elements, ADP elements, ADP minerals metals, ADP mineral, ADP mm,
    ADP m, abiotischen Abbau nicht fossiler Ressourcen,
    épuisement ressources abiotiques minéraux métaux, épuisement ressources abiotiques éléments,
    agotamiento recursos abióticos minerales metales]
  ADPF: [abiotic depletion fossil, abiotic depletion fossil fuels,
    abiotic depletion fossil resources, resource fossils, resource fossil, resource energy carriers,
    energy resources non renewable, depletion abiotic resources fossil fuels, ADP fossil,
    ADP fossil fuels, abiotischen Abbau fossiler Brennstoffe,
    épuisement ressources abiotiques combustibles fossiles,
    épuisement ressources abiotiques fossiles, agotamiento recursos abióticos combustibles fósiles]
  FFD: [fossil fuel depletion, resources fossil fuels, resource depletion fossil fuels,
    abiotic depletion fossil resources, ADP fossil]
  WDP: [water, water deprivation, water user deprivation, water scarcity,
    water user deprivation weighted consumption, Wassernutzung, Wasser Entzugspotenzial, besoin eau,
    consumo agua, watergebruik]
  PM: [particulate matter, particulate matter formation, particulate matter emissions,
    respiratory inorganics, incidence disease due PM emissions, Feinstaubemissionen,
    émissions particules fines, emisiones partículas, fijnstof emissie]
  IRP: [ionising radiation, ionising radiation human health,
    human exposure efficiency relative U235, ionisierende Strahlung menschliche Gesundheit,
    rayonnements ionisants santé humaine, radiación ionizante salud humana, ioniserende straling]
  ETP-fw: [ecotoxicity freshwater, ecotoxicity freshwater total, eco toxicity freshwater,
    comparative toxic unit ecosystems, Ökotoxizität Süßwasser, écotoxicité eaux douces,
    ecotoxicidad agua dulce]
  HTP-c: [human toxicity cancer, human toxicity cancer total, human toxicity carcinogenic,
    comparative toxic unit humans cancer, comparative toxic unit humans carcinogenic,
    Humantoxizität kanzerogene Wirkungen, toxicité humaine effets cancérigènes]
  HTP-nc: [human toxicity non cancer, human toxicity non cancer total,
    human toxicity non carcinogenic, comparative toxic unit humans non cancer,
    comparative toxic unit humans non carcinogenic, Humantoxizität nicht kanzerogene Wirkungen,
    toxicité humaine effets non cancérigènes]
  SQP: [land, soil quality, soil quality index, land related soil quality, Bodenqualitätsindex,
    liés occupation sols qualité]
  PERE: [renewable primary energy, renewable primary energy carrier,
    renewable primary energy excluding resources raw materials,
    erneuerbare Primärenergie Energieträger,
    énergie primaire renouvelable exclusion ressources utilisées matières premières]
  PERM: [renewable primary energy resources raw materials,
    renewable primary energy resources material utilization,
    erneuerbare Primärenergie stofflichen Nutzung,
    ressources énergie primaire renouvelables matières premières]
  PERT: [total renewable primary energy, total renewable primary energy resources,
    total erneuerbare Primärenergie, totale ressources énergie primaire renouvelables]
  PENRE: [non renewable primary energy, non renewable primary energy carrier,
    non renewable primary energy excluding resources raw materials,
    nicht erneuerbare Primärenergie Energieträger,
    énergie primaire non renouvelable exclusion ressources utilisées matières premières]
  PENRM: [non renewable primary energy resources raw materials,
    non renewable primary energy material utilization,
    non renewable primary energy resources material utilization,
    nicht erneuerbare Primärenergie stofflichen Nutzung,
    ressources énergie primaire non renouvelables matières premières]
  PENRT: [total non renewable primary energy, total non renewable primary energy resources,
    total non renewable primary energy resource, total nicht erneuerbare Primärenergie,
    totale ressources énergie primaire non renouvelables]
  SM: [secondary material, secondary materials, Sekundärstoffen, matière secondaire]
  RSF: [renewable secondary fuels, erneuerbare Sekundärbrennstoffe,
    combustibles secondaires renouvelables]
  NRSF: [non renewable secondary fuels, nicht erneuerbare Sekundärbrennstoffe,
    combustibles secondaires non renouvelables]
  FW: [net freshwater, net freshwater resources, Süßwasserressourcen, nette eau douce]
  HWD: [hazardous waste, hazardous waste disposed, gefährlicher Abfall Deponie,
    déchets dangereux éliminés]
  NHWD: [non hazardous waste, non hazardous waste disposed, non hazardous waste dispose,
    entsorgter nicht gefährlicher Abfall, déchets non dangereux éliminés]
  RWD: [radioactive waste, radioactive waste disposed, entsorgter radioaktiver Abfall,
    déchets radioactifs éliminés]
  CRU: [components reuse, components re, Komponenten Wiederverwendung,
    composants destinés réutilisation]
  MFR: [materials recycling, material recycling, Stoffe Recycling, matériaux destinés recyclage]
  MER: [materials energy recovery, material energy recovery, Stoffe Energierückgewinnung,
    matériaux destinés récupération énergie]
  EEE: [exported electrical energy, exported energy electricity, exported energy electric,
    exported energy electrical, exportierte elektrische Energie,
    énergie électrique fournie extérieur]
  EET: [exported thermal energy, exported energy heat, exportierte thermische Energie,
    énergie vapeur fournie extérieur]

words:
  fillers: [a, and, as, category, effects, for, impact, impacts, in, indicator, its, of, potential,
    the, to, use, used, als, auf, der, des, die, durch, Einsatz, für, Potenzial, und, von, zum, zur,
    à, au, comme, d, de, du, en, et, l, la, le, les, que, tant, utilisation, del, el, y, di, della,
    delle, dello, e, van]
  # A name with one of these is never an indicator that is not known by it.
  qualifiers: [fossil, biogenic, luluc, land, marine, freshwater, terrestrial, non, nicht, cancer,
    organics, inorganics, metals, excl, excluding, without, uptake, 20, 500, gwp20, gwp500]

# Other spellings of a word, and slips that templates have spread.
spellings:
  terrestrial: [terrestial, terrestrical, terrestric, terestrial]
  freshwater: [fresh water, freswater]
  ionising: [ionizing]
  eutrophication: [eutrophification, eutrofication]
  biogenic: [biogenetic]
  photochemical: [photo chemical]
