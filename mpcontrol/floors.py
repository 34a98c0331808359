"""The least intervals that any signal under control shows, unless a setting says otherwise."""

MIN_GREEN_S = 5.0
"""The usual floor: a driver who sees green expects it to last this long."""
WALK_S = 7.0
"""The MUTCD's usual walk interval."""
WALKING_SPEED_M_S = 1.07
"""The MUTCD's design speed for a pedestrian clearance, 3.5 ft/s."""
