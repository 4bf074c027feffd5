# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2016
#
# Good listings, each with one operator, directive or line of prose put in at random. The
# result must be the right steps or an error that names a line. SEED chooses the listings.

ONCE=yes
LISTINGS=${LISTINGS:-300}

prepare()
{
	# shellcheck source=tools/testing/host/decoding.sh
	. "$ROOT/tools/testing/host/decoding.sh"
	decode_on_host
}

# pick WORD...: leave one of them in PICKED.
pick()
{
	PICKED=${*:RANDOM % $# + 1:1}
}

# Fills LINES_OF with lines in one style, and MEANS with the steps of each.
make_listing()
{
	local count byte line step

	pick %02X '0x%02X,' '%02Xh' '$%02X' '%02X - an instruction' '0x%02x, // next' '- `%02X`'
	STYLE=$PICKED LINES_OF=() MEANS=()
	for ((count = 3 + RANDOM % 6; count; count--)); do
		byte=$((0x38 + RANDOM % 0x38))
		if ((${#MEANS[@]} && RANDOM % 5 == 0)); then
			LINES_OF+=("wait $byte ms") MEANS+=("w${byte}000")
		else
			# shellcheck disable=SC2059
			printf -v line -- "$STYLE" $byte
			printf -v step c%02X $byte
			LINES_OF+=("$line") MEANS+=("$step")
		fi
	done
}

# insert LINE STEPS: anywhere but first
insert()
{
	local at=$((1 + RANDOM % ${#MEANS[@]}))

	LINES_OF=("${LINES_OF[@]:0:at}" "$1" "${LINES_OF[@]:at}")
	MEANS=("${MEANS[@]:0:at}" "$2" "${MEANS[@]:at}")
}

add_operator()
{
	local left=$((0x40 + RANDOM % 16)) right=$((1 + RANDOM % 20)) operator space sum

	pick '|' + - ^ '&'
	operator=$PICKED
	sum="$left $operator $right"
	pick '' ' '
	space=$PICKED
	pick "$(printf 0x%02X $right)" $right "$(printf %02Xh $right)"
	insert "$(printf 0x%02X $left)$space$operator$space$PICKED${STYLE//[^,]/}" \
		"$(printf c%02X $((sum)))"
}

# What depends on a condition or a name has no right steps.
add_directive()
{
	pick '#if WIDE' '#ifdef WIDE' '  #  ifndef WIDE' '#else' '#elif 0' .ifdef 'IFDEF WIDE' \
		'db 38h, 0Ch' 'DB 0x38' '.byte 56' LCD_CLEAR, 'lcd_command(0x01);' 'delay(2);' \
		'retlw 0x0C ; display on, with no cursor' '0 0 1 1 1 0 0 0'
	insert "$PICKED" unknown
}

add_prose()
{
	local words=() count

	pick The Now This Then After Here '# The' '// Or' '; So' '## The' '**The'
	words=("$PICKED")
	for ((count = 2 + RANDOM % 7; count; count--)); do
		pick panel add a bed face be 2 16 20x4 3.3V lines is sent data, E RS '(see' 'above)' \
			- 0C 38 5ms dead -- bit 1/4 'D7:' 100%
		words+=("$PICKED")
	done
	insert "${words[*]}" ''
}

# Returns false if the listing was refused.
is_read()
{
	local steps status=0

	printf '%s\n' "${LINES_OF[@]}" >listing
	lcdctl decode --commands listing >output 2>notes || status=$?
	if ((status)); then
		eq "$status $(<output)" '3 ' "the status and output for $(<listing)"
		matches "$(<notes)" 'listing:[0-9]+: '
		return 1
	fi
	read -ra steps <<<"${MEANS[*]}"
	eq "$(printed_steps)" "${steps[*]}" "$(<listing)"
}

test_each_is_read_rightly_or_refused()
{
	local round read=0

	RANDOM=${SEED:-1}
	for ((round = 0; round < LISTINGS; round++)); do
		make_listing
		is_read || fail "a good listing was refused: $(cat notes listing)"
		pick add_operator add_directive add_prose add_prose
		$PICKED
		! is_read || read=$((read + 1))
	done
	between $read $((LISTINGS / 4)) "$LISTINGS" 'the number of spoilt listings that were read'
}
