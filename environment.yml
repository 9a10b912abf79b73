# conda env create -f environment.yml && conda activate interleave && ./course lab
name: interleave
channels:
  - conda-forge
dependencies:
  - openjdk=17
  - maven
  - python=3.11
  - pip
  - pip:
      - -r requirements.txt
