# shellcheck shell=bash
#
# Small systems: BusyBox in place of GNU's tools, no simulator, and the rules that
# Buildroot and Yocto have for a module.

# Every applet comes first on the path, but for those that would upset apt.
use_busybox()
{
	in_root 'apt-get -q update; apt-get -q -y --no-install-recommends install busybox
		 busybox --install -s /usr/local/sbin
		 rm -f /usr/local/sbin/dpkg* /usr/local/sbin/uname /usr/local/sbin/ar
		 tar --help 2>&1 | grep BusyBox'
}

# only_the_driver_is_in DIRECTORY
only_the_driver_is_in()
{
	[[ $(find "$TARGET$1/" -name 'textlcd*.ko*' -printf '%f\n') =~ ^textlcd.ko(.xz)?$ ]]
}

# The variables are those that Yocto's module.bbclass passes.
yoctos_rules_install_the_module()
{
	local make="make -j\$(nproc) KERNEL_SRC=/lib/modules/$RELEASE/build SIMULATOR=no"

	in_root "cd /home/textlcd
		 $make KERNEL_VERSION=$RELEASE
		 $make DEPMOD=echo MODLIB=/home/yocto/lib/modules/$RELEASE modules_install"
	only_the_driver_is_in /home/yocto
}

# Buildroot's kernel-module rules call the kernel's Makefile themselves.
buildroots_rules_install_the_module()
{
	local make="make -C /lib/modules/$RELEASE/build M=/home/textlcd SIMULATOR=no"

	in_root "$make modules; $make INSTALL_MOD_PATH=/home/buildroot modules_install"
	only_the_driver_is_in /home/buildroot
}

route_small()
{
	new_root small
	run_kernel "$RELEASE"
	use_busybox >"$LOGS/small-busybox.log" 2>&1
	check make_install_works DKMS=no SIMULATOR=no
	check everything_is_in_place /usr/local
	check only_the_driver_is_in /lib/modules
	check make_uninstall_works
	in_root '/bin/rm /usr/local/sbin/*'
	check yoctos_rules_install_the_module
	check buildroots_rules_install_the_module
}
