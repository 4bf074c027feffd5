// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <linux/magic.h>
#include <mntent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statfs.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "file.h"
#include "system.h"

#define DKMS_KEY	"/var/lib/dkms/mok.pub"
#define UBUNTU_KEY	"/var/lib/shim-signed/mok/MOK.der"

#define SIGNATURE_ADVICE \
	"the kernel refuses the module's signature, as it does under Secure Boot.\n" \
	"DKMS signs the module with a key of its own. To enrol that key, run\n" \
	"    sudo mokutil --import %s\n" \
	"then reboot, and choose \"Enroll MOK\" before the system starts.\n" \
	"Without UEFI, take module.sig_enforce=1 off the kernel's command line."

#define MISSING_ADVICE \
	"the module is missing for this kernel, %s.\n" \
	"If a newer kernel is installed, reboot. Otherwise run 'sudo make install'."

void need_root(const char *command)
{
	if (geteuid())
		errx(EXIT_FAILURE, "this needs root; run 'sudo lcdctl %s'", command);
}

const char *load_module(const char *module, const char *evidence)
{
	static char complaint[256];
	size_t length;
	FILE *output;

	if (!access(evidence, F_OK))
		return NULL;

	/* Under udev and su, the path may lack /sbin. */
	output = popen(format("PATH=/sbin:$PATH LC_ALL=C modprobe %s 2>&1", module), "r");
	if (!output)
		err(EXIT_FAILURE, "cannot run modprobe");
	length = fread(complaint, 1, sizeof(complaint) - 1, output);
	pclose(output);
	complaint[length] = '\0';
	complaint[strcspn(complaint, "\n")] = '\0';

	return access(evidence, F_OK) ? complaint : NULL;
}

/* A kernel that is locked down, as Secure Boot leaves it, may say no more than EPERM. */
static bool is_about_signature(const char *complaint)
{
	const char *lockdown = read_line("/sys/kernel/security", "lockdown");

	return strstr(complaint, strerror(EKEYREJECTED)) || strstr(complaint, strerror(ENOKEY)) ||
	       (strstr(complaint, strerror(EPERM)) && lockdown && !strstr(lockdown, "[none]"));
}

const char *load_driver(void)
{
	const char *complaint = load_module("textlcd", DRIVER_MODULE);
	struct utsname kernel;

	if (!complaint)
		return NULL;
	if (is_about_signature(complaint))
		return format(SIGNATURE_ADVICE, access(UBUNTU_KEY, F_OK) ? DKMS_KEY : UBUNTU_KEY);
	if (*complaint && !strstr(complaint, "not found"))
		return format("the module does not load: %s", complaint);

	uname(&kernel);
	return format(MISSING_ADVICE, kernel.release);
}

/* Where both exist, the one in /boot only says that the file has moved. */
const char *boot_partition(void)
{
	if (!access("/boot/firmware/config.txt", F_OK))
		return "/boot/firmware";
	return access("/boot/config.txt", F_OK) ? NULL : "/boot";
}

/* The option upperdir of the overlay that holds @folder, or NULL */
static const char *upper_layer_of(const char *folder)
{
	FILE *mounts = setmntent("/proc/mounts", "r");
	const char *upper = NULL, *option;
	struct mntent *mount;

	while (mounts && (mount = getmntent(mounts))) {
		option = hasmntopt(mount, "upperdir");
		if (option && !strncmp(folder, mount->mnt_dir, strlen(mount->mnt_dir))) {
			option += strlen("upperdir=");
			upper = format("%.*s", (int)strcspn(option, ","), option);
		}
	}
	if (mounts)
		endmntent(mounts);
	return upper;
}

bool is_kept_in_ram(const char *folder)
{
	struct statfs system;
	const char *upper;

	if (statfs(folder, &system))
		return false;
	if (system.f_type != OVERLAYFS_SUPER_MAGIC)
		return system.f_type == TMPFS_MAGIC || system.f_type == RAMFS_MAGIC;

	/* The overlay of an older raspi-config has its upper layer out of sight. */
	upper = upper_layer_of(folder);
	if (!upper || statfs(upper, &system))
		return strstr(read_line("/proc", "cmdline") ?: "", "boot=overlay");
	return system.f_type == TMPFS_MAGIC;
}
