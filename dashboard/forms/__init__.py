"""What each form asks, and turning what was typed into commands."""
