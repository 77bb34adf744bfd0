"""Questions about one column or many: lookup, check, select, schedule."""
