"""Who is calling, and whether their role may use the route."""

from collections.abc import Awaitable, Callable
from typing import Annotated

from fastapi import Depends, HTTPException, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from domain.values.actors import (
    COMMANDERS,
    FINANCE,
    HANDLERS,
    RECONCILERS,
    SUPERVISORS,
    WRITERS,
    Actor,
    Role,
)
from domain.values.refusal import refuse
from service.connections import Service
from store.people import tokens

_bearer = HTTPBearer(auto_error=False, description="From `holdback token create`.")


async def service_of(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Running = Annotated[Service, Depends(service_of)]


async def caller(
    service: Running, given: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]
) -> Actor:
    if given and (token := await tokens.find(service.pool, given.credentials)):
        return token.actor
    wrong = "The token is unknown or revoked" if given else "Send `Authorization: Bearer TOKEN`"
    advice = "`holdback token create` makes one"
    raise HTTPException(401, f"{wrong}; {advice}.", {"WWW-Authenticate": "Bearer"})


def require_role(actor: Actor, roles: frozenset[Role]) -> None:
    if actor.role not in roles:
        needed = " or ".join(sorted(roles))
        raise refuse("", f"this needs the role {needed}, not {actor.role}", "forbidden")


def holding(roles: frozenset[Role]) -> Callable[[Actor], Awaitable[Actor]]:
    async def check(actor: Annotated[Actor, Depends(caller)]) -> Actor:
        require_role(actor, roles)
        return actor

    return check


Caller = Annotated[Actor, Depends(caller)]
Commander = Annotated[Actor, Depends(holding(COMMANDERS))]
Writer = Annotated[Actor, Depends(holding(WRITERS))]
Handler = Annotated[Actor, Depends(holding(HANDLERS))]
Finance = Annotated[Actor, Depends(holding(FINANCE))]
Reconciler = Annotated[Actor, Depends(holding(RECONCILERS))]
Supervisor = Annotated[Actor, Depends(holding(SUPERVISORS))]
