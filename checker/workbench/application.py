"""From a request to the route of a screen, and from what that gives or raises to a response."""

from __future__ import annotations

import importlib
import json
import traceback
from contextlib import nullcontext, suppress
from importlib import resources
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from checker.base.errors import InputError, system_words
from checker.base.yamlfile import MAX_BYTES
from checker.documents.common.wording import Wording
from checker.resources import TEMPLATES
from checker.workbench import navigation
from checker.workbench.screen import STATIC, Bench, Screen, Visit
from checker.workbench.store.saves import Conflict
from checker.workbench.turns import turn
from checker.workbench.uploads import TooLarge, limit_for

VERSION_HEADER = "Keelmark-Version"
"""Of the ship file. A post has the one that its page shows, and the answer has the new one if anything was saved."""

# Not the system's own list, which on Windows may call a script plain text.
_MEDIA_TYPES = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}
_FONTS = ("FiraSans-Regular.ttf", "FiraSans-Medium.ttf", "FiraSans-SemiBold.ttf", "FiraSans-Italic.ttf")
_STATUSES: dict[type[InputError], int] = {Conflict: 409, TooLarge: 413}


def application(bench: Bench) -> Starlette:
    routes = [
        Route("/", lambda request: RedirectResponse("/start", 303)),
        Route("/static/{name}", _static),
        Route("/upload", _upload, methods=["POST"]),
        Route("/{screen}", _screen),
        Route("/{screen}/{action}", _screen, methods=["GET", "POST"]),
    ]
    served = Starlette(routes=routes)
    served.state.bench = bench
    return served


def _static(request: Request) -> Response:
    name = request.path_params["name"]
    if name in _FONTS:
        font = resources.files("fontpkg_fira_sans") / "files" / name
        return Response(font.read_bytes(), media_type="font/ttf", headers={"Cache-Control": "max-age=86400"})
    for path in STATIC.iterdir():
        if path.name == name:
            return Response(path.read_bytes(), media_type=_MEDIA_TYPES.get(path.suffix[1:]))
    return Response(status_code=404)


async def _body(request: Request, name: str, limit: int) -> bytes:
    """Refused as soon as it is known to be too long, whatever length it claims."""
    if int(request.headers.get("content-length", 0)) > limit:
        raise TooLarge.of(name, limit)
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise TooLarge.of(name, limit)
    return bytes(body)


def _visit(request: Request, name: str, *wordings: str) -> Visit:
    bench: Bench = request.app.state.bench
    language = request.cookies.get("keelmark-language")
    own = [f"workbench/{name}"] if (TEMPLATES / "wording" / "workbench" / f"{name}.yaml").is_file() else []
    wording = Wording(language if language in ("en", "ru") else bench.language, *wordings, "workbench/shell", *own)
    return Visit(bench, name, wording, request.query_params, request.headers.get(VERSION_HEADER, ""))


async def _upload(request: Request) -> Response:
    visit = _visit(request, "shell")
    name = visit.query.get("name", "")
    try:
        data = await _body(request, name, limit_for(name))
    except TooLarge as error:
        return _refusal(request, visit, error)
    return JSONResponse({"token": visit.bench.uploads.add(name, data)})


async def _screen(request: Request) -> Response:
    try:
        body = await _body(request, request.url.path, MAX_BYTES)
    except TooLarge as error:
        return _refusal(request, _visit(request, "shell"), error)
    return await run_in_threadpool(_answer, request, body)


def _answer(request: Request, body: bytes) -> Response:
    name = request.path_params["screen"]
    route = None
    if navigation.is_screen(name):
        screen: Screen = importlib.import_module(f"checker.workbench.screens.{name}").screen
        route = screen.routes.get((request.method, request.path_params.get("action", "")))
    if route is None:
        visit = _visit(request, "shell")
        return _refusal(request, visit, InputError(visit.wording.words("no-page")), 404)
    visit = _visit(request, name, *screen.wordings)
    try:
        visit.body = json.loads(body or b"{}")
    except (ValueError, RecursionError):
        return Response(status_code=400)
    steps_before = _steps_saved(visit)
    try:
        if _is_page(request) and visit.chosen:
            # Taken before the page is made, so that a change meanwhile is a conflict and is not overwritten.
            visit.seen = visit.chosen.version()
        with turn(urgent=request.method == "POST") if route.uses_engine else nullcontext():
            answer = route.handler(visit)
        response = answer if isinstance(answer, Response) else JSONResponse(answer)
    except InputError as error:
        response = _refusal(request, visit, error)
    except OSError as error:
        response = _refusal(request, visit, InputError(system_words(error)))
    except Exception:
        traceback.print_exc()  # It names lines of code, and no value of the request.
        response = _refusal(request, visit, InputError(visit.wording.words("our-fault")), 500)
    if request.method == "POST" and _steps_saved(visit) != steps_before:
        response.headers[VERSION_HEADER] = visit.seen
    return response


def _steps_saved(visit: Visit) -> int:
    return visit.bench.history.steps + (visit.chosen.history.steps if visit.chosen else 0)


def _is_page(request: Request) -> bool:
    return request.method == "GET" and "action" not in request.path_params


def _refusal(request: Request, visit: Visit, error: InputError, status: int | None = None) -> Response:
    response: Response
    if _is_page(request):
        response = Response(error.say(visit.language), media_type="text/plain")
        with suppress(InputError):
            response = Visit(visit.bench, "shell", visit.wording, visit.query, visit.seen).page(
                "refusal.html", errors=error.problems
            )
    else:
        said: dict[str, Any] = {"message": error.say(visit.language)}
        response = JSONResponse(said)
    response.status_code = status or _STATUSES.get(type(error), 422)
    return response
