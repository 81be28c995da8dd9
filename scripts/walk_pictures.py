"""Takes each walk of the manual in a browser, and saves its pictures in docs/walks and docs/ru/walks.

Run: python -m scripts.walk_pictures [surveyor] [designer] [rule-author] [en] [ru]

What is typed here is what the walks tell the reader to type, so a change to one needs the same change to the other.
"""

import io
import os
import shutil
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import openpyxl
from PIL import Image
from playwright.sync_api import Browser, Page, expect, sync_playwright

from tests.helpers import amend_screen, hull_steps, importing_steps, issue_screen, loading_steps, review_screen
from tests.helpers.workbench import served

TOP = Path(__file__).resolve().parent.parent
STARTERS = TOP / "templates" / "init"
FOLDERS = {"en": TOP / "docs" / "walks", "ru": TOP / "docs" / "ru" / "walks"}
HULL_FIELDS = {"bilge": "round", "bilge_keel_area": "0", "bar_keel_area": "0", "ice_class": "none"}


@dataclass
class Walk:
    page: Page
    language: str
    scratch: Path

    def say(self, en: str, ru: str) -> str:
        return ru if self.language == "ru" else en

    def picture(self, name: str) -> None:
        """A palette of 256 colours makes the file a third of the size."""
        self.page.mouse.move(0, 0)
        self.page.wait_for_timeout(500)
        shot = Image.open(io.BytesIO(self.page.screenshot())).convert("RGB")
        path = FOLDERS[self.language] / f"{name}.png"
        shot.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(path, optimize=True)
        print(path.relative_to(TOP), flush=True)

    def weights(self) -> list[list[str | float]]:
        return [
            [self.say("Cargo", "Груз"), 1500, 31, 0, 3.1],
            [self.say("Crew and stores", "Экипаж и снабжение"), 10, 8, 0, 7.5],
        ]

    def give_particulars(self, fields: dict[str, str]) -> None:
        self.page.click('.rail a[href^="/particulars"]')
        self.page.check("#show-all")
        hull_steps.set_fields(self.page, fields)


def load_workbook(walk: Walk) -> Path:
    """The workbook that the surveyor's walk has its reader paste together."""
    say = walk.say
    headings = say("Name;Mass, t;LCG, m;TCG, m;VCG, m", "Наименование;Масса, т;Xg, м;Yg, м;Zg, м").split(";")
    sheets = {
        say("Weights", "Нагрузка"): [headings, *walk.weights()],
        say("Tanks", "Цистерны"): [[say("Tank", "Цистерна"), say("Mass, t", "Масса, т")], ["fuel", 44]],
        say("Results", "Результаты"): [
            say("Name;Value;Unit", "Наименование;Значение;Единица").split(";"),
            [say("Displacement", "Водоизмещение"), 2204, say("t", "т")],
            [say("Mean draught", "Осадка средняя"), 3.51, say("m", "м")],
            [say("Corrected GM", "Исправленная метацентрическая высота"), 1.43, say("m", "м")],
        ],
    }
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    path = walk.scratch / say("Departure.xlsx", "Отход.xlsx")
    book.save(path)
    return path


def answer_questions(walk: Walk) -> None:
    """Those that have no likely answer. Each is found by a part of its wording."""
    answers = {
        walk.say("ship's type", "тип судна"): "dry-cargo",
        walk.say("area of navigation", "район плавания"): "R2",
        walk.say("between perpendiculars", "между перпендикулярами"): "60",
        walk.say("load-line length", "грузовой марке"): "60",
        walk.say("moulded breadth", "ширина"): "12",
        walk.say("moulded depth", "высота борта"): "6",
        walk.say("lightship's mass", "масса судна"): "650",
        walk.say("lightship's LCG", "абсцисса"): "27",
        walk.say("lightship's VCG", "аппликата"): "4.7",
        walk.say("density of the liquid", "плотность жидкости"): "0.86",
    }
    for words, answer in answers.items():
        control = walk.page.locator(".question", has_text=words).first.locator(".answer")
        if control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(answer)
        else:
            control.fill(answer)


def surveyor(walk: Walk) -> None:
    page = walk.page
    walk.picture("ships")
    importing_steps.new_ship(page, walk.say("Heron", "Цапля"))
    importing_steps.drop(page, [*sorted((STARTERS / "tables").glob("*.csv")), load_workbook(walk)])
    answer_questions(walk)
    page.locator(".question").first.scroll_into_view_if_needed()
    walk.picture("surveyor-questions")
    importing_steps.confirm_all(page)
    expect(page.locator(".question")).to_have_count(0)
    page.locator("#contents .name").get_by_text("cross_curves", exact=True).click()
    expect(page.locator("#role h1")).to_be_visible()
    walk.picture("surveyor-sheet")

    walk.give_particulars({"summer_draught": "3.55", "service_speed": "11", **HULL_FIELDS})
    loading_steps.open_loading(page)
    loading_steps.expect_verdict(page, "pass")

    review_screen.open_review(page)
    review_screen.open_finding(page, walk.say("Weather criterion", "Критерий погоды"))
    walk.picture("surveyor-review")
    review_screen.open_review(page, "answers")
    page.fill("#signature [name=by]", walk.say("Plan approval office", "Отдел рассмотрения документации"))
    page.fill("#signature [name=usual]", walk.say("Letter 12/3", "Письмо 12/3"))
    walk.picture("surveyor-open-items")

    issue_screen.issue_dossier(page, name=walk.say("Design office", "Проектное бюро"))
    assert set(issue_screen.verify_kept(page).values()) == {"yes"}
    remarks = walk.say("Submit the other required loading conditions.", "Представить остальные случаи загрузки.")
    name = walk.say("Plan approval office", "Отдел рассмотрения документации")
    issue_screen.countersign(page, "approved-with-remarks", name=name, remarks=remarks)
    assert set(issue_screen.verify_kept(page).values()) == {"yes"}
    page.wait_for_load_state("networkidle")
    walk.picture("surveyor-verified")


def designer(walk: Walk) -> None:
    page = walk.page
    say = walk.say
    fuel = say("Fuel", "Топливо")
    hull_steps.new_ship(page, say("Tern", "Крачка"))
    hull_steps.set_fields(page, {"lpp": "60", "breadth": "12", "depth": "6", "summer_draught": "3.55"})
    hull_steps.drop_hull(page, "offsets.csv", (STARTERS / "hull" / "offsets.csv").read_bytes())
    walk.picture("designer-hull")
    hull_steps.accept_hull(page)
    hull_steps.open_part(page, "holds")
    page.check("#none")
    hull_steps.paste_rows(
        page, "openings", [[say("Engine room vent", "Вентиляция МО"), 10, 3, 9, "unprotected", "yes"]]
    )
    hull_steps.paste_rows(page, "windage", [[say("Deckhouse", "Рубка"), 3, 13, 6, 13]])
    hull_steps.paste_rows(page, "tanks", [[fuel, "consumable", "0.86", 12, 15, -3, 3, 1, 4]])
    walk.picture("designer-tanks")

    walk.give_particulars({"types": "dry-cargo", "area": "R2", "length": "60", "service_speed": "11", **HULL_FIELDS})
    loading_steps.open_loading(page)
    loading_steps.add_condition(page, say("Full load, departure", "В полном грузу, отход"))
    loading_steps.set_lightship(page, mass="650", lcg="27", vcg="4.7")
    loading_steps.paste_weights(page, walk.weights())
    loading_steps.fill(page, fuel, percent="95")
    loading_steps.set_input(page, "standard", "full-100")
    loading_steps.copy_condition(page, say("Full load, arrival", "В полном грузу, приход"), "10", "full-10")
    loading_steps.open_tab(page, "weights")
    loading_steps.expect_verdict(page, "pass")
    expect(page.locator("#limit.known")).to_be_visible()
    walk.picture("designer-loading")

    hull_steps.open_booklet(page)
    hull_steps.set_fields(page, {"keel_thickness": "10 mm", "draught_marks.aft": "1", "draught_marks.fore": "59"})
    text = say("Fill one pair of tanks at a time.", "Принимать балласт по одной паре цистерн.")
    hull_steps.write_item(page, "ballasting", **{walk.language: text})
    hull_steps.item(page, "ballasting").locator(f"[name={walk.language}]").last.focus()
    expect(page.locator("#section")).to_contain_text(text)
    walk.picture("designer-booklet")


def rule_author(walk: Walk) -> None:
    page = walk.page
    amend_screen.start_draft(page, "rs-stability@2024", "stronger-wind")
    amend_screen.add_examples(page, "fleet")
    amend_screen.open_rule(page, "2.1.4.1", "tables/wind_table")
    amend_screen.type_cell(page, "R2", 1, "400")
    amend_screen.shown_effects(page, changes=1)
    walk.picture("author-table")
    amend_screen.fill_criterion(
        page,
        clause="2.3.5",
        title_en="Metacentric height of long ships",
        title_ru="Метацентрическая высота длинных судов",
        require=walk.say("gm >= 0.06 * breadth", "gm >= 0,06 * breadth"),
        applies=walk.say("length >= 80 m", "length >= 80 м"),
        passing={"gm": "0.6", "breadth": "10", "length": "80"},
        failing={"gm": "0.59", "breadth": "10", "length": "80"},
    )
    expect(page.locator("#criterion .holds:visible")).to_have_count(2)
    walk.picture("author-criterion")
    page.click("#criterion .primary")
    amend_screen.shown_effects(page, changes=2)
    amend_screen.issue_audit(page, name=walk.say("Rules department", "Отдел правил"))
    assert set(issue_screen.verify_kept(page).values()) == {"yes"}
    page.wait_for_load_state("networkidle")
    walk.picture("author-audit")


WALKS = {"surveyor": surveyor, "designer": designer, "rule-author": rule_author}


def take(browser: Browser, name: str, language: str) -> None:
    FOLDERS[language].mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        # The walks sign documents, and must not do so with the maintainer's own key.
        os.environ["XDG_CONFIG_HOME"] = scratch
        ships = Path(scratch) / "Keelmark"
        ships.mkdir()
        with served(ships) as server, browser.new_context(viewport={"width": 1280, "height": 800}) as window:
            window.add_cookies([{"name": "keelmark-language", "value": language, "url": server.origin}])
            page = window.new_page()
            page.set_default_timeout(issue_screen.LONG)
            page.goto(server.gate.address)
            WALKS[name](Walk(page, language, Path(scratch)))


def main(asked: list[str]) -> None:
    expect.set_options(timeout=issue_screen.LONG)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for language in [each for each in FOLDERS if each in asked] or list(FOLDERS):
            for name in [each for each in WALKS if each in asked] or list(WALKS):
                take(browser, name, language)


if __name__ == "__main__":
    main(sys.argv[1:])
