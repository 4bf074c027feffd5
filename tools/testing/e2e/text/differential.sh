# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Random scripts in mainline's language give the same picture here as on the
# kernel's own hd44780. DIFFERENTIAL_SCRIPTS sets how many each test runs, and
# DIFFERENTIAL_SEED the seed of the first.

EACH='lcd16x2 lcd20x4 lcd16x1'
SCRIPTS=${DIFFERENTIAL_SCRIPTS:-4}
TIMEOUT=$((300 + 30 * SCRIPTS))
MAINLINE_DRIVER=/sys/bus/platform/drivers/hd44780

prepare()
{
	local modules module

	if ! modules=$("$ROOT/tools/bench/mainline" "$KERNEL" auxdisplay/{charlcd,hd44780_common,hd44780}); then
		[[ $KERNEL != stock ]] || die "cannot build mainline's hd44780"
		skip "the hd44780 of Linux 6.12 does not build for the $KERNEL kernel"
	fi
	for module in charlcd hd44780_common hd44780; do
		add_module "$modules/$module.ko"
	done
	add_program differential "$ROOT"/tools/testing/differential/*.c
	echo "${DIFFERENTIAL_SEED:-1} $SCRIPTS" >"$GUEST/etc/differential"
}

setup_suite()
{
	modprobe hd44780
}

setup()
{
	use "$1"
	# In one-line mode, mainline writes to addresses that the controller lacks.
	echo tolerate >"${PANEL}_twin/fault"
	echo hd44780 >"/sys/bus/platform/devices/$1_twin/driver_override"
	echo "$1_twin" >$MAINLINE_DRIVER/bind
}

teardown()
{
	echo "$1_twin" >$MAINLINE_DRIVER/unbind
}

# agree_in ENCODING
agree_in()
{
	local seed scripts

	read -r seed scripts </etc/differential
	echo "$1" >"$SYS/encoding"
	differential "$1" "$seed" "$scripts" "$LCD" "$PANEL" /dev/lcd "${PANEL}_twin"
}

test_raw_bytes_show_as_on_mainline()
{
	agree_in raw
}

test_ascii_shows_as_on_mainline()
{
	agree_in utf-8
}
