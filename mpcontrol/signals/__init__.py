"""From a chosen phase to safe lights."""
