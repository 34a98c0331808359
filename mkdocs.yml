site_name: mpcontrol
site_description: Max-pressure traffic signal control for any SUMO network
# Links name .html files, so that the site also opens straight from the disk.
use_directory_urls: false
theme:
  name: readthedocs
  # The theme would load it from the internet.
  highlightjs: false
  navigation_depth: 2
extra_css:
  - site.css
markdown_extensions:
  - toc:
      permalink: "#"
hooks:
  - docs/hooks.py
exclude_docs: |
  /hooks.py
  __pycache__/
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Start here: index.md
  - Tutorials:
      - Overview: tutorials/index.md
      - A first result in a minute: tutorials/first-result.md
      - Your own corridor: tutorials/corridor.md
      - Your own controller: tutorials/own-controller.ipynb
  - Tasks:
      - Overview: tasks.md
      - Install, or use Docker: docker.md
      - Import from Synchro: import-utdf.md
      - Import from OpenStreetMap: import-osm.md
      - Import turning counts: import-counts.md
      - Import a planning network: import-tntp.md
      - Run a scenario: running.md
      - Compare controllers: compare.md
      - Make a report: report.md
      - Retime a plan: retime.md
      - Find the capacity: capacity.md
      - Sweep over settings: sweep.md
      - Export event logs: export.md
      - Attach to a running SUMO: serve.md
      - Work from Python: python.md
      - Write a controller: own-controller.md
      - Train a policy: learning.md
      - Contribute: development.md
      - Add a rule: adding-a-rule.md
      - Run the regression: regression.md
  - Reference:
      - Overview: reference.md
      - Glossary and network model: network.md
      - Controllers: controllers.md
      - Settings: settings.md
      - Measures: measures.md
      - The run folder: run-folder.md
      - Python API: api.md
      - Sioux Falls: sioux-falls.md
      - Austin: austin.md
      - Austin, calibrated: austin-calibrated.md
      - The 13x13 grid: grid13.md
      - The 7x7 grid: grid7.md
      - Benchmarks: benchmarks.md
      - Reproducing the papers: reproduce.md
      - Ped-MP, reproduced: papers/ped-mp.md
      - Cyclic max pressure, reproduced: papers/cyclic-mp.md
      - Transit priority, reproduced: papers/mp-tsp.md
      - N-MP, reproduced: papers/n-mp.md
      - AIM-ped, reproduced: papers/aim-ped.md
      - Bibliography: bibliography.md
  - How it works:
      - Overview: how-it-works.md
      - Safety: safety.md
      - Reading a plan: plans.md
      - The program that SUMO runs: programs.md
      - Sensing: sensing.md
      - The baselines: baselines.md
      - The queue engine: queue-engine.md
      - The look-ahead: lookahead.md
      - Pedestrians: pedestrians.md
      - Cyclic control: cyclic.md
      - Bus priority: transit.md
      - Pre-emption: preemption.md
      - Perimeter control: perimeter.md
      - Signal-free junctions: signal-free.md
