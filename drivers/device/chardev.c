// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>
#include <linux/workqueue.h>

#include <textlcd/compat.h>

#include "../text/terminal.h"
#include "textlcd.h"

/* A write of up to this many bytes is never mixed with another. */
#define TEXTLCD_ATOMIC_WRITE	4096

/* How long the last bytes of a write wait for the rest of a character */
#define TEXTLCD_GUESS_MS	50

/**
 * struct textlcd_file - one open file
 * @lcd: its display, which the character device keeps alive
 * @lock: guards the rest; only threads that share the file wait for it
 * @terminal: the half-finished character or escape
 * @guess: shows the half-finished character as ROM codes, once the writer has paused
 * @written: counts the chunks that have gone to the screen
 * @synced: how many of them are known to be on the panel
 * @chunk: holds a write, so that a page fault never happens under the display's lock
 * @text: the screen as of the last read from the start, or seek from the end
 * @text_len: bytes in @text
 */
struct textlcd_file {
	struct textlcd *lcd;
	struct mutex lock; /* guards the members below */
	struct textlcd_terminal terminal;
	struct delayed_work guess;
	unsigned long written;
	unsigned long synced;
	char *chunk;
	char text[TEXTLCD_MAX_CELLS * TEXTLCD_UTF8_MAX + TEXTLCD_MAX_ROWS];
	size_t text_len;
};

static bool textlcd_stopped(const struct textlcd *lcd)
{
	return READ_ONCE(lcd->state) >= TEXTLCD_HALTED;
}

static int textlcd_edit(struct textlcd_file *file,
			void (*edit)(struct textlcd_terminal *, struct textlcd_screen *))
{
	struct textlcd *lcd = file->lcd;

	guard(mutex)(&lcd->lock);

	if (textlcd_stopped(lcd))
		return -ENODEV;

	textlcd_edit_begin(lcd);
	edit(&file->terminal, &lcd->screen);
	textlcd_edit_end(lcd);
	textlcd_changed(lcd);

	return 0;
}

static void textlcd_guess_work(struct work_struct *work)
{
	struct textlcd_file *file = container_of(work, struct textlcd_file, guess.work);

	guard(mutex)(&file->lock);

	/* A write may have got the lock first, and begun the wait again. */
	if (!delayed_work_pending(&file->guess))
		textlcd_edit(file, textlcd_terminal_guess);
}

static int textlcd_open(struct inode *inode, struct file *filp)
{
	struct textlcd *lcd = container_of(inode->i_cdev, struct textlcd, cdev);
	struct textlcd_file *file;

	if (textlcd_stopped(lcd))
		return -ENODEV;

	file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	if (!file)
		return -ENOMEM;

	file->chunk = kmalloc(TEXTLCD_ATOMIC_WRITE, GFP_KERNEL_ACCOUNT);
	if (!file->chunk) {
		kfree(file);
		return -ENOMEM;
	}

	file->lcd = lcd;
	mutex_init(&file->lock);
	INIT_DELAYED_WORK(&file->guess, textlcd_guess_work);
	filp->private_data = file;

	if (filp->f_mode & FMODE_WRITE)
		textlcd_load_code_page(lcd);

	return 0;
}

static int textlcd_feed(struct textlcd_file *file, size_t len, bool last)
{
	struct textlcd *lcd = file->lcd;

	guard(mutex)(&lcd->lock);

	if (textlcd_stopped(lcd))
		return -ENODEV;

	textlcd_edit_begin(lcd);
	if (last)
		textlcd_terminal_write_last(&file->terminal, &lcd->screen, file->chunk, len);
	else
		textlcd_terminal_write(&file->terminal, &lcd->screen, file->chunk, len);
	textlcd_edit_end(lcd);
	textlcd_changed(lcd);
	WRITE_ONCE(file->written, file->written + 1);

	return 0;
}

static int textlcd_file_sync(struct textlcd_file *file)
{
	unsigned long written = READ_ONCE(file->written);
	int ret = textlcd_sync(file->lcd);

	if (!ret)
		WRITE_ONCE(file->synced, written);

	return ret;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *file = iocb->ki_filp->private_data;
	ssize_t written = 0;
	int ret = 0;

	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	while (iov_iter_count(from) && !(written && signal_pending(current))) {
		/* The short chunk goes first, so that the last has text and its blank lines. */
		size_t len = (iov_iter_count(from) - 1) % TEXTLCD_ATOMIC_WRITE + 1;

		if (copy_from_iter_full(file->chunk, len, from))
			ret = textlcd_feed(file, len, !iov_iter_count(from));
		else
			ret = -EFAULT;
		if (ret)
			break;

		written += len;
		cond_resched();
	}

	if (written) {
		cancel_delayed_work(&file->guess);
		if (file->terminal.decoder.pending_len)
			schedule_delayed_work(&file->guess, msecs_to_jiffies(TEXTLCD_GUESS_MS));
	}

	mutex_unlock(&file->lock);

	if (!written)
		return ret;

	if (iocb->ki_flags & IOCB_DSYNC) {
		ret = textlcd_file_sync(file);
		if (ret)
			return ret;
	}

	return written;
}

static void textlcd_take_text(struct textlcd_file *file)
{
	struct textlcd *lcd = file->lcd;
	const struct textlcd_geometry *geometry = &lcd->config.geometry;
	struct textlcd_view view;
	unsigned int row;

	guard(mutex)(&lcd->lock);

	textlcd_screen_view(&lcd->screen, &view);
	file->text_len = 0;
	for (row = 0; row < geometry->rows; row++) {
		file->text_len += textlcd_cells_to_text(&view.cell[row * geometry->columns],
							geometry->columns, lcd->rom,
							file->text + file->text_len);
		file->text[file->text_len++] = '\n';
	}
}

/* Reading in pieces goes on through one snapshot, so no character is ever torn. */
static ssize_t textlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct textlcd_file *file = iocb->ki_filp->private_data;
	size_t len = 0, copied = 0;

	if (textlcd_stopped(file->lcd))
		return -ENODEV;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	if (!iocb->ki_pos || !file->text_len)
		textlcd_take_text(file);
	if (iocb->ki_pos < file->text_len) {
		len = min_t(size_t, file->text_len - iocb->ki_pos, iov_iter_count(to));
		copied = copy_to_iter(file->text + iocb->ki_pos, len, to);
		iocb->ki_pos += copied;
	}

	mutex_unlock(&file->lock);

	return len && !copied ? -EFAULT : copied;
}

/*
 * The offset is for reading alone, but stdio and Python seek to the end of a
 * file that they append to. One that cannot be read is empty.
 */
static loff_t textlcd_llseek(struct file *filp, loff_t offset, int whence)
{
	struct textlcd_file *file = filp->private_data;
	loff_t size = 0;

	if (whence != SEEK_SET && whence != SEEK_CUR && (filp->f_mode & FMODE_READ)) {
		if (textlcd_stopped(file->lcd))
			return -ENODEV;
		if (mutex_lock_interruptible(&file->lock))
			return -ERESTARTSYS;

		textlcd_take_text(file);
		size = file->text_len;

		mutex_unlock(&file->lock);
	}

	return generic_file_llseek_size(filp, offset, whence, OFFSET_MAX, size);
}

static long textlcd_ioctl(struct file *filp, unsigned int cmd, unsigned long arg)
{
	struct textlcd_file *file = filp->private_data;
	const struct textlcd_geometry *geometry = &file->lcd->config.geometry;
	struct winsize size = { .ws_row = geometry->rows, .ws_col = geometry->columns };

	if (textlcd_stopped(file->lcd))
		return -ENODEV;
	if (cmd != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static int textlcd_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	return textlcd_file_sync(filp->private_data);
}

/* Called by every close(), and unlike release it can return an error. */
static int textlcd_flush(struct file *filp, fl_owner_t id)
{
	struct textlcd_file *file = filp->private_data;

	return READ_ONCE(file->synced) == READ_ONCE(file->written) ? 0 : textlcd_file_sync(file);
}

static int textlcd_release(struct inode *inode, struct file *filp)
{
	struct textlcd_file *file = filp->private_data;

	cancel_delayed_work_sync(&file->guess);

	/* Only now is it certain that the stream's last bytes begin no character. */
	if (file->terminal.decoder.pending_len && !textlcd_edit(file, textlcd_terminal_end))
		textlcd_file_sync(file);

	mutex_destroy(&file->lock);
	kfree(file->chunk);
	kfree(file);

	return 0;
}

const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.write_iter = textlcd_write_iter,
	.read_iter = textlcd_read_iter,
	.splice_write = iter_file_splice_write,
	.splice_read = copy_splice_read,
	.llseek = textlcd_llseek,
	.unlocked_ioctl = textlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = textlcd_fsync,
	.flush = textlcd_flush,
	.release = textlcd_release,
};
