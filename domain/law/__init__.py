"""State law: the insurer's own duties, and the rules that override a form."""
