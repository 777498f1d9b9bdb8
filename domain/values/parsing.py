"""JSON to records, exactly, with errors that a person can act on."""

import json
from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from typing import Any, Generic, TypeVar, get_args

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from domain.values.refusal import Fault, Refusal, refuse, suggest

T = TypeVar("T")

MOST_FAULTS = 50
MOST_DEPTH = 32
MOST_CONTAINERS = 200_000
MOST_VALUES = 1_000_000

_MESSAGES = {
    "missing": "is required",
    "union_tag_not_found": "is required",
    "model_type": "must be a JSON object",
    "model_attributes_type": "must be a JSON object",
    "tuple_type": "must be a JSON list",
    "string_type": "must be text",
    "string_unicode": "is not valid Unicode text",
    "int_type": "must be a whole number, with no quotes or decimals",
    "bool_type": "must be true or false",
    "too_long": "can hold at most {max_length:,} entries",
    "too_short": "needs at least {min_length} entry",
    "string_too_long": "can be at most {max_length:,} characters long",
    "greater_than_equal": "must be {ge} or more",
    "less_than_equal": "must be {le} or less",
    "int_parsing": "must be a whole number",
    "bool_parsing": "must be true or false",
    "value_error": "{error}",
}


def load_json(text: str | bytes) -> Any:
    """Numbers never pass through a float, and a field that is null counts as left out."""
    try:
        text = text if isinstance(text, str) else text.decode(json.detect_encoding(text))
        containers = text.count("{") + text.count("[")
        if containers > MOST_CONTAINERS or text.count(",") > MOST_VALUES:
            most = f"{MOST_CONTAINERS:,} objects and {MOST_VALUES:,} values"
            raise refuse("", f"JSON can hold at most {most}")
        data = _DECODER.decode(text)
        if containers > MOST_DEPTH and _deeper_than(MOST_DEPTH, data):
            raise RecursionError
        return data
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, " * (error.lineno > 1) + f"column {error.colno}"
        raise refuse("", f"not valid JSON at {where}: {error.msg}") from None
    except UnicodeDecodeError:
        raise refuse("", "not valid JSON: the text is not UTF-8") from None
    except RecursionError:
        message = f"the JSON is nested too deeply; {MOST_DEPTH} levels are allowed"
        raise refuse("", message) from None
    except (ValueError, ArithmeticError):
        raise refuse("", "the JSON holds too long a number") from None


def _deeper_than(depth: int, data: Any) -> bool:
    level = [data]
    for _ in range(depth):
        inside = (
            each.values() if isinstance(each, dict) else each
            for each in level
            if isinstance(each, dict | list)
        )
        level = [value for values in inside for value in values if isinstance(value, dict | list)]
    return bool(level)


def _json_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = {name: value for name, value in pairs if value is not None}
    if len(fields) < len(pairs):
        seen = set()
        for name, _ in pairs:
            if name in seen:
                raise refuse(_printable(name), "is given twice in one object; keep one")
            seen.add(name)
    return fields


_DECODER = json.JSONDecoder(
    parse_float=Decimal, parse_constant=Decimal, object_pairs_hook=_json_object
)


class Parser(Generic[T]):
    """Reads plain data as `shape`, or raises a `Refusal` that names each faulty field."""

    def __init__(self, shape: Any) -> None:
        self.shape = shape
        self.adapter: TypeAdapter[T] = TypeAdapter(shape)

    def __call__(self, data: object) -> T:
        try:
            return self.adapter.validate_python(data)
        except ValidationError as invalid:
            errors = invalid.errors(include_url=False)
            errors = [each for each in errors if not _follows_from_another(each)]
            raise Refusal(_fault(self.shape, e) for e in errors[:MOST_FAULTS]) from None


_parsers = cache(Parser[Any])


def parse(shape: type[T], data: object) -> T:
    parsed: T = _parsers(shape)(data)  # type: ignore[arg-type]
    return parsed


def _follows_from_another(error: ErrorDetails) -> bool:
    """pydantic counts only the sound entries of a list, and so can call a full one too short."""
    has_enough = error["type"] == "too_short" and len(error["input"]) >= error["ctx"]["min_length"]
    return has_enough or error["type"] == "default_factory_not_called"


def _fault(shape: Any, error: ErrorDetails) -> Fault:
    path, siblings = _locate(shape, error["loc"])
    kind, context = error["type"], error.get("ctx", {})
    if kind.startswith("union_tag"):
        path = f"{path}.type".lstrip(".")
    if kind == "extra_forbidden":
        message = f"unknown field; {suggest(str(error['loc'][-1]), siblings)}"
    elif kind in ("literal_error", "union_tag_invalid"):
        given = str(context.get("tag", error["input"]))
        choices = (context.get("expected") or context["expected_tags"]).split("'")[1::2]
        message = f"{given[:60]!r} is not known; {suggest(given, choices)}"
    else:
        message = _MESSAGES[kind].format(**context) if kind in _MESSAGES else error["msg"]
    return Fault(path, message)


def _locate(shape: Any, location: tuple[int | str, ...]) -> tuple[str, list[str]]:
    """The error's path as the sender wrote it, and the fields known at the path's end."""
    path, models, siblings = "", list(_models_in(shape)), list[str]()
    for step in location:
        if isinstance(step, int):
            path += f"[{step}]"
        elif len(models) > 1:  # pydantic names the member of a union as a step of its own
            models = [m for m in models if m.model_fields["type"].default == step]
        else:
            path += f".{_printable(step)}"
            fields = models[0].model_fields if models else {}
            siblings = list(fields)
            models = list(_models_in(fields[step].annotation)) if step in fields else []
    return path.removeprefix("."), siblings


def _models_in(shape: Any) -> Iterator[type[BaseModel]]:
    if isinstance(shape, type) and issubclass(shape, BaseModel):
        yield shape
    for argument in get_args(shape):
        yield from _models_in(argument)


def _printable(name: str) -> str:
    return repr(name[:60])[1:-1]
