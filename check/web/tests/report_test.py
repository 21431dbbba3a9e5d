"""The page that --html writes, used with the mouse and with the keyboard."""

# mypy: allow-untyped-defs, allow-untyped-calls

import json
import re

from browser import DESKTOP, PHONE, BrowserTest, Host, lcdbus
from selenium.webdriver import ActionChains, Keys

NANOSECONDS = {"ns": 1, "us": 1e3, "ms": 1e6, "s": 1e9}

# Reads the first cell back from the canvas, whose dots are 5 pixels apart.
FIRST_CELL = """
  const glass = document.getElementById("glass").getContext("2d");
  const green = (x, y) => glass.getImageData(x, y, 1, 1).data[1];
  const dot = (x, y) => (green(22 + 5 * x, 22 + 5 * y) < 100 ? "#" : ".");
  return [0, 1, 2, 3, 4, 5, 6].map((y) => [0, 1, 2, 3, 4].map((x) => dot(x, y)).join(""));
"""

RECORD_LABELS = """
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.labels = [];
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    labels.push(text);
    fillText.call(this, text, ...place);
  };
"""


class Report(BrowserTest):
    def open(self, *words):
        page = self.folder / "report.html"
        done = lcdbus(*words, "--json", "--html", page)
        self.assertLess(done.returncode, 2, done.stderr)
        self.assertEqual(done.stdout, lcdbus(*words, "--json").stdout)
        self.assertLessEqual(page.stat().st_size, 5_000_000)
        self.browser.get(page.as_uri())
        return json.loads(done.stdout)

    def open_faulty(self):
        """Three frames. The second has a short pulse, and the third loses a byte."""
        with Host(self.folder / "faulty.vcd") as host:
            host.print("Hello")
            host.time += 100_000_000
            self.short_pulse = host.time + 200
            host.print("!", pulse=150)
            host.time += 100_000_000
            host.print("a", wait=5000)
            host.print("bc")
        return self.open("check", self.folder / "faulty.vcd")

    def open_long(self):
        """8,000 frames, of which the one that says 5000 is written with short pulses."""
        with Host(self.folder / "long.vcd") as host:
            for screen in range(8000):
                host.send(0, 0x80)
                host.print(f"Screen {screen:4}", pulse=100 if screen == 5000 else 600)
                host.time += 60_000_000
        return self.open("check", self.folder / "long.vcd")

    def go_to_the_frame_of(self, text):
        self.one("#search").send_keys(text)
        self.all("#transactions button")[-1].click()
        self.one("#pins-frame").click()

    def window(self):
        start, unit, _, end, end_unit = self.one("#window").text.split()
        return float(start) * NANOSECONDS[unit], float(end) * NANOSECONDS[end_unit]

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def tab_to(self, target):
        for _ in range(40):
            self.press(Keys.TAB)
            if self.browser.switch_to.active_element == target:
                return
        self.fail("Tab does not reach it")

    def picture(self):
        return self.browser.execute_script("return document.getElementById('timeline').toDataURL()")

    def labels(self):
        """The texts that were drawn since the last call."""
        return self.browser.execute_script("return labels.splice(0)")

    def test_it_leads_with_the_verdict_and_the_glass_dot_by_dot(self):
        report = self.open_faulty()
        self.assertEqual(self.one("h1").text, report["verdict"])
        letter_h = ["#...#"] * 3 + ["#####"] + ["#...#"] * 3
        self.assertEqual(self.browser.execute_script(FIRST_CELL), letter_h)
        self.assertEqual(len(self.all("#margins li")), len(report["margins"]))
        self.screenshot("report")

    def test_a_blank_glass_is_not_headed_by_good_news(self):
        with Host(self.folder / "off.vcd") as host:
            host.print("Hello")
            host.send(0, 0x08)
        report = self.open("check", self.folder / "off.vcd")
        self.assertEqual(self.one("h1").text, report["verdict"])
        self.assertRegex(self.one("h1 strong").text, "^the glass is blank")
        self.assertNotIn("good", self.one("#totals").get_attribute("class"))
        self.assertIn("0x0C", self.one("#header + section").text)
        self.screenshot("display-off")

    def test_a_cause_is_listed_before_an_error_that_does_not_follow_from_it(self):
        with Host(self.folder / "both.vcd") as host:
            host.print("Hello", pulse=150)
            host.print("\r\n")
        self.open("check", self.folder / "both.vcd")
        rules = [each.text for each in self.all("#findings .rule")]
        self.assertEqual(rules, ["undefined-glyph", "e-pulse"])

    def test_the_slider_and_the_play_button_go_through_the_frames(self):
        self.open_faulty()
        glass = self.one("#glass")
        self.assertRegex(glass.accessible_name, "^Hello!ac ")
        self.one("#frame").send_keys(Keys.HOME)
        self.assertRegex(glass.accessible_name, "^Hello ")
        self.one("#play").click()
        self.until(lambda: self.one("#play").text == "Play")
        self.assertIn("Frame 3 of 3", self.one("#glass-caption").text)

    def test_choosing_a_finding_goes_to_its_edges(self):
        self.open_faulty()
        pulse, busy = self.all("#findings .choice")
        busy.click()
        self.assertIn("a byte came", self.one("#chosen").text)
        at_busy = self.picture()
        self.screenshot("report-busy")
        pulse.click()
        start, end = self.window()
        self.assertTrue(
            self.short_pulse - 1000
            < start
            < self.short_pulse
            < self.short_pulse + 230
            < end
            < start + 1000
        )
        self.assertIn("E was high for 150 ns", self.one("#chosen").text)
        self.assertEqual(self.all("[aria-current]"), [pulse])
        self.assertNotEqual(self.picture(), at_busy)

    def test_the_nearest_frame_is_that_of_the_chosen_finding(self):
        self.open_faulty()
        for finding, frame in zip(self.all("#findings .choice"), [2, 3], strict=True):
            finding.click()
            self.one("#pins-frame").click()
            self.assertIn(f"Frame {frame} of 3", self.one("#glass-caption").text)

    def test_the_ruler_counts_from_its_first_time_when_times_are_long(self):
        self.open_faulty()
        self.browser.execute_script(RECORD_LABELS)
        self.one("#zoom-all").click()
        self.assertLessEqual({"100 ms", "200 ms"}, set(self.labels()))
        self.all("#findings .choice")[0].click()
        times = [each for each in self.labels() if re.fullmatch(r"\+?[\d.]+ [mun]s", each)]
        self.assertRegex(times[0], r"^\d{3}\.\d+ ms$")
        self.assertEqual(times[1:4], ["+100 ns", "+200 ns", "+300 ns"])

    def test_a_broken_margin_stops_short_of_the_limit(self):
        self.open_faulty()
        for margin in self.all("#margins .choice"):
            share = (
                margin.find_element("css selector", ".bar span").size["width"]
                / margin.find_element("css selector", ".bar").size["width"]
            )
            self.assertEqual(share < 0.5, "short" in margin.text, margin.text)
            if "e-pulse" in margin.text:
                self.assertAlmostEqual(share, 150 / 230 / 2, delta=0.01)

    def test_the_timeline_zooms_and_moves_with_the_mouse(self):
        self.open_faulty()
        self.one("#zoom-all").click()
        start, end = self.window()
        self.assertTrue(start == 0 and end > 285e6)
        self.screenshot("report-whole")
        self.one("#zoom-in").click()
        self.assertAlmostEqual(self.window()[0], 0.24 * end, delta=3e6)
        before = self.window()[0]
        ActionChains(self.browser).drag_and_drop_by_offset(self.one("#timeline"), -200, 0).perform()
        self.assertGreater(self.window()[0], before + 20e6)

    def test_two_fingers_zoom_the_timeline(self):
        self.open_faulty()
        start, end = self.window()
        self.browser.execute_script("document.getElementById('timeline').scrollIntoView()")
        for kind, reach in [("touchStart", 50), ("touchMove", 100), ("touchMove", 200)]:
            points = [{"x": 600 + side * reach, "y": 150, "id": 1 + side} for side in (-1, 1)]
            self.browser.execute_cdp_cmd(
                "Input.dispatchTouchEvent", {"type": kind, "touchPoints": points}
            )
        self.browser.execute_cdp_cmd(
            "Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []}
        )
        near, far = self.window()
        self.assertAlmostEqual((far - near) / (end - start), 1 / 4, delta=0.05)

    def test_a_glitch_is_shown_at_its_own_scale_and_its_margin_in_its_own_colour(self):
        with Host(self.folder / "glitch.vcd") as host:
            host.print("Hel")
            host.print("l", pulse=20)
            host.print("lo")
        self.open("check", self.folder / "glitch.vcd", "--resolution", "220ns")
        glitch = next(each for each in self.all("#findings .choice") if "for only" in each.text)
        glitch.click()
        start, end = self.window()
        self.assertLess(end - start, 100)
        self.screenshot("report-glitch")
        self.assertIn("e-pulse", self.one("#margins .choice.uncertain").text)

    def test_it_works_from_the_keyboard_alone(self):
        self.open_faulty()
        self.tab_to(self.one("#timeline"))
        start, end = self.window()
        self.press("-", Keys.ARROW_RIGHT)
        self.assertGreater(self.window()[1], end + (end - start) / 2)
        self.press("n")
        self.assertIn("data 0x61", self.one("#chosen").text)
        self.press("n")
        self.assertIn("dropped", self.one("#chosen").text)
        self.tab_to(self.all("#findings .choice")[0])
        self.press(Keys.ENTER)
        self.assertEqual(self.window(), (start, end))
        self.press("+")
        self.assertLess(self.window()[1], end)
        self.press(Keys.ESCAPE)
        self.assertEqual(self.browser.switch_to.active_element, self.all("#findings .choice")[0])
        self.tab_to(self.one("#search"))
        self.press("clear", Keys.TAB, Keys.SPACE)
        self.assertIn("command 0x01", self.one("#chosen").text)

    def test_transactions_are_found_by_word_byte_and_text(self):
        self.open_faulty()
        for query, found in [
            ("dropped", ["0x62"]),
            ("0x0c", ["0x0C"]),
            ("ello", ["0x65", "0x6C", "0x6C", "0x6F"]),
            ("0x03", []),
            ("ddram 0x03", ["0x6C"]),
            ("zebra", []),
        ]:
            self.one("#search").send_keys(Keys.CONTROL, "a", Keys.NULL, query)
            self.assertEqual(
                [cell.text for cell in self.all("#transactions td:nth-child(3)")], found
            )
            self.assertEqual(self.one("#matches").text, f"{len(found)} of 16 bytes")

    def test_it_has_a_dark_theme_and_fits_a_phone(self):
        self.open_faulty()
        light = self.one("body").value_of_css_property("color"), self.picture()
        self.emulate(DESKTOP, "dark")
        self.until(lambda: self.picture() != light[1])
        self.assertNotEqual(self.one("body").value_of_css_property("color"), light[0])
        self.screenshot("report-dark")
        self.emulate(PHONE, "light")
        self.open("sim", "--core", "fast", "--panel", "40x2", "--text", "A wide one")
        self.assert_fits_the_width()
        self.open_faulty()
        self.assert_fits_the_width()
        self.screenshot("report-phone")
        self.emulate((PHONE[0], 450), "light")
        self.all("#findings .choice")[1].click()
        top = self.browser.execute_script(
            "return document.getElementById('chosen').getBoundingClientRect().top"
        )
        self.assertAlmostEqual(top, 0, delta=1)

    def test_names_and_text_stay_text(self):
        markup = "</script><img/src=x/onerror=document.title=1><!--"
        path = self.folder / "<b>\u202e.vcd"
        with Host(path, scope=markup.replace("/", "\\")) as host:
            host.print("</script><i>")
            host.send(1, None)
        self.open("check", path)
        self.assertEqual(self.all("img, b, i"), [])
        self.assertEqual(self.one("#subject").text, r"<b>\xE2\x80\xAE.vcd")
        self.assertIn("onerror", self.one("#signals").text)
        self.assertTrue(self.one("#glass").accessible_name.startswith("</script><i>\ufffd"))
        self.screenshot("report-unknown")

    def test_sim_shows_every_link(self):
        for panel, link in [
            ("16x2", "parallel4"),
            ("20x4", "backpack"),
            ("nhd-c0216cz", "spi"),
            ("aqm0802", "i2c"),
            ("nhd-0216s3z", "uart"),
        ]:
            self.open(
                "sim", "--core", "fast", "--panel", panel, "--link", link, "--text", "Hi there"
            )
            self.assertTrue(self.one("#glass").accessible_name.startswith("Hi there"))
            self.one("#search").send_keys("there")
            self.assertEqual(len(self.all("#transactions tr")), 5)
            self.assertFalse(self.one("#left-out").is_displayed())
            self.screenshot(f"report-{link}")

    def test_a_run_with_no_byte_leads_with_its_notes_and_is_not_green(self):
        path = self.folder / "idle.vcd"
        with Host(path, starts=False):
            pass
        self.open("check", path)
        self.assertNotIn("good", self.one("#totals").get_attribute("class"))
        self.assertLess(self.one("#notes").location["y"], self.one("#glass").location["y"])

    def test_the_zoom_ends_in_a_run_of_40_days(self):
        with Host(self.folder / "late.vcd") as host:
            host.time += 40 * 86_400 * 10**9
            host.print("Late")
        self.open("check", self.folder / "late.vcd")
        self.one("#timeline").send_keys("+" * 50)
        closest = self.picture()
        self.press("+")
        self.assertEqual(self.picture(), closest)
        self.press("-")
        self.assertNotEqual(self.picture(), closest)

    def test_a_long_dump_keeps_the_edges_of_its_findings_and_says_what_it_left_out(self):
        report = self.open_long()
        self.assertRegex(
            self.one("#left-out").text, r"leaves out [\d,]{7} changes of the pins, [\d,]{6} bytes"
        )
        self.assertIn("frames between", self.one("#frame-notes").text)
        self.assertRegex(self.one("#matches").text, r"bytes; [\d,]{6} more are not in this page")
        edges = self.browser.execute_script(
            "const data = JSON.parse(document.getElementById('data').textContent);"
            "return readRecording(data).instants.items.map((each) => each.time)"
        )
        pulses = [each for each in report["findings"] if each["rule"] == "e-pulse"]
        self.assertEqual(len(pulses), 11)
        for finding in pulses:
            self.assertLessEqual({finding["time_ns"] - 100, finding["time_ns"]}, set(edges))
        self.one("#zoom-all").click()
        self.screenshot("report-long")

    def test_a_long_dump_keeps_the_screens_of_its_findings_and_warns_of_any_other(self):
        self.open_long()
        self.one("#pins-frame").click()
        self.assertRegex(self.one("#glass").accessible_name, "^Screen 5000")
        self.assertFalse(self.one("#frame-warning").is_displayed())
        self.press(Keys.ARROW_LEFT)
        self.assertRegex(self.one("#glass").accessible_name, "^Screen 4999")
        self.assertIn("Frame 5,000 of 8,000", self.one("#glass-caption").text)

        self.go_to_the_frame_of("Screen 5004")
        self.screenshot("report-left-out")
        (time,) = re.findall(r"--at (\S+s)", self.one("#frame-warning").text)
        self.open("check", self.folder / "long.vcd", "--at", time)
        self.go_to_the_frame_of("Screen 5004")
        self.assertRegex(self.one("#glass").accessible_name, "^Screen 5004")
        self.assertRegex(self.one("#glass-caption").text, "^At ")
        self.assertFalse(self.one("#frame-warning").is_displayed())
