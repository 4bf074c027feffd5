// SPDX-License-Identifier: GPL-2.0
/* The names of the encodings and modes, and the code pages that come from the kernel's NLS */

#include <linux/err.h>
#include <linux/mutex.h>
#include <linux/nls.h>

#include <textlcd/compat.h>
#include <textlcd/parse.h>

#include "../text/unicode.h"
#include "encoding.h"

static const char *const textlcd_mode_names[] = { "page", "scroll" };

/* NLS knows the code pages by the same names. */
static const char *const textlcd_encoding_names[TEXTLCD_ENCODINGS] = {
	[TEXTLCD_ENCODING_UTF8]		= "utf-8",
	[TEXTLCD_ENCODING_CP1252]	= "cp1252",
	[TEXTLCD_ENCODING_RAW]		= "raw",
	[TEXTLCD_ENCODING_CP1251]	= "cp1251",
	[TEXTLCD_ENCODING_KOI8_R]	= "koi8-r",
};

static const struct {
	const char *name;
	enum textlcd_encoding encoding;
} textlcd_other_names[] = {
	{ "windows-1251", TEXTLCD_ENCODING_CP1251 },
	{ "windows-1252", TEXTLCD_ENCODING_CP1252 },
	/* Windows-1252 includes Latin-1. */
	{ "latin1", TEXTLCD_ENCODING_CP1252 },
	{ "iso-8859-1", TEXTLCD_ENCODING_CP1252 },
};

/* Each is copied at its first use, so that no display keeps an NLS module loaded. */
static struct textlcd_code_page textlcd_code_pages[TEXTLCD_ENCODINGS - TEXTLCD_ENCODING_CP1251];
static DEFINE_MUTEX(textlcd_code_pages_lock);

const char *textlcd_mode_name(bool scroll)
{
	return textlcd_mode_names[scroll];
}

/* Returns 1 for scroll, 0 for page, or a negative error. */
int textlcd_parse_mode(const char *name)
{
	return textlcd_parse_name(name, textlcd_mode_names, ARRAY_SIZE(textlcd_mode_names));
}

const char *textlcd_encoding_name(enum textlcd_encoding encoding)
{
	return textlcd_encoding_names[encoding];
}

int textlcd_parse_encoding(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_other_names); i++)
		if (!textlcd_parse_name(name, &textlcd_other_names[i].name, 1))
			return textlcd_other_names[i].encoding;

	return textlcd_parse_name(name, textlcd_encoding_names, TEXTLCD_ENCODINGS);
}

/* Returns NULL if @encoding needs none, or an error pointer if its NLS module does not load. */
const struct textlcd_code_page *textlcd_get_code_page(enum textlcd_encoding encoding)
{
	struct textlcd_code_page *page;
	struct nls_table *nls;
	unsigned int i;

	if (encoding < TEXTLCD_ENCODING_CP1251)
		return NULL;
	page = &textlcd_code_pages[encoding - TEXTLCD_ENCODING_CP1251];

	guard(mutex)(&textlcd_code_pages_lock);
	if (page->ch[0])
		return page;

	nls = load_nls(textlcd_encoding_names[encoding]);
	if (!nls)
		return ERR_PTR(-ENOPKG);

	for (i = 0; i < ARRAY_SIZE(page->ch); i++) {
		u8 byte = 0x80 + i;

		if (nls->char2uni(&byte, 1, &page->ch[i]) < 0)
			page->ch[i] = TEXTLCD_UNKNOWN_CHAR;
	}
	unload_nls(nls);

	return page;
}
