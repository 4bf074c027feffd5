/* SPDX-License-Identifier: GPL-2.0 */
/* The defaults that lcdctl has to know as well. It includes this file too. */

#ifndef _TEXTLCD_DEFAULTS_H
#define _TEXTLCD_DEFAULTS_H

/* Unless a node says otherwise, the driver waits at least this long after a clear. */
#define TEXTLCD_MIN_DEFAULT_CLEAR_US	4100

#endif
