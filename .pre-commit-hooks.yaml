# The whole catalogue, on every commit: a dataset or a deleted file can move any declaration.
- id: epdgen-check
  name: epdgen check
  description: Check Environmental Product Declarations against their PCR.
  entry: epdgen check --allow-empty
  language: python
  pass_filenames: false
  always_run: true
