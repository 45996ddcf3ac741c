#!/bin/sh
# Installs QGIS and the other Debian packages that the demo and the tests need, where missing.
set -eu

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian: expecting QGIS, scipy, matplotlib, git and PostGIS to be installed."
    exit 0
fi
missing=""
for package in qgis python3-qgis qgis-providers python3-venv python3-pip python3-scipy \
    python3-matplotlib fonts-dejavu-core ca-certificates git xvfb xauth poppler-utils \
    postgresql postgresql-postgis; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "Installing:$missing"
[ "$(id -u)" = 0 ] && sudo="" || sudo=sudo
# One unreachable third-party source should not stop the install; a missing package still will.
$sudo apt-get update || true
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
