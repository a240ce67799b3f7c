"""Headless Chromium on the studio's page."""
import os
import shutil

from selenium import webdriver
from selenium.common.exceptions import (NoSuchElementException, StaleElementReferenceException,
                                        TimeoutException)
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from studio_client import PASSWORD

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--disable-dev-shm-usage"]


class Browser:
    def __init__(self, folder):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in [*FLAGS, f"--user-data-dir={folder / 'profile'}"]:
            options.add_argument(flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        self.downloads = folder / "downloads"
        options.add_experimental_option("prefs", {
            "download.default_directory": str(self.downloads),
            "profile.default_content_setting_values.automatic_downloads": 1})
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")),
                                       options=options)
        self.resize(1440, 900)

    def resize(self, width, height):
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def until(self, condition):
        passing = (NoSuchElementException, StaleElementReferenceException)
        return WebDriverWait(self.driver, 20, 0.03, passing).until(lambda _: condition())

    def expect(self, read, expected):
        try:
            self.until(lambda: read() == expected)
        except TimeoutException:
            assert read() == expected

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def find(self, selector, by=By.CSS_SELECTOR):
        return self.until(lambda: next(
            (found for found in self.driver.find_elements(by, selector) if found.is_displayed()),
            None))

    def texts(self, selector):
        return self.driver.execute_script(
            "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)",
            selector)

    def reads(self, selector, *expected):
        self.expect(lambda: self.texts(selector), list(expected))

    def press(self, label):
        self.find(f"//*[self::button or self::label][text()='{label}' or b='{label}']",
                  By.XPATH).click()

    def field(self, pointer):
        return self.find(f"input[name='{pointer}']")

    def value(self, pointer):
        return self.driver.execute_script(
            "return document.getElementsByName(arguments[0])[0]?.value", pointer)

    def holds(self, pointer, expected):
        self.expect(lambda: self.value(pointer), expected)

    def enter(self, element, text):
        element = self.field(element) if isinstance(element, str) else element
        element.send_keys(Keys.CONTROL, "a", Keys.NULL, text, Keys.ENTER)

    def keys(self, *keys):
        self.driver.switch_to.active_element.send_keys(*keys)

    def handle(self, index):
        return self.find(f".handle[data-index='{index}']")

    def drag(self, element, *moves):
        chain = ActionChains(self.driver, duration=10).click_and_hold(element)
        for x, y in moves:
            chain.move_by_offset(round(x), round(y))
        chain.release().perform()

    def pinch(self, element, *gaps):
        """Two fingers, so many pixels apart in turn, near the top of an element."""
        x, y = element.rect["x"] + element.rect["width"] / 2, element.rect["y"] + 10
        for kind, gap in [("Start", gaps[0]), *(("Move", gap) for gap in gaps[1:]), ("End", None)]:
            fingers = [{"x": x + side * gap / 2, "y": y, "id": side + 1} for side in (-1, 1) if gap]
            self.driver.execute_cdp_cmd("Input.dispatchTouchEvent",
                                        {"type": f"touch{kind}", "touchPoints": fingers})

    def sign_in(self, name):
        self.field("user").clear()
        self.field("user").send_keys(name)
        self.enter("password", PASSWORD)
        self.find(".stage")

    def example(self, name):
        self.press("Examples…")
        self.press(name)
        self.expect(lambda: self.find("#name").get_property("value"), name)

    def faults(self):
        """Exceptions and breaches of the content security policy. A refusal is not one."""
        return [entry["message"] for entry in self.driver.get_log("browser")
                if entry["level"] == "SEVERE" and entry["source"] != "network"]
