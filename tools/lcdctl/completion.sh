# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl. The commands, options and boards are those that its messages list.

_lcdctl_commands()
{
	lcdctl --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p'
}

_lcdctl_names()
{
	local display

	for display in /sys/class/textlcd/lcd*; do
		[[ ! -e $display ]] || echo "${display##*/}"
		grep -sv ' ' "$display/label"
	done
}

# _lcdctl_words COMMAND PREVIOUS CURRENT: what may come here
_lcdctl_words()
{
	case $2 in
	-d | --display) _lcdctl_names ;;
	-B | --board) lcdctl setup --board '' 2>&1 | sed 's/.*://' ;;
	-b | --bus) compgen -G '/sys/bus/i2c/devices/i2c-*' | sed 's/.*-//' ;;
	-s | --size) echo 8x2 16x1 16x2 16x4 20x2 20x4 40x2 ;;
	-A | --align) echo left centre right ;;
	-H | --height) echo 2 3 4 ;;
	-[arxwC] | --address | --row | --column | --width | --channels) ;;
	*)
		case $1:$3 in
		*:-*) echo --help && lcdctl help ${1:+"$1"} | sed -n 's/^  -., \(--[a-z]*\).*/\1/p' ;;
		:* | help:*) _lcdctl_commands ;;
		backlight:*) echo on off white red green blue yellow cyan magenta orange purple pink ;;
		pattern:*) echo rom rows ;;
		esac
		;;
	esac
}

_lcdctl()
{
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local commands command='' word

	# Bash makes a word of the = in --align=left.
	[[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
	[[ $current != = ]] || current=

	commands=$(_lcdctl_commands)
	for word in "${COMP_WORDS[@]:1:COMP_CWORD - 1}"; do
		[[ $command || $'\n'$commands$'\n' != *$'\n'"$word"$'\n'* ]] || command=$word
	done

	# compgen -W would expand a label such as $(...).
	COMPREPLY=()
	while read -r word; do
		[[ -z $word || $word != "$current"* ]] || COMPREPLY+=("$word")
	done < <(_lcdctl_words "$command" "$previous" "$current" | tr ' ' '\n')
	[[ $command != @(glyph|encode|decode|run) ]] || compopt -o default 2>/dev/null
	return 0
}

complete -F _lcdctl lcdctl
