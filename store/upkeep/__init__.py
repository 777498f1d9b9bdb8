"""Checking what is stored, and mending it."""
