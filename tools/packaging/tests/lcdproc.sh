# shellcheck shell=bash
#
# make install-lcdproc, beside Debian's own package.

one_target_sets_lcdproc_up()
{
	in_root 'cd /home/textlcd; make install-lcdproc
		 ls /usr/sbin/LCDd /etc/systemd/system/lcdproc.service.d/textlcd.conf
		 LCDd -f -s 0 -c /etc/LCDd-textlcd.conf 2>&1 | grep "cannot open /dev/lcd0"'
}

# Each installation of lcdproc passes /etc/LCDd.conf through cme.
settings_outlast_an_upgrade_of_lcdproc()
{
	in_root 'sed -i s/^#Brightness=1000/Brightness=300/ /etc/LCDd-textlcd.conf
		 md5sum /etc/LCDd-textlcd.conf >/home/settings
		 apt-get -q -y install --reinstall lcdproc
		 make -C /home/textlcd install-lcdproc
		 md5sum -c /home/settings'
}

# Earlier releases had users put them in /etc/LCDd.conf.
earlier_settings_are_taken_over()
{
	in_root 'mv /etc/LCDd-textlcd.conf /etc/LCDd.conf
		 make -C /home/textlcd install-lcdproc
		 md5sum -c /home/settings'
}

only_the_settings_stay()
{
	in_root 'md5sum -c /home/settings'
	[[ $(find "$TARGET"/{etc,usr} -name '*textlcd*') == "$TARGET/etc/LCDd-textlcd.conf" ]]
}

route_lcdproc()
{
	new_root lcdproc
	check make_install_works SIMULATOR=no
	check only_the_driver_is_in /lib/modules
	check one_target_sets_lcdproc_up
	check settings_outlast_an_upgrade_of_lcdproc
	check earlier_settings_are_taken_over
	check make_uninstall_works
	check only_the_settings_stay
}
