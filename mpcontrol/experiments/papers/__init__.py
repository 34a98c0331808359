"""The experiments of the papers, claim by claim."""
