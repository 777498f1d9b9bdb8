"""The endorsements. A new one is a module beside these and an entry in `FORMS`."""

from domain.forms.form import Form
from domain.forms.ho_4857 import Ho4857
from domain.forms.m0867dw import M0867dw
from domain.forms.tx_frc import TxFrc

FORMS: dict[str, Form] = {form.name: form for form in (Ho4857(), TxFrc(), M0867dw())}


def forms_with(option: str) -> list[str]:
    """The forms that have a command or policy field of their own; none if every form has it."""
    return [form.name for form in FORMS.values() if option in form.options]
