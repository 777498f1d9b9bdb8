import pkgutil
from collections import Counter

from domain import commands
from domain.commands import COMMAND_TYPES, SUBJECTS
from domain.commands.base import BaseCommand
from domain.upgrading import EVENT_TYPES


def descendants(base):
    for each in base.__subclasses__():
        yield each
        yield from descendants(each)


def test_every_command_is_registered_under_a_name_and_an_event_of_its_own():
    for module in pkgutil.iter_modules(commands.__path__, "domain.commands."):
        pkgutil.resolve_name(module.name)
    defined = [
        each
        for each in descendants(BaseCommand)
        if each.__module__.startswith("domain.") and not each.model_fields["type"].is_required()
    ]
    assert Counter(defined) == Counter(COMMAND_TYPES.values()), f"is its module among {SUBJECTS}?"
    assert [each for each in defined if EVENT_TYPES[each.recorded_as] is not each] == []
