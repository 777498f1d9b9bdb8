"""Settings, each read from an environment variable named HOLDBACK_ and its name in capitals."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, FilePath, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict
from pydantic_settings import SettingsError as UnreadableSetting

from domain.days import TimeZone
from domain.draft import HouseRules


class SetupError(Exception):
    """The service cannot start as configured. The message says what to change."""


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="HOLDBACK_", env_ignore_empty=True)

    data_dir: Path = Path(".holdback")
    database_url: SecretStr | None = None
    database_pool_size: Annotated[int, Field(ge=2)] = 10

    temporal_address: str | None = None
    temporal_namespace: str = "default"
    temporal_task_queue: str = "holdback"
    temporal_api_key: SecretStr | None = None
    temporal_tls: bool | None = None
    temporal_tls_ca: FilePath | None = None
    temporal_tls_cert: FilePath | None = None
    temporal_tls_key: FilePath | None = None
    temporal_ui_url: str | None = None

    time_zone: TimeZone = HouseRules().time_zone

    log_format: Literal["json", "console"] | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    @property
    def house_rules(self) -> HouseRules:
        return HouseRules(time_zone=self.time_zone)


def read_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as invalid:  # its own text would repeat the values, secrets included
        faults = (
            f"HOLDBACK_{str(error['loc'][0]).upper()}: {error['msg'].removeprefix('Value error, ')}"
            for error in invalid.errors()
        )
        raise SetupError("; ".join(faults)) from None
    except UnreadableSetting as error:
        raise SetupError(f"{error}; write it as JSON") from None
