import pytest
from page_driver import Page, chromium
from served_page import serving

from triboreport.rulebook.load import load_rules
from triboreport.web.app import create_app


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as driver:
        yield driver


@pytest.fixture
def page(browser, server, tmp_path):
    opened = Page(browser, f"{server.address}?lang=en", tmp_path)
    yield opened
    assert opened.errors() == []


@pytest.fixture(scope="session")
def client():
    return create_app(load_rules(None)).test_client()
