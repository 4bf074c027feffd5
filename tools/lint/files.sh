# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash

# Print the project's files, committed or not, relative to $ROOT.
project_files()
{
	local file

	need git
	git -C "$ROOT" ls-files --cached --others --exclude-standard --deduplicate |
		while read -r file; do
			[[ ! -f $ROOT/$file || -L $ROOT/$file ]] || echo "$file"
		done
}
