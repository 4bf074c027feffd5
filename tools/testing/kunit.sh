# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The KUnit cases in kunit/, as a suite. They all run when their module loads,
# and each test here then looks up the verdict on one of them.

KERNEL=kunit
MAIN=yes
APPEND=kunit.enable=1
MODULES=

# Each case in the source must show up in the results, or it fails.
list_tests()
{
	local file name

	for file in "$ROOT"/kunit/*.c; do
		sed -n 's/^\s*KUNIT_CASE[A-Z_]*(\(\w*\).*/\1/p' "$file" | while read -r name; do
			echo "$(basename "$file" .c)/$name check_case $name"
		done
	done
}

setup_suite()
{
	modprobe textlcd_kunit
	cat /sys/kernel/debug/kunit/*/results >/tmp/results
}

check_case()
{
	local verdicts

	verdicts=$(grep -E "^    (not )?ok [0-9]+ $1( #.*)?\$" /tmp/results) || fail "it did not run"
	if [[ $verdicts == *'not ok'* ]]; then
		# Its messages are all that follows the verdict on the case before.
		fail "$(awk -v name="$1" '
			$0 ~ "^    not ok [0-9]+ " name "( |$)" { printf "%s", text }
			{ text = text $0 "\n" }
			/^(    )?(not )?ok / { text = "" }' /tmp/results | head -n 60)" "$verdicts"
	fi
	[[ $verdicts != *'# SKIP'* ]] || skip "${verdicts#*# SKIP}"
}
