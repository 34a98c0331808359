name: Lint and tests
on: [push, pull_request]
permissions:
  contents: read

jobs:
  checks:
    # This image comes with Chromium, which the report's test needs.
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - name: Install SUMO's system libraries, and a virtual screen for sumo-gui
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends \
            libx11-6 libxext6 libxrender1 libgl1 libexpat1 libatomic1 xvfb xauth libgl1-mesa-dri
      # Ubuntu 24.04 denies the user namespaces on which Chromium's sandbox rests.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: make lint
      - run: make docs
        if: ${{ !cancelled() }}
      - run: make test
        if: ${{ !cancelled() }}
      # The tests that read third-party data skip here.
      - run: make test-long
        if: ${{ !cancelled() }}
      - run: make tutorials
        if: ${{ !cancelled() }}
