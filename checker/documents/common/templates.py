"""The templates, and what every one of them may use."""

from __future__ import annotations

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker.documents.common import house_style
from checker.documents.common.formula_html import formula_html
from checker.documents.common.issue import SIGNATURE_BOXES
from checker.documents.common.ruled_rows import files_body, headed_body, pairs_body, rows_as_html, table_body
from checker.documents.common.wording import Wording
from checker.resources import TEMPLATES, VERSION


def _points(size: float) -> str:
    """A length as a stylesheet writes it: `8pt`, `.35pt`."""
    return f"{size:g}pt".removeprefix("0") if size else "0"


def _is_ship_file(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters["pt"] = _points
    environment.tests["ship_file"] = _is_ship_file
    environment.globals.update(
        signature_boxes=SIGNATURE_BOXES,
        formula_html=formula_html,
        version=VERSION,
        house=house_style,
        table_body=table_body,
        headed_body=headed_body,
        pairs_body=pairs_body,
        files_body=files_body,
        set_rows=rows_as_html,
    )
    return environment


def render(template: str, wording: Wording, **context: object) -> str:
    """Whatever is not `Markup` is escaped, and no text of a user's is ever read as a template.

    The rows of ruled tables are written as HTML, unless `context` has another `set_rows`.
    """
    return _environment().get_template(template).render(wording=wording, **context)
