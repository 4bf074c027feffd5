# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What a user is told when the module is missing, is for another kernel, or is refused.
# The tests build on each other, since a kernel that checks signatures never stops.

# The guest trusts no key, so it would refuse Debian's own modules too.
MODULES='textlcd_sim i2c-dev'
ONCE=yes

prepare()
{
	add_packages kmod
	add_file "$ROOT/tools/packaging/check-module" /bin/check-module
	add_file "$ROOT/Documentation/installing.rst" /etc/installing.rst
	add_file "$ROOT/tools/packaging/install" /etc/install
}

setup()
{
	on new
	RELEASE=$(uname -r)
}

teardown()
{
	[[ ! -e /tmp/textlcd.ko ]] || mv /tmp/textlcd.ko "/lib/modules/$(uname -r)/"
	rm -rf /usr/bin/uname /lib/modules/*/kernel /lib/modules/6.1.0-old
	depmod
}

# Have uname say that an older kernel is running. BusyBox's sh would use its own.
run_older_kernel()
{
	mkdir -p /lib/modules/6.1.0-old/kernel /usr/bin
	printf '#!/bin/sh\necho 6.1.0-old\n' >/usr/bin/uname
	chmod +x /usr/bin/uname
}

test_a_module_for_the_running_kernel_needs_no_word()
{
	says 0 bash /bin/check-module
	eq "$SAID" ''
}

test_a_loaded_module_that_is_the_installed_one_needs_no_word()
{
	modprobe textlcd
	says 0 bash /bin/check-module
	rmmod textlcd
	eq "$SAID" ''
}

test_a_newer_kernel_is_named()
{
	run_older_kernel
	mkdir "/lib/modules/$RELEASE/kernel"
	says 1 bash /bin/check-module
	contains "$SAID" 'no module was built for the running kernel, 6.1.0-old'
	contains "$SAID" "There is one for $RELEASE. Reboot"
}

test_headers_without_their_kernel_are_no_reason_to_reboot()
{
	run_older_kernel
	says 1 bash /bin/check-module
	contains "$SAID" 'Install the headers of exactly that kernel'
}

test_a_module_from_the_wrong_headers_does_not_count()
{
	run_older_kernel
	cp "/lib/modules/$RELEASE/textlcd.ko" /lib/modules/6.1.0-old/
	says 1 bash /bin/check-module
	contains "$SAID" 'no module was built'
}

test_setup_names_the_kernel_that_has_no_module()
{
	mv "/lib/modules/$RELEASE/textlcd.ko" /tmp/
	depmod
	says 1 lcdctl setup --yes
	contains "$SAID" "the module is missing for this kernel, $RELEASE"
}

# A Pi 4 does not boot with arm_64bit=0 on Raspberry Pi OS 13.
test_a_32_bit_system_is_advised_the_64_bit_one()
{
	local file

	for file in /etc/{install,installing.rst}; do
		contains "$(<"$file")" '64-bit Raspberry Pi OS'
		not grep -iE 'boot a (32-bit )?kernel' "$file"
	done
}

test_setup_names_the_signature_before_it_touches_a_device()
{
	echo 1 >/sys/module/module/parameters/sig_enforce
	says 1 lcdctl setup --yes
	contains "$SAID" "refuses the module's signature"
	contains "$SAID" 'sudo mokutil --import /var/lib/dkms/mok.pub'
	lacks "$SAID" 'make install'
	eq "$(<"$PANEL/wire")" ''
}

test_report_shows_the_kernels_refusal()
{
	not modprobe textlcd
	says 0 lcdctl report
	matches "$SAID" 'module +not loaded'
	contains "$SAID" 'Loading of unsigned module is rejected'
}
