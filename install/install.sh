#!/bin/sh
# Installs Python, Pango and Keelmark in one folder, on Linux or macOS, and puts a launcher on the desktop.
# It needs Miniforge or micromamba, and no administrator. Run it again to upgrade.
#
#     sh install/install.sh [FOLDER]
set -eu
here=$(cd "$(dirname "$0")" && pwd)
folder=${1:-"$HOME/.local/share/keelmark/program"}

conda=
for candidate in micromamba mamba conda "$HOME/miniforge3/bin/conda"; do
    if command -v "$candidate" >/dev/null; then
        conda=$candidate
        break
    fi
done
if [ -z "$conda" ]; then
    echo "Install Miniforge first, then run this again. See docs/install.md." >&2
    exit 2
fi

# `create` would empty a folder that holds another environment.
action=create
if [ -d "$folder/conda-meta" ]; then
    action=install
fi
"$conda" "$action" --yes --prefix "$folder" --override-channels --channel conda-forge --file "$here/packages.txt"
# -s keeps out the user's own packages, which pip would count as installed.
"$folder/bin/python" -s -m pip install --no-warn-script-location "$here/.."
"$folder/bin/keelmark" launcher
echo "For the commands, add $folder/bin to the end of your PATH."
