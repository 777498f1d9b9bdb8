"""What other claims say of a policy number, which is all that shows one to be mistyped."""

from domain.claim import Claim
from domain.facts.policy import Policy
from domain.payments.references import reference_key
from service.connections import Service
from store.read_models import lists


async def claims_on(service: Service, number: str, apart_from: str = "") -> list[Claim]:
    """The latest for each insured that they name, latest first."""
    key = reference_key("".join(filter(str.isprintable, number)))
    ids = await lists.latest_on_policy(service.pool, key, apart_from) if key else []
    return [await service.log.claim(each) for each in ids]


async def for_another(service: Service, claim_id: str, policy: Policy) -> Claim | None:
    others = await claims_on(service, policy.number, claim_id)
    return next((each for each in others if _names(each.facts.policy) != _names(policy)), None)


def whose(other: Claim) -> str:
    policy = other.facts.policy
    return f"Claim {other.claim_id} on policy {policy.number} is for {policy.insured}."


async def on_renumbering(service: Service, claim_id: str, was: Policy, now: Policy) -> list[str]:
    """A claim that was filled in from the wrong policy keeps its people under the right number."""
    if reference_key(was.number) == reference_key(now.number):
        return []
    left = await claims_on(service, was.number, claim_id)
    telling = [each for each in left if _names(each.facts.policy) & _names(now)][:1]
    if other := await for_another(service, claim_id, now):
        telling.insert(0, other)
    names = " and ".join(each.name for each in (*now.all_insureds, *now.all_mortgagees))
    stays = f"This claim would name {names}. Check them, the limits and the deductibles."
    return [*map(whose, telling), stays] if telling else []


def _names(policy: Policy) -> set[str]:
    return {each.key for each in policy.all_insureds}
