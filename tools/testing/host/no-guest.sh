# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For a suite that needs no guest.

# Run the tests of run-suite's plan on the host, and end the suite. For prepare().
run_on_host()
{
	local entry words status

	# shellcheck disable=SC2154
	for entry in "${plan[@]}"; do
		read -ra words <<<"$entry"
		set +e
		(set -e; "${words[@]:1}") >"$VM/output" 2>&1 </dev/null
		status=$?
		set -e
		if ((status == 0)); then
			record pass "${words[0]}"
		else
			record fail "${words[0]}"
			sed 's/^/    /' "$VM/output" | tee -a "$OUTPUT/console.log"
		fi
	done
	rm -rf "$VM"
	exit 0
}
