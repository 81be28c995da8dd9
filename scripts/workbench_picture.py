"""Takes docs/workbench.png: the coaster on the loading screen. Run: python -m scripts.workbench_picture"""

import io
import shutil
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import expect, sync_playwright

from tests.helpers import loading_steps
from tests.helpers.workbench import served

TOP = Path(__file__).resolve().parent.parent


def main() -> None:
    expect.set_options(timeout=240_000)
    with tempfile.TemporaryDirectory() as folder, served(Path(folder)) as server, sync_playwright() as playwright:
        shutil.copytree(TOP / "fixtures" / "coaster", server.root / "coaster")
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1280, "height": 800}, device_scale_factor=1.5)
        page.set_default_timeout(240_000)
        page.goto(server.gate.address)
        page.goto(f"{server.origin}/loading?ship=coaster/ship.yaml")
        loading_steps.expect_verdict(page, "pass")
        page.select_option("#diagram select", label="Bending moment")
        expect(page.locator("#diagram .legend")).to_contain_text("Permissible")
        expect(page.locator("#limit.known")).to_be_visible()
        loading_steps.filling(page, "Hold 1", "mass").click()
        page.mouse.move(0, 0)
        shot = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
        small = shot.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
        small.save(TOP / "docs" / "workbench.png", optimize=True)
        browser.close()


if __name__ == "__main__":
    main()
