# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2016,SC2034
#
# Everyday programs write to /dev/lcdN and read it. What the kernel's own hd44780
# can take goes to that as well, and must give the same picture.

TEXT=$'one\ntwo\n'
SCREEN=$'one             \ntwo             '

prepare()
{
	local modules module

	add_packages coreutils dash gawk mawk sed python3-minimal
	add_program stdio-write "$ROOT/tools/testing/programs/stdio-write.c"
	if ! modules=$("$ROOT/tools/bench/mainline" "$KERNEL" auxdisplay/{charlcd,hd44780_common,hd44780}); then
		[[ $KERNEL != stock ]] || die "cannot build mainline's hd44780"
		return
	fi
	for module in charlcd hd44780_common hd44780; do
		add_module "$modules/$module.ko"
	done
	touch "$GUEST/etc/has-mainline"
}

setup_suite()
{
	printf %s "$TEXT" >text
	[[ -e /etc/has-mainline ]] || return 0
	modprobe hd44780
	echo hd44780 >/sys/bus/platform/devices/plain_twin/driver_override
	echo plain_twin >/sys/bus/platform/drivers/hd44780/bind
}

setup()
{
	use plain
	echo page >"$SYS/mode"
	send '\ec'
}

# writes COMMAND...: given the device as its last argument and TEXT as input, it shows TEXT.
writes()
{
	send '\f'
	"$@" "$LCD" <text >/dev/null || fail "failed: $*"
	showing one two || eq "$GOT" "$WANTED" "after: $*"
}

# writes_to_both COMMAND...: and so it does on mainline.
writes_to_both()
{
	if [[ -e /etc/has-mainline ]]; then
		printf '\f' >/dev/lcd
		"$@" /dev/lcd <text >/dev/null || fail "failed on mainline: $*"
		rows_are "${PANEL}_twin/text" one two || eq "$GOT" "$WANTED" "on mainline after: $*"
	fi
	writes "$@"
}

# python CODE ARGUMENT...: the last argument is "device".
python()
{
	python3 -S -c "import os, sys; device = sys.argv[-1]"$'\n'"$1" "${@:2}"
}

# dd_to ARGUMENT... DEVICE
dd_to()
{
	"${@:1:$#-1}" "of=${!#}" status=none
}

test_shells_redirect()
{
	local shell

	for shell in bash dash 'busybox sh'; do
		# shellcheck disable=SC2086
		{
			writes_to_both $shell -c 'printf "one\ntwo\n" >"$0"'
			writes_to_both $shell -c 'echo one >>"$0"; echo two >>"$0"'
			writes $shell -c 'exec 3<>"$0"; echo one >&3; echo two >&3'
		}
	done
}

test_coreutils_write()
{
	contains "$(tee --version)" 'GNU coreutils'
	writes_to_both tee
	writes_to_both cp text
	writes_to_both sort -o
	writes_to_both uniq text
	writes_to_both dash -c 'cat >"$0"'
	writes_to_both dash -c 'cat >>"$0"'
	writes_to_both dd_to dd bs=1
	writes_to_both dd_to dd oflag=append,nonblock conv=notrunc
	writes dd_to dd conv=fsync
	writes dd_to dd bs=1 seek=5
}

test_tee_appends()
{
	writes_to_both tee -a
}

test_busybox_writes()
{
	writes_to_both busybox tee
	writes_to_both busybox cp text
	writes_to_both dash -c 'busybox cat >"$0"'
	writes_to_both dash -c 'busybox cat >>"$0"'
	writes_to_both dd_to busybox dd bs=3
}

test_busybox_tee_appends()
{
	writes_to_both busybox tee -a
}

test_sed_writes()
{
	writes_to_both dash -c 'sed -n "w $0"'
	writes_to_both dash -c 'busybox sed -n "w $0"'
}

# awk_prints REDIRECTION
awk_prints()
{
	local program="BEGIN { device = ARGV[1]; ARGC = 1 } { print $1 device }"

	writes_to_both gawk "$program"
	writes_to_both mawk "$program"
	writes_to_both busybox awk "$program"
}

test_awk_writes()
{
	awk_prints '>'
}

test_awk_appends()
{
	awk_prints '>>'
}

test_stdio_writes_in_every_mode()
{
	local buffering mode

	for buffering in none line full; do
		for mode in w wb we a ab ae; do
			writes_to_both stdio-write $mode $buffering "$TEXT"
		done
		# Mainline's device cannot be opened for reading.
		for mode in r+ w+ a+; do
			writes stdio-write $mode $buffering "$TEXT"
		done
	done
}

# python_opens MODE BUFFERING DEVICE
python_opens()
{
	python '
mode, buffering = sys.argv[1:3]
with open(device, mode, int(buffering)) as lcd:
    for line in sys.stdin.buffer if "b" in mode else sys.stdin:
        lcd.write(line)' "$@"
}

test_python_writes()
{
	writes_to_both python_opens w -1
	writes_to_both python_opens wb 0
	writes python_opens r+ 1
	writes python_opens w+b -1
}

test_python_appends()
{
	writes_to_both python_opens a -1
	writes_to_both python_opens a 1
	writes_to_both python_opens ab 0
	writes python_opens a+ -1
}

# Python leaves the byte-order mark out unless it finds the file empty.
test_python_appends_utf16()
{
	writes python 'with open(device, "a", encoding="utf-16") as lcd: lcd.write(sys.stdin.read())'
}

test_writev_and_pwrite_go_to_the_cursor()
{
	writes_to_both python 'os.writev(os.open(device, os.O_WRONLY), [b"on", b"", b"e\ntwo"])'
	writes python 'os.pwrite(os.open(device, os.O_WRONLY), b"one\ntwo", 5)'
}

test_sendfile_writes()
{
	writes python 'assert os.sendfile(os.open(device, os.O_WRONLY), 0, None, 100) == 8'
}

test_splice_writes()
{
	writes python '
source, sink = os.pipe()
os.write(sink, b"one\ntwo\n")
lcd = os.open(device, os.O_WRONLY)
assert os.splice(source, lcd, 2) == 2
assert os.splice(source, lcd, 100) == 6'
}

test_sendfile_writes_a_long_file()
{
	echo scroll >"$SYS/mode"
	seq 30000 >long
	python 'os.sendfile(os.open(device, os.O_WRONLY), 0, None, 1 << 20)' "$LCD" <long
	shows 29999 30000
}

test_no_seek_moves_the_cursor()
{
	writes python '
lcd = os.open(device, os.O_RDWR)
for whence, text in ((os.SEEK_SET, b"o"), (os.SEEK_CUR, b"ne"), (os.SEEK_END, b"\n"),
                     (os.SEEK_DATA, b"t"), (os.SEEK_HOLE, b"wo")):
    os.lseek(lcd, 1, whence)
    os.write(lcd, text)'
}

test_seeking_is_within_the_text_that_reading_gives()
{
	send 'Köln\ntwo'
	python '
import errno
lcd = os.open(device, os.O_RDONLY)
for offset, whence in ((0, os.SEEK_END), (-17, os.SEEK_END), (-16, os.SEEK_CUR), (3, os.SEEK_DATA),
                       (3, os.SEEK_HOLE), (99, os.SEEK_SET), (-36, os.SEEK_END), (35, os.SEEK_DATA)):
    try:
        print(os.lseek(lcd, offset, whence), os.read(lcd, 2).decode() or "-")
    except OSError as error:
        print(errno.errorcode[error.errno])' "$LCD" >out
	has_rows out '35 -' '18 tw' '4 n' '3 ln' '35 -' '99 -' EINVAL ENXIO
}

test_programs_read_the_screen()
{
	send "$TEXT"
	eq "$(cat "$LCD")" "$SCREEN"
	eq "$(busybox cat "$LCD")" "$SCREEN"
	eq "$(dd if="$LCD" bs=1 status=none)" "$SCREEN"
	eq "$(python 'print(open(device).read())' "$LCD")" "$SCREEN"
	eq "$(wc -c <"$LCD")" 34
	eq "$(head -n 1 "$LCD")" "${SCREEN:0:16}"
	eq "$(tail -n 1 "$LCD")" "${SCREEN:17}"
	eq "$(tail -c 17 "$LCD")" "${SCREEN:17}"
	eq "$(busybox tail -n 1 "$LCD")" "${SCREEN:17}"
	eq "$(busybox tail -c 17 "$LCD")" "${SCREEN:17}"
	eq "$(tac "$LCD")" "${SCREEN:17}"$'\n'"${SCREEN:0:16}"
}

test_sendfile_and_splice_read_the_screen()
{
	send "$TEXT"
	python 'os.sendfile(1, os.open(device, os.O_RDONLY), None, 100)' "$LCD" >out
	holds out "$SCREEN"
	eq "$(python 'os.splice(os.open(device, os.O_RDONLY), 1, 100)' "$LCD")" "$SCREEN"
}
