/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_ENCODING_H
#define TEXTLCD_ENCODING_H

#include "../text/text.h"

const char *textlcd_mode_name(bool scroll);
int textlcd_parse_mode(const char *name);
const char *textlcd_encoding_name(enum textlcd_encoding encoding);
int textlcd_parse_encoding(const char *name);
const struct textlcd_code_page *textlcd_get_code_page(enum textlcd_encoding encoding);

#endif
