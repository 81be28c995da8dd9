#!/bin/sh
# Names the one command that installs what this machine lacks for `make demo` or `make test`, before either starts.
#
#     sh scripts/needs.sh demo|test
python=${PYTHON:-python3}
lacking=

for_program() {
    command -v "$1" >/dev/null || lacking="$lacking $2"
}

for_library() {
    "$python" -c "import ctypes.util, sys; sys.exit(not ctypes.util.find_library('$1'))" 2>/dev/null || lacking="$lacking $2"
}

for_program "$python" python3
# Debian's Python comes without the means to make an environment.
"$python" -c "import ensurepip" 2>/dev/null || lacking="$lacking python3-venv"
for_library pango-1.0 libpango-1.0-0
for_library pangoft2-1.0 libpangoft2-1.0-0
for_library harfbuzz-subset libharfbuzz-subset0
if [ "$1" = test ]; then
    for_program git git
    for_program pdftoppm poppler-utils
    for_program certutil libnss3-tools
    for_program softhsm2-util softhsm2
    for_program chromium chromium
    [ -d /usr/share/fonts/truetype/dejavu ] || lacking="$lacking fonts-dejavu-core"
fi

if [ -n "$lacking" ] && command -v apt-get >/dev/null; then
    echo "make $1 needs some of Debian's packages. Install them with:" >&2
    echo "    sudo apt-get install$lacking" >&2
    exit 2
elif [ -n "$lacking" ]; then
    echo "make $1 may stop for want of what Debian calls$lacking." >&2
fi
if ! "$python" -c "import sys; sys.exit(sys.version_info < (3, 11))"; then
    echo "Keelmark needs Python 3.11 or later. Name one, as in: make $1 PYTHON=python3.13" >&2
    exit 2
fi
