"""A run as a high-resolution controller event log."""
