"""Lets in only the browser that was given this launch's secret, and only from the workbench's own pages."""

from __future__ import annotations

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

HOST = "127.0.0.1"

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; font-src 'self'; "
        "connect-src 'self'; frame-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'self'"
    ),
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_REFUSAL = (
    "Open the address that 'keelmark serve' printed when it started.\n"
    "Откройте адрес, который команда 'keelmark serve' вывела при запуске.\n"
)


def _same(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())


class Gate:
    """The address has a key, which is exchanged for a cookie and a redirect. So no page has it in its address."""

    def __init__(self, application: ASGIApp, port: int) -> None:
        self._application = application
        self._host = HOST if port == 80 else f"{HOST}:{port}"
        self._cookie_name = f"keelmark-{port}"
        self._cookie = secrets.token_urlsafe(32)
        self._key = secrets.token_urlsafe(24)
        self._ticket = ""
        self.address = f"http://{self._host}/?key={self._key}"

    def address_for_once(self) -> str:
        """For the browser's command line, which other users of the computer may read."""
        self._ticket = secrets.token_urlsafe(24)
        return f"http://{self._host}/?key={self._ticket}"

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if scope["type"] == "http":
            answer = self._own_answer(Request(scope)) or self._application
            await answer(scope, receive, send_guarded)

    def _own_answer(self, request: Request) -> Response | None:
        """None lets the request through."""
        refusal = PlainTextResponse(_REFUSAL, 403)
        headers = request.headers
        origin = headers.get("origin")
        is_reading = request.method in ("GET", "HEAD")
        # A foreign name that resolves to this computer is told by Host, and a foreign page by Origin.
        if headers.get("host") != self._host or not (origin == f"http://{self._host}" or (is_reading and not origin)):
            return refusal
        if is_reading and request.scope["path"] == "/" and self._admits(request.query_params.get("key", "")):
            welcome = RedirectResponse("/", 303)
            welcome.set_cookie(self._cookie_name, self._cookie, httponly=True, samesite="strict")
            return welcome
        # A page on another port of this computer is of the same site, and so would be sent the cookie.
        is_foreign = headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
        if is_foreign or not _same(request.cookies.get(self._cookie_name, ""), self._cookie):
            return refusal
        return None

    def _admits(self, key: str) -> bool:
        if self._ticket and _same(key, self._ticket):
            self._ticket = ""
            return True
        return _same(key, self._key)
