"""Structured logs on standard error. They carry claim ids, and never a name or a token."""

import logging
import sys
import traceback
from typing import Literal

import structlog
from structlog.typing import EventDict, Processor, WrappedLogger


def configure_logs(log_format: Literal["json", "console"], level: str) -> None:
    shared: list[Processor] = [
        structlog.contextvars.merge_contextvars,
        structlog.processors.add_log_level,
        structlog.processors.TimeStamper(fmt="iso", utc=True),
        _claim_id_from_temporal,
        _exception_without_message,
    ]
    renderer: Processor = structlog.processors.JSONRenderer()
    if log_format == "console":
        renderer = structlog.dev.ConsoleRenderer(colors=sys.stderr.isatty(), pad_event_to=12)
    structlog.configure(
        processors=[*shared, renderer],
        wrapper_class=structlog.make_filtering_bound_logger(level),
        logger_factory=structlog.WriteLoggerFactory(sys.stderr),
        cache_logger_on_first_use=True,
    )
    libraries = logging.StreamHandler(sys.stderr)
    libraries.setFormatter(
        structlog.stdlib.ProcessorFormatter(processor=renderer, foreign_pre_chain=shared)
    )
    logging.basicConfig(handlers=[libraries], level=logging.WARNING, force=True)


def _claim_id_from_temporal(_: WrappedLogger, __: str, entry: EventDict) -> EventDict:
    for context in ("temporal_activity", "temporal_workflow"):
        if details := getattr(entry.get("_record"), context, None):
            entry["claim_id"] = details.get("workflow_id", "").removeprefix("claim-")
    return entry


def _exception_without_message(_: WrappedLogger, __: str, entry: EventDict) -> EventDict:
    """A driver's or a validator's message can quote the data, so only its kind and place go out."""
    given = entry.pop("exc_info", None)
    error = sys.exception() if given is True else given[1] if isinstance(given, tuple) else given
    if isinstance(error, BaseException):
        frames = traceback.extract_tb(error.__traceback__)[-8:]
        entry["error"] = type(error).__name__
        entry["at"] = [f"{frame.filename}:{frame.lineno}" for frame in frames]
    return entry
