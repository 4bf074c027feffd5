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

# files_in SUFFIX INTERPRETER: print those in one language. INTERPRETER is a regex.
files_in()
{
	local file first

	project_files | while read -r file; do
		IFS= read -r -n 80 first <"$ROOT/$file" || true
		[[ $file != *"$1" && ! $first =~ ^#!.*[/\ ]$2( |$) ]] || echo "$file"
	done
}
