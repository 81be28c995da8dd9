"""The steps of a user on the screens Hull and spaces, and Booklet. Each is a function of a page."""

import re
from itertools import product

from playwright.sync_api import expect

from tests.helpers.issue_screen import LONG, sign
from tests.helpers.loading_steps import cell, paste


def box_stl(x, y, z, without=()):
    """A box as a text STL. `without` names the faces to leave out, as (axis, end): (2, 1) is the top."""
    ranges = (x, y, z)
    lines = ["solid box"]
    for axis, end in product(range(3), range(2)):
        ring = []
        for first, second in ((0, 0), (1, 0), (1, 1), (0, 1))[:: 1 if end else -1]:
            ends = {axis: end, (axis + 1) % 3: first, (axis + 2) % 3: second}
            ring.append("vertex " + " ".join(str(ranges[at][ends[at]]) for at in range(3)))
        for triangle in () if (axis, end) in without else (ring[:3], [ring[0], *ring[2:]]):
            lines += ["facet normal 0 0 0", "outer loop", *triangle, "endloop", "endfacet"]
    return "\n".join([*lines, "endsolid box"]).encode()


def _file(name, data):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": data}


def saved(page):
    page.evaluate("import('/static/bench.js').then(bench => bench.posted())")


def drawn(page):
    saved(page)
    expect(page.locator("#views")).to_have_attribute("aria-busy", "false")


def new_ship(page, name):
    """From the first screen."""
    page.click('[data-source="hull"]')
    page.fill('#new-ship [name="name"]', name)
    page.keyboard.press("Enter")
    page.wait_for_url(re.compile("/hull"))


def set_fields(page, values):
    """By key, in any form: a figure, or the token of a choice."""
    page.wait_for_load_state()
    for key, text in values.items():
        field = page.locator(f'.field[data-key="{key}"]')
        if field.locator("select").count():
            field.locator("select").select_option(text)
        elif field.locator(".chips").count():
            if field.locator(".folded").count():
                field.locator(".unfold").click()
            field.locator(f'[value="{text}"]').check()
        else:
            field.locator(".control").fill(text)
            field.locator(".control").press("Tab")
    saved(page)


def drop_hull(page, name, data):
    with page.expect_navigation():
        page.set_input_files("#drop input", _file(name, data))
    drawn(page)


def measures(page):
    """The hull's own dimensions, as they are shown."""
    drawn(page)
    rows = page.locator("[data-measure]").all()
    return {row.get_attribute("data-measure"): row.locator(".strong").inner_text() for row in rows}


def accept_hull(page):
    page.click("#accept")
    expect(page.locator(".remark.good")).to_be_visible()


def open_part(page, part):
    with page.expect_navigation():
        page.click(f'.tabs a[href$="part={part}"]')
    drawn(page)


def paste_rows(page, part, rows):
    """Into an empty list, in the order of its grid's columns."""
    open_part(page, part)
    paste(page, cell(page, "grid", 0, 0), rows)
    expect(page.locator(".tabs [aria-current] span")).to_have_text(str(len(rows)))
    drawn(page)


def row_texts(page, row):
    return page.locator(f'#grid td[data-row="{row}"]').all_inner_texts()


def mirror(page, row):
    cell(page, "grid", row, 0).click()
    page.click("#mirror")
    expect(page.locator("#grid td.current")).to_have_attribute("data-row", str(row + 1))
    drawn(page)


def open_booklet(page):
    page.click('.rail a[href^="/booklet"]')
    expect(page.locator("#section .printed.chosen")).to_be_visible(timeout=LONG)


def item(page, key):
    return page.locator(f'.item[data-key="{key}"]')


def write_item(page, key, **texts):
    """As in `write_item(page, "yard", en="...", ru="...")`."""
    for name, text in texts.items():
        item(page, key).locator(f"[name={name}]").last.fill(text)
    page.keyboard.press("Tab")


def attach(page, key, name, data):
    item(page, key).locator(".attach input").set_input_files(_file(name, data))
    expect(item(page, key).locator(".is-file")).to_be_visible()


def lacking_items(page):
    return page.locator(".item.lacking").evaluate_all("items => items.map(item => item.dataset.key)")


def issue_booklet(page, **choices):
    """Gives the PDF's name in the served folder."""
    saved(page)
    page.click('[data-pane="issue"]')
    expect(page.locator("#verdict")).not_to_have_class(re.compile("pending"), timeout=LONG)
    return sign(page, "#booklet-form", **choices)
