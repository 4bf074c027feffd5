# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# The WS0010's long lines, and what it and the US2066 take only with the display off.
# Their models count a violation if that comes while it is on.

test_each_row_of_a_ws0010_is_in_its_place_with_either_length_of_line()
{
	local name

	for name in ws ws_short ws_wide ws8 ws_pack; do
		use $name
		printf '\e[LI' >"$LCD"
		show_page 0
		show_page 1
		repair_once
		shows "${PAGE[@]}"
	done
}

test_the_cursor_reaches_the_second_line_after_the_first_is_full()
{
	use ws_wide
	printf '\f\e[LC\e[Lx39y0;x\e[Lx0y1;' >"$LCD"
	model_has cursor '1 0 underline'
}

# watch NAME: show a page, and forget what its model has seen so far.
watch()
{
	use "$1"
	printf '\e[LI' >"$LCD"
	show_page
	empty_log
	echo >"$PANEL/violations"
	zero display_offs clears
}

test_a_repair_sends_no_function_set_and_no_rom_selection()
{
	local name

	for name in ws ws8 ws_pack ws_mcp us; do
		watch $name
		inject 'cell 1 2 23'
		repair_once
		shows "${PAGE[@]}"
		model_has counters/display_offs 0
		model_has counters/clears 0
		if [[ $name == us ]]; then
			lacks "$(<"$PANEL/wire")" c72
		else
			not grep -E 'n2|c[23]' "$PANEL/wire"
		fi
	done
}

test_a_full_repair_sends_them_with_the_display_off()
{
	local name sent

	while read -r name sent; do
		watch "$name"
		repair_once
		model_heard "$sent"
		model_has counters/display_offs 1
		shows "${PAGE[@]}"
	done <<-'END'
		ws_full		n2
		ws8_full	c38
		us_full		c72 d00
	END
}

test_a_full_repair_changes_nothing_for_another_controller()
{
	watch lcd_full
	repair_once
	model_has counters/display_offs 0
}

# Even excused ones count here, since the driver must allow for these faults.
nothing_came_while_lit()
{
	not grep 'while the display is on' "$PANEL/violations"
}

test_a_full_repair_switches_off_a_ws0010_that_is_out_of_step()
{
	local half

	watch ws_full
	for half in {0..9} {A..F}; do
		inject "half $half"
		repair_once
		shows "${PAGE[@]}"
		nothing_came_while_lit
	done
}

test_a_change_of_rom_or_mode_comes_with_the_display_off()
{
	watch ws
	echo ws0010-russian >"$SYS/rom"
	model_registers font=2
	shows "${PAGE[@]}"
	printf '\e[Ln\e[LF' >"$LCD"
	model_registers lines=1 tall=1 display=1
	printf '\e[Lf\e[LN' >"$LCD"
	shows "${PAGE[@]}"

	watch us
	echo us2066-c >"$SYS/rom"
	model_registers rom=2
	shows "${PAGE[@]}"
	echo 99 >"$SYS/contrast"
	model_has counters/display_offs 1
}

test_a_lit_panel_is_switched_off_before_it_is_started_again()
{
	local name

	for name in ws ws8 ws_pack ws_custom us; do
		watch $name
		printf '\e[LI' >"$LCD"
		show_page
		bind_again
		show_page
	done
}

test_a_failed_transfer_is_mended_without_a_full_repair_being_set()
{
	local byte

	watch ws_pack
	for byte in {3..12}; do
		inject "fail-byte $byte"
		# These pages start with digits, whose first half is that of a function set.
		show_page $((52 + byte % 2))
	done
	nothing_came_while_lit
}

test_an_expander_that_lost_power_gets_a_full_repair()
{
	local name

	for name in ws_pack ws_mcp; do
		watch $name
		inject power-cycle
		repair_once
		shows "${PAGE[@]}"
	done
}

test_starting_again_mends_what_a_repair_leaves()
{
	local name

	for name in ws us; do
		watch $name
		inject power-cycle
		printf '\e[LI\e[LG01f0e041f0e041f0e;\0' >"$LCD"
		has_rows "$PANEL/shapes" '{1F0E041F0E041F0E}'
	done
}
