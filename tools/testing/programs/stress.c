// SPDX-License-Identifier: GPL-2.0
/*
 * Use every display from many threads at once, while others unbind and bind them
 * and make their buses fail. Each argument after the time is DRIVER/DEVICE.
 */
#include <glob.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/ioctl.h>

#include "util.h"

#define MAX_THREADS	32

static char **devices;
static unsigned int displays;
static glob_t fault_files;
static atomic_bool stop;

/* Returns whether a call succeeded. A display may vanish, or be offline, at any moment. */
static bool checked(const char *what, long result)
{
	if (result < 0 && errno != ENOENT && errno != ENODEV && errno != ENXIO && errno != EIO)
		err(1, "%s", what);
	return result >= 0;
}

static int open_any(const char *format, int flags)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), format, below(displays));
	fd = open(path, flags);
	checked(path, fd);
	return fd;
}

static bool write_text(void)
{
	static const char * const texts[] = {
		"\fone\ntwo", "ąćęłńóśźż€", "\033[2;3Hx\033[K",
		"\033[LG1040E1F0E04000000;\1",
		"\033[L-", "\033[L+", "\033[L*", "\033[LC\033[LL", "\033c", "\xe2\x82", "\033[Lx",
	};
	int fd = open_any("/dev/lcd%u", O_WRONLY | (below(4) ? 0 : O_SYNC));
	bool done = fd >= 0;

	if (!done)
		return false;

	for (unsigned int n = 1 + below(8); n; n--) {
		const char *text = below(200) ? texts[below(COUNT(texts))] : "\033[LI";

		done &= checked("write", write(fd, text, strlen(text)));
	}
	if (!below(4))
		done &= checked("fsync", fsync(fd));
	return checked("close", close(fd)) && done;
}

/* However the screen changes meanwhile, it reads as whole rows of whole characters. */
static bool read_screen(void)
{
	int fd = open_any("/dev/lcd%u", O_RDONLY);
	unsigned int characters = 0;
	struct winsize size;
	char text[1024];
	ssize_t length;
	bool done;

	if (fd < 0)
		return false;

	length = read(fd, text, sizeof(text));
	done = checked("read", length) && checked("ioctl", ioctl(fd, TIOCGWINSZ, &size));
	close(fd);

	for (ssize_t i = 0; i < length; i++)
		characters += (text[i] & 0xc0) != 0x80;
	if (done && characters != size.ws_row * (size.ws_col + 1U))
		errx(1, "a screen of %ux%u read as '%.*s'", size.ws_col, size.ws_row,
		     (int)length, text);
	return done;
}

#define SYS(file)	"/sys/class/textlcd/lcd%u/" file

static bool use_sysfs(void)
{
	static const struct {
		const char *path, *values[2];
	} files[] = {
		{ SYS("message"), { "a marquee, długi και ελληνικό", "\n" } },
		{ SYS("linedisp.1/message"), { "another one on the next row", "short" } },
		{ SYS("scroll_step_ms"), { "30", "0" } },
		{ SYS("contrast"), { "10", "50" } },
		{ SYS("mode"), { "page", "scroll" } },
		{ SYS("encoding"), { "utf-8", "cp1252" } },
		{ SYS("rom"), { "a00", "a02" } },
		{ SYS("repair_interval_ms"), { "100", "0" } },
		{ SYS("farewell"), { "Bye", "\n" } },
		{ SYS("icons"), { "1-40", "79" } },
		{ SYS("board/startup_backlight"), { "10", "200" } },
		{ SYS("backlight_timeout_ms"), { "20", "0" } },
		{ SYS("backlight_wake"), { "key", "change" } },
		{ SYS("linedisp.0/first_column"), { "3", "0" } },
		{ SYS("linedisp.0/scroll_gap"), { "4", "0" } },
		{ "/sys/class/leds/lcd%u:rgb:backlight/multi_intensity", { "1 0 1", "0 9 0" } },
		{ "/sys/class/backlight/lcd%u/brightness", { "0", "1" } },
	};
	unsigned int file = below(COUNT(files));
	const char *value = files[file].values[below(2)];
	int fd = open_any(files[file].path, O_RDWR);
	char text[128];
	bool done;

	if (fd < 0)
		return false;

	done = checked(files[file].path, write(fd, value, strlen(value)));
	done &= checked(files[file].path, pread(fd, text, sizeof(text), 0));
	close(fd);
	return done;
}

static void tell_driver(const char *device, const char *file)
{
	const char *name = basename(device);
	char *driver = strndup(device, name - device);
	int fd = must_open(driver, file, O_WRONLY);

	must_put(fd, name);
	close(fd);
	free(driver);
}

static bool rebind(void)
{
	const char *device = devices[below(displays)];

	tell_driver(device, "unbind");
	sleep_for(below(20) * MS);
	tell_driver(device, "bind");
	sleep_for(below(100) * MS);
	return true;
}

static bool break_a_bus(void)
{
	int fd = must_open(fault_files.gl_pathv[below(fault_files.gl_pathc)], "", O_WRONLY);
	bool done = !put(fd, below(2) ? "fail-transfers 1" : "fail-transfers 3");

	close(fd);
	sleep_for(below(500) * MS);
	return done;
}

static struct role {
	const char *name;
	bool (*act)(void);
	unsigned int threads;
	atomic_uint successes;
} roles[] = {
	{ .name = "writes", .act = write_text, .threads = 8 },
	{ .name = "reads", .act = read_screen, .threads = 2 },
	{ .name = "sysfs writes", .act = use_sysfs, .threads = 3 },
	{ .name = "rebinds", .act = rebind, .threads = 1 },
	{ .name = "bus faults", .act = break_a_bus, .threads = 1 },
};

static void *play(void *data)
{
	struct role *role = data;

	random_seed = gettid();
	while (!stop) {
		role->successes += role->act();
		sleep_for(below(10) * MS);
	}
	return NULL;
}

static bool all_have_succeeded(void)
{
	for (size_t i = 0; i < COUNT(roles); i++)
		if (roles[i].successes < 3 * roles[i].threads)
			return false;
	return true;
}

int main(int argc, char **argv)
{
	pthread_t threads[MAX_THREADS];
	unsigned int count = 0;

	if (argc < 3)
		errx(2, "usage: stress SECONDS DRIVER/DEVICE...");
	devices = argv + 2;
	displays = argc - 2;
	if (glob("/sys/kernel/debug/textlcd_sim/*/fault", 0, NULL, &fault_files))
		errx(2, "there are no panel models");

	for (size_t i = 0; i < COUNT(roles); i++)
		for (unsigned int n = 0; n < roles[i].threads; n++)
			pthread_create(&threads[count++], NULL, play, &roles[i]);

	/* On a busy host it takes longer to do enough. */
	sleep_for(number(argv[1]) * SECOND);
	while (!all_have_succeeded())
		sleep_for(100 * MS);
	stop = true;
	while (count)
		pthread_join(threads[--count], NULL);

	for (size_t i = 0; i < COUNT(roles); i++)
		printf("%u %s%s", roles[i].successes, roles[i].name,
		       i + 1 < COUNT(roles) ? ", " : "\n");
	return 0;
}
