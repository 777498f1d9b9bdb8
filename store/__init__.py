"""PostgreSQL: migrations, the event log and what is derived from it."""
