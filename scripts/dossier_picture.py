"""Makes docs/dossier.png: the cover of the coaster's dossier, and the two pages of its first condition.

Run: keelmark dossier fixtures/coaster -o coaster.pdf; python -m scripts.dossier_picture coaster.pdf
"""

import sys
from pathlib import Path

import pypdfium2 as pdfium
from PIL import Image

TOP = Path(__file__).resolve().parent.parent
GAP = 6
"""In pixels, between the pages."""


def main(path: str) -> None:
    document = pdfium.PdfDocument(path)
    document.init_forms()  # The signature is drawn as a field.
    pages = list(document)
    sheet = next(
        at for at, page in enumerate(pages) if "Distribution of the load" in page.get_textpage().get_text_range()
    )
    shown = [pages[at].render(scale=1).to_pil() for at in (0, sheet, sheet + 1)]
    width, height = shown[0].size
    picture = Image.new("RGB", (3 * width + 2 * GAP, height), "grey")
    for at, page in enumerate(shown):
        picture.paste(page, (at * (width + GAP), 0))
    small = picture.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    small.save(TOP / "docs" / "dossier.png", optimize=True)


if __name__ == "__main__":
    main(sys.argv[1])
