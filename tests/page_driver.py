"""The served page in headless Chromium."""

import os
import shutil
from contextlib import contextmanager

import pytest
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
DRIVER = shutil.which("chromedriver")
needs_browser = pytest.mark.skipif(
    not (BROWSER and DRIVER), reason="chromium and chromedriver are not both on PATH"
)

_FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--lang=en"),
)
_PATIENCE = 120


@contextmanager
def chromium(profile):
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    for flag in (*_FLAGS, f"--user-data-dir={profile}"):
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # as root it does not start otherwise
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    # Given the driver's path, Selenium downloads nothing.
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as driver:
        yield driver


class Page:
    def __init__(self, driver, address, downloads, width=1360, height=900):
        self.driver, self.downloads = driver, downloads
        saving = {"behavior": "allow", "downloadPath": str(downloads)}
        driver.execute_cdp_cmd("Browser.setDownloadBehavior", saving)
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        driver.get(address)
        self.find("#examples button")

    def until(self, condition, what=""):
        wait = WebDriverWait(self.driver, _PATIENCE, 0.05, [StaleElementReferenceException])
        return wait.until(lambda _: condition(), what)

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def find(self, selector):
        def shown():
            return next((each for each in self.all(selector) if each.is_displayed()), None)

        return self.until(shown, selector)

    def upload(self, path, kind="workbook"):
        self.all(f"#{kind}-file")[0].send_keys(str(path))
        heading = "#file-name" if kind == "workbook" else "#verification h2"
        self.until(lambda: self.find(heading).text == path.name)

    def choose(self, selector, value):
        Select(self.find(selector)).select_by_value(value)

    def field(self, label):
        def labelled():
            labels = self.all("#fields:not([inert]) label")
            return next((each for each in labels if each.text.startswith(label)), None)

        return self.find("#" + self.until(labelled, label).get_attribute("for"))

    def type(self, label, text):
        self.field(label).send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.DELETE)

    def results(self):
        """Their text, once it is that of the values in the fields."""
        self.find("#verdict:not([aria-busy]) p")
        return self.find("#verdict").text + "\n" + self.all("#outcome")[0].text

    def download(self, selector, name):
        path = self.downloads / name
        self.find(selector).click()
        self.until(lambda: path.exists() and path.stat().st_size, name)
        return path

    @contextmanager
    def report(self):
        self.driver.execute_script("arguments[0].scrollIntoView()", self.find("#sheet"))
        self.driver.switch_to.frame(self.find("#sheet iframe"))
        try:
            self.find("p.verdict")
            yield
        finally:
            self.driver.switch_to.default_content()

    def errors(self):
        """The console's, but for the refusals that the server is meant to answer with."""
        return [each for each in self.driver.get_log("browser") if each["source"] != "network"]
