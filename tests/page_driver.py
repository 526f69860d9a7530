"""The served page in headless Chromium."""

import base64
import os
import shutil
from contextlib import contextmanager

import pytest
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains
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
_PATIENCE = 45
_PATIENCE_FOR_REPORTS = 300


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


def named(path):
    """Return the selector of a field that can be used."""
    path = path if "/" in path or "-" in path else f"inputs/{path}/values/0"
    return f'#editor:not([inert]) [name="{path}"]'


def cell(table, row, column):
    return f"tables/{table}/rows/{row}/cells/{column}"


class Page:
    def __init__(self, driver, address, downloads, width=1360, height=900):
        self.driver, self.downloads = driver, downloads
        saving = {"behavior": "allow", "downloadPath": str(downloads)}
        driver.execute_cdp_cmd("Browser.setDownloadBehavior", saving)
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        driver.get("about:blank")
        origin = {"origin": address.rpartition("/")[0], "storageTypes": "all"}
        driver.execute_cdp_cmd("Storage.clearDataForOrigin", origin)
        driver.get(address)
        driver.execute_script("sessionStorage.clear()")
        self.find("#questions button")

    def until(self, condition, what="", patience=_PATIENCE):
        wait = WebDriverWait(self.driver, patience, 0.05, [StaleElementReferenceException])
        return wait.until(lambda _: condition(), what)

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def find(self, selector):
        def shown():
            return next((each for each in self.all(selector) if each.is_displayed()), None)

        return self.until(shown, selector)

    def click(self, selector):
        def clicked():
            element = self.find(selector)
            self.driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
            element.click()
            return True

        self.until(clicked, selector)

    def upload(self, path, kind="workbook"):
        self.all(f"#{kind}-file")[0].send_keys(str(path))
        if kind == "report":
            self.until(lambda: self.find("#verification h2").text == path.name)
        else:
            self.until(lambda: not self.all(f"#{kind}-file")[0].get_property("value"))

    def open_example(self, name):
        self.click(f"#examples [value='{name}']")
        return self.results()

    def choose(self, selector, value):
        self.until(lambda: Select(self.find(selector)).select_by_value(value) or True)

    def field(self, path):
        return self.find(named(path))

    def value(self, path):
        return self.until(lambda: [self.field(path).get_property("value")])[0]

    def type(self, path, text):
        """Type over a field's text, or choose from its list. A bare name is the first case's."""

        def typed():
            field = self.field(path)
            if field.tag_name == "select":
                Select(field).select_by_value(text)
            else:
                field.send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.DELETE)
            return True

        self.until(typed, path)

    def paste(self, path, rows):
        """Paste rows as a spreadsheet puts rows on the clipboard."""
        text = "".join("\t".join(map(str, row)) + "\r\n" for row in rows)
        script = """const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", arguments[1]);
            const options = { clipboardData, bubbles: true, cancelable: true };
            arguments[0].dispatchEvent(new ClipboardEvent("paste", options));"""
        self.results()
        before = self.find("#verdict p")
        self.until(lambda: self.driver.execute_script(script, self.field(path), text) or True)
        self.until(lambda: self.all("dialog[open]") or self.find("#verdict p") != before)

    def drop(self, selector, *paths):
        script = """const dataTransfer = new DataTransfer();
            for (const [name, text] of arguments[1]) {
              const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
              dataTransfer.items.add(new File([bytes], name));
            }
            arguments[0].dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));"""
        files = [(path.name, base64.b64encode(path.read_bytes()).decode()) for path in paths]
        self.driver.execute_script(script, self.find(selector), files)

    def press(self, *keys):
        """Type into whatever has the focus."""
        ActionChains(self.driver).send_keys(*keys).perform()

    def column(self, table, name):
        fields = self.all(f'#table-{table} .row > .cells [data-key="cells/{name}"]')
        return [each.get_property("value") for each in fields]

    def act_on_row(self, table, row, action):
        self.click(named(f"more/tables/{table}/rows/{row}"))
        self.click(named(f"{action}/tables/{table}/rows/{row}"))

    def results(self):
        """Their text, once it is that of the values in the fields."""
        self.find("#verdict:not([aria-busy]) p")
        text = self.find("#verdict").text + "\n" + self.all("#outcome")[0].text
        return text.replace("\N{NO-BREAK SPACE}", " ")

    def download(self, selector, name):
        path = self.downloads / name
        path.unlink(missing_ok=True)
        self.click(selector)
        self.until(lambda: path.exists() and path.stat().st_size, name, _PATIENCE_FOR_REPORTS)
        return path

    @contextmanager
    def report(self):
        self.click("#preview")
        self.driver.switch_to.frame(self.find("#sheet iframe"))
        try:
            self.find("p.verdict")
            yield
        finally:
            self.driver.switch_to.default_content()

    def errors(self):
        """Return the console's, but for the refusals that the server is meant to answer with."""
        return [each for each in self.driver.get_log("browser") if each["source"] != "network"]
