"""A SUMO scenario from a project of the AVDTA simulator, such as its downtown Austin network."""
