"""The insured's page, which a link opens with no account."""
