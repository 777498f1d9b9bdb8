"""Real Temporal and PostgreSQL servers, run from wheels on loopback."""
