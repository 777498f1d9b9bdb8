"""Payments: the ledger, its splits by coverage and payee, and who may move how much."""
