"""The studio's page, in headless Chromium. The examples' values are the publications'."""
import json
import shutil
from fractions import Fraction
from xml.etree import ElementTree

import pytest

from studio_client import PASSWORD, Client, start

pytest.importorskip("selenium")
from selenium.webdriver import ActionChains, Keys  # noqa: E402

from studio_browser import Browser  # noqa: E402

pytestmark = [pytest.mark.unsanitized,
              pytest.mark.skipif(not shutil.which("chromedriver"), reason="needs chromium-driver")]

POINTS = "/parts/0/points"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    opened = Browser(tmp_path_factory.mktemp("chromium"))
    yield opened
    opened.driver.quit()


@pytest.fixture
def server(tmp_path):
    with start(tmp_path) as running:
        yield running


@pytest.fixture
def page(browser, server):
    browser.resize(1280, 800)
    browser.driver.get(server.setup_link)
    browser.sign_in("ada")
    yield browser
    assert browser.faults() == []
    browser.driver.get("about:blank")


def signed_in(server):
    client = Client(server)
    client.sign_in("ada")
    return client


def stored_names(server):
    return sorted(each["name"] for each in signed_in(server).call("GET", "designs")["designs"])


def test_a_curve_is_entered_dragged_and_found_after_a_restart(page, server):
    name = "<b>x'; --"
    page.example("De Boor’s algorithm at 0.8")
    page.reads("#value", "C(4/5) = (13/5, 73/25) ≈ (2.6, 2.92)")
    page.reads("#working .tuple", "(9/5, 13/5)", "(14/5, 3)", "(13/5, 73/25)")
    page.enter(f"{POINTS}/0/1", "1/3")  # d0 has the weight 1/25 there
    page.reads("#value .tuple", "(4/5)", "(13/5, 217/75)")

    unit = (page.handle(2).rect["x"] - page.handle(1).rect["x"]) / 2
    page.find("select").send_keys("Snap 1/2")
    page.drag(page.handle(2), (-0.2 * unit, 0), (-0.4 * unit, 0.9 * unit))
    page.holds(f"{POINTS}/2/0", "7/2")
    page.holds(f"{POINTS}/2/1", "2")
    page.press("Undo")
    page.holds(f"{POINTS}/2/0", "4")
    page.press("Redo")
    page.holds(f"{POINTS}/2/0", "7/2")
    page.enter(page.find("#name"), name)
    page.reads("#saved", "Saved")

    page.press("Sign out")
    page.field("user")
    assert server.stop(kill=True)[1] == ""
    server.start()
    page.driver.get(server.url)
    page.sign_in("ada")
    page.example("A curve")
    page.press("Open…")
    page.reads("#designs b", name)
    page.find("#designs .open").click()
    page.reads("#value .tuple", "(4/5)", "(61/25, 193/75)")
    assert page.driver.title.startswith(name)


def test_bad_input_is_explained_beside_its_field(page):
    page.example("Inserting the knot 0.6")
    for pointer, text, message in ((f"{POINTS}/2/0", "1/0", "division by zero"),
                                   ("/parts/0/weights/1", "0", "cannot be zero"),
                                   ("/parts/0/knots/0", "0, 1", "9 knots"),
                                   ("/at/0", "<i>", "character 1"),
                                   ("/at/0", "7", "[0, 1]")):
        good = page.value(pointer)
        page.enter(pointer, text)
        beside = page.find("#" + page.field(pointer).get_attribute("aria-describedby"))
        assert message in beside.text
        assert 0 < beside.rect["y"] - page.field(pointer).rect["y"] < 60
        assert page.value(pointer) == text
        page.reads("#value .tuple", "(3/5)", "(8/25, 18/25)")
        page.keys(Keys.ESCAPE)
        assert (page.value(pointer), beside.text) == (good, "")
    page.reads("#saved", "Saved once you change it")


def test_operations_on_a_curve_and_its_table(page):
    page.example("Inserting the knot 0.6")
    page.press("Insert knot at t")
    page.holds(f"{POINTS}/3/1", "6/5")
    page.press("Elevate")
    page.holds("/parts/0/degree/0", "3")
    page.press("Split")
    page.reads("[name=part] option", "Edit curve 1 of 2", "Edit curve 2 of 2")
    page.reads("#value .tuple", "(3/5)", "(8/25, 18/25)")
    page.field("slider/at/0").send_keys(Keys.HOME)
    page.reads("#value", "C(0) = (−4, −4)")

    page.example("De Boor’s algorithm at 0.8")
    page.find("[name='Move d0 down']").click()
    page.holds(f"{POINTS}/0/1", "3")
    page.find("[name='Delete d3']").click()  # which leaves (2, 3), (1, 1), (4, 3)
    page.holds(f"{POINTS}/3/0", None)
    page.enter("/at/0", "1/2")
    page.reads("#value", "C(1/2) = (2, 2)")
    page.enter("/parts/0/weights/1", "3")
    page.press("NURBS")
    page.reads("#value .tuple", "(1/2)", "(3/2, 3/2)")
    page.field("overlay-bezier").click()
    page.reads(".legend span", "Bézier", "NURBS")
    page.press("Add a point")
    page.expect(lambda: len(page.all(".handle")), 4)
    ActionChains(page.driver, duration=0).move_to_element(page.handle(0)).move_by_offset(60, 60) \
        .double_click().perform()
    page.expect(lambda: len(page.all(".handle")), 5)


def test_the_constructions_points_are_named_as_in_the_textbooks(page):
    page.example("De Boor’s algorithm at 0.8")
    page.reads("#working span:has(> .tuple) > .symbol", "d11", "d21", "d22")
    page.enter("/parts/0/degree/0", "3")  # a single span, so a Bézier curve
    page.reads("#working span:has(> .tuple) > .symbol", "b01", "b11", "b21", "b02", "b12", "b03")
    page.reads(".points tbody th", "b0", "b1", "b2", "b3")
    page.reads("h2:has(+ #working)", "De Casteljau’s construction at t")


def test_roots_and_pi_are_typeset_and_keep_their_text(page):
    page.example("De Boor’s algorithm at 0.8")
    page.enter("/at/0", "0")
    for text, selector, parts in [
            ("−3*sqrt(5)/2", ".fraction > *", ["3*sqrt(5)", "/", "2"]),
            ("sqrt(2 + sqrt(2))", ".radical", ["2 + sqrt(2)", "2"]),
            ("1/(pi + 1)", ".fraction .pi", ["pi"]),
            ("2^(1/3)", ".radical[data-index='3']", ["2"]),
            ("pi^2", "sup", ["2"]),
            ("cos(pi/7)", ".group .fraction", ["pi/7"])]:
        page.enter(f"{POINTS}/0/0", text)
        page.reads("#value .tuple", "(0)", f"({text}, 1)")
        page.reads(f"#value {selector}", *parts)
        assert text == page.driver.execute_script(
            "document.activeElement.blur(); getSelection().selectAllChildren(arguments[0]);"
            "return String(getSelection())",
            page.all("#value .number")[1])


def test_the_keyboard_moves_points_without_rounding_them(page):
    page.example("Circle of seven points")
    page.find("select").send_keys("Snap 1/4")
    page.handle(6).send_keys("n")
    page.expect(lambda: page.driver.switch_to.active_element, page.handle(0))
    page.keys(Keys.LEFT, Keys.LEFT, Keys.UP)
    page.holds(f"{POINTS}/0/1", "3/4")
    page.holds(f"{POINTS}/0/0", "sqrt(3)/2 - 1/2")
    page.keys(Keys.CONTROL, "zzz")
    page.holds(f"{POINTS}/0/0", "sqrt(3)/2")
    page.keys(Keys.DELETE)
    page.holds(f"{POINTS}/0/1", "2")


def test_surfaces_are_extruded_turned_and_edited(page):
    page.example("Circle of nine points")
    page.press("Extrude into a surface")
    page.enter("/height", "3")
    page.reads("#value .tuple", "(1/8, 1/2)", "(sqrt(2)/2, sqrt(2)/2, 3/2)")
    page.press("Edit as a free net")
    page.enter(f"{POINTS}/1/2", "4")
    page.enter("/at/0", "0")
    page.reads("#value", "S(0, 1/2) = (1, 0, 2)")
    for label, count in (("+ Column", 27), ("− Row", 24)):
        page.press(label)
        page.expect(lambda: len(page.all(".handle")), count)
    for keys in (Keys.LEFT, "+"):
        before = page.handle(3).rect
        page.find(".stage svg[role=group]").send_keys(keys)
        page.until(lambda: page.handle(3).rect != before)


def test_the_composed_curve_follows_a_drag(page):
    page.press("Curve on a surface")
    page.reads("#composed li:nth-child(4) .tuple", "(81/200, 133/200, 117/200)")
    page.drag(page.handle(3), (30, -20))
    page.until(lambda: page.value(f"{POINTS}/3/0") != "0")
    x, y = (Fraction(page.value(f"{POINTS}/3/{k}")) for k in (0, 1))
    page.reads("#composed li:last-child .tuple", f"({x}, {y}, {x * x + y * y})")
    page.drag(page.find(".stage + .stage .handle[data-index='5']"), (0, -40))  # F at g(0)
    page.until(lambda: page.value("/triangle/points/5/2") != "0")
    corner = ", ".join(page.value(f"/triangle/points/5/{k}") for k in range(3))
    page.reads("#composed li:first-child .tuple", f"({corner})".replace("-", "−"))


def test_beta_sliders_give_exact_matrices(page):
    page.press("Beta-splines")
    page.find("mark")
    assert page.texts("mark") == [text for text in page.texts(".matrix td") if "−" in text]
    page.field("slider/beta1").send_keys(Keys.LEFT * 10)
    page.holds("/beta1", "1")
    page.reads("#matrix-L tr:nth-child(2) td", "1/8", "3/4", "1/8", "0")
    assert page.all("mark") == []


def test_two_tabs_cannot_overwrite_each_other(page, server):
    page.enter(f"{POINTS}/0/0", "1")
    page.reads("#saved", "Saved")
    first, address = page.driver.current_window_handle, page.driver.current_url
    for choice, there, here, kept in (("Drop mine and load the other", "2", "3", "2"),
                                      ("Keep mine as a copy", "4", "5", "5")):
        page.driver.switch_to.new_window("tab")
        page.driver.get(address)
        page.enter(f"{POINTS}/0/0", there)
        page.until(lambda: page.find("#undo").get_attribute("aria-disabled") == "false")
        page.reads("#saved", "Saved")
        page.driver.close()
        page.driver.switch_to.window(first)
        page.enter(f"{POINTS}/0/0", here)
        page.press(choice)
        page.reads("#saved", "Saved")
        page.holds(f"{POINTS}/0/0", kept)
    assert stored_names(server) == ["A curve", "A curve (copy)"]


def test_a_save_waits_for_the_server_to_come_back(page, server):
    server.stop()
    page.enter(f"{POINTS}/0/0", "1/7")
    page.until(lambda: "does not answer" in page.find("#saved").text)
    page.enter("/at/0", "0")
    page.enter(page.find("#name"), "Patient")
    server.start()
    page.reads("#value .tuple", "(0)", "(1/7, 0)")
    page.reads("#saved", "Saved")
    assert stored_names(server) == ["Patient"]
    assert signed_in(server).call("GET", "designs/1")["design"]["parts"][0]["points"][0][0] == "1/7"


def test_changes_that_wait_neither_undo_each_other_nor_go_astray(page, server):
    server.stop()
    page.enter("knot/0", "1/3")
    page.until(lambda: "does not answer" in page.find("#saved").text)
    second, third = (page.find(f".knot:nth-of-type({k})") for k in (3, 4))
    page.drag(third, (second.rect["x"] - third.rect["x"], 0))
    server.start()
    page.holds("/parts/0/knots/0", "{0[4], 1/3, 2[2], 4[4]}")
    page.reads("#saved", "Saved")
    server.stop()
    page.find("[name='Delete d0']").click()
    page.until(lambda: "does not answer" in page.find("#saved").text)
    page.enter(f"{POINTS}/2/0", "77")
    server.start()
    page.until(lambda: "is dropped" in page.find("#notice").text)
    assert "77" not in [page.value(f"{POINTS}/{k}/0") for k in range(6)]


def test_the_circle_outlasts_a_knot_inserted_in_its_b_spline(page):
    page.example("Circle of nine points")
    for label in ("B-spline", "Insert knot at t"):
        page.press(label)
    page.holds(f"{POINTS}/1/1", "1/2")
    page.press("NURBS")
    page.reads("#value .tuple", "(1/8)", "(sqrt(2)/2, sqrt(2)/2)")
    page.press("Undo")
    page.holds(f"{POINTS}/1/1", "1/2")
    page.enter(f"{POINTS}/9/0", "5")
    page.press("NURBS")
    page.field("slider/weight")
    assert (page.value(f"{POINTS}/9/0"), page.value(f"{POINTS}/1/1")) == ("5", "1/2")


def test_files_go_out_and_come_back(page, polarform):
    page.example("A cubic on the paraboloid")
    page.enter(page.find("#name"), "</title><x> & y")
    files = {}
    for label, extension in (("JSON", "json"), ("Worksheet", "pf"), ("SVG", "svg")):
        page.press("Export…")
        page.press(label)
        files[extension] = page.downloads / f"title-x-y.{extension}"
        page.until(lambda: files[extension].exists() and files[extension].stat().st_size)
    assert ElementTree.parse(files["svg"]).find("{*}title").text == "</title><x> & y"
    curve = json.loads(polarform("--format", "json", files["pf"]).stdout.splitlines()[-1])
    assert curve["points"][3] == ["81/200", "133/200", "117/200"]
    page.press("Import…")
    (page.downloads / "broken.json").write_text("{")
    page.find("#file").send_keys(str(page.downloads / "broken.json"))
    assert "broken.json" in page.find("#import-problem").text
    page.find("#file").send_keys(str(files["pf"]))
    page.expect(lambda: page.driver.title, "title-x-y · polarform studio")
    page.reads("#composed li:nth-child(4) .tuple", "(81/200, 133/200, 117/200)")


def test_a_link_is_made_visited_copied_and_withdrawn(page, server):
    page.press("Share…")
    page.press("Make a link")
    link = page.find("#link").get_property("value")
    page.driver.delete_all_cookies()
    page.driver.get("about:blank")
    page.driver.get(link)
    page.drag(page.handle(1), (40, 0))
    moved = page.until(lambda: page.value(f"{POINTS}/1/0") != "1" and page.value(f"{POINTS}/1/0"))
    assert [each.text for each in page.all("#toolbar button") if each.is_displayed()] == \
        ["Undo", "Redo", "Export…"]
    page.press("Keep a copy")
    page.sign_in("ada")
    page.reads("#saved", "Saved")
    page.press("Duplicate")
    page.expect(lambda: page.driver.title, "A curve (copy) · polarform studio")
    page.reads("#saved", "Saved")
    owner = signed_in(server)
    assert [owner.call("GET", f"designs/{k}")["design"]["parts"][0]["points"][1][0]
            for k in (1, 2, 3)] == ["1", moved, moved]

    page.press("Open…")
    page.find("#designs li:last-child .open").click()
    page.holds(f"{POINTS}/1/0", "1")
    page.press("Share…")
    page.press("Withdraw the link")
    page.find("#make-link")
    page.driver.get(link)
    assert "withdrawn" in page.find("#notice:not(:empty)").text
    page.keys(Keys.ESCAPE)
    page.press("ada")
    page.keys(PASSWORD, Keys.TAB, "a new one", Keys.TAB, "a new one", Keys.ENTER)
    page.until(lambda: "is changed" in page.find("#notice").text)
    Client(server).sign_in("ada", "a new one")


def test_knots_weights_and_sides_answer_to_the_pointer(page):
    unit = page.find(".knot:nth-of-type(3)").rect["x"] - page.find(".knot:nth-of-type(2)").rect["x"]
    page.drag(page.find(".knot:nth-of-type(2)"), (unit / 2, 0), (1.5 * unit, 0))
    page.holds("/parts/0/knots/0", "{0[4], 2, 3[2], 4[4]}")
    page.holds("knot/0", "3")
    page.enter("knot/0", "1/3")
    page.holds("/parts/0/knots/0", "{0[4], 1/3, 2, 3, 4[4]}")
    page.press("NURBS")
    page.field("slider/weight").send_keys(Keys.END)
    page.holds("/parts/0/weights/6", "100")

    start, end = page.handle(0).rect, page.handle(1).rect
    page.find("select").send_keys("Snap 1/2")
    ActionChains(page.driver, duration=0).move_to_element(page.handle(0)).move_by_offset(
        *(round((end[k] - start[k]) / 2) for k in "xy")).double_click().perform()
    page.holds(f"{POINTS}/1/1", "3/2")
    page.pinch(page.find(".stage svg[role=group]"), 100, 150, 200)
    first, _, third, *_ = page.all(".handle")
    page.expect(lambda: round((third.rect["x"] - first.rect["x"]) / (end["x"] - start["x"]), 1), 2)


# A text's box has some empty room above and below its letters.
CLASHES = """
const meet = (a, b) => a.x < b.x + b.width - 1 && a.y < b.y + b.height - 6;
return [...document.querySelectorAll(".figures svg")].flatMap((picture) => {
  const texts = [...picture.querySelectorAll("text")].map((t) => [t.textContent, t.getBBox()]);
  return texts.flatMap(([s, a], i) =>
    texts.slice(0, i).filter(([, b]) => meet(a, b) && meet(b, a)).map(([t]) => [s, t]));
})"""


def test_derivatives_are_shown_and_nothing_is_cut_short_or_covered(page):
    page.example("Circle of nine points")
    for mark in ("tangent", "normal", "comb", "hodograph"):
        page.field(f"show-{mark}").click()
    page.expect(lambda: len(page.all(".arrow")), 3)
    page.reads("#derivatives .math:nth-child(3)", "κ(1/8) = 1")
    page.find(".comb")
    assert {"d0", "d8", "T", "N"} <= set(page.texts(".stage text"))
    assert page.driver.execute_script(CLASHES) == []
    long = "4261/1234567 + sqrt(2)/1000000"
    page.enter(f"{POINTS}/2/0", long)
    page.keys(Keys.TAB)
    whole = page.find(f"span:has(+ [name='{POINTS}/2/0'])")
    assert whole.text == long
    assert whole.get_property("scrollWidth") <= whole.get_property("clientWidth")
    page.driver.get(page.find("header a").get_property("href"))
    assert "Hodograph" in page.texts("dt")


def test_every_example_opens_and_fits_a_narrow_window(page):
    page.resize(360, 740)
    names = page.texts("#examples b")
    assert len(names) >= 20
    for index, name in reversed(list(enumerate(names))):
        page.driver.execute_script(
            "document.querySelectorAll('#examples button')[arguments[0]].click()", index)
        page.expect(lambda: page.driver.title, f"{name} · polarform studio")
        assert page.driver.execute_script(
            "const root = document.documentElement; return root.scrollWidth <= root.clientWidth")
        assert page.driver.execute_script(CLASHES) == [], name
