site_name: Example EPD catalogue
site_description: Environmental Product Declarations of fictional products, made with epdgen.
# The address that the site is published at, for the sitemap and the QR code in each PDF.
site_url: https://epd.example.com/
copyright: The companies and products here are fictional, and no declaration is verified.
docs_dir: content

theme:
  name: material
  language: en

nav:
  - How to read an EPD: reading.md
  - Glossary: glossary.md

extra:
  epdgen:
    colour: "#0f5c4d"
    paper: A4  # or Letter
    # logo: brand/logo.svg
    # font: brand/text.woff2
    # bold_font: brand/text-bold.woff2
