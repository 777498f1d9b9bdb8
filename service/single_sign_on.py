"""Signing in through the carrier's OpenID Connect provider: the code flow, with PKCE."""

import hmac
from typing import Any
from urllib.parse import quote_plus

import httpx
from authlib.oauth2.rfc6749.parameters import prepare_grant_uri
from authlib.oauth2.rfc7636 import create_s256_code_challenge
from authlib.oidc.core import CodeIDToken
from joserfc import jwt
from joserfc.errors import JoseError
from joserfc.jwk import KeySet
from joserfc.jws import JWSRegistry

from domain.values.actors import Role
from service.outbound import Outbound
from service.settings import Settings
from store.people.identities import Identity

LEEWAY_SECONDS = 60
TIMEOUT_SECONDS = 10
# Never "none", nor one that is keyed by a shared secret.
_ALGORITHMS = [f"{family}{bits}" for family in ("RS", "PS", "ES") for bits in (256, 384, 512)]
_STRONGEST_FIRST: tuple[Role, ...] = ("supervisor", "adjuster", "finance", "intake", "viewer")


class NotSignedIn(Exception):
    """The message is for the log. It holds no token and no name."""


class Attempt:
    """The state, nonce and verifier follow from `secret`, which the browser's cookie keeps."""

    def __init__(self, settings: Settings, redirect_uri: str, secret: str) -> None:
        self._settings, self._redirect_uri = settings, redirect_uri
        self._state, self._nonce, self._verifier = (
            hmac.new(secret.encode(), use, "sha256").hexdigest()
            for use in (b"state", b"nonce", b"verifier")
        )

    async def authorization_url(self) -> str:
        async with _client() as http:
            provider = await self._discover(http)
        url: str = prepare_grant_uri(
            provider["authorization_endpoint"],
            self._settings.oidc_client_id,
            "code",
            self._redirect_uri,
            self._settings.oidc_scopes,
            self._state,
            nonce=self._nonce,
            code_challenge=create_s256_code_challenge(self._verifier),
            code_challenge_method="S256",
        )
        return url

    async def identity(self, state: str, code: str) -> Identity:
        if not hmac.compare_digest(state.encode(errors="replace"), self._state.encode()):
            raise NotSignedIn("the state is not this browser's")
        async with _client() as http:
            provider = await self._discover(http)
            tokens = await self._exchange(http, provider, code)
            claims = self._checked(tokens, await _ask(http, "GET", provider["jwks_uri"]))
            lacking = {self._settings.oidc_groups_claim, "name", "email"} - claims.keys()
            if lacking and "userinfo_endpoint" in provider:
                bearer = {"Authorization": f"Bearer {tokens.get('access_token')}"}
                more = await _ask(http, "GET", provider["userinfo_endpoint"], headers=bearer)
                if more.get("sub") != claims["sub"]:  # OpenID Connect Core 5.3.2
                    raise NotSignedIn("the user info is about someone else")
                claims = more | claims
        return self._identity_in(claims)

    async def _discover(self, http: httpx.AsyncClient) -> dict[str, Any]:
        """Asked at each sign-in, so that changed keys and addresses need no restart."""
        issuer = (self._settings.oidc_issuer or "").rstrip("/")
        provider = await _ask(http, "GET", f"{issuer}/.well-known/openid-configuration")
        if str(provider.get("issuer")).rstrip("/") != issuer:
            raise NotSignedIn("the provider gives another issuer than HOLDBACK_OIDC_ISSUER")
        if missing := {"authorization_endpoint", "token_endpoint", "jwks_uri"} - provider.keys():
            raise NotSignedIn(f"the provider gives no {min(missing)}")
        return provider

    async def _exchange(
        self, http: httpx.AsyncClient, provider: dict[str, Any], code: str
    ) -> dict[str, Any]:
        client_id, secret = self._settings.oidc_client_id or "", self._settings.oidc_client_secret
        form = {"grant_type": "authorization_code", "code": code, "code_verifier": self._verifier}
        form |= {"redirect_uri": self._redirect_uri}
        ways = provider.get("token_endpoint_auth_methods_supported") or ["client_secret_basic"]
        if secret and "client_secret_basic" in ways:
            basic = quote_plus(client_id), quote_plus(secret.get_secret_value())  # RFC 6749 2.3.1
            return await _ask(http, "POST", provider["token_endpoint"], data=form, auth=basic)
        form |= {"client_id": client_id}
        form |= {"client_secret": secret.get_secret_value()} if secret else {}
        return await _ask(http, "POST", provider["token_endpoint"], data=form)

    def _checked(self, tokens: dict[str, Any], keys: Any) -> dict[str, Any]:
        client_id, issuer = (
            self._settings.oidc_client_id,
            (self._settings.oidc_issuer or "").rstrip("/"),
        )
        # Authlib takes any audience if `azp` is ours, so the audience is required here.
        required = {
            "iss": {"essential": True, "values": [issuer, f"{issuer}/"]},
            "aud": {"essential": True, "value": client_id},
        }
        sent = {
            "nonce": self._nonce,
            "client_id": client_id,
            "access_token": tokens.get("access_token"),
        }
        try:
            registry = JWSRegistry(algorithms=_ALGORITHMS, strict_check_header=False)
            token = jwt.decode(tokens["id_token"], KeySet.import_key_set(keys), registry=registry)
            CodeIDToken(token.claims, token.header, required, sent).validate(leeway=LEEWAY_SECONDS)
        except (JoseError, KeyError, TypeError, ValueError) as error:
            raise NotSignedIn(f"the ID token was refused: {error}") from None
        return token.claims

    def _identity_in(self, claims: dict[str, Any]) -> Identity:
        groups = claims.get(self._settings.oidc_groups_claim) or []
        groups = groups if isinstance(groups, list) else [groups]
        roles = {self._settings.oidc_roles.get(str(group)) for group in groups}
        names = (_text(claims.get(each)) for each in ("name", "preferred_username", "email", "sub"))
        vouched = claims.get("email_verified") not in (False, "false")
        return Identity(
            subject=f"{claims['iss']} {_text(claims['sub'])}",
            name=next(filter(None, names), "Unnamed"),
            email=_text(claims.get("email")).lower() or None if vouched else None,
            role=next((role for role in _STRONGEST_FIRST if role in roles), None),
        )


def _client() -> httpx.AsyncClient:
    return Outbound(TIMEOUT_SECONDS)


async def _ask(http: httpx.AsyncClient, method: str, url: str, **options: Any) -> dict[str, Any]:
    try:
        return dict((await http.request(method, url, **options)).raise_for_status().json())
    except httpx.HTTPStatusError as error:
        raise NotSignedIn(f"{url} answered {error.response.status_code}") from None
    except (httpx.HTTPError, httpx.InvalidURL, TypeError, ValueError) as error:
        raise NotSignedIn(f"{url} gave no usable answer ({type(error).__name__})") from None


def _text(value: object) -> str:
    return "".join(filter(str.isprintable, " ".join(str(value or "").split())))[:300]
