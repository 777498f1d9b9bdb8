"""Temporal activities: each does one piece of I/O for the claim workflow."""
