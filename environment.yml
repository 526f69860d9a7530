# Python, Pango and triboreport in a folder of their own, without administrator's rights.
# docs/install.md has the command.
name: triboreport
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python >=3.11,<3.14
  - pango >=1.44
  - glib
  - pip
  - pip:
      - .
