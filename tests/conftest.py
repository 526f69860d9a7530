import pytest
from hypothesis import HealthCheck, settings

from triboreport.rulebook.load import load_rules

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def book():
    return load_rules()
