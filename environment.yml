# conda env create -f environment.yml, from this folder. Conda gives Python; the packages are those of run.py.
name: tanabbu
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11,<3.14
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .[test]
