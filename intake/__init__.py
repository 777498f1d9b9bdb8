"""Files that people bring, read into the domain's commands."""
