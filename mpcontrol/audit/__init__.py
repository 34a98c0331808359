"""The safety audit. It reads the signal log and the net, and shares no logic with the sequencer."""
