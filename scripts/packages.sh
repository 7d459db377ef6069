# shellcheck shell=sh
# The Debian 12 packages that each job needs, and how to get them. Sourced by the other scripts.

BUILD_PACKAGES="gcc libc6-dev make cmake pkg-config liblapacke-dev libopenblas-dev libsuitesparse-dev
    libarpack2-dev libxlsxwriter-dev libzip-dev libexpat1-dev zlib1g-dev libgfortran-12-dev"

ADDIN_PACKAGES="libreoffice-calc libreoffice-dev"

QUICK_TEST_PACKAGES="libcmocka-dev python3 python3-pytest python3-pytest-xdist python3-openpyxl python3-numpy
    python3-scipy python3-meshio locales poppler-utils librsvg2-bin fonts-dejavu-core parallel"

TEST_PACKAGES="$QUICK_TEST_PACKAGES clang clang-format clang-tidy libclang-rt-14-dev flake8 mypy git
    python3-uno xvfb xauth gmsh calculix-ccx dpkg-dev file"

BENCH_PACKAGES="python3 python3-openpyxl python3-numpy python3-scipy python3-uno calculix-ccx time"

# Installs those of the named packages that are missing, and says which.
install_missing() {
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    as_root=
    [ "$(id -u)" = 0 ] || as_root=sudo
    echo "Installing${as_root:+ with sudo}:$missing" >&2
    $as_root apt-get update -qq >&2
    # shellcheck disable=SC2086
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2
}

# build FOLDER TARGETS [CMAKE OPTIONS...]: quiet unless it fails.
build() {
    folder=$1 targets=$2
    shift 2
    [ -f "$folder/CMakeCache.txt" ] || echo "Building in $folder" >&2
    mkdir -p "$folder"
    # shellcheck disable=SC2086
    { cmake -S "$root" -B "$folder" "$@" && cmake --build "$folder" -j "$(nproc)" --target $targets; } \
        >"$folder/build.log" 2>&1 || {
        cat "$folder/build.log" >&2
        return 1
    }
}
