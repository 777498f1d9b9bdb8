"""Who has which claims, and sharing out more."""
