"""The `holdback` command."""
