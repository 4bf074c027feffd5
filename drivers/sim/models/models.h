/* SPDX-License-Identifier: GPL-2.0 */
/* Declares every model that Kbuild lists */

#ifndef TEXTLCD_SIM_MODELS_H
#define TEXTLCD_SIM_MODELS_H

#include "../panel.h"

/* Kbuild defines SIM_MODELS(each) as each(bitwizard), each(brother) and so on. */
#define SIM_MODEL_SYMBOL(name)	sim_##name
#define SIM_MODEL_SYMBOLS	SIM_MODELS(SIM_MODEL_SYMBOL)

extern const struct sim_model SIM_MODEL_SYMBOLS;

#endif
