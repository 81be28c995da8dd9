"""The templates, and what every one of them may use."""

from __future__ import annotations

import sys
from functools import cache
from typing import Any

import jinja2
from jinja2 import BytecodeCache, Environment, FileSystemLoader, StrictUndefined
from jinja2.bccache import Bucket

from checker.base.user_cache import Entry
from checker.documents.common import house_style
from checker.documents.common.formula_html import formula_html
from checker.documents.common.issue import SIGNATURE_BOXES
from checker.documents.common.ruled_rows import (
    files_body,
    headed_body,
    indexed_html,
    pairs_body,
    rows_as_html,
    table_body,
)
from checker.documents.common.wording import Wording
from checker.resources import TEMPLATES, VERSION

_SYNTAX: dict[str, Any] = {"autoescape": True, "trim_blocks": True, "lstrip_blocks": True}
"""The options that shape a template's compiled code."""


class _CompiledTemplates(BytecodeCache):
    """To compile a document's templates takes longer than to fill them."""

    def load_bytecode(self, bucket: Bucket) -> None:
        content = self._entry(bucket).read()
        if content is not None:
            bucket.bytecode_from_string(content)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._entry(bucket).write(bucket.bytecode_to_string())

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        return name

    def _entry(self, bucket: Bucket) -> Entry:
        made_from = (bucket.checksum, _SYNTAX, TEMPLATES, VERSION, jinja2.__version__, sys.version)
        return Entry("template-" + bucket.key.replace("/", "-"), repr(made_from).encode())


def _points(size: float) -> str:
    """A length as a stylesheet writes it: `8pt`, `.35pt`."""
    return f"{size:g}pt".removeprefix("0") if size else "0"


def _is_ship_file(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        bytecode_cache=_CompiledTemplates(),
        undefined=StrictUndefined,
        auto_reload=False,
        **_SYNTAX,
    )
    environment.filters["pt"] = _points
    environment.filters["indexed"] = indexed_html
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
