/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_JSON_H
#define LCDCTL_JSON_H

/* @text in quotes, or null for NULL. A byte that is not UTF-8 is taken as Latin-1. */
const char *json_string(const char *text);

#endif
