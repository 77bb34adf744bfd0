"""Cross-sections: the catalogue, their names, and sections made from dimensions."""
