"""Who travels where and when, read from SUMO route files without running SUMO."""
