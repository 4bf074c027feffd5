# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Assemble and boot an arm64 guest: set the variables below, call vm_create, add
# to $GUEST and $DTB with the add_* functions, and call vm_boot.

# shellcheck source=tools/vm/debian.sh
. "$ROOT/tools/vm/debian.sh"
# shellcheck source=tools/vm/kbuild.sh
. "$ROOT/tools/vm/kbuild.sh"
# shellcheck source=tools/vm/watchdog.sh
. "$ROOT/tools/vm/watchdog.sh"

# The guest's programs are the same on every host.
GUEST_SUITE=bookworm
KERNEL=stock
MACHINE=virt
CPUS=1
MODULES='textlcd_sim textlcd'
APPEND=
MEMORY=512
ICOUNT=yes
FAST_CPU=no
# Our modules, if they have been built already
MODULE_DIR=${MODULE_DIR-}

vm_tools()
{
	need qemu-system-arm device-tree-compiler cpp cpio kmod xz-utils
}

fetch_userland()
{
	debian_unpack $GUEST_SUITE arm64 packages bash-static busybox-static
	mkdir -p root/{bin,dev,etc,proc,run,sys,tmp}
	cp packages/bin/bash-static root/bin/bash
	cp packages/bin/busybox root/bin/
	echo root:x:0:0::/:/bin/bash >root/etc/passwd
	echo root:x:0: >root/etc/group
	rm -r packages
}

qemu_machine()
{
	case $MACHINE in
	virt) QEMU=(-M virt -cpu cortex-a53 -smp "$CPUS" -m "$MEMORY") ;;
	raspi3b) QEMU=(-M raspi3b) ;;
	*) die "no machine is called '$MACHINE'; try virt or raspi3b" ;;
	esac
	QEMU=(qemu-system-aarch64 "${QEMU[@]}" -nodefaults -display none)
}

machine_tree()
{
	local unused

	if [[ $MACHINE == raspi3b ]]; then
		[[ -e $KERNEL_DIR/dtbs ]] || die "the $KERNEL kernel does not run on $MACHINE"
		cp "$KERNEL_DIR/dtbs/broadcom/bcm2837-rpi-3-b.dtb" "$DTB"
		# QEMU's first serial port is the PL011, which a real Pi 3 gives to Bluetooth.
		fdtput -r "$DTB" /soc/serial@7e201000/bluetooth
		fdtput -t s "$DTB" /chosen stdout-path /soc/serial@7e201000
		return
	fi
	quietly "${QEMU[@]}" -machine "dumpdtb=$DTB"
	# Probing these would only slow the boot.
	mapfile -t unused < <(fdtget -l "$DTB" / | sed -En 's,^(virtio_mmio|pcie|flash|fw-cfg|pmu),/&,p')
	fdtput -r "$DTB" "${unused[@]}"
	# Told that its 62.5 MHz counter runs at 4 GHz, the guest gets 64 instructions to the ns.
	[[ $FAST_CPU != yes ]] || fdtput -t u "$DTB" /timer clock-frequency 4000000000
}

# vm_create DIRECTORY: a fresh guest, with bash, busybox and $MODULES in it.
vm_create()
{
	local userland module

	vm_tools
	qemu_machine
	KERNEL_DIR=$("$ROOT/tools/vm/kernel" "$KERNEL")
	[[ -e $KERNEL_DIR/Image ]] || die "the $KERNEL kernel is only for building"
	MODULE_DIR=${MODULE_DIR:-$("$ROOT/tools/vm/build-modules" "$KERNEL")}
	userland=$(cached userland fetch_userland)

	VM=$1 GUEST=$1/root DTB=$1/machine.dtb
	rm -rf "$VM"
	mkdir -p "$VM"
	cp -a "$userland/root" "$GUEST"
	add_file "$ROOT/tools/vm/init" /init
	machine_tree

	GUEST_MODULES=$GUEST/lib/modules/$(<"$KERNEL_DIR/release")
	mkdir -p "$GUEST_MODULES"
	touch "$GUEST_MODULES"/modules.{order,builtin,builtin.modinfo}
	while read -r module; do
		add_module "$module"
	done < <(find "$MODULE_DIR" -name '*.ko')
	for module in $MODULES; do
		add_module "$module"
	done
}

# add_file FILE PATH_IN_GUEST: a directory will do as well.
add_file()
{
	mkdir -p "$(dirname "$GUEST/$2")"
	cp -rLT "$1" "$GUEST/$2"
}

# add_module NAME|FILE.ko: let the guest modprobe it, and what it depends on.
add_module()
{
	local file=$1 name dependency

	if [[ $1 != *.ko ]]; then
		name=${1//[-_]/[-_]}
		[[ -z $(find "$GUEST_MODULES" -name "$name.ko") ]] || return 0
		! grep -q "/$name.ko\$" "$KERNEL_DIR/modules/modules.builtin" || return 0
		file=$(find "$KERNEL_DIR/modules/" \( -name "$name.ko" -o -name "$name.ko.xz" \) -print -quit)
		[[ $file ]] || die "there is no module $1 for the $KERNEL kernel"
	fi
	name=$GUEST_MODULES/$(basename "$file" .xz)
	xz -dcf "$file" >"$name"
	[[ $file != "$MODULE_DIR"/* ]] || aarch64-linux-gnu-strip --strip-debug "$name"
	for dependency in $(modinfo "$name" | sed -En 's/^(depends:|softdep: +pre:)//p' | tr , ' '); do
		[[ -z $(find "$MODULE_DIR" -name "$dependency.ko") ]] || continue
		add_module "$dependency"
	done
}

# compile_overlay SOURCE OUTPUT [CPP-ARGUMENT...]
compile_overlay()
{
	local bindings

	bindings=$("$ROOT/tools/vm/kernel" stock)
	bindings=("$bindings"/root/usr/src/*-common/include)
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$ROOT/include" -I "$ROOT/dts" \
		-I "$ROOT/tools/testing/boards" -I "${bindings[0]}" "${@:3}" "$1" |
		dtc -q -@ -I dts -O dtb -o "$2"
}

# add_overlay FILE.dtso|FILE.dtbo [CPP-ARGUMENT...]: apply it to $DTB.
add_overlay()
{
	local blob=$1

	if [[ $1 != *.dtbo ]]; then
		blob=$VM/overlay.dtbo
		compile_overlay "$1" "$blob" "${@:2}"
	fi
	fdtoverlay -i "$DTB" -o "$DTB" "$blob" || die "cannot apply ${1#"$ROOT"/}"
}

compile_program()
{
	local binary=$1 cross file stale=

	shift
	for file in "$@" "${1%/*}"/*.h; do
		[[ $binary -nt $file ]] || stale=yes
	done
	[[ $stale ]] || return 0
	cross=$(cross_prefix arm64)
	mkdir -p "${binary%/*}"
	"${cross}gcc" -static -s -O2 -Wall -Wextra -Werror -D_GNU_SOURCE= -pthread \
		-o "$binary.new" "$@" -lm
	mv "$binary.new" "$binary"
}

# add_program NAME SOURCE...: cross-build a static program, as /bin/NAME.
add_program()
{
	locked "$BUILD/guest/$1" compile_program "$BUILD/guest/$1" "${@:2}"
	add_file "$BUILD/guest/$1" "/bin/$1"
}

add_lcdctl()
{
	local cross

	cross=$(cross_prefix arm64)
	locked "$BUILD/guest/lcdctl" make -s -C "$ROOT/tools/lcdctl" O="$BUILD/guest" \
		CC="${cross}gcc" CFLAGS=-O2 LDFLAGS='-static -s'
	add_file "$BUILD/guest/lcdctl" /bin/lcdctl
}

# add_packages PACKAGE...: Debian's arm64 packages, with all that they depend on.
add_packages()
{
	local packages

	packages=$(cached "packages/$(IFS=+; echo "$*")" debian_unpack_all $GUEST_SUITE arm64 root "$@")
	cp -an "$packages/root/." "$GUEST"
}

pack_guest()
{
	local module

	# Debian builds this driver as a module, and nothing would ask for it.
	if grep -q regulator-fixed "$DTB"; then
		add_module fixed
		MODULES="fixed $MODULES"
	fi
	# Without its watchdog, a Pi cannot restart.
	if [[ $MACHINE == raspi3b ]]; then
		add_module bcm2835_wdt
		MODULES="bcm2835_wdt $MODULES"
	fi
	for module in $MODULES; do
		[[ -z $(find "$GUEST_MODULES" -name "${module//[-_]/[-_]}.ko") ]] || echo "$module"
	done >"$GUEST/etc/modules"
	depmod -b "$GUEST" "${GUEST_MODULES##*/}"
	# The guest would take seconds to unpack what no test reads.
	(cd "$GUEST" && find . -regextype egrep -regex './usr/share/(doc|info|locale|man)|.*/gconv' -prune \
		-o -print | cpio --quiet -o -H newc -R 0:0) >"$VM/initramfs"
}

# Give an interactive bash its line editing, in UTF-8.
add_terminal_support()
{
	need ncurses-base libc-bin
	add_file "$(dpkg -L ncurses-base | grep '/terminfo/l/linux$')" /lib/terminfo/l/linux
	add_file /usr/lib/locale/C.utf8 /usr/lib/locale/C.utf8
	APPEND+=' LANG=C.UTF-8'
	ICOUNT=no
}

# vm_boot SECONDS [REGEX]: run the guest's /main, with its console on stdin and stdout.
# Fails with 124 if the guest hangs: see watched(). 0 sets no limit.
vm_boot()
{
	local console=stdio,id=console watchdog=()
	local options=(loglevel=1 log_buf_len=1M nokaslr mitigations=off
		       cryptomgr.notests "maxcpus=$CPUS" printk.devkmsg=on)
	local slow=(jent_mod_init init_blk_tracer bpf_tcp_ca_kfunc_init bpf_dummy_struct_ops_init
		    load_system_certificate_list slab_late_init)

	options+=("initcall_blacklist=$(IFS=,; echo "${slow[*]}")")
	# Whatever stops the kernel prints the whole log and ends QEMU.
	options+=(panic=-1 panic_print=32 oops=panic sysctl.kernel.hung_task_panic=1)
	[[ $ICOUNT != yes || $CPUS != 1 ]] || QEMU+=(-icount "shift=0,sleep=off")

	# On a terminal Ctrl-C goes to the guest, and Ctrl-] x ends QEMU.
	if [[ -t 0 ]]; then
		console+=,signal=off,mux=on
		QEMU+=(-echr 0x1d)
	fi
	if (($1)); then
		console+=,logfile=${VM//,/,,}/console
		watchdog=(watched "$1" "$VM/console" "${2:-.}")
	fi

	pack_guest
	"${watchdog[@]}" "${QEMU[@]}" -no-reboot -chardev "$console" -serial chardev:console \
		-kernel "$KERNEL_DIR/Image" -dtb "$DTB" -initrd "$VM/initramfs" \
		-append "${options[*]} $APPEND"
}

# vm_run SECONDS COMMAND: boot, and pass on the output and status of COMMAND.
vm_run()
{
	local line status=

	printf '#!/bin/bash\nstty -opost\nbash -c %q\necho "@@ exit $?"\n' "$2" >"$GUEST/main"
	chmod +x "$GUEST/main"
	while IFS= read -r line; do
		if [[ $line == *'@@ exit '* ]]; then
			status=${line##* }
			printf %s "${line%@@ exit *}"
		elif [[ -z $status ]]; then
			printf '%s\n' "$line"
		fi
	done < <(vm_boot "$1" </dev/null)
	[[ $status ]] || die "the guest crashed, or made no progress for $1 s"
	return "$status"
}
