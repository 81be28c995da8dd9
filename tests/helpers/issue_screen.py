"""The steps of the workbench's screen Issue and verify, and of the signing form of any screen, on a browser's page."""

from playwright.sync_api import expect

LONG = 240_000
"""In ms: for a job."""


def sign(page, form, *, name="", key_file=None, passphrase="", **fields):
    """Fills and submits a signing form, and gives the PDF's name in the served folder. `fields` go by their names."""
    form = page.locator(form)
    for key, value in {"name": name, **fields}.items():
        radio = form.locator(f'[type=radio][name="{key}"][value="{value}"]')
        if radio.count():
            radio.check()
        else:
            form.locator(f'[name="{key}"]').fill(value)
    if key_file:
        form.locator("[name=key][value=file]").check()
        form.locator("[name=key_file]").set_input_files(key_file)
        form.locator("[data-key=file] [name=secret]").fill(passphrase)
    form.locator("footer .primary").click()
    expect(form.locator(".kept, .refusal:not(:empty)")).to_be_visible(timeout=LONG)
    refusal = form.locator(".refusal").inner_text()
    assert not refusal, refusal
    return page.evaluate(
        "link => new URL(link.href).searchParams.get('file')", form.locator(".verify-it").element_handle()
    )


def issue_dossier(page, **choices):
    page.click('.rail a[href^="/issue"]')
    return sign(page, "#issue-form", **choices)


def answers(page):
    """As `verify --json` has them."""
    expect(page.locator("#conclusion, #not-verified:visible")).to_be_visible(timeout=LONG)
    by_tone = {"badge pass": "yes", "badge fail": "no", "badge undetermined": "unproven"}
    return {
        question.get_attribute("data-question"): by_tone[question.locator(".badge").get_attribute("class")]
        for question in page.locator(".question").all()
    }


def verify_kept(page):
    """Verifies the PDF that a signing form has just saved."""
    with page.expect_navigation():
        page.click(".kept .verify-it")
    return answers(page)


def verify_dropped(page, path):
    page.goto("/issue?tab=verify")
    page.set_input_files("#drop-pdf input", path)
    return answers(page)


def trust(page, fingerprint):
    page.locator("[data-trust]").first.click()
    page.fill("#trust [name=told]", fingerprint)
    page.click("#trust .primary")
    expect(page.locator("#trust")).to_be_hidden()


def countersign(page, decision, **choices):
    return sign(page, "#countersign-form", decision=decision, **choices)
