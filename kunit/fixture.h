/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_TEST_FIXTURE_H
#define TEXTLCD_TEST_FIXTURE_H

#include <kunit/test.h>

#include "pipeline.h"

/* Freed at the end of the test */
static inline struct test_pipeline *test_pipeline_new(struct kunit *test, unsigned int panel)
{
	struct test_pipeline *pipe = kunit_kmalloc(test, sizeof(*pipe), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, pipe);
	test_pipeline_init(pipe, &test_panels[panel]);

	return pipe;
}

#endif
