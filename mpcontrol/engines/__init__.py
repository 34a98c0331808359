"""The simulators that agents can drive."""
