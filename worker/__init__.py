"""The Temporal worker, and the loops that run beside it."""
