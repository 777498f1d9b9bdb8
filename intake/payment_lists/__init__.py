"""Files from the payment system: what became of a batch, and its own list of payments."""
