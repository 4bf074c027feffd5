# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What lcdctl prints with --json, as Python reads it.

BOARD=unknown

prepare()
{
	add_module i2c-dev
	add_packages python3 systemd dash hostname coreutils
}

teardown()
{
	delete_described
}

# json STATUS EXPRESSION ARGUMENT...: print that of lcdctl's output, which is j.
json()
{
	local status=0

	lcdctl --json "${@:3}" >output 2>notes || status=$?
	eq $status "$1" 'the status'
	python3 -c "import json; j = json.load(open('output', encoding='utf-8')); print(ascii($2))"
}

test_list_gives_each_display()
{
	eq "$(json 0 j list)" '[]'
	on usual
	new_display 0x27 textlcd,pcf8574-backpack 20 4 'label="é \"a\" \\"'
	on st7032
	new_display 0x3e sitronix,st7032 16 2 textlcd,contrast=33
	eq "$(json 0 '[list(display.values()) for display in j]' list)" \
		"[['lcd0', '/dev/lcd0', 20, 4, 'online', 'a00', '\\xe9 \"a\" \\\\', None], \
['lcd1', '/dev/lcd1', 16, 2, 'online', 'st7032', None, 33]]"
}

test_detect_gives_each_finding()
{
	on mjkdz
	allow_trials
	eq "$(json 0 'j' detect --yes --bus "$BUS")" \
		"[{'bus': $BUS, 'address': 32, 'verdict': 'display', \
'title': 'a panel on a PCF8574 backpack', 'boards': ['pcf8574'], 'properties': \
{'textlcd,pin-map': '6,5,4,7,0,1,2,3', 'textlcd,backlight-active-low': True}}]"
	contains "$(<notes)" Proved
	eq "$(json 1 'j[0]["verdict"]' detect --bus "$BUS" <<<n)" "'not-examined'"
	on empty
	eq "$(json 1 j detect --bus "$BUS")" '[]'
}
