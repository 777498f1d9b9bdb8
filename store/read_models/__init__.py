"""What lists and totals are read from. The log can remake all of it."""
