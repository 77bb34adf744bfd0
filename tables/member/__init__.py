"""A section, its lengths and an edition give a strength, with every intermediate value."""
