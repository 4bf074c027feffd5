# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The first release's module needed no other on Debian's kernel, so scripts load it
# with insmod. Every other suite uses modprobe, which hides a new dependency.

MODULES=textlcd_sim

test_the_module_loads_alone()
{
	insmod /lib/modules/*/textlcd.ko
	works desk
}
