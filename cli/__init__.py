"""The `holdback` command."""

import gc

# Before the imports. At Python's 700, they and nearly every claim set off a collection.
gc.set_threshold(50_000, 3, 3)
