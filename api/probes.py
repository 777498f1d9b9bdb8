"""All that a worker serves."""

from fastapi import FastAPI

from api.routes import health
from service.connections import Service


def create_probes(service: Service) -> FastAPI:
    app = FastAPI(openapi_url=None)
    app.state.service = service
    app.include_router(health.router)
    return app
