"""Finding the best conventional plan: cycle, splits and offsets."""
