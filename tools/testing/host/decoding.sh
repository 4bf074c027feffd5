# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Assertions on what lcdctl makes of the file "capture", for a suite on the host.

draw()
{
	make-capture "$@" >capture
}

# Have sigrok-cli read the capture and write it in its own way.
through_sigrok()
{
	sigrok-cli -I vcd -i capture -O vcd >rewritten
	grep -q libsigrok rewritten
	mv rewritten capture
}

decode()
{
	lcdctl decode "$@" capture >output 2>notes || fail "lcdctl failed: $(<notes)"
}

# In the form that make-capture takes
printed_steps()
{
	awk '$1 == "wait" { print "w" $2 * ($3 == "ms" ? 1000 : 1); next }
		/^[a-z]/ { print substr($1, 1, 1) $2 }' output | xargs
}

# gives STEPS [OPTION...]
gives()
{
	decode "${@:2}"
	eq "$(printed_steps)" "$1"
}

plainly()
{
	gives "$@"
	eq "$(<notes)" '' 'the notes'
}

noted()
{
	contains "$(<notes)" "$1"
}

screen_is()
{
	eq "$(sed -n 's/^# |\(.*\)|$/\1/p' output | sed 's/ *$//')" "$(printf '%s\n' "$@")"
}

# ends_with STATUS MESSAGE ARGUMENT...
ends_with()
{
	local status=0

	(ulimit -t 600; exec lcdctl "${@:3}") >output 2>notes || status=$?
	noted "$2"
	eq "$status $(<output)" "$1 " 'the status and the output'
}

refused()
{
	ends_with 3 "$1" decode "${@:2}" capture
}

# sigrok_finds DECODER: it sees the bytes that lcdctl printed. sigrok-cli cannot
# read the META line that it writes.
sigrok_finds()
{
	grep -v ^META capture >plain
	sigrok-cli -I vcd -i plain -P "$1" -A spi=mosi-data >found
	eq "$(awk '{ print toupper($2) }' found | xargs)" \
		"$(awk '/^(cmd|data)/ { print $2 }' output | xargs)"
}

# For prepare(): run the suite's tests in a folder of their own, with lcdctl and make-capture.
decode_on_host()
{
	use_host_lcdctl
	PATH=$ROOT/tools/testing/host:$PATH
	# shellcheck source=tools/testing/host/no-guest.sh
	. "$ROOT/tools/testing/host/no-guest.sh"
	mkdir "$VM/files"
	cd "$VM/files" || exit
	run_on_host
}
