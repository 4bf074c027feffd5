/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_INTERVIEW_H
#define LCDCTL_INTERVIEW_H

#include "../detect/finding.h"
#include "trial.h"

/* Asks the user what detection cannot know. Returns false after saying what to try. */
bool interview(struct trial *trial, const struct finding *finding, bool size_known);

#endif
