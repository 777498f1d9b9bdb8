"""Notes for the claim file."""

from typing import Annotated, Literal

from domain.commands.base import BaseCommand
from domain.values.record import Ask, Reason


class AddNote(BaseCommand):
    """A note for the file. It changes nothing else."""

    recorded_as = "note_added"
    while_closed = True
    changes_claim = False
    title = "Add a note"
    about = "It stays with the claim, and changes nothing else."
    day_label = None
    suggested_for = "diary"

    type: Literal["add_note"] = "add_note"
    text: Annotated[Reason, Ask("Note")]
