# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What lcdctl setup, apply and report do with files.

CONFIG=/boot/firmware/config.txt
STORED=/etc/textlcd/display0.conf
MARK='# Added by lcdctl setup (version 1)'
LINE=dtoverlay=textlcd-pcf8574,addr=0x3f,display_width=20,display_height=4

prepare()
{
	add_module i2c-dev
	sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$ROOT/dkms.conf" >"$GUEST/etc/version"
}

setup()
{
	local name

	for name in second odd other header; do
		PANEL=/sys/kernel/debug/textlcd_sim/$name inject tolerate
	done
	on header
	mkdir -p /boot
	mount -t tmpfs -o size=64k tmpfs /boot
	mkdir -p /boot/firmware/overlays
	touch /boot/firmware/overlays/textlcd-pcf8574.dtbo
	printf 'dtparam=audio=on\n[all]\n' >$CONFIG
	cp $CONFIG original
}

teardown()
{
	delete_described
	umount /boot
	rm -rf /etc/textlcd /run/lcdctl
}

# set_up ADDRESS [OPTION...]
set_up()
{
	says 0 lcdctl setup --yes --bus "$BUS" --size 20x4 --address "$@"
}

files()
{
	find /boot /etc -type f -exec stat -c '%n %i %s' {} + | sort
}

test_a_pi_gets_one_marked_line_and_a_backup()
{
	chmod 640 $CONFIG
	set_up 3f
	contains "$SAID" "will be added to $CONFIG:"$'\n'"    $LINE"
	eq "$(<$CONFIG)" "$(<original)"$'\n'"$MARK"$'\n'"$LINE"
	eq "$(stat -c %a $CONFIG)" 640
	cmp original $CONFIG.lcdctl-old
	not test -e /etc/textlcd
	shows Hello
}

test_a_second_run_changes_nothing()
{
	local before name

	for name in header:3f other:27; do
		on "${name%:*}"
		set_up "${name#*:}"
		before=$(files)
		says 0 lcdctl setup --yes --bus "$BUS" --address "${name#*:}"
		contains "$SAID" already
		eq "$(files)" "$before"
		drives_its_panel
	done
}

test_another_size_replaces_the_line()
{
	set_up 3f
	echo gpu_mem=16 >>$CONFIG
	set_up 3f --size 16x2
	cmp original $CONFIG.lcdctl-old
	grep gpu_mem $CONFIG.lcdctl-old2
	eq "$(tail -n 3 $CONFIG)" "$MARK"$'\ndtoverlay=textlcd-pcf8574,addr=0x3f\ngpu_mem=16'
}

test_yes_does_not_guess_which_of_two_displays_to_resize()
{
	set_up 3f
	set_up 20
	set_up 21
	cp $CONFIG original
	says 0 lcdctl setup --yes --bus "$BUS" --size 16x2
	contains "$SAID" 'give --address 0x3f'
	cmp original $CONFIG
	eq "$(cat /sys/bus/i2c/devices/"$BUS"-*/textlcd/*/rows)" $'4\n4\n4'
}

test_an_edited_entry_is_still_found()
{
	printf '%s\n' '[none]' "$MARK" '# mine' '' "$LINE" dtoverlay=textlcd-nec >$CONFIG
	set_up 3f
	contains "$SAID" 'other textlcd line'
	eq "$(<$CONFIG)" $'[none]\n# mine\n\ndtoverlay=textlcd-nec\n'"$MARK"$'\n[all]\n'"$LINE"
}

test_remove_restores_config_txt()
{
	local text

	for text in '' 'a=1\n' '[pi4]\na=1\n' '[all]\r\na=1\r\n[cm4]\r\n' 'include extra.txt\n'; do
		printf %b "$text" | tee original >$CONFIG
		set_up 3f
		set_up 20
		eq "$(grep -c '^dtoverlay=textlcd' $CONFIG)" 2
		[[ $text != *[[i]* ]] || eq "$(grep -A 1 -m 1 lcdctl $CONFIG | grep -c all)" 1
		[[ $text != *'\r'* ]] || not grep -v $'\r$' $CONFIG
		says 0 lcdctl setup --remove --yes
		cmp original $CONFIG
		not test -e "/sys/bus/i2c/devices/$BUS-003f"
	done
	says 0 lcdctl setup --remove
	contains "$SAID" 'nothing to remove'
}

test_remove_keeps_later_lines_out_of_a_filter()
{
	printf '[pi5]\na=1' >$CONFIG
	set_up 3f
	set_up 20
	says 0 lcdctl setup --remove --yes --address 3f
	eq "$(<$CONFIG)" $'[pi5]\na=1\n'"$MARK"$'\n[all]\n'"${LINE/0x3f/0x20,mjkdz}"
	echo b=2 >>$CONFIG
	says 0 lcdctl setup --remove --yes
	eq "$(<$CONFIG)" $'[pi5]\na=1\n[all]\nb=2'
}

test_a_full_partition_loses_nothing()
{
	not dd if=/dev/zero of=/boot/filler 2>/dev/null
	says 1 lcdctl setup --yes --bus "$BUS" --address 3f
	contains "$SAID" 'No space left'
	cmp original $CONFIG
	eq "$(ls /boot/firmware)" $'config.txt\noverlays'
}

test_once_leaves_nothing_on_disk()
{
	local before

	before=$(files)
	set_up 3f --once
	drives_its_panel
	eq "$(files)" "$before"
}

# goes_to_etc ADDRESS
goes_to_etc()
{
	cp $CONFIG original
	set_up "$1"
	cmp original $CONFIG
	contains "$(<$STORED)" "reg=0x$1"
	says 0 lcdctl setup --remove --yes
	not test -e $STORED
	test -e $STORED.lcdctl-old
}

test_etc_serves_where_config_txt_cannot()
{
	# Its line would be longer than the firmware reads.
	goes_to_etc 21
	on other
	goes_to_etc 27
	on header
	echo '# It is automatically generated upon install or update' >$CONFIG
	goes_to_etc 3f
	: >$CONFIG
	rm /boot/firmware/overlays/*
	goes_to_etc 3f
}

# store LINE...
store()
{
	mkdir -p /etc/textlcd
	printf '%s\n' "$@" >$STORED
}

# This is the format as it was first released, and has to be read for ever.
VERSION_1=('# Written by lcdctl setup; see man lcdctl.' version=1 bus=platform/other-i2c/i2c.0
	reg=0x27 'compatible=textlcd,pcf8574-backpack' display-width-chars=20 display-height-chars=4)

test_apply_reads_version_1_however_it_was_saved()
{
	on other
	store "${VERSION_1[@]}" '' ' label="by hand" # a comment'
	printf '\xef\xbb\xbf%s' "$(sed 's/$/\r/' $STORED)" >$STORED.new
	mv $STORED.new $STORED
	says 0 lcdctl apply
	drives_its_panel
	eq "$(<"$SYS/label")" 'by hand'

	printf '\fkept' >"$LCD"
	says 0 lcdctl apply
	shows kept
	store "${VERSION_1[@]/#bus=*/bus=$BUS}" label=changed
	says 0 lcdctl apply
	drives_its_panel
	eq "$(<"$SYS/label")" changed
	store "${VERSION_1[@]}" textlcd,rom=klingon
	says 1 lcdctl apply
	drives_its_panel
}

test_apply_names_what_is_wrong_with_a_file()
{
	store "${VERSION_1[@]/version=1/version=2}"
	says 1 lcdctl apply
	contains "$SAID" "$STORED is skipped: it is of version 2"
	store "${VERSION_1[@]}" 'label = x'
	says 1 lcdctl apply
	contains "$SAID" 'a space before an ='
	store "${VERSION_1[@]}" textlcd,rom=klingon
	says 1 lcdctl apply
	contains "$SAID" "$STORED: the driver refuses"
	store "${VERSION_1[@]/other-i2c/unplugged}"
	says 0 lcdctl apply
	contains "$SAID" 'waits for its bus'
}

test_what_setup_did_not_make_stays()
{
	store "${VERSION_1[@]:1:1}" "bus=$BUS" reg=0x3f "${VERSION_1[@]:4}"
	cp $STORED mine
	lcdctl apply
	set_up 3f --size 16x2
	contains "$SAID" 'is your own'
	on other
	echo "bus=$BUS ${VERSION_1[*]:3}" >/sys/kernel/textlcd/new_display

	says 0 lcdctl setup --remove --yes
	contains "$SAID" 'nothing to remove'
	cmp mine $STORED
	cmp original $CONFIG
	drives_its_panel
}

test_report_has_the_facts_and_nothing_private()
{
	local fact

	on other
	store "${VERSION_1[@]}" textlcd,farewell=private \
		textlcd,init-sequence=0x3000003,0x3000003,0x3000003,0x3000002,0x1000028,0x2000051
	lcdctl apply
	use_bus
	inject absent
	write_fails EIO "$LCD" 'private text'
	inject present
	echo 'Kernel command line: textlcd.x=1 private' >/dev/kmsg
	echo 'PRETTY_NAME="Test OS 1"' >/etc/os-release

	says 0 lcdctl report
	for fact in "lcdctl +$(</etc/version)" "module +$(</etc/version)" 'kernel +[0-9]' \
		    'system +Test OS 1' 'board +linux,dummy-virt' '100000 Hz' 'size +20x4' \
		    'driver +textlcd-bitwizard' 'compatible +bitwizard,i2c-lcd' 'errors +[1-9]' \
		    'board/ident +i2c_lcd 1.6' 'display-width-chars +16' '0x1000028,data' \
		    'status +(on|off)line' "${SYS##*/} is offline: cannot reach"; do
		matches "$SAID" "$fact"
	done
	lacks "$SAID" private
	use wizard
	lacks "$SAID" "$(<"$SYS/board/serial")"
}
