# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# What every display must do, whatever its backend and size. A new one is added
# to EACH and to conformance.dtso; the tests take its size from the model.

MAIN=yes
EACH='hd_8x1 hd_16x1 hd_split hd_16x2 hd_16x4 hd_20x4 hd_40x2 hd_40x4 hd_8bit hd_sleeping
	ws0010 nec st7032_spi st7032_i2c brother bitwizard_spi bitwizard_i2c pcf8574 pcf8574_oled
	mcp23008 hc595 plate piface aip31068 grove_v4 grove_v5 dfrobot_1_0 dfrobot_1_1 dfrobot_2_0
	dfrobot_mono waveshare_rgb waveshare_mono dogm081 dogm163 st7036_i2c us2066_i2c us2066_spi'

# These have no other line or font mode, or none that is known to be safe.
ONE_MODE='hd_split nec brother bitwizard_spi bitwizard_i2c dogm163 us2066_i2c us2066_spi'

# These have four rows, and a line of memory for each.
FOUR_LINES=us2066_i2c

setup()
{
	use "$1"
	read -r WIDTH HEIGHT <"$PANEL/size"
	LAST=$((HEIGHT - 1))
	printf -v BLANK '%*s' "$WIDTH" ''
	printf '\ec' >"$LCD"
}

lcd_printf()
{
	# shellcheck disable=SC2059
	printf "$@" >"$LCD"
}

shows_page()
{
	shows "${PAGE[@]}"
}

# expect ROW COLUMN TEXT: put it into PAGE.
expect()
{
	PAGE[$1]=${PAGE[$1]:0:$2}$3${PAGE[$1]:$2+${#3}}
}

test_every_cell_is_in_its_place()
{
	local column row cells

	eq "$(<"$SYS/columns") $(<"$SYS/rows")" "$WIDTH $HEIGHT"
	show_page 0
	show_page 1

	# Alone, each cell needs an address of its own.
	make_page 2
	for column in 0 1; do
		cells=''
		for ((; column < WIDTH; column += 2)); do
			for row in "${!PAGE[@]}"; do
				cells+="\\e[Lx${column}y$row;${PAGE[row]:column:1}"
			done
		done
		lcd_printf "$cells"
	done
	shows_page
}

test_control_characters()
{
	show_page
	lcd_printf '\e[Habc\rX\tY\bZ'
	expect 0 0 'X Z'
	shows_page

	lcd_printf '\b'
	expect 0 2 ' '
	shows_page

	# A newline erases the rest of the row, and the first row follows the last.
	lcd_printf '\e[Lx3y%d;\n#' "$LAST"
	expect "$LAST" 3 "${BLANK:3}"
	expect 0 0 '#'
	shows_page

	lcd_printf '\f%sdropped\r\n*' "${BLANK// /=}"
	PAGE=("${BLANK// /=}" '')
	expect $((1 % HEIGHT)) 0 '*'
	shows_page
}

test_clearing_and_moving()
{
	show_page
	lcd_printf '\e[H1\e[Lr2\e[Ll\e[Ll3\e[Ly%d;\e[Lx4;4\e[Lk' "$LAST"
	expect 0 0 132
	expect "$LAST" 4 "4${BLANK:5}"
	shows_page

	lcd_printf '5\e[Lx99y99;6'
	expect "$LAST" 5 5
	expect "$LAST" $((WIDTH - 1)) 6
	shows_page

	lcd_printf '\e[2JX'
	shows X
	lcd_printf '\f'
	shows ''
}

test_one_cursor_follows_the_text()
{
	local row column

	show_page
	model_has cursor off
	lcd_printf '\e[LC'
	for row in "${!PAGE[@]}"; do
		for column in 0 $((WIDTH / 2)) $((WIDTH - 1)); do
			lcd_printf '\e[Lx%dy%d;' "$column" "$row"
			model_has cursor "$row $column underline"
		done
	done
	lcd_printf 'stays'
	model_has cursor "$LAST $((WIDTH - 1)) underline"

	lcd_printf '\f\e[LB%s' "${PAGE[0]:0:WIDTH/2}"
	model_has cursor "0 $((WIDTH / 2)) both"
	lcd_printf '\e[Lc\e[LG01f1f1f1f1f1f1f1f;'
	model_has cursor "0 $((WIDTH / 2)) blink"
	lcd_printf '\e[Lb'
	model_has cursor off
}

test_display_off_keeps_the_text()
{
	show_page
	lcd_printf '\e[Ld\e[H#'
	shows ''
	lcd_printf '\e[LD'
	expect 0 0 '#'
	shows_page
}

# shifted STEPS: turn PAGE to the left as an HD44780 would. Its lines are 40
# cells long, and on a four-row panel with one controller each holds two rows.
shifted()
{
	local lines=$HEIGHT row line

	((HEIGHT < 4 || WIDTH > 20)) || [[ " $FOUR_LINES " == *" $ITEM "* ]] || lines=2
	for ((row = 0; row < lines; row++)); do
		printf -v line '%-40s' "${PAGE[row]}${PAGE[row + lines]-}"
		line=${line:$1}${line:0:$1}
		PAGE[row]=${line:0:WIDTH}
		((lines == HEIGHT)) || PAGE[row + lines]=${line:WIDTH:WIDTH}
	done
}

test_shifting_the_display()
{
	show_page
	lcd_printf '\e[LL\e[LL'
	shifted 2
	shows_page

	lcd_printf '\e[LR\e[LR\e[LR'
	make_page
	shifted 39
	shows_page

	# Text goes to its place in memory, which the shift has moved.
	lcd_printf '\e[H#\e[LC'
	expect 0 1 '#'
	shows_page
	model_has cursor '0 2 underline'

	lcd_printf '\fX'
	shows X
}

test_line_and_font_modes()
{
	show_page
	lcd_printf '\e[Ln\e[LF'
	if [[ " $ONE_MODE " == *" $ITEM "* ]]; then
		contains "$(<"$PANEL/text")" "${PAGE[0]}"
		model_registers tall=0
	else
		model_registers lines=1 tall=1
		((HEIGHT < 2)) || PAGE[1]=''
		((HEIGHT < 4)) || PAGE[3]=''
		shows_page
	fi

	lcd_printf '\e[Lf\e[LN'
	make_page
	shows_page
	model_registers tall=0
}

test_initialising_again()
{
	show_page
	zero clears
	lcd_printf '\e[LC\e[LB\e[LL\e[Ln\e[LF\e[L-\e[Ld'
	lcd_printf '\e[LI'
	shows ''
	model_has cursor off
	ne "$(<"$PANEL/counters/clears")" 0 'the init sequence did not run'
	ne "$(<"$PANEL/backlight")" 0
	lcd_printf X
	shows X
	show_page
}

test_backlight_obeys_escapes_and_its_class()
{
	local class=/sys/class/backlight/${SYS##*/} full

	full=$(<"$class/max_brightness")
	model_has backlight "$full"
	lcd_printf '\e[L-'
	model_has backlight 0
	# A backlight with levels keeps its level while it is off.
	eq "$(<"$class/brightness") $(<"$class/bl_power")" "$((full > 1 ? full : 0)) $((full > 1))"

	lcd_printf '\e[L*'
	model_has backlight "$full"
	doze 4.5
	model_has backlight 0

	lcd_printf '\e[L+'
	model_has backlight "$full"
	echo 0 >"$class/brightness"
	model_has backlight 0
}

test_backlight_stays_off_through_text_and_repair()
{
	lcd_printf '\e[L-'
	zero backlight_changes
	show_page
	repair_once
	shows_page
	model_has backlight 0
	model_has counters/backlight_changes 0
}

test_user_glyphs_show_on_every_row()
{
	local slots=8 glyph row shape shapes='' codes='' text='' wanted=''

	[[ $ITEM != brother ]] || slots=4
	for ((glyph = 0; glyph < slots; glyph++)); do
		shape=1F0${glyph}110A040A1${glyph}15
		text+="\\e[LG$glyph$shape;"
		shapes+="{$shape}"
		codes+="\\00$glyph"
	done
	for ((row = 0; row < HEIGHT; row++)); do
		text+="\\e[Lx$((WIDTH - slots))y$row;$codes"
		wanted+=$'\n'${BLANK:slots}$shapes
	done
	wanted=${wanted:1}
	lcd_printf "$text"
	model_has shapes "$wanted"

	lcd_printf '\e[LG1001b1b00110e0001;'
	model_has shapes "${wanted//1F01110A040A1115/001B1B00110E0001}"
}

test_unicode_reaches_every_row_and_reads_back()
{
	local row rows text='' back

	for ((row = 0; row < HEIGHT; row++)); do
		text+="\\e[Lx0y$row;Жa▄Аż"
	done
	lcd_printf "$text"

	# No ROM has the block, whose shape is not a matter of taste. The Cyrillic A is the Latin one.
	mapfile -t rows <"$PANEL/shapes"
	matches "${rows[0]}" '^(\{[0-9A-F]{16}\})a\{000000001F1F1F1F\}A(\{[0-9A-F]{16}\}) *$'
	ne "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}"
	mapfile -t back <"$LCD"
	for row in "${!rows[@]}"; do
		eq "${rows[row]}" "${rows[0]}"
		eq "${back[row]}" "Жa▄Аż${BLANK:5}"
	done
}

test_reading_gives_the_glass()
{
	show_page
	lcd_printf '\e[Lx3y%d;\e[Lk' "$LAST"
	model_has text "$(<"$LCD")"
	contains "$(<"$LCD")" "${PAGE[LAST]:0:3}${BLANK:3}"
}

test_a_message_scrolls_beside_fixed_text()
{
	local linedisp=$SYS/linedisp.$LAST message

	show_page
	echo short >"$linedisp/message"
	PAGE[LAST]=short
	shows_page

	message="<${BLANK// /-}>"
	echo 1000 >"$linedisp/scroll_step_ms"
	echo "$message" >"$linedisp/message"
	PAGE[LAST]=${message:0:WIDTH}
	shows_page
	doze 3.5
	PAGE[LAST]="${message:3}<"
	shows_page
}
