"""A supervisor's orders for many claims. Each becomes ordinary commands, through the inbox."""

MOST_LISTED = 200
