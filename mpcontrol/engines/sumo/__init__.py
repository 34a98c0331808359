"""SUMO, through libsumo or a TraCI socket."""
