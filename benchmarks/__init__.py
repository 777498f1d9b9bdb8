"""`make bench`: each kind of work beside its baseline, in one run on the same servers."""
