"""Telling whether two spellings of a check's number, or of its payee, are one."""


def reference_key(reference: str) -> str:
    """Without case or punctuation, so that Check #101 and check 101 are one."""
    return "".join(filter(str.isalnum, reference.casefold())) or reference


def check_digits(reference: str) -> str:
    """So that check 1001 and 0001001 are one."""
    return "".join(filter(str.isdigit, reference)).lstrip("0") or reference_key(reference)


def same_check(one: str, other: str) -> bool:
    return check_digits(one) == check_digits(other)


def names(listed: str, insured: str) -> bool:
    """A bank cuts long names short, and puts the co-payee on the same line."""
    theirs, ours = reference_key(listed), reference_key(insured)
    return ours in theirs or ours.startswith(theirs)
