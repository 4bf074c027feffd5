// SPDX-License-Identifier: GPL-2.0
/*
 * Inject seeded faults into a panel model while its picture keeps changing, and
 * check that the glass is right again one repair interval after each.
 */
#include "util.h"

/* Long enough for the slowest panels, which take half a second to start */
#define INTERVAL	(3 * SECOND)
/* Longer than any pause in the middle of a repair */
#define QUIET		(25 * MS)
#define MAX_CELLS	160
#define GLYPHS		8
#define GLYPH_ROWS	8
#define ICON_BYTES	16
#define ICON_DOTS	5
#define MAX_REPORTS	5

enum aspect { SHAPES, CURSOR, CONTRAST, BACKLIGHT, ICONS, ASPECTS };

static const char * const aspect_names[] = { "shapes", "cursor", "contrast", "backlight", "icons" };

/* What the model's file for each aspect must read, worked out from what was written */
static char wanted[ASPECTS][4096];
static int aspect_fd[ASPECTS];

static int lcd, contrast, icons, errors, interval;
static int fault, registers;
static const char *panel;
static unsigned int columns, rows, slots, controllers, max_contrast, full_backlight;
static char shapes[GLYPHS][2 * GLYPH_ROWS + 1];
static char fault_text[32];

static char *draw_glyph(char *out, unsigned int slot)
{
	for (unsigned int y = 0; y < GLYPH_ROWS; y++)
		sprintf(shapes[slot] + 2 * y, "%02X", below(32));
	return out + sprintf(out, "\033[LG%u%s;", slot, shapes[slot]);
}

static char *draw_cells(char *out)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdef      ";
	unsigned int glyph_share = below(4);
	char *want = wanted[SHAPES];

	for (unsigned int y = 0; y < rows; y++) {
		out += sprintf(out, "\033[Lx0y%u;", y);
		for (unsigned int x = 0; x < columns; x++, out++) {
			if (below(16) < glyph_share) {
				*out = below(slots);
				want += sprintf(want, "{%s}", shapes[(int)*out]);
			} else {
				*out = letters[below(sizeof(letters) - 1)];
				*want++ = *out;
			}
		}
		want += sprintf(want, "\n");
	}
	return out;
}

static char *draw_cursor(char *out)
{
	static const char * const kinds[] = { NULL, "underline", "blink", "both" };
	unsigned int x = below(columns), y = below(rows), kind = below(COUNT(kinds));

	if (kind)
		sprintf(wanted[CURSOR], "%u %u %s\n", y, x, kinds[kind]);
	else
		sprintf(wanted[CURSOR], "off\n");
	return out + sprintf(out, "\033[Lx%uy%u;\033[L%c\033[L%c", x, y,
			     "cC"[kind & 1], "bB"[kind >> 1]);
}

/* Write a new picture, without waiting for the panel. */
static void draw(bool every_glyph)
{
	char text[1024], *out = text;
	bool lit = below(2);

	for (unsigned int slot = 0; slot < slots; slot++)
		if (every_glyph || !below(8))
			out = draw_glyph(out, slot);
	out = draw_cursor(draw_cells(out));
	out += sprintf(out, "\033[L%c", lit ? '+' : '-');
	if (full_backlight)
		sprintf(wanted[BACKLIGHT], "%u\n", lit * full_backlight);

	if (write(lcd, text, out - text) != out - text)
		err(1, "write");
}

static void change_contrast(void)
{
	sprintf(wanted[CONTRAST], "%u\n", below(max_contrast + 1));
	must_put(contrast, wanted[CONTRAST]);
}

static void change_icons(void)
{
	unsigned int icon = below(ICON_BYTES * ICON_DOTS);

	for (unsigned int i = 0; i < ICON_BYTES; i++)
		sprintf(wanted[ICONS] + 3 * i, "%02X%c",
			i == icon / ICON_DOTS ? 0x10 >> icon % ICON_DOTS : 0,
			i + 1 < ICON_BYTES ? ' ' : '\n');
	must_put_number(icons, icon);
}

/* Returns the first aspect that is wrong, or ASPECTS. */
static enum aspect look(void)
{
	enum aspect aspect = 0;

	while (aspect < ASPECTS && !strcmp(get(aspect_fd[aspect]), wanted[aspect]))
		aspect++;
	return aspect;
}

static long counter(const char *name)
{
	int fd = must_open(panel, name, O_RDONLY);
	char text[24] = "";

	if (read(fd, text, sizeof(text) - 1) < 0)
		err(2, "%s", name);
	close(fd);
	return number(text);
}

static bool bus_is_busy(void)
{
	return now() - counter("counters/last_byte_ns") < QUIET;
}

/* A repair moves the cursor about, so let one that is under way finish. */
static enum aspect look_when_quiet(void)
{
	long long give_up = now() + INTERVAL / 2;

	while (look() != ASPECTS && bus_is_busy() && now() < give_up)
		sleep_for(QUIET);
	return look();
}

/*
 * A repair that is under way at the deadline only counts if the glass was right
 * before it began.
 */
static enum aspect look_at(long long deadline)
{
	enum aspect before, aspect;

	sleep_until(deadline - INTERVAL / 3);
	before = look();
	sleep_until(deadline);
	aspect = look();

	return aspect != ASPECTS && before == ASPECTS ? look_when_quiet() : aspect;
}

/* No more than the number of pulses or bytes that a "lose" fault has counted */
static long traffic(void)
{
	return counter("counters/pulses") ?:
	       counter("counters/instructions") + counter("counters/data");
}

static long failures(void)
{
	return number(get(errors));
}

/* Some faults wait for traffic. Let them strike an update or a repair. */
static void await(long (*count)(void), long target)
{
	long long give_up = now() + 60 * INTERVAL;
	bool by_writing = below(2);

	while (count() < target) {
		if (now() > give_up)
			errx(1, "'%s' never struck", fault_text);
		if (by_writing) {
			draw(false);
			if (fsync(lcd) && errno != EIO)
				err(1, "fsync");
		} else {
			sleep_for(INTERVAL / 16);
		}
	}
}

enum kind {
	PULSE, LOSE, INSTRUCTION, CELL, GLYPH, ICON, POWER_CYCLE, EIGHT_BIT, HALF, FAIL_BYTE,
	FAIL_TRANSFERS, KINDS
};

static const char * const kind_names[] = {
	"pulse", "lose", "instruction", "cell", "glyph", "icon", "power-cycle", "8bit", "half",
	"fail-byte", "fail-transfers",
};

static bool is_brother(void)
{
	return slots < GLYPHS;
}

/* A display shift, or an entry mode that shifts with each character */
static bool shifts(unsigned int instruction)
{
	return (instruction & 0xf8) == 0x18 || (instruction & 0xfd) == 0x05;
}

/*
 * The Brother gets no shifts. Its model ignores them, so they would count as
 * undone, though no repair could undo one on a panel that has no home.
 */
static unsigned int choose_instruction(void)
{
	unsigned int opcode, instruction;

	do {
		opcode = 1 << below(8);
		instruction = opcode | below(opcode);
	} while (is_brother() && shifts(instruction));
	return instruction;
}

/* Returns the number in a fault that counts down. */
static unsigned int choose_fault(enum kind kind)
{
	char *out = fault_text + sprintf(fault_text, "%s", kind_names[kind]);
	unsigned int n = 1 + below(kind == FAIL_TRANSFERS ? 4 : 80);
	unsigned int byte = below(256);
	unsigned int y = below(kind == CELL ? rows : GLYPH_ROWS);

	if (kind == LOSE || kind == FAIL_BYTE || kind == FAIL_TRANSFERS)
		sprintf(out, " %u", n);
	else if (kind == INSTRUCTION)
		sprintf(out, " %02X", choose_instruction());
	else if (kind == CELL)
		sprintf(out, " %u %u %02X", y, below(columns), byte);
	else if (kind == GLYPH)
		sprintf(out, " %u %u %02X", below(slots), y, byte);
	else if (kind == ICON)
		sprintf(out, " %u %02X", below(ICON_BYTES), byte);
	else if (kind == HALF)
		sprintf(out, " %X", byte % 16);
	return n;
}

/* Returns once a fault has struck. */
static enum kind inject(void)
{
	long failed = failures();
	unsigned int n;
	enum kind kind;
	int error;

	must_put(fault, below(controllers) ? "controller 1" : "controller 0");
	do {
		kind = below(KINDS + 2);
		if (kind >= KINDS)
			kind = INSTRUCTION;
		n = choose_fault(kind);
		error = put(fault, fault_text);
	} while (error == EOPNOTSUPP);
	if (error)
		err(2, "%s", fault_text);

	/* On two controllers, the pulses of a whole update may go to the other. */
	if (kind == LOSE)
		await(traffic, traffic() + n + (controllers - 1) * 2 * MAX_CELLS);
	else if (kind == FAIL_BYTE || kind == FAIL_TRANSFERS)
		await(failures, failed + (kind == FAIL_BYTE ? 1 : n));
	else if (kind == PULSE && is_brother())	/* it waits for a transfer */
		await(traffic, traffic() + 1);
	return kind;
}

static void start_afresh(void)
{
	must_put(fault, "none");
	must_put(lcd, "\033[LI");
	draw(true);
	if (fsync(lcd))
		err(1, "fsync");
}

static void report(unsigned int round, enum aspect aspect, const char *when)
{
	printf("fault %u (%s): wrong %s %s\n", round, fault_text, aspect_names[aspect], when);
	printf("wanted:\n%sgot:\n%s", wanted[aspect], get(aspect_fd[aspect]));
}

/*
 * A fault that no repair can undo: a BitWizard's firmware owns the function
 * set, and only repeats it when it reinitialises, which clears the glass.
 */
static bool function_set_is_out_of_reach(void)
{
	const char *state = get(registers);

	return strstr(state, "eeprom_") && strstr(state, "lines=1");
}

static void attach(const char *device, const char *sys)
{
	int limit = try_open(sys, "max_contrast", O_RDONLY);
	const char *text;

	lcd = must_open(device, "", O_WRONLY);
	contrast = try_open(sys, "contrast", O_WRONLY);
	icons = try_open(sys, "icons", O_WRONLY);
	errors = must_open(sys, "errors", O_RDONLY);
	fault = must_open(panel, "fault", O_WRONLY);
	registers = must_open(panel, "registers", O_RDONLY);
	for (enum aspect aspect = 0; aspect < ASPECTS; aspect++) {
		aspect_fd[aspect] = must_open(panel, aspect_names[aspect], O_RDONLY);
		sprintf(wanted[aspect], "none\n");
	}

	columns = number(get(must_open(sys, "columns", O_RDONLY)));
	rows = number(get(must_open(sys, "rows", O_RDONLY)));
	max_contrast = limit < 0 ? 0 : number(get(limit));
	full_backlight = atoi(get(aspect_fd[BACKLIGHT]));
	controllers = strstr(get(registers), "bits_1") ? 2 : 1;
	for (text = get(must_open(panel, "glyphs", O_RDONLY)); *text; text++)
		slots += *text == '\n';
	slots /= controllers;

	interval = must_open(sys, "repair_interval_ms", O_WRONLY);
	must_put_number(interval, INTERVAL / MS);
}

/* A fault leaves nothing behind that would spoil the next picture. */
static enum aspect change_everything(bool surely)
{
	if (contrast >= 0 && (surely || !below(4)))
		change_contrast();
	if (icons >= 0 && (surely || !below(4)))
		change_icons();
	draw(false);
	if (fsync(lcd))
		err(1, "fsync");
	return look_when_quiet();
}

/* Any moment will do, but those in and around an update or a repair are the hard ones. */
static void wait_for_a_moment(void)
{
	switch (below(4)) {
	case 0:
		draw(false);
		sleep_for(below(20 * MS / US) * US);
		break;
	case 1:
		/* The next repair is due one interval after this. */
		must_put_number(interval, INTERVAL / MS);
		sleep_for(INTERVAL - 50 * MS + below(100 * MS / US) * US);
		break;
	default:
		sleep_for(below(INTERVAL / US) * US);
	}
}

int main(int argc, char **argv)
{
	unsigned int count, struck[KINDS] = { 0 }, wrong = 0, excluded = 0;

	if (argc != 6)
		errx(2, "usage: campaign DEVICE SYSFS PANEL FAULTS SEED");
	count = number(argv[4]);
	random_seed = number(argv[5]);
	panel = argv[3];
	attach(argv[1], argv[2]);
	start_afresh();

	for (unsigned int round = 1; round <= count; round++) {
		const char *when = "in the next picture";
		enum aspect aspect = change_everything(round == 1);
		long long deadline;

		if (aspect == ASPECTS) {
			wait_for_a_moment();
			struck[inject()]++;
			deadline = now() + INTERVAL;
			if (!below(3)) {
				sleep_for(below(INTERVAL / 3 / US) * US);
				draw(false);
			}
			aspect = look_at(deadline);
			when = "after one interval";
		}

		if (function_set_is_out_of_reach()) {
			excluded++;
			start_afresh();
			aspect = look_when_quiet();
			when = "after ESC[LI";
		}
		if (aspect != ASPECTS) {
			if (++wrong <= MAX_REPORTS)
				report(round, aspect, when);
			start_afresh();
		}
	}

	printf("%u faults, %u not undone", count, wrong);
	if (excluded)
		printf(", %u function sets behind the firmware that took ESC[LI", excluded);
	for (enum kind kind = 0; kind < KINDS; kind++)
		if (struck[kind])
			printf("; %s %u", kind_names[kind], struck[kind]);
	putchar('\n');
	return wrong != 0;
}
