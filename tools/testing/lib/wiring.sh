# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Checks that a display is wired as its model is.

# Write a different row to each of the model's rows, and see it all on the glass.
fill_glass()
{
	local text=Thequickbrownfox0123456789JUMPSOVERALAZYDOG columns count row rows=()

	read -r columns count <"$PANEL/size"
	eq "$(<"$SYS/columns")x$(<"$SYS/rows")" "${columns}x$count" 'the size'
	for ((row = 0; row < count; row++)); do
		rows+=("${text:row:columns}")
	done
	printf '\f%s' "$(printf '%s\n' "${rows[@]}")" >"$LCD"
	shows "${rows[@]}"
}

# line_level DISPLAY LINE: print hi or lo for a claimed line of its GPIO chip.
line_level()
{
	awk -v chip="platform/$1-gpio," -v line="$2" '
		/^gpiochip/ { ours = index($0, chip); base = $2 == "GPIOs" ? $3 + 0 : 0 }
		ours && $1 == "gpio-" base + line { sub(/.*\) +out +/, ""); print $1 }
	' /sys/kernel/debug/gpio
}
