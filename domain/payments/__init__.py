"""Payments: what is owed becomes a payment, once."""
