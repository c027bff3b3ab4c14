# supervise.sh JOBSERVER COMMAND...
#
# Becomes COMMAND, in a session of its own, beside a watchdog. The watchdog reads stdin, a pipe that
# the installer never writes to, and kills the session when that pipe ends: when the installer
# closes it, or dies. Until then it holds descriptor 3, the lock that the next command waits for.

exec 4<&0 </dev/null

watchdog() {
    trap '' HUP INT TERM
    read -r _ <&4
    # Programs such as timeout and ninja start process groups of their own, within the session.
    local file line group session
    for file in /proc/[0-9]*/stat; do
        read -r line <"$file" || continue
        read -r _ _ group session _ <<<"${line##*) }"
        if [ "$session" = $$ ] && [ "$group" != $$ ]; then
            kill -KILL -- "-$group"
        fi
    done
    kill -KILL 0
}

# Forked twice, so that it is no child for the command to wait for.
(watchdog >/dev/null 2>&1 &)
exec 3<&- 4<&-

if [ -n "$1" ]; then
    exec 20<>"$1" 21<>"$1"
fi
shift
exec "$@"
