"""Scenarios from Synchro exports in the Universal Traffic Data Format (UTDF)."""
