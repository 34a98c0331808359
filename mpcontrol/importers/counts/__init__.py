"""Demand from turning counts."""
