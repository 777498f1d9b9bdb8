"""What goes to the insured: letters, print batches, and links to their page."""
