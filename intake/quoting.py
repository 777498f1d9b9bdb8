"""HTTP's quoted strings (RFC 9110, 5.6.4)."""

import re

_QUOTED = re.compile(r'"((?:[^"\\]|\\.)*)"')


def unquoted(value: str) -> str:
    found = _QUOTED.fullmatch(value)
    return re.sub(r"\\(.)", r"\1", found[1]) if found else value


def quoted(value: str) -> str:
    return '"' + re.sub(r'(["\\])', r"\\\1", value) + '"'
