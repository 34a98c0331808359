"""Weights, rules, the selection problem and its solvers, and the named controllers."""
