"""Settings, each read from an environment variable named HOLDBACK_ and its name in capitals."""

from collections.abc import Iterable
from datetime import timedelta
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Literal
from urllib.parse import urlsplit

from pydantic import (
    AfterValidator,
    DirectoryPath,
    Field,
    FilePath,
    HttpUrl,
    SecretStr,
    ValidationError,
    ValidationInfo,
    field_validator,
)
from pydantic_settings import BaseSettings, SettingsConfigDict
from pydantic_settings import SettingsError as UnreadableSetting

from domain.house_rules import HouseRules
from domain.law.library import STATE_LAW, over_the_release, read_states
from domain.law.rules import StateLaw
from domain.payments.authority import AUTHORITY
from domain.values.actors import Role
from domain.values.days import State, TimeZone
from domain.values.money import Money
from domain.values.record import require_distinct
from service.mail_settings import THIS_MACHINE, MailSettings, SiteUrl
from service.webhook_settings import Webhook

Days = Annotated[int, Field(ge=1, le=365)]
Rate = Annotated[Decimal, Field(ge=1, le=100)]


class SetupError(Exception):
    """The service cannot start as configured. The message says what to change."""


def _secure_url(text: str) -> str:
    url = urlsplit(text)
    if url.scheme != "https" and not (url.scheme == "http" and url.hostname in THIS_MACHINE):
        raise ValueError("give an https address")
    return text


class Settings(BaseSettings, MailSettings):
    model_config = SettingsConfigDict(env_prefix="HOLDBACK_", env_ignore_empty=True)

    data_dir: Path = Path(".holdback")
    database_url: SecretStr | None = None
    database_pool_size: Annotated[int, Field(ge=2)] = 10
    database_prepared_statements: bool | None = None

    temporal_address: str | None = None
    temporal_namespace: str = "default"
    temporal_task_queue: Annotated[str, Field(pattern=r"^[\w.-]+$")] = "holdback"
    temporal_api_key: SecretStr | None = None
    temporal_tls: bool | None = None
    temporal_tls_ca: FilePath | None = None
    temporal_tls_cert: FilePath | None = None
    temporal_tls_key: FilePath | None = None
    temporal_ui_url: str | None = None
    payload_keys: SecretStr | None = None
    reconcile_minutes: Annotated[int, Field(ge=0)] = 60

    time_zone: TimeZone = HouseRules().time_zone
    authority_intake: Money = AUTHORITY["intake"]
    authority_adjuster: Money = AUTHORITY["adjuster"]
    authority_supervisor: Money = AUTHORITY["supervisor"]
    reminder_days: tuple[Days, ...] = HouseRules().reminder_days
    duty_reminder_days: tuple[Days, ...] = HouseRules().duty_reminder_days
    diary_days: Days = HouseRules().diary_days
    state_law_dir: DirectoryPath | None = None
    judgment_rate: Rate | None = None
    interest_rates: dict[State, Rate] = {}
    surplus_lines: bool = False
    require_deductible_proof: bool = False
    mortgagee_threshold: Money = HouseRules().mortgagee_threshold

    intake_wait_hours: Annotated[float, Field(gt=0, le=24 * 365)] = 24
    intake_concurrency: Annotated[int, Field(ge=1)] = 12
    payment_url: HttpUrl | None = None
    payment_token: SecretStr | None = None
    payment_review: bool = False
    webhooks: list[Webhook] = []
    delivery_timeout_seconds: Annotated[float, Field(gt=0, le=15)] = 10

    public_url: SiteUrl | None = None
    oidc_issuer: Annotated[str, AfterValidator(_secure_url)] | None = None
    oidc_client_id: str | None = None
    oidc_client_secret: SecretStr | None = None
    oidc_roles: dict[str, Role] = {}
    oidc_groups_claim: str = "groups"
    oidc_scopes: str = "openid profile email"

    log_format: Literal["json", "console"] | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    @field_validator("webhooks")
    @classmethod
    def _distinct(cls, webhooks: list[Webhook]) -> list[Webhook]:
        require_distinct((webhook.name for webhook in webhooks), "webhooks")
        return webhooks

    @field_validator("oidc_client_id", "oidc_roles")
    @classmethod
    def _go_with_an_issuer(cls, value: object, settings: ValidationInfo) -> object:
        if settings.data.get("oidc_issuer") and not value:
            raise ValueError("single sign-on needs it")
        return value

    @property
    def reconcile_every(self) -> timedelta:
        return timedelta(minutes=self.reconcile_minutes)

    def house_rules(self) -> HouseRules:
        own_files = (
            sorted(self.state_law_dir.glob("*.[tT][oO][mM][lL]")) if self.state_law_dir else ()
        )
        return HouseRules(
            time_zone=self.time_zone,
            authority={role: getattr(self, f"authority_{role}") for role in AUTHORITY},
            payment_review=self.payment_review,
            reminder_days=self.reminder_days,
            duty_reminder_days=self.duty_reminder_days,
            diary_days=self.diary_days,
            state_law=STATE_LAW | read_own_states(own_files),
            judgment_rate=self.judgment_rate,
            interest_rates=self.interest_rates,
            surplus_lines=self.surplus_lines,
            require_deductible_proof=self.require_deductible_proof,
            mortgagee_threshold=self.mortgagee_threshold,
            automatic_letters=self.automatic_letters,
        )


def read_own_states(files: Iterable[Path]) -> dict[str, StateLaw]:
    try:
        return {state: over_the_release(law) for state, law in read_states(files).items()}
    except ValueError as error:
        raise SetupError(str(error)) from None


def read_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as invalid:  # its own text would repeat the values, secrets included
        faults = (
            f"HOLDBACK_{str(error['loc'][0]).upper()}: "
            + "".join(f"{step}: " for step in error["loc"][1:] if isinstance(step, str))
            + error["msg"].removeprefix("Value error, ")
            for error in invalid.errors()
        )
        raise SetupError("; ".join(faults)) from None
    except UnreadableSetting as error:
        raise SetupError(f"{error}; write it as JSON") from None
