"""Movements, phases, crosswalks and conflicts, read from a SUMO net file."""
