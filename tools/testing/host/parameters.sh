# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2054
#
# An overlay and its parameters for each model of boards/pi-rewired.dtso, and
# how a guest sees that they took effect.

COMMON=greeting=Hi,rom=ascii,exec_time_us=900,clear_time_us=25000,repair_interval_ms=86400000
COMMON+=,backlight_timeout_ms=86400000,backlight_wake=change,encoding=cp1252,mode=scroll,full_repair
PINS=pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=8,pin_d7=9
GAP=nibble_gap_us=70
LOW_PINS=pin_d0=10,pin_d1=11,pin_d2=14,pin_d3=15
LIGHT=pin_bl=16,bl_active_low
PWM=pwm_contrast,contrast=51
LARGE=display_width=20,display_height=4
SMALL=display_width=8,display_height=1
SPI=cs=1,speed=50000
ST7032=pin_reset=2,contrast=51,follower_ratio=4,$LIGHT
BITWIZARD=addr=0x94,addr2=0x96,contrast=51,$LARGE
PIN_MAP=pin_rs=7,pin_rw=6,pin_en=5,pin_bl=4,pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0
BACKPACK=$PIN_MAP,bl_active_low,controller=ws0010,$LARGE
ST7036=pin_reset=2,contrast=51,follower_ratio=4,pin_bl=0,bl_active_low,$SMALL,glyph_slots=6,vdd_5v
DISPLAYOTRON=$SPI,pin_rs=1,contrast=51,follower_ratio=4,leds=off
US2066=pin_reset=2,contrast=51,segment_layout=0,$LARGE,vdd_5v

declare -gA LINES_OF=(
	[hd4]=hd44780,node_name=one,$PINS,$GAP,$LARGE,$LIGHT,$PWM
	[hd8]=hd44780-8bit,node_name=two,$PINS,$LOW_PINS,$LARGE,$LIGHT,$PWM
	[big]=hd44780-40x4,node_name=three,$PINS,$GAP,pin_en2=10,$LIGHT,$PWM
	[dim4]='hd44780,node_name=seven,pwm_backlight'
	[dim8]='hd44780-8bit,node_name=eight,pwm_backlight,pwm_contrast,contrast=51,pin_d5=16'
	[dimbig]='hd44780-40x4,node_name=nine,pwm_contrast,contrast=51,pwm_backlight,pin_d5=18'
	[dimpack]='pcf8574,pwm_backlight'
	[dimmcp]='mcp23008,pwm_backlight'
	[dimshift]='74hc595,pwm_backlight'
	[dimshiftml]='74hc595-mainline,pwm_backlight'
	[oled]=ws0010,node_name=four,$PINS,$GAP,$LARGE
	[split4]='hd44780,split_16x1'
	[split8]='hd44780-8bit,split_16x1'
	[nec]=nec,node_name=five,$PINS,$GAP,contrast=51,pin_green=10,pin_red=11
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
	[pack]=pcf8574,addr=0x3f,$BACKPACK
	[lcm1602]='pcf8574,lcm1602'
	[mjkdz]='pcf8574,addr=0x20,mjkdz'
	[splitpack]='pcf8574,split_16x1'
	[farst]='st7032-i2c,i2c-path=/other1'
	[farbw]='bitwizard-i2c,i2c-path=/other2'
	[farpack]='pcf8574,i2c-path=/other3'
	[mcp]=mcp23008,i2c-path=/mcp-far-i2c,addr=0x21,$BACKPACK
	[widehk]='mcp23008,widehk,split_16x1'
	[jeelabs]='mcp23008,jeelabs'
	[elecfreaks]='mcp23008,elecfreaks'
	[shift]=74hc595,$SPI,$BACKPACK
	[shiftml]=74hc595-mainline,$SPI,$BACKPACK
	[splitshift]='74hc595,split_16x1'
	[splitshiftml]='74hc595-mainline,split_16x1'
	[plate]=adafruit-plate,i2c-path=/plate-far-i2c,addr=0x21,controller=ws0010,$LARGE
	[face]='piface,cs=0,speed=50000,controller=ws0010'
	[faceml]='piface-mainline,cs=0,speed=50000,controller=ws0010'
	[aip]=aip31068,i2c-path=/aip-far-i2c,addr=0x3f,$SMALL
	[grove]=grove,i2c-path=/grove-far-i2c,addr=0x3f,v5,$SMALL
	[robot1]=dfrobot,i2c-path=/robot1-far-i2c,addr=0x3f,v1_1,$SMALL
	[robot2]='dfrobot,v2_0'
	[robot3]='dfrobot,mono_v1_0'
	[robot4]='dfrobot,mono_v1_1'
	[wave]=waveshare,i2c-path=/wave-far-i2c,addr=0x3f,mono,$SMALL
	[dog]=st7036-spi,$SPI,pin_rs=1,$ST7036,supply_name=dog-5v
	[dogml]=st7036-spi-mainline,$SPI,pin_rs=1,$ST7036,supply_name=dogml-5v
	[dog1]='st7036-spi,cs=1,pin_rs=1,dogm081'
	[dog1ml]='st7036-spi-mainline,cs=1,pin_rs=1,dogm081'
	[dog3]='st7036-spi,cs=1,pin_rs=1,dogm163'
	[dog3ml]='st7036-spi-mainline,cs=1,pin_rs=1,dogm163'
	[dogi2c]=st7036-i2c,i2c-path=/dogi2c-far-i2c,addr=0x3d,$ST7036,supply_name=dogi2c-5v
	[dot]=displayotron-3000,$DISPLAYOTRON,first_batch
	[dotml]=displayotron-3000-mainline,${DISPLAYOTRON%off}on,first_batch
	[hat]=displayotron-hat,$DISPLAYOTRON,pin_reset=2
	[hatml]=displayotron-hat-mainline,$DISPLAYOTRON,pin_reset=2
	[us]=us2066-spi,$SPI,$US2066,supply_name=us-5v
	[usml]=us2066-spi-mainline,$SPI,$US2066,supply_name=usml-5v
	[usi2c]=us2066-i2c,i2c-path=/usi2c-far-i2c,addr=0x3d,$US2066,supply_name=usi2c-5v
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
	between "$(<"$PANEL/backlight")" 1 255
	printf '\e[L-' >"$LCD"
	eq "$(<"$PANEL/backlight")" 0
	printf '\e[L+' >"$LCD"
}

backlight_dims()
{
	model_has backlight 255
	lcdctl -d "$LCD" backlight 10
	model_has backlight 10
	backlight_switches
	model_has backlight 10
}

# check_parameter NAME VALUE
check_parameter()
{
	case $1 in
	# Text reaches the glass only if these are right.
	pin_d? | pin_rs | pin_rw | pin_en | pin_en2 | pin_data | pin_clk | pin_stb) ;;
	addr | cs | i2c-path | display_width | display_height | split_16x1) ;;
	dogm081 | dogm163 | segment_layout) ;;
	# These have tests of their own.
	addr2 | pin_green | pin_red) ;;
	# The NEC's has one too.
	leds) [[ $2 == on ]] || not test -e "/proc/device-tree/$ITEM-i2c/led-controller@54" ;;
	pin_bl | bl_active_low | lcm1602 | mjkdz) backlight_switches ;;
	widehk | jeelabs | elecfreaks | v5 | v1_1 | v2_0 | mono*) backlight_switches ;;
	pwm_backlight) backlight_dims ;;
	backlight_wake) eq "$(tr -d '\0' <"$SYS/device/of_node/textlcd,backlight-wake")" "$2" ;;
	first_batch)
		[[ $ITEM == dot ]] ||
			eq "$(tr -d '\0' <"/proc/device-tree/$ITEM-i2c/led-controller@54/led@5/label")" \
				displayotron:blue:backlight-1 ;;
	full_repair) test -e "$SYS/device/of_node/textlcd,full-repair" ;;
	controller) eq "$(tr -d '\0' <"$SYS/device/of_node/textlcd,controller")" "$2" ;;
	vdd_5v) matches "$(<"$PANEL/registers")" 'booster=0|regulator=92' ;;
	supply_name) eq "$(cat "/sys/devices/platform/$2"/regulator/*/num_users)" 2 ;;
	pin_reset) contains "$(<"$PANEL/log")" ' reset 01' ;;
	greeting) shows "$2" ;;
	contrast) eq "$(<"$PANEL/contrast")" "$2" ;;
	rom | encoding | mode | repair_interval_ms) eq "$(<"$SYS/$1")" "$2" ;;
	exec_time_us | clear_time_us | glyph_slots | follower_ratio | nibble_gap_us | \
		backlight_timeout_ms)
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
