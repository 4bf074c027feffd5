# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For a suite that needs no guest.

readonly SKIPPED=77

# run_one FUNCTION [ARGUMENT...]: with the guest's assertions, whose verdict is here a status.
# shellcheck disable=SC2317
run_one()
(
	set -e
	# shellcheck source=tools/testing/lib/assert.sh
	. "$ROOT/tools/testing/lib/assert.sh"
	fail()
	{
		printf '%s\n' "$@" "at line ${BASH_LINENO[*]}"
		exit 1
	}
	skip()
	{
		echo "$1"
		exit "$SKIPPED"
	}
	"$@"
)

# Run the tests of run-suite's plan on the host, and end the suite. For prepare().
run_on_host()
{
	local entry words status

	# shellcheck disable=SC2154
	for entry in "${plan[@]}"; do
		read -ra words <<<"$entry"
		set +e
		run_one "${words[@]:1}" >"$VM/output" 2>&1 </dev/null
		status=$?
		set -e
		case $status in
		0) record pass "${words[0]}" ;;
		"$SKIPPED") record skip "${words[0]}" "$(tail -n 1 "$VM/output")" ;;
		*)
			record fail "${words[0]}"
			sed 's/^/    /' "$VM/output" | tee -a "$OUTPUT/console.log" ;;
		esac
	done
	rm -rf "$VM"
	exit 0
}
