// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "file.h"

#define BACKUP_SUFFIX	".lcdctl-old"

char *format(const char *pattern, ...)
{
	va_list args;
	char *text;

	va_start(args, pattern);
	if (vasprintf(&text, pattern, args) < 0)
		err(EXIT_FAILURE, NULL);
	va_end(args);
	return text;
}

char *read_file(const char *path, size_t *length)
{
	int fd = open(path, O_RDONLY), cause;
	char *text = NULL;
	size_t size = 0;
	ssize_t count;

	if (fd < 0)
		return NULL;
	do {
		text = realloc(text, size + BUFSIZ + 1);
		if (!text)
			err(EXIT_FAILURE, NULL);
		count = read(fd, text + size, BUFSIZ);
		size += count > 0 ? count : 0;
	} while (count > 0);
	cause = errno;
	close(fd);

	if (count < 0) {
		free(text);
		errno = cause;
		return NULL;
	}
	text[size] = '\0';
	if (length)
		*length = size;
	return text;
}

char *read_line(const char *directory, const char *name)
{
	char *path = format("%s/%s", directory, name), *text = read_file(path, NULL);

	free(path);
	if (text)
		text[strcspn(text, "\n")] = '\0';
	return text;
}

const char *skip_byte_order_mark(const char *text)
{
	return strncmp(text, "\xef\xbb\xbf", 3) ? text : text + 3;
}

bool write_attribute(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	ssize_t count;

	if (fd < 0)
		return false;
	count = write(fd, text, strlen(text));
	close(fd);
	return count >= 0;
}

static void sync_directory_of(const char *path)
{
	char *copy = format("%s", path);
	int fd = open(dirname(copy), O_RDONLY | O_DIRECTORY);

	if (fd < 0 || fsync(fd))
		warn("%s may not be on the disk yet", path);
	close(fd);
	free(copy);
}

static void write_atomically(const char *path, const char *text, mode_t mode)
{
	char *draft = format("%s.XXXXXX", path);
	int fd = mkstemp(draft), cause;
	FILE *out = fd < 0 ? NULL : fdopen(fd, "w");

	if (!out)
		err(EXIT_FAILURE, "cannot write %s", path);
	/* FAT has no modes, and may refuse one. */
	fchmod(fd, mode);
	if (fputs(text, out) < 0 || fflush(out) || fsync(fd) || fclose(out) ||
	    rename(draft, path)) {
		cause = errno;
		unlink(draft);
		errx(EXIT_FAILURE, "cannot write %s, which is unchanged: %s", path,
		     strerror(cause));
	}
	sync_directory_of(path);
	free(draft);
}

/* The first backup has the file as the user knew it, and the second is the latest. */
static char *name_backup(const char *path)
{
	char *backup = format("%s" BACKUP_SUFFIX, path);

	if (!access(backup, F_OK)) {
		free(backup);
		backup = format("%s" BACKUP_SUFFIX "2", path);
	}
	printf("The old file will be kept as %s.\n", backup);
	return backup;
}

const char *obstacle_to_replacing(const char *path, size_t size)
{
	struct statvfs space;

	if (statvfs(path, &space))
		return strerror(errno);
	if (space.f_flag & ST_RDONLY)
		return strerror(EROFS);
	/* The backup and the draft are both there before the old file goes. */
	if (space.f_blocks && space.f_bfree < 2 * (size / space.f_frsize + 1))
		return strerror(ENOSPC);
	return NULL;
}

void replace_file(const char *path, const char *text)
{
	struct stat old = { .st_mode = 0644 };
	char *target = realpath(path, NULL);

	if (target) {
		char *backup = name_backup(target);
		char *before = read_file(target, NULL);

		if (!before || stat(target, &old))
			err(EXIT_FAILURE, "%s", target);
		write_atomically(backup, before, old.st_mode & ALLPERMS);
		free(before);
		free(backup);
	}
	write_atomically(target ?: path, text, old.st_mode & ALLPERMS);
	free(target);
}

void retire_file(const char *path)
{
	char *backup = name_backup(path);

	if (rename(path, backup))
		err(EXIT_FAILURE, "cannot remove %s", path);
	sync_directory_of(path);
	free(backup);
}
