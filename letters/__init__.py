"""Letters to the insured: their wording, their PDF and their email."""
