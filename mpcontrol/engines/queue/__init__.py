"""The store-and-forward model in which the papers prove their theorems."""
