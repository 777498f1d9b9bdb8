"""The event log, its idempotency keys and its feed."""
