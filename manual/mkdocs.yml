# The manual as a site: `scripts/manual`. The mkdocs.yml at the root is the example catalogue's.
site_name: epdgen manual
docs_dir: ../docs
site_dir: ../.cache/manual
dev_addr: 127.0.0.1:8001  # beside `epdgen serve`
hooks: [links.py]
watch: [../README.md]

theme:
  name: material
  font: false
  palette: {primary: teal}
  features: [content.code.copy, navigation.footer, navigation.sections, search.highlight]

markdown_extensions:
  - pymdownx.superfences
  - toc: {permalink: true}

validation:
  links: {absolute_links: warn, anchors: warn, unrecognized_links: warn}

not_in_nav: /repository/

nav:
  - Overview: index.md
  - Tutorial: tutorial.md
  - Tasks:
      - sources.md
      - families.md
      - families.md
      - languages.md
      - your-data.md
      - datasets.md
      - review.md
      - ci.md
      - report.md
      - checklist.md
      - lifecycle.md
      - catalogue.md
      - pdf.md
      - theming.md
      - exchange.md
      - plausibility.md
      - programmes.md
      - writing-a-pack.md
      - upgrading.md
  - Reference:
      - calculation.md
      - Rule packs:
          - packs/en15804.md
          - packs/astm-sfrm.md
          - packs/iepd-2019-14.md
          - packs/iepd-2024-05.md
          - packs/kr-edp-2002-130.md
          - packs/pep-psr-0008.md
          - packs/ul-9004.md
      - Keys and rules:
          - reference/README.md
          - reference/declaration.md
          - reference/datasets.md
          - reference/organisation.md
          - reference/pack.md
          - reference/iso14025.md
          - reference/en15804-a1.md
          - reference/en15804-a2.md
          - reference/astm-sfrm.md
          - reference/iepd-2019-14.md
          - reference/iepd-2024-05.md
          - reference/kr-edp-2002-130.md
          - reference/pep-psr-0008.md
          - reference/ul-9004.md
      - python.md
      - limits.md
      - speed.md
      - architecture.md
