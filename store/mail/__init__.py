"""What passes to and from the insured: letters, links to their page, and what they send."""
