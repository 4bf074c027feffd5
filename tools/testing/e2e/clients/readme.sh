# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The README's commands, as a new user with sudo types them after "make install".
# The tests build on each other.

MODULES=textlcd_sim
MEMORY=1024

# block NUMBER: print that shell block of the README.
block()
{
	awk -v wanted="$1" '/^```/ { inside = /sh$/ && ++count == wanted; next } inside' "$ROOT/README.md"
}

prepare()
{
	# shellcheck source=tools/testing/host/installed.sh
	. "$ROOT/tools/testing/host/installed.sh"
	add_installation
	add_module i2c-dev
	add_packages sudo libpam-modules libpam-runtime
	add_packages python3
	rm "$GUEST"/lib/udev/rules.d/*

	block 1 | grep -vx 'sudo make install' >"$GUEST/etc/first-steps"
	# shellcheck disable=SC2016
	sed -n 's/^After `\(sudo usermod.*\)` and a new login:$/\1/p' "$ROOT/README.md" >"$GUEST/etc/join"
	{
		echo "sudo python3 <<'END'"
		awk '/^```/ { inside = /python$/; next } inside' "$ROOT/README.md"
		echo END
	} >"$GUEST/etc/greet"
	block 3 >"$GUEST/etc/examples"

	echo 'user:x:1000:1000::/tmp:/bin/bash' >>"$GUEST/etc/passwd"
	echo '127.0.0.1 (none)' >"$GUEST/etc/hosts"
	echo 'user ALL=(ALL) NOPASSWD: ALL' >"$GUEST/etc/sudoers.d/user"
	printf '%s required pam_permit.so\n' auth account password session |
		tee "$GUEST"/etc/pam.d/{sudo,other} >/dev/null
}

setup_suite()
{
	chmod 755 /
	/lib/systemd/systemd-udevd --daemon --resolve-names=late 2>/dev/null
	wait_until 10 udevadm control --ping
	/usr/local/share/textlcd/setup add
}

setup()
{
	on new
}

# as_user FILE: run it in a new login.
as_user()
{
	ne "$(<"$1")" ''
	busybox su user -c "USER=user PATH=/usr/local/bin:$PATH bash -e $1"
}

test_the_first_steps_lead_to_hello()
{
	# A yes to the first question, and Enter to every other
	as_user /etc/first-steps <<<$'y\n\n\n\n\n\n'
	shows Hello Hello
	test -e /etc/textlcd/display0.conf
}

test_the_python_greets()
{
	as_user /etc/greet
	shows Hello 'from Python'
}

test_the_examples_need_no_sudo()
{
	udevadm settle
	not as_user /etc/examples
	as_user /etc/join
	contains "$(as_user /etc/examples)" 'Köln 21°C ▂▄▆█'
	matches "$(<"$PANEL/text")" $'^K<EF>ln 21<DF>C (\\{.\\}){3}<FF> *\n[A-Za-z, .]{16}$'
	eq "$(<"$PANEL/contrast")" 40
}
