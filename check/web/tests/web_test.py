"""The checker's page, opened from disk and given real files."""

# mypy: allow-untyped-defs, allow-untyped-calls

import gzip
import json
import subprocess

from browser import BUILD, PHONE, ROOT, BrowserTest, Host, lcdbus
from selenium.webdriver import Keys
from selenium.webdriver.support.select import Select

# Runs the page's command on the file of an input element, as the page itself does.
RUN = """
  const done = arguments[0];
  const [file] = document.getElementById("other").files;
  startCommand({ words: ["check", "--json"], file }, done);
"""


class Web(BrowserTest):
    def setUp(self):
        super().setUp()
        self.browser.get((BUILD / "web/index.html").as_uri())

    def wait_for_the_end(self):
        self.until(lambda: not self.one("#working").is_displayed())

    def give(self, path):
        self.one("#file").send_keys(str(path))
        self.wait_for_the_end()

    def in_the_report(self, selector, read=lambda found: found.text):
        self.browser.switch_to.frame(self.one("#report"))
        try:
            return self.until(lambda: read(self.one(selector)))
        finally:
            self.browser.switch_to.default_content()

    def glass(self):
        return self.in_the_report("#glass", lambda found: found.get_attribute("aria-label"))

    def hello(self, name="hello.vcd"):
        with Host(self.folder / name) as host:
            host.print("Hello")
        return self.folder / name

    def test_each_example_shows_its_fault(self):
        self.screenshot("web-start")
        for number, words in enumerate(
            ["Every byte was taken", "bytes were lost", "DB6 and DB7 are swapped", "pulses of E"]
        ):
            self.all("#examples button")[number].click()
            self.wait_for_the_end()
            self.assertIn(words, self.in_the_report("h1"))
            self.screenshot(f"web-example-{number}")
            self.one("#another").click()

    def test_a_file_that_is_dropped_is_checked(self):
        data = {"items": [], "files": [str(self.hello())], "dragOperationsMask": 1}
        for step in ("dragEnter", "dragOver", "drop"):
            self.browser.execute_cdp_cmd(
                "Input.dispatchDragEvent", {"type": step, "x": 300, "y": 300, "data": data}
            )
        self.until(self.one("#bar").is_displayed)
        self.wait_for_the_end()
        self.assertRegex(self.glass(), "^Hello ")

    def test_the_form_corrects_the_panel_and_the_pins(self):
        self.give(self.hello())
        self.one("#toggle").click()
        self.until(lambda: len(self.all("#panel option")) > 10)
        Select(self.one("#panel")).select_by_visible_text("hd44780-20x4")
        self.one("#found-pins").click()
        self.assertIn("e=tb.e,rs=tb.rs", self.one("#map").get_property("value"))
        self.one("#again").click()
        self.wait_for_the_end()
        self.assertEqual(self.glass().count("/"), 3)
        self.screenshot("web-form")
        self.one("#map").send_keys(Keys.CONTROL, "a", Keys.NULL, "e=<b>nothing", Keys.ENTER)
        self.wait_for_the_end()
        self.assertIn("<b>nothing", self.one("#why").text)
        self.screenshot("web-trouble")

    def test_the_form_takes_a_backpacks_order_and_address(self):
        dump = self.folder / "backpack.vcd"
        lcdbus("sim", "--panel", "16x2", "--link", "backpack", "--text", "Hello", "--vcd", dump)
        self.give(dump)
        self.one("#toggle").click()
        self.one("[name=address]").send_keys("0x27")
        self.one("[name=backpack]").send_keys("mjkdz", Keys.ENTER)
        self.wait_for_the_end()
        self.assertIn("another pin order", self.in_the_report("h1"))

    def test_what_is_saved_is_what_the_command_writes(self):
        self.give(self.hello("mine.vcd"))
        done = lcdbus("check", "mine.vcd", "--json", "--html", "mine.html", cwd=self.folder)
        for kind, suffix, wanted in [
            ("json", "json", done.stdout),
            ("page", "html", (self.folder / "mine.html").read_text()),
        ]:
            self.one(f"#save-{kind}").click()
            saved = self.folder / f"saved/mine.vcd.{suffix}"
            self.until(lambda saved=saved: saved.exists() and saved.stat().st_size > 0)
            self.assertEqual(saved.read_text(), wanted)

    def test_it_fits_a_phone_in_the_dark(self):
        self.emulate(PHONE, "dark")
        self.assert_fits_the_width()
        self.screenshot("web-phone")
        self.give(self.hello())
        self.glass()
        self.screenshot("web-phone-report")
        self.one("#toggle").click()
        self.assert_fits_the_width()

    def test_a_phone_shows_why_a_file_was_not_checked(self):
        self.emulate(PHONE, "light")
        (self.folder / "cut.vcd").write_text("$timescale 1ns $end\n$var wire")
        self.give(self.folder / "cut.vcd")
        self.assertIn("ends in its header", self.one("#why").text)
        self.assertLess(self.one("#why").location["y"], PHONE[1] / 2)
        self.screenshot("web-phone-trouble")

    def test_the_form_chooses_an_earlier_screen(self):
        self.give(self.hello())
        self.one("#toggle").click()
        self.one("[name=at]").send_keys("1ms", Keys.ENTER)
        self.wait_for_the_end()
        self.assertEqual(self.glass(), "A blank display")

    def test_a_dump_of_100_mb_shows_progress_and_never_holds_the_page(self):
        path = self.folder / "large.vcd"
        with Host(path) as host:
            while host.file.tell() < 100_000_000:
                host.send(0, 0x80)
                host.print("A dump of 100 MB")
        # The page's own thread runs this, so it sees the bar move only if that thread is free.
        self.browser.execute_script(
            "window.shares = new Set();"
            "setInterval(() => shares.add(document.getElementById('progress').value), 20)"
        )
        self.one("#file").send_keys(str(path))
        self.until(lambda: self.one("#progress").get_property("value") > 0.1)
        self.screenshot("web-working")
        self.wait_for_the_end()
        self.assertRegex(self.glass(), "^A dump of 100 MB")
        self.assertGreater(self.browser.execute_script("return shares.size"), 3)
        self.one("#toggle").click()
        self.one("#again").click()
        self.one("#stop").click()
        self.assertEqual(self.one("#why").text, "You stopped it.")

    def inputs(self):
        """Each format and link, damaged files, and the cases and captures if they are at hand."""
        made = self.folder / "inputs"
        made.mkdir()
        for panel in json.loads(lcdbus("panels", "--json").stdout)["panels"]:
            for link in panel["links"]:
                dump = made / f"{panel['name']} {link}.vcd"
                lcdbus(
                    "sim",
                    "--core=fast",
                    "--clock=1MHz",
                    "--panel",
                    panel["name"],
                    "--link",
                    link,
                    "--text=Grüße",
                    "--vcd",
                    dump,
                )
        dump = made / "nhd-0216bz backpack.vcd"
        for option in ("--fourpack", "--fastpack", "--zlibpack", "--compress"):
            subprocess.run(
                ["vcd2fst", option, dump, made / f"{option}.fst"], check=True, capture_output=True
            )
        for kind, suffix in [("srzip", "sr"), ("csv:time=true", "csv")]:
            reading = ["-I", "vcd:downsample=1000000", "-i", str(dump)]
            writing = ["-O", kind, "-o", str(made / f"capture.{suffix}")]
            subprocess.run(["sigrok-cli", *reading, *writing], check=True, capture_output=True)
        (made / "packed.vcd.gz").write_bytes(gzip.compress(dump.read_bytes()))
        for whole in (dump, made / "--fourpack.fst", made / "capture.sr"):
            (made / f"cut{whole.suffix}").write_bytes(
                whole.read_bytes()[: whole.stat().st_size * 2 // 3]
            )
        (made / "empty").touch()
        shared = ROOT.parent / "shared"
        return [
            *made.iterdir(),
            *ROOT.glob("check/waveform/fuzz/seeds/*"),
            *shared.glob("cases/waveforms/*"),
            *shared.glob("captures/*.sr"),
        ]

    def test_its_json_and_its_errors_are_the_commands(self):
        self.browser.execute_script(
            "document.body.append(Object.assign(element('input', ''), {type: 'file', id: 'other'}))"
        )
        self.browser.set_script_timeout(120)
        statuses = set()
        for path in self.inputs():
            with self.subTest(path.name):
                self.one("#other").send_keys(str(path))
                found = self.browser.execute_async_script(RUN)
                done = lcdbus("check", "--json", "--", path.name, cwd=path.parent)
                self.assertEqual(
                    (found["status"], found["out"], found["error"]),
                    (done.returncode, done.stdout, done.stderr),
                )
                statuses.add(done.returncode)
        self.assertLessEqual({0, 2}, statuses)
