"""The public contract as a set of promises, so that a release may add to it and never take away."""

import typer

from cli.main import app
from dashboard.app import create_app
from service.settings import Settings

_PROSE = {"description", "title", "summary", "examples", "info", "tags"}


def openapi():
    return create_app(None).openapi()


def command_line():
    def describe(command):
        arguments = [{"name": "/".join(p.opts), "required": p.required} for p in command.params]
        return {"parameters": arguments} | {
            name: describe(each) for name, each in getattr(command, "commands", {}).items()
        }

    return {
        "holdback": describe(typer.main.get_command(app)),
        "settings": sorted(Settings.model_fields),
    }


def promises(node, path=""):
    """What is required is left to `demands`, since it binds the caller and not us."""
    if isinstance(node, dict):
        yield path
        for name, inner in node.items():
            if path.endswith("/properties") or name not in {*_PROSE, "required"}:
                yield from promises(inner, f"{path}/{name}")
    elif isinstance(node, list):
        for each in node:
            yield from promises(
                each, f"{path}/{each.get('name', '')}" if isinstance(each, dict) else path
            )
    else:
        yield f"{path}={node}"


def demands(node, path=""):
    """Each thing that is required, with the place that requires it."""
    if isinstance(node, list):
        for each in (each for each in node if isinstance(each, dict)):
            if each.get("required") is True:
                yield path, each["name"]
    elif isinstance(node, dict):
        if isinstance(node.get("required"), list):
            yield from ((path, name) for name in node["required"])
        for name, inner in node.items():
            yield from demands(inner, f"{path}/{name}")


def inputs(document):
    """The document without the schemas that only answers use, which may require more in time."""
    schemas, text, reached = document["components"]["schemas"], "", {}
    for operations in document["paths"].values():
        text += str([operation.get("requestBody") for operation in operations.values()])
    while more := {
        name: each for name, each in schemas.items() if name not in reached and f"/{name}'" in text
    }:
        reached, text = reached | more, str(more)
    return {"paths": document["paths"], "components": {"schemas": reached}}
