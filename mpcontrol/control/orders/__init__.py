"""Which phase may follow which."""
