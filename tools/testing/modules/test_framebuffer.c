// SPDX-License-Identifier: GPL-2.0
/* For tests only: a framebuffer that draws nothing, for the console to blank. */

#include <linux/fb.h>
#include <linux/module.h>

#define MOCK_WIDTH	320
#define MOCK_HEIGHT	200

static bool blanked;
module_param(blanked, bool, 0444);
MODULE_PARM_DESC(blanked, "Set while the framebuffer is blanked");

static struct fb_info *mock_info;

static int mock_blank(int mode, struct fb_info *info)
{
	WRITE_ONCE(blanked, mode != FB_BLANK_UNBLANK);

	return 0;
}

static void mock_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
}

static void mock_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
}

static void mock_imageblit(struct fb_info *info, const struct fb_image *image)
{
}

static const struct fb_ops mock_ops = {
	.owner = THIS_MODULE,
	.fb_blank = mock_blank,
	.fb_fillrect = mock_fillrect,
	.fb_copyarea = mock_copyarea,
	.fb_imageblit = mock_imageblit,
};

static int __init mock_init(void)
{
	int ret;

	mock_info = framebuffer_alloc(0, NULL);
	if (!mock_info)
		return -ENOMEM;

	mock_info->fbops = &mock_ops;
	mock_info->fix.visual = FB_VISUAL_MONO10;
	mock_info->var = (struct fb_var_screeninfo){
		.xres = MOCK_WIDTH,
		.yres = MOCK_HEIGHT,
		.xres_virtual = MOCK_WIDTH,
		.yres_virtual = MOCK_HEIGHT,
		.bits_per_pixel = 1,
	};

	ret = register_framebuffer(mock_info);
	if (ret)
		framebuffer_release(mock_info);

	return ret;
}
module_init(mock_init);

static void __exit mock_exit(void)
{
	unregister_framebuffer(mock_info);
	framebuffer_release(mock_info);
}
module_exit(mock_exit);

MODULE_DESCRIPTION("A framebuffer that draws nothing, for textlcd's tests");
MODULE_LICENSE("GPL");
