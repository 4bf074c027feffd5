# shellcheck shell=bash
#
# From each release to this tree, with the displays that the release had stored.

OLD_COMMITS='64c6ecf 3937733'
DISPLAY_LINE=textlcd-pcf8574,addr=0x3f,display_width=20,display_height=4

# add_release COMMIT: its files, in /home/old
add_release()
{
	mkdir "$TARGET/home/old"
	git -C "$ROOT" -c "safe.directory=$ROOT" archive "$1" | tar -xC "$TARGET/home/old"
}

# Both are as commit 3937733's "lcdctl setup" writes them.
store_displays()
{
	printf '%s\n' '# Added by lcdctl setup (version 1)' "dtoverlay=$DISPLAY_LINE" \
		>>"$TARGET/boot/firmware/config.txt"
	mkdir "$TARGET/etc/textlcd"
	cat >"$TARGET/etc/textlcd/display0.conf" <<-END
	# Written by lcdctl setup; see 'man lcdctl'.
	version=1
	bus=platform/textlcd-sim-i2c/i2c.0
	reg=0x27
	compatible=textlcd,pcf8574-backpack
	display-width-chars=20
	display-height-chars=4
	END
	in_root 'md5sum /boot/firmware/config.txt /etc/textlcd/* >/home/stored'
}

# old_release_installs COMMAND: and its module is loaded, as far as sysfs tells.
old_release_installs()
{
	in_root "cd /home/old; $1
		 dkms status textlcd/1.0.0 -k $RELEASE | grep installed
		 mkdir -p /sys/module/textlcd
		 echo live >/sys/module/textlcd/initstate
		 modinfo -k $RELEASE -F srcversion textlcd >/sys/module/textlcd/srcversion"
	store_displays
}

# upgrade_works COMMAND
upgrade_works()
{
	in_root "$1" 2>&1 | tee "$TARGET.said"
	grep 'the old module is still loaded' "$TARGET.said"
	in_root 'md5sum -c /home/stored'
}

only_the_new_module_is_left()
{
	in_root "modinfo -k $RELEASE -F version textlcd | grep -x $VERSION
		 test \$(find /lib/modules/ -name 'textlcd.ko*' | wc -l) = 1"
	[[ -z $(find "$TARGET"/{usr/src,var/lib/dkms} -name '*1.0.0*' -path '*textlcd*') ]]
}

# the_stored_display_comes_back PREFIX
the_stored_display_comes_back()
{
	new_guest "$ARCH" "$RELEASE" "$CLEAN/modules" "$1"
	cp -r "$TARGET/etc/textlcd" "$GUEST/etc/"
	echo "$VERSION" >"$GUEST/etc/version"
	boot_native upgraded
}

# The line and the overlay are the boot partition's. Only the rig's guest has a device tree.
the_line_in_config_txt_still_works()
{
	local words boot=$TARGET/boot/firmware

	IFS=, read -ra words < <(sed -n 's/^dtoverlay=//p' "$boot/config.txt")
	"$ROOT/tools/testing/host/dtparam" "$boot/overlays/${words[0]}.dtbo" "$WORK/line.dtbo" "${words[@]:1}"
	"$ROOT/tools/vm/boot" -o "$HERE/header.dtso" -o "$WORK/line.dtbo" \
		"printf '\\e[4;16HHello' >/dev/lcd0; cat /sys/kernel/debug/textlcd_sim/pack/text" </dev/null |
		sed -n 4p | grep -Ex ' {15}Hello'
}

# upgrade_from COMMIT PREFIX OLD_COMMAND NEW_COMMAND
upgrade_from()
{
	new_root "$ROUTE"
	run_kernel "$RELEASE"
	add_release "$1"
	cp "$WORK"/*.deb "$TARGET/home/"
	check old_release_installs "$3"
	check upgrade_works "$4"
	check only_the_new_module_is_left
	check everything_is_in_place "$2"
	check the_stored_display_comes_back "$2"
	check the_line_in_config_txt_still_works
}

route_upgrade()
{
	# The packages' scripts must find the uname of run_kernel too.
	local commit apt="apt-get -q -y --no-install-recommends -o DPkg::Path=\$PATH install"

	build_packages
	for commit in $OLD_COMMITS; do
		ROUTE=upgrade-$commit-make upgrade_from "$commit" /usr/local 'make install' "$CLONE; make install"
		ROUTE=upgrade-$commit-deb upgrade_from "$commit" /usr \
			"make deb; $apt ./build/*.deb" "$apt /home/textlcd*.deb"
	done
}
