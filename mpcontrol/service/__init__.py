"""Controlling a SUMO that someone else started."""
