name: Regression
on: [push, pull_request]
permissions:
  contents: read

jobs:
  regression:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: make docker-regression
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: junit
          path: runs/docker/junit.xml
