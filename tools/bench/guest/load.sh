# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The driver under load: a busy bus, too many frames, and many displays.

part_write()
{
	local name worst

	heading 'The longest write of a screenful while the bus is busy (medians: ASCII, Cyrillic)'
	for name in $DISPLAYS; do
		run write "$name"
		worst=$((FIGURES[1] > FIGURES[3] ? FIGURES[1] : FIGURES[3]))
		judge "$name ($(us "${FIGURES[0]}"), $(us "${FIGURES[2]}"))" "$(us $worst) us" \
			'100 us' $((worst <= 100 * US))
	done
}

part_flood()
{
	local name repaint lag

	heading 'At 1000 frames a second, the longest wait for the newest on the two slowest, in repaints'
	for name in $DISPLAYS; do
		[[ $name == pcf100 || $name == brother || $name == "$DISPLAYS" ]] || continue
		run repaint "$name"
		repaint=${FIGURES[0]}
		run flood "$name"
		lag=${FIGURES[0]}
		judge "$name ($(ms "$lag") ms)" "$(ratio "$lag" "$repaint")" 2.00x $((lag <= 2 * repaint))
	done
}

# sixteen WHAT DISPLAY...: a numbered display is the twin of the one without a number.
sixteen()
{
	local names=("${@:2}") together i kind slowest worst=0 share

	run together "${names[@]}"
	together=("${FIGURES[@]}")
	for i in "${!names[@]}"; do
		kind=${names[i]%_[0-9]*}
		if [[ -z ${alone[$kind]-} ]]; then
			run together "$kind"
			alone[$kind]=${FIGURES[0]}
		fi
		share=$((together[i] * 1000 / ${alone[$kind]}))
		((share <= worst)) || worst=$share slowest="$kind, $(ms "${together[i]}") ms"
	done
	judge "$1 ($slowest)" "$(ratio $worst 1000)" 1.50x $((worst <= 1500))
}

part_sixteen()
{
	local -A alone

	heading 'Sixteen displays repainted at once on one CPU: the worst, against its time alone'
	sixteen backpacks pcf100 pcf100_{2..16}
	sixteen 'GPIO panels' gpio gpio_{2..16}
	# shellcheck disable=SC2086
	sixteen 'every kind' $ALL_DISPLAYS gpio_{2..4} pcf100_{2..5}
}
