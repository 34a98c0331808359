"""One run: from a scenario and settings to a folder of results."""
