"""The small things that all else is made of: money, days, roles, text and refusals."""
