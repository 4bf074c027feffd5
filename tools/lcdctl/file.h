/* SPDX-License-Identifier: GPL-2.0 */
/* Whole files, and strings of any length. All exit when memory runs out. */

#ifndef LCDCTL_FILE_H
#define LCDCTL_FILE_H

#include <stdbool.h>
#include <stddef.h>

[[gnu::format(printf, 1, 2)]] char *format(const char *pattern, ...);

/* Both return NULL, with the cause in errno. A line is the first, without its end. */
char *read_file(const char *path, size_t *length);
char *read_line(const char *directory, const char *name);

const char *skip_byte_order_mark(const char *text);

/* Returns false, with the cause in errno. */
bool write_attribute(const char *path, const char *text);

/* Returns NULL, or why replace_file() could not put that many bytes there. */
const char *obstacle_to_replacing(const char *path, size_t size);
/* These keep the old content as a backup. A power cut leaves the old file or the new. */
void replace_file(const char *path, const char *text);
void retire_file(const char *path);

#endif
