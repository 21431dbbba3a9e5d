"""Headless Chromium, the command, and dumps for both to read.

With SCREENSHOTS=FOLDER, each state that the tests reach is saved there as a picture.
"""

# mypy: allow-untyped-defs, allow-untyped-calls

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

ROOT = Path(__file__).resolve().parents[3]
BUILD = ROOT / os.environ.get("BUILD", "build")
PATIENCE_S = 300
DESKTOP, PHONE = (1280, 900), (375, 760)


def lcdbus(*words, cwd=None):
    return subprocess.run(
        [BUILD / "bin/lcdbus", *words], cwd=cwd, capture_output=True, text=True, check=False
    )


class Host:
    """Writes the dump of a host on eight wires, which has started its panel."""

    def __init__(self, path, scope="tb", starts=True):
        self.file = path.open("w")
        self.file.write(
            f"$timescale 1 ns $end $scope module {scope} $end\n"
            "$var wire 1 e e $end $var wire 1 r rs $end $var wire 8 d db $end\n"
            "$upscope $end $enddefinitions $end\n#0 0e 0r b0 d\n"
        )
        self.time = 50_000_000
        for byte in (0x30, 0x30, 0x30, 0x38, 0x0C, 0x01, 0x06) if starts else ():
            self.send(0, byte, wait=5_000_000)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.file.write(f"#{self.time}\n")
        self.file.close()

    def send(self, rs, byte, pulse=600, wait=60_000):
        bits = "x" if byte is None else f"{byte:b}"
        self.file.write(
            f"#{self.time} {rs}r b{bits} d\n#{self.time + 200} 1e\n#{self.time + 200 + pulse} 0e\n"
        )
        self.time += 200 + pulse + wait

    def print(self, text, **timing):
        for letter in text:
            self.send(1, ord(letter), **timing)


class BrowserTest(unittest.TestCase):
    folder: Path
    browser: webdriver.Chrome

    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        options = webdriver.ChromeOptions()
        # Chromium's sandbox does not start for root, and the only pages here are ours.
        for argument in (
            "--headless=new",
            "--no-sandbox",
            "--disable-dev-shm-usage",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND",
        ):
            options.add_argument(argument)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        options.add_experimental_option(
            "prefs", {"download.default_directory": str(cls.folder / "saved")}
        )
        cls.browser = cls.enterClassContext(
            webdriver.Chrome(options, Service(shutil.which("chromedriver")))
        )

    def setUp(self):
        self.emulate(DESKTOP, "light")

    def tearDown(self):
        """A script's error, or a request that the page's policy had to refuse, fails any test."""
        self.assertEqual(
            [
                each["message"]
                for each in self.browser.get_log("browser")
                if each["level"] == "SEVERE"
            ],
            [],
        )

    def emulate(self, size, scheme):
        self.browser.switch_to.default_content()
        metrics = {"width": size[0], "height": size[1], "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        self.browser.execute_cdp_cmd(
            "Emulation.setEmulatedMedia",
            {"features": [{"name": "prefers-color-scheme", "value": scheme}]},
        )

    def one(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def all(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def until(self, condition):
        return WebDriverWait(self.browser, PATIENCE_S, poll_frequency=0.05).until(
            lambda _: condition()
        )

    def assert_fits_the_width(self):
        root = "document.documentElement"
        self.assertTrue(
            self.browser.execute_script(f"return {root}.scrollWidth <= {root}.clientWidth")
        )

    def screenshot(self, name):
        if folder := os.environ.get("SCREENSHOTS"):
            self.browser.save_screenshot(f"{folder}/{name}.png")
