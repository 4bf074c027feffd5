# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2054
#
# An overlay and its parameters for each model of boards/pi-rewired.dtso, and
# how a guest sees that they took effect.

COMMON=greeting=Hi,rom=ascii,exec_time_us=900,clear_time_us=25000,repair_interval_ms=86400000
PINS=pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=8,pin_d7=9
LOW_PINS=pin_d0=10,pin_d1=11,pin_d2=14,pin_d3=15
LIGHT=pin_bl=16,bl_active_low
PWM=pwm_contrast,contrast=51
LARGE=display_width=20,display_height=4
SMALL=display_width=8,display_height=1
SPI=cs=1,speed=50000
ST7032=pin_reset=2,contrast=51,follower_ratio=4,$LIGHT
BITWIZARD=addr=0x94,addr2=0x96,contrast=51,$LARGE
PIN_MAP=pin_rs=7,pin_rw=6,pin_en=5,pin_bl=4,pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0

declare -gA LINES_OF=(
	[hd4]=hd44780,node_name=one,$PINS,$LARGE,$LIGHT,$PWM
	[hd8]=hd44780-8bit,node_name=two,$PINS,$LOW_PINS,$LARGE,$LIGHT,$PWM
	[big]=hd44780-40x4,node_name=three,$PINS,pin_en2=10,$LIGHT,$PWM
	[oled]=ws0010,node_name=four,$PINS,$LARGE
	[split4]='hd44780,split_16x1'
	[split8]='hd44780-8bit,split_16x1'
	[nec]=nec,node_name=five,$PINS,contrast=51,pin_green=10,pin_red=11
	[barenec]='nec,leds=off,pwm_contrast=off'
	[fax]='brother,node_name=six,pin_data=1,pin_clk=2,pin_stb=3,speed=20000,display_width=12,glyph_slots=2'
	[lenco]=lenco,$SPI,pin_rs=1,$ST7032
	[lencoml]=lenco-mainline,$SPI,pin_rs=1,$ST7032
	[st]=st7032-spi,$SPI,pin_rs=1,$ST7032,$SMALL,glyph_slots=6
	[stml]=st7032-spi-mainline,$SPI,pin_rs=1,$ST7032,$SMALL,glyph_slots=6
	[sti2c]=st7032-i2c,addr=0x3c,$ST7032,$SMALL,glyph_slots=6
	[bw]=bitwizard-spi,$SPI,$BITWIZARD
	[bwml]=bitwizard-spi-mainline,$SPI,$BITWIZARD
	[lenco0]='lenco,cs=0'
	[st0]='st7032-spi,speed=50000'
	[bw0]='bitwizard-spi,speed=50000'
	[bwi2c]=bitwizard-i2c,addr=0x4a,contrast=51,$LARGE
	[pack]=pcf8574,addr=0x3f,$PIN_MAP,bl_active_low,$LARGE
	[lcm1602]='pcf8574,lcm1602'
	[mjkdz]='pcf8574,addr=0x20,mjkdz'
	[splitpack]='pcf8574,split_16x1'
	[farst]='st7032-i2c,i2c-path=/other1'
	[farbw]='bitwizard-i2c,i2c-path=/other2'
	[farpack]='pcf8574,i2c-path=/other3'
)

displays()
{
	printf '%s\n' "${!LINES_OF[@]}" | sort -r
}

# cell PROPERTY: print its value in the display's node.
cell()
{
	echo $((0x$(xxd -p "$SYS/device/of_node/$1")))
}

backlight_switches()
{
	eq "$(<"$PANEL/backlight")" 1
	printf '\e[L-' >"$LCD"
	eq "$(<"$PANEL/backlight")" 0
	printf '\e[L+' >"$LCD"
}

# check_parameter NAME VALUE
check_parameter()
{
	case $1 in
	# Text reaches the glass only if these are right.
	pin_d? | pin_rs | pin_rw | pin_en | pin_en2 | pin_data | pin_clk | pin_stb) ;;
	addr | cs | i2c-path | display_width | display_height | split_16x1) ;;
	# These have tests of their own.
	addr2 | pin_green | pin_red | leds) ;;
	pin_bl | bl_active_low | lcm1602 | mjkdz) backlight_switches ;;
	pin_reset) contains "$(<"$PANEL/log")" ' reset 01' ;;
	greeting) shows "$2" ;;
	contrast) eq "$(<"$PANEL/contrast")" "$2" ;;
	rom | repair_interval_ms) eq "$(<"$SYS/$1")" "$2" ;;
	exec_time_us | clear_time_us | glyph_slots | follower_ratio)
		eq "$(cell "textlcd,${1//_/-}")" "$2" "$1" ;;
	node_name) eq "$(readlink -f "$SYS/device")" "/sys/devices/platform/$2" ;;
	pwm_contrast)
		[[ $2 == off ]] || test -e "$SYS/contrast"
		[[ $2 != off ]] || not test -e "$SYS/contrast" ;;
	speed)
		[[ $ITEM == fax ]] || eq "$(cell spi-max-frequency)" "$2"
		[[ $ITEM != fax ]] || eq "$(cell clock-frequency)" "$2" ;;
	*) fail "nothing checks $1" ;;
	esac
}

# take_effect DISPLAY: each parameter on its line did.
take_effect()
{
	local parameters parameter

	use "$1"
	IFS=, read -ra parameters <<<"$COMMON,${LINES_OF[$1]#*,}"
	for parameter in "${parameters[@]}"; do
		check_parameter "${parameter%%=*}" "${parameter#*=}"
	done
	fill_glass
}
