# The helpers for Python packages. pip installs into the stage, like any other build, so the files
# are recorded, checked for conflicts, and removed without pip.

sdh_pip() {
    local python=$SAGE_VENV/bin/python3
    [ -x "$python" ] || sdh_die "Error: there is no virtual environment at $SAGE_VENV"
    "$python" -m pip --disable-pip-version-check --no-input "$@"
}

sdh_pip_stage() {
    echo "Installing $PKG_NAME with pip"
    sdh_pip install --no-warn-script-location ${SAGE_DESTDIR:+--root "$SAGE_DESTDIR"} "$@" ||
        sdh_die "Error installing $PKG_NAME with pip"
}

# sdh_build_wheel [--[no-]build-isolation] [PIP OPTION]... FOLDER: leaves one wheel in dist/.
sdh_build_wheel() {
    echo "Building a wheel of $PKG_NAME"
    local argument isolated=first options=()
    for argument in "$@"; do
        case $argument in
        --build-isolation) isolated=only ;;
        --no-build-isolation) isolated=never ;;
        --no-deps | --sdist-then-wheel) ;;
        *) options+=("$argument") ;;
        esac
    done
    rm -f dist/*.whl
    local wheel=(sdh_pip wheel --wheel-dir=dist --no-deps --no-index --find-links="$SAGE_SPKG_WHEELS")
    if [ $isolated != never ] && "${wheel[@]}" "${options[@]}"; then return 0; fi
    { [ $isolated != only ] && "${wheel[@]}" --no-build-isolation "${options[@]}"; } ||
        sdh_die "Error building a wheel of $PKG_NAME"
}

sdh_setup_bdist_wheel() {
    rm -f dist/*.whl
    python3 setup.py --no-user-cfg bdist_wheel --dist-dir dist "$@" ||
        sdh_die "Error building a wheel of $PKG_NAME"
}

sdh_store_wheel() {
    [ "$*" = . ] || sdh_die "Error: sdh_store_wheel takes . as its only argument"
    sdh_install dist/*.whl "$SAGE_SPKG_WHEELS"
}

sdh_build_and_store_wheel() {
    sdh_build_wheel "$@"
    sdh_store_wheel .
}

# sdh_actually_pip_install_wheel [PIP OPTION]... NAME: of the wheels in dist/, the one that fits.
sdh_actually_pip_install_wheel() {
    sdh_pip_stage --no-deps --ignore-installed --no-index --find-links=dist --pre "$@"
}

sdh_store_and_pip_install_wheel() {
    [ "${!#}" = . ] || sdh_die "Error: sdh_store_and_pip_install_wheel takes . as its last argument"
    sdh_store_wheel .
    local wheels=(dist/*.whl)
    local file=${wheels[0]#dist/}
    sdh_actually_pip_install_wheel "${@:1:$#-1}" "${file%%-*}"
}

sdh_pip_install() {
    sdh_build_wheel "$@"
    sdh_store_and_pip_install_wheel .
}

sdh_pip_editable_install() {
    sdh_pip_stage --no-deps --ignore-installed --no-index --no-build-isolation --editable "$@"
}

sdh_pip_uninstall() {
    sdh_pip uninstall --yes "$@" || echo >&2 "Warning: pip could not uninstall $*"
}
