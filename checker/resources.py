"""Where the installed rules and templates are: inside the package in a wheel, beside it in a clone."""

import hashlib
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "fixtures"
VERSION = "0.1.0"


@cache
def build() -> str:
    """Tells apart two states of the code and the templates that bear one version number."""
    digest = hashlib.sha256()
    for root, pattern in ((_PACKAGE, "*.py"), (TEMPLATES, "*.*")):
        for path in sorted(root.rglob(pattern), key=lambda each: each.parts):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
