# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# The keys' timing on a kernel that ticks only every 10 ms.

# shellcheck source=tools/testing/e2e/boards/keys.sh
. "${BASH_SOURCE[0]%/*}/keys.sh"

KERNEL=debug
MEMORY=256

list_tests()
{
	list_functions | sed -n 's/^test_\(a_short_.*\)/\1 &/p'
}

prepare()
{
	grep -qx CONFIG_HZ=100 "$KERNEL_DIR/build/.config"
	add_file "$ROOT/tools/testing/e2e/boards/keys.sh" /suite/keys.sh
	add_overlay "$ROOT/tools/testing/e2e/boards/keys.dtso"
	add_program key-events "$ROOT/tools/testing/programs/key-events.c"
}
