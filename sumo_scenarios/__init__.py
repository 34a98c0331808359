"""The packaged scenarios: SUMO files, and the builders that make them."""
