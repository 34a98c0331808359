"""Signal-free intersections for automated vehicles, with pedestrians (Chen et al. 2020)."""
