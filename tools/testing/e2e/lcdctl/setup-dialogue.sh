# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# lcdctl setup on a terminal, answered by a user who looks at the model's glass.

BOARD=unknown
UP=$'\e[A'

prepare()
{
	add_module i2c-dev
	add_packages bsdutils
}

teardown()
{
	delete_described
	rm -rf /etc/textlcd keys screen
}

# start NAME [OPTION...]
start()
{
	on "$1"
	allow_trials
	rm -f keys
	mkfifo keys
	: >screen
	SHELL=/bin/bash script -qefc "lcdctl setup --bus $BUS ${*:2}" /dev/null <keys >screen &
	exec 5>keys
	SEEN=0
}

has_asked()
{
	local text

	text=$(<screen)
	[[ ${text:SEEN} == *"$1"* ]] && SEEN=${#text}
}

# asks TEXT: it is printed, after whatever was waited for before.
asks()
{
	wait_until 20 has_asked "$1" || fail "it never said '$1': $(<screen)"
}

# answer QUESTION REPLY
answer()
{
	asks "$1"
	printf '%s\r' "$2" >&5
}

# ends STATUS
ends()
{
	local status=0

	wait $! || status=$?
	cat screen
	eq "$status" "$1" 'the status'
}

sees_hello()
{
	asks 'Can you read Hello?'
	[[ $(<"$PANEL/text") == Hello* ]] && echo y >&5 || echo n >&5
}

types_the_letters()
{
	local rows row

	asks 'letters of row 1'
	mapfile -t rows <"$PANEL/text"
	echo "${rows[0]}" >&5
	for ((row = 1; row < 4 && row <= ${#rows[@]}; row++)); do
		answer "letters of row $((row + 1))" "$(tr -d . <<<"${rows[row]-}" | tr A-T a-t)"
	done
	confirms_the_frame
}

confirms_the_frame()
{
	local row number=0

	asks 'first and last cell?'
	while IFS= read -r row; do
		number=$((number + 1))
		matches "$row" "^$number +$number$"
	done <"$PANEL/text"
	echo >&5
}

finishes()
{
	answer 'Go ahead?' ''
	ends 0
	shows Hello
	drives_its_panel
	matches "$(tail -n 4 screen)" "usermod -aG lcd.*echo .* > $LCD"
}

stored()
{
	cat /etc/textlcd/*.conf
}

# settles_size NAME
settles_size()
{
	start "$1"
	answer 'Write to it?' y
	sees_hello
	types_the_letters
	answer 'Which of these' "${2-}"
	finishes
}

test_the_picture_gives_a_20x4()
{
	settles_size usual
	lacks "$(stored)" row-offsets
	lacks "$(stored)" rom
}

test_the_picture_gives_a_16x4()
{
	settles_size square
	lacks "$(stored)" row-offsets
}

test_the_picture_gives_a_16x1_in_two_halves()
{
	settles_size split
	contains "$(stored)" textlcd,row-offsets=0x00,0x40
}

test_the_picture_gives_an_unusual_row_map()
{
	settles_size skewed
	contains "$(stored)" textlcd,row-offsets=0x00,0x40,0x14,0x54
}

test_the_answer_about_the_rom_is_kept()
{
	settles_size wide 2
	contains "$(<screen)" '2  ROM \~±à'
	printf '\fà' >"$LCD"
	shows '<E0>'
}

test_a_fets_polarity_is_settled_by_asking()
{
	start fet --size 20x4
	answer 'Write to it?' y
	asks 'Is the backlight on'
	eq "$(<"$PANEL/backlight")" 0
	echo n >&5
	asks 'Is it on now?'
	eq "$(<"$PANEL/backlight")" 1
	echo y >&5
	sees_hello
	answer 'Which of these' ''
	finishes
}

test_a_light_that_stays_off_keeps_its_polarity()
{
	start lcm1602 --size 20x4
	answer 'Write to it?' y
	answer 'Is the backlight on' n
	answer 'Is it on now?' n
	sees_hello
	contains "$(<screen)" jumper
	answer 'Which of these' ''
	finishes
	contains "$(stored)" backlight-active-low
}

test_a_blank_panel_gets_its_likely_causes_and_another_try()
{
	start usual --size 20x4
	answer 'Write to it?' y
	answer 'Can you read Hello?' n
	asks 'Try again?'
	matches "$(<screen)" 'memory reads back.*trimmer.*5 V.*jumper'
	echo y >&5
	answer 'Can you read Hello?' n
	answer 'Try again?' ''
	ends 1
	contains "$(<screen)" 'run setup'
	not test -e "/sys/bus/i2c/devices/$BUS-0027"
}

test_q_is_a_way_out_of_every_question()
{
	local last i questions=('Write to it?' 'read Hello?' 'row 1' 'How many' 'last cell?'
		'Which of these' 'Go ahead?') answers=(y y '' 20x4 y 1)

	for last in "${!questions[@]}"; do
		start usual
		for ((i = 0; i < last; i++)); do
			answer "${questions[i]}" "${answers[i]}"
		done
		answer "${questions[last]}" q
		ends 1
		contains "$(<screen)" stopped
		not test -e /etc/textlcd
	done
}

test_a_size_that_never_fits_ends_with_advice()
{
	start usual
	answer 'Write to it?' y
	sees_hello
	answer 'row 1' ''
	answer 'How many columns' 4x20
	answer 'The columns come first' 64x4
	answer 'cannot drive 64x4' 16x2
	answer 'first and last cell?' n
	answer 'Try again?' n
	ends 1
	contains "$(<screen)" 'lcdctl pattern rows'
}

test_an_st7032_is_found_by_trial_and_tuned()
{
	local before

	start st7032
	answer 'Write to it,' y
	answer 'as a display?' ''
	sees_hello
	asks 'Enter keeps'
	before=$(<"$PANEL/contrast")
	printf '\r' >&5
	answer 'Can you read Hello?' n

	asks 'Enter keeps'
	model_registers ratio=4
	printf %s "$UP$UP" >&5
	wait_until 5 reads "$PANEL/contrast" $((before + 2))
	printf '\r' >&5
	sees_hello
	types_the_letters
	finishes

	delete_described
	inject power-cycle
	lcdctl apply
	drives_its_panel
	eq "$(<"$PANEL/contrast")" $((before + 2))
	model_registers ratio=4
}

test_a_chip_at_a_backlights_address_is_not_written_to_unless_it_is_one()
{
	start beside --size 16x2 --once
	answer 'Write to it,' y
	answer 'Is it a Grove' n
	sees_hello
	answer 'Enter keeps' ''
	sees_hello
	ends 0
	drives_its_panel
	PANEL=${PANEL%/*}/sensor
	eq "$(tally bus_writes)" 0
}

test_an_oled_is_asked_for_its_size()
{
	start slim
	answer 'Write to it?' y
	answer 'Enter keeps' ''
	answer 'Can you read Hello?' y
	answer 'How many columns' large
	answer 'such as 20x4' '20 X 4'
	confirms_the_frame
	finishes
}

test_an_impossible_answer_is_asked_again()
{
	start square --once
	answer 'Write to it?' maybe
	answer 'Please answer y or n' YES
	sees_hello
	answer 'row 1' ABCZ
	answer 'only the letters A to T' ABCD
	answer 'row 2' KLM
	answer 'as many letters as the first' ABCD
	answer 'No letter shows twice' KLMN
	answer 'row 3' ''
	answer 'first and last cell?' n
	answer 'How many columns' 16x4
	confirms_the_frame
	answer 'Which of these' 12
	answer "'12' is not on the list" ''
	ends 0
	drives_its_panel
	not test -e /etc/textlcd
}

test_a_no_at_the_end_changes_no_file()
{
	start usual --size 20x4
	answer 'Write to it?' y
	sees_hello
	answer 'Which of these' ''
	answer 'Go ahead?' n
	ends 0
	contains "$(<screen)" 'display-width-chars=20'
	not test -e /etc/textlcd
}

test_a_signal_puts_back_the_display_that_was_there()
{
	local how

	on usual
	allow_trials
	lcdctl setup --bus "$BUS" --yes --size 20x4
	for how in keyboard HUP TERM; do
		start usual
		answer 'Is the backlight on' ''
		sees_hello
		asks 'letters of row 1'
		if [[ $how == keyboard ]]; then
			printf '\3' >&5
		else
			killall -$how lcdctl
		fi
		ends 1
		drives_its_panel
	done
}
