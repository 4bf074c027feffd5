# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The KUnit cases once more, under KASAN and UBSAN.

# The guest finds it among its helpers.
# shellcheck source=tools/testing/kunit.sh
[[ -z ${ROOT-} ]] || . "$ROOT/tools/testing/kunit.sh"

KERNEL=debug
MAIN=no

prepare()
{
	add_file "$ROOT/tools/testing/kunit.sh" /suite/lib/kunit.sh
}
