"""What passes to and from the carrier's systems: events in, payments and webhooks out."""
