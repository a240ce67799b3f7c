# shellcheck shell=bash
# Debian's names for what the project needs, and how to install those that are missing.
# shellcheck disable=SC2034  # the scripts that source this file use the lists

# The least that builds the tarball, without the studio, line editing and reading SVG.
LEAST_PACKAGES=(gcc libc6-dev make libgmp-dev libmpfr-dev libflint-dev)
BUILD_PACKAGES=(
    autoconf automake libtool pkg-config libedit-dev libmicrohttpd-dev libsqlite3-dev libsodium-dev
    libjson-c-dev
    libexpat1-dev
    z3 # not linked: it runs as a child process, for the claims that our own methods leave open
)
# FLINT 3 contains these.
FLINT2_PACKAGES=(libflint-arb-dev libantic-dev libcalcium-dev)
CHECK_PACKAGES=(
    g++ clang-format clang-tidy shellcheck flake8 mypy
    python3-dev python3-pip python3-pytest python3-pytest-xdist python3-sympy python3-scipy
    python3-ipykernel python3-jupyter-kernel-test python3-nbclient procps python3-jsonschema gmsh
    chromium chromium-driver python3-selenium texlive-latex-base poppler-utils
    pandoc librsvg2-bin
    netbase # gives a bare system the name localhost, which Selenium needs
)

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

install_missing() {
    local package missing=()
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        return 0 # not Debian's kind of system: configure names what is missing
    fi
    for package in "$@"; do
        if ! dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed'; then
            missing+=("$package")
        fi
    done
    [ "${#missing[@]}" -gt 0 ] || return 0
    echo "Installing ${missing[*]}" >&2
    local log
    log=$(mktemp)
    # One dead source in apt's lists fails the update, though the others may be enough.
    as_root apt-get update -qq >"$log" 2>&1 </dev/null || true
    if ! as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        "${missing[@]}" >>"$log" 2>&1 </dev/null; then
        cat "$log" >&2
        echo "Could not install them. As root, run: apt-get install ${missing[*]}" >&2
        rm -f "$log"
        return 1
    fi
    rm -f "$log"
}

# install_with_flint PACKAGE...: installs those, and the least that any build needs.
install_with_flint() {
    install_missing "${LEAST_PACKAGES[@]}" "$@" || return
    if dpkg-query -W -f '${Version}' libflint-dev 2>/dev/null | grep -q '^2\.'; then
        install_missing "${FLINT2_PACKAGES[@]}"
    fi
}
