site_name: EPD catalogue
# The address that the site is published at, for the sitemap and the QR code in each PDF.
# site_url: https://epd.example.com/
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
