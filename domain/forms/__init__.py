"""The endorsements. A new one is a module beside these and an entry in `FORMS`."""

import re

from domain.forms.form import Form
from domain.forms.ho_4857 import Ho4857
from domain.forms.m0867dw import M0867dw
from domain.forms.tx_frc import TxFrc

FORMS: dict[str, Form] = {form.name: form for form in (Ho4857(), TxFrc(), M0867dw())}
OPTIONS = {
    option: [form.name for form in FORMS.values() if option in form.options]
    for each in FORMS.values()
    for option in each.options
}
"""By option, the forms that have it. Every form has whatever is not listed here."""
WINDOW_TITLES = {w.name: w.title or w.act for f in reversed(FORMS.values()) for w in f.windows}
"""Windows of one name are listed and extended together, under the first such form's title."""


def name_forms(text: str) -> str:
    """Fills in each `{forms with OPTION}`, so that no text outside a form's module names it."""
    return re.sub(r"\{forms with (\w+)\}", lambda found: " and ".join(OPTIONS[found[1]]), text)
