# The sdh_* functions of Sage's package scripts. Bodies do not run under `set -e`, so a helper that
# fails ends the script. Every function here is exported to the scripts that a body starts.

sdh_die() {
    local status=$? rule='************************************************************************'
    {
        echo "$rule"
        if [ $# -gt 0 ]; then printf '%s\n' "$*"; else cat; fi
        echo "$rule"
    } >&2
    exit $((status == 0 ? 1 : status))
}

sdh_check_vars() {
    local name
    for name in "$@"; do
        [ -n "${!name-}" ] || sdh_die "Error: $name is not set; is $SAGE_ROOT the right SAGE_ROOT?"
    done
}

# With an empty SAGE_LOCAL, `rm -rf "$SAGE_LOCAL"/lib/x` would reach into the system.
sdh_guard() {
    sdh_check_vars SAGE_ROOT SAGE_LOCAL SAGE_INST_LOCAL SAGE_SHARE
}

sdh_configure() {
    echo "Configuring $PKG_NAME"
    export CONFIG_SHELL=${CONFIG_SHELL:-$BASH}
    local common=(--prefix="$SAGE_INST_LOCAL" --libdir="$SAGE_INST_LOCAL/lib" --disable-static)
    # A configure script that Autoconf did not write may refuse the two switches.
    ./configure "${common[@]}" --disable-maintainer-mode --disable-dependency-tracking "$@" ||
        ./configure "${common[@]}" "$@" ||
        sdh_die "Error configuring $PKG_NAME; see $PWD/config.log"
}

sdh_cmake() {
    echo "Configuring $PKG_NAME with cmake"
    # Sage's scripts leave the source folder out, and passagemath's name it.
    local argument source=(.)
    for argument in "$@"; do
        if [[ $argument == -S* || -f $argument/CMakeLists.txt ]]; then source=(); fi
    done
    cmake "${source[@]}" -DCMAKE_INSTALL_PREFIX="$SAGE_INST_LOCAL" -DCMAKE_INSTALL_LIBDIR=lib "$@" ||
        sdh_die "Error configuring $PKG_NAME with cmake"
}

# MAKE may hold flags, so it is split into words.
sdh_make() {
    echo "Building $PKG_NAME"
    ${MAKE:-make} "$@" || sdh_die "Error building $PKG_NAME"
}

sdh_make_check() {
    echo "Checking $PKG_NAME"
    ${MAKE:-make} check "$@" || sdh_die "Failures checking $PKG_NAME"
}

sdh_make_install() {
    echo "Installing $PKG_NAME"
    # make would expand a dollar sign in the value.
    ${MAKE:-make} install DESTDIR="${SAGE_DESTDIR//\$/\$\$}" "$@" ||
        sdh_die "Error installing $PKG_NAME"
}

# sdh_install [-T] SOURCE... DESTINATION
# Copies into the staged DESTINATION folder. With -T, DESTINATION is the new name of one SOURCE.
sdh_install() {
    local rename=no source
    if [ "$1" = -T ]; then
        rename=yes
        shift
    fi
    [ $# -ge 2 ] || sdh_die "Error: sdh_install needs a source and a destination"
    local sources=("${@:1:$#-1}") destination=${SAGE_DESTDIR-}${!#}
    for source in "${sources[@]}"; do
        [ -e "$source" ] || [ -L "$source" ] || sdh_die "Error: $source does not exist"
    done
    local folder=$destination
    if [ $rename = yes ]; then
        [ $# -eq 2 ] || sdh_die "Error: sdh_install -T takes one source"
        if [ -d "$1" ]; then sources=("$1/."); else folder=${destination%/*}/; fi
    fi
    { mkdir -p -- "$folder" && cp -RPp -- "${sources[@]}" "$destination"; } ||
        sdh_die "Error copying files to $destination"
}

# sdh_prefix_args PREFIX ARGUMENT...: each argument after PREFIX, quoted for eval.
sdh_prefix_args() {
    local prefix=$1 argument
    shift
    for argument in "$@"; do printf '%q %q ' "$prefix" "$argument"; done
}

# sdh_preload_lib PROGRAM LIBRARY: preloads the copy of LIBRARY that PROGRAM is linked with.
sdh_preload_lib() {
    [ "$UNAME" = Linux ] || return 0
    local library
    library=$(ldd "$(command -v "$1")" | sed -n "s|.*$2.* => \(.*\) (.*|\1|p" | head -n 1)
    if [ -n "$library" ]; then export LD_PRELOAD=$library${LD_PRELOAD:+:$LD_PRELOAD}; fi
}

# Import libraries exist only on Windows.
sdh_generate_windows_lib_files() {
    return 0
}
