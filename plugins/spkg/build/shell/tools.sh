# Stand-ins for the programs of Sage's build/bin that package scripts call.

# sage-apply-patches [-d SUBFOLDER] [FOLDER] [-- PATCH OPTION...]
sage-apply-patches() {
    local folder=../patches subfolder='' file
    while [ $# -gt 0 ] && [ "$1" != -- ]; do
        if [ "$1" = -d ]; then
            subfolder=/$2
            shift
        else
            folder=$1
        fi
        shift
    done
    if [ $# -gt 1 ]; then shift; else set -- -p1; fi
    for file in "$folder$subfolder"/*.patch; do
        [ -f "$file" ] || continue
        echo "Applying $file"
        # --force asks nothing, and never takes a patch that does not fit for a reversed one.
        if ! patch --force --no-backup-if-mismatch "$@" <"$file"; then
            echo >&2 "Error applying $file"
            return 1
        fi
    done
}

sage-python23() {
    python3 "$@"
}

sage-bootstrap-python() {
    python3 "$@"
}

sage-spkg-uninstall() {
    echo >&2 "Warning: a script cannot uninstall another package; skipping sage-spkg-uninstall $*"
}

# testcc.sh COMPILER: GCC for any compiler that is compatible with it.
testcc.sh() {
    if "$@" -dM -E - </dev/null 2>/dev/null | grep __GNUC__ >/dev/null; then
        echo GCC
    else
        echo Unknown
    fi
}

testcxx.sh() {
    testcc.sh "$@"
}

# testcflags.sh FLAG...: those that the C compiler takes. Fails if it refused any.
testcflags.sh() {
    local flag taken=()
    for flag in "$@"; do
        if echo 'int main(void) { return 0; }' |
            $CC "${taken[@]}" "$flag" -x c -o /dev/null - 2>/dev/null; then
            taken+=("$flag")
        fi
    done
    printf '%s\n' "${taken[*]}"
    [ ${#taken[@]} -eq $# ]
}
