"""The claim workflow, and the gateway through which callers reach it."""
