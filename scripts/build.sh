# shellcheck shell=bash
# build FOLDER [CONFIGURE ARGUMENTS]: configures once, and then makes. Run from the project's root.

JOBS=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)

build_steps() {
    local folder=$1 top=$PWD
    shift
    if [ ! -x configure ]; then
        autoreconf --install || return
    fi
    if [ ! -f "$folder/Makefile" ]; then
        # Debugging information would take a fifth of the build, and starting libtool in bash a tenth.
        (cd "$folder" && CONFIG_SHELL=/bin/sh "$top/configure" CFLAGS="${CFLAGS:--O2}" "$@") || return
    fi
    make -C "$folder" -j"$JOBS"
}

build() {
    mkdir -p "$1"
    [ -x "$1/polarform" ] || echo "Building in $1/" >&2
    if ! build_steps "$@" >"$1/build.log" 2>&1 </dev/null; then
        tail -n 40 "$1/build.log" >&2
        echo "The build failed. All of its output is in $1/build.log." >&2
        return 1
    fi
}
