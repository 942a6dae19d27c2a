# Shared by run and test: installs what is missing, and builds.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
    g++ cmake ninja-build pkg-config ccache mold
    qt6-base-dev libqt6opengl6-dev qt6-svg-dev qt6-qpa-plugins fonts-dejavu-core
    libepoxy-dev libegl1 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri
    libglm-dev libspdlog-dev libsqlite3-dev zlib1g-dev libhwy-dev
    libcli11-dev nlohmann-json3-dev libpng-dev liblz4-dev libdeflate-dev libzip-dev libzstd-dev
    libluajit-5.1-dev libfreetype-dev libfontconfig-dev libgtest-dev libgmock-dev libbenchmark-dev
)

install_missing() {
    local installed package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Make sure that the equivalents of these are installed: $*" >&2
        return
    fi
    installed=$(dpkg-query --show --showformat='${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
    for package in "$@"; do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Progress goes to stderr, so that `scripts/run info --json` prints only JSON.
build() {
    [[ -f $root/build/build.ninja ]] || cmake -S "$root" --preset default >&2
    cmake --build "$root/build" --parallel "$(nproc)" --target "$@" >&2
}
