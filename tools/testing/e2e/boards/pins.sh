# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
#
# Pulse, set-up and hold times on hosts that give the driver no time for free: a
# CPU so fast and a GPIO chip so quick that only a delay keeps two edges apart,
# and a chip whose writes reach the pins late and bunched, as a Raspberry Pi 5's do.

FAST_CPU=yes
EACH='instant_4bit instant_8bit instant_quick instant_brother instant_st7032
	posted_4bit posted_8bit posted_quick posted_brother posted_st7032 posted_40x4'

test_every_least_time_is_kept()
{
	use "$1"
	printf '\e[LI' >"$LCD"
	show_page 0
	show_page 1
	printf '\f1 2 3\e[LG01f0e041f0e041f0e;\0' >"$LCD"
	begins "$PANEL/shapes" '1 2 3{1F0E041F0E041F0E}'
	model_has counters/violations 0
}
