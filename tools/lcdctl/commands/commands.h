/* SPDX-License-Identifier: GPL-2.0 */
/* Each command exits with a message if it fails. */

#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "../lcdctl.h"

void cmd_detect(const struct request *req);
void cmd_setup(const struct request *req);
void cmd_apply(const struct request *req);
void cmd_report(const struct request *req);
void cmd_list(const struct request *req);
void cmd_show(const struct request *req);
void cmd_watch(const struct request *req);
void cmd_write(const struct request *req);
void cmd_message(const struct request *req);
void cmd_clear(const struct request *req);
void cmd_contrast(const struct request *req);
void cmd_tune(const struct request *req);
void cmd_backlight(const struct request *req);
void cmd_keys(const struct request *req);
void cmd_glyph(const struct request *req);
void cmd_bar(const struct request *req);
void cmd_big(const struct request *req);
void cmd_pattern(const struct request *req);
void cmd_run(const struct request *req);
void cmd_encode(const struct request *req);
void cmd_decode(const struct request *req);

#endif
