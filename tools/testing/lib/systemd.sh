# shellcheck shell=bash
#
# Debian's systemd, as the first process of a PID namespace. It needs add_systemd.

# note_init PID: keep the PID of the process that this unshare has started.
note_init()
{
	doze 1
	xargs <"/proc/$1/task/$1/children" >init
}

# booted COMMAND...: run it beside systemd.
booted()
{
	nsenter -t "$(<init)" -m -p -- "$@"
}

system_is()
{
	[[ $(booted systemctl is-system-running 2>&1) == "$1" ]]
}

# The limit is so short that a unit which holds up the boot fails.
start_systemd()
{
	[[ -e /sys/fs/cgroup/cgroup.procs ]] || mount -t cgroup2 cgroup2 /sys/fs/cgroup
	# systemd would otherwise reset the console that the results go to.
	container=other unshare -f -p -m --mount-proc sh -c 'mount --bind /dev/null /dev/console &&
		exec /lib/systemd/systemd --unit=multi-user.target' &>/dev/null &
	note_init $!
	for _ in {1..10}; do
		! system_is running || return 0
		doze 1
	done
	fail 'the boot did not end well' "$(booted systemctl list-jobs)" "$(booted journalctl -n 20)"
}

# The rest of a PID namespace ends with its first process.
stop_systemd()
{
	[[ ! -s init ]] || kill -KILL "$(<init)"
	rm -f init
}
