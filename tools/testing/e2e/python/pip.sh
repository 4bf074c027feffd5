# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# pip installs the Python package. Debian's wheels stand in for an index.

MODULES=
ONCE=yes

prepare()
{
	need git python3-pip python3-setuptools-whl python3-wheel-whl
	# shellcheck source=tools/testing/host/no-guest.sh
	. "$ROOT/tools/testing/host/no-guest.sh"
	cd "$VM" || exit
	mkdir -p checkout/tools
	cp -r "$ROOT/tools/python" checkout/tools/
	run_on_host
}

# installs_from SOURCE
installs_from()
{
	local version

	rm -rf site
	quietly /usr/bin/python3 -m pip --isolated install --no-cache-dir --no-index \
		--find-links /usr/share/python-wheels --target site "$1"
	PYTHONPATH=site /usr/bin/python3 -c 'import textlcd.rplcd, textlcd.adafruit'
	version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$ROOT/dkms.conf")
	ls site/textlcd/py.typed "site/textlcd-$version.dist-info"
}

test_it_installs_from_a_git_url()
{
	git init -q checkout
	git -C checkout add .
	git -C checkout -c user.name=test -c user.email=test@example.org commit -qm package
	installs_from "git+file://$PWD/checkout#subdirectory=tools/python"
}

test_it_installs_from_the_folder()
{
	installs_from ./checkout/tools/python
}
