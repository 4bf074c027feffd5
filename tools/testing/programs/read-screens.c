// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: read-screens [-r] LCD PANEL ROWS LABELS LANGUAGE <SCREENS
 *
 * Show one screen after another, and judge each cell of the model's glass by
 * the labels. Print the numbers of screens, of those that eight slots can
 * serve, of those among them with no misleading letter, and of all with none.
 * The commonest misleading pairs on the servable screens follow.
 *
 * With -r, a letter's own glyph misleads too, unless the labels list it.
 */

#include <locale.h>
#include <wchar.h>

#include "util.h"

#define SLOTS		8
#define MAX_ROWS	4
#define MAX_COLUMNS	40
#define MAX_LETTERS	256
#define MAX_LOOKS	32
#define MAX_PAIRS	4096
#define PAIRS_SHOWN	12
#define GLYPH_LENGTH	18	/* {0011223344556677} */
#define CODE_LENGTH	4	/* <XX> */

/*
 * A look is what a cell shows. Below FIRST_GLYPH it is a code of the ROM, and
 * from there on, FIRST_GLYPH plus the character whose glyph it is.
 */
#define FIRST_GLYPH	0x100
#define UNKNOWN_GLYPH	(FIRST_GLYPH + 0xfffd)

struct letter {
	wchar_t character;
	int looks[MAX_LOOKS];
	int count;
};

struct glyph {
	char dots[GLYPH_LENGTH];
	wchar_t character;
};

struct pair {
	wchar_t character;
	int look;
	int cells;
	wchar_t example[MAX_ROWS * (MAX_COLUMNS + 1)];
};

static struct letter letters[MAX_LETTERS];
static struct glyph glyphs[2 * MAX_LETTERS];
static struct pair pairs[MAX_PAIRS];
static size_t letter_count, glyph_count, pair_count;
static int lcd, shapes;
static bool rom_only;

static struct letter *find_letter(wchar_t character)
{
	for (size_t i = 0; i < letter_count; i++)
		if (letters[i].character == character)
			return &letters[i];
	return NULL;
}

static void allow(wchar_t character, int look)
{
	struct letter *letter = find_letter(character);

	if (!letter) {
		if (letter_count == COUNT(letters))
			errx(2, "too many letters");
		letter = &letters[letter_count++];
		letter->character = character;
	}
	if (letter->count == MAX_LOOKS)
		errx(2, "too many labels for %lc", character);
	letter->looks[letter->count++] = look;
}

static int parse_label(const wchar_t *word)
{
	unsigned int code;

	if (!word[1])
		return *word < 0x80 ? *word : FIRST_GLYPH + *word;
	if (swscanf(word, L"<%2X>", &code) != 1)
		errx(2, "'%ls' is no label", word);
	return code;
}

static void read_label_line(wchar_t *line)
{
	wchar_t *rest, *word, *cases = wcstok(line, L" \t\n", &rest);

	for (wchar_t *c = cases; *c && !rom_only; c++)
		for (wchar_t *other = cases; *other; other++)
			allow(*c, FIRST_GLYPH + *other);
	while ((word = wcstok(NULL, L" \t\n", &rest)))
		for (wchar_t *c = cases; *c; c++)
			allow(*c, parse_label(word));
}

static void read_labels(const char *path, const char *language)
{
	FILE *file = fopen(path, "r");
	bool wanted = false;
	wchar_t wide[256];
	char line[256];

	if (!file)
		err(2, "%s", path);
	while (fgets(line, sizeof(line), file)) {
		if (*line == '[') {
			wanted = strstr(line, language);
		} else if (wanted && !strchr("#\n", *line)) {
			if (mbstowcs(wide, line, COUNT(wide)) == (size_t)-1)
				err(2, "%s", path);
			read_label_line(wide);
		}
	}
	fclose(file);
	if (!letter_count)
		errx(2, "%s has no letters for %s", path, language);
}

/* Returns the glass. One write makes one picture, as a program's printf() would. */
static const char *show(const wchar_t *text)
{
	char bytes[1024];

	if (snprintf(bytes, sizeof(bytes), "\f%ls", text) < 0)
		err(2, "encoding a screen");
	must_put(lcd, bytes);
	if (fsync(lcd))
		err(2, "fsync");
	return get(shapes);
}

/* Only glyphs are learnt. A ROM code may be a stand-in, so the labels must vouch for it. */
static void learn(wchar_t character)
{
	const char *glass;

	for (size_t i = 0; i < glyph_count; i++)
		if (glyphs[i].character == character)
			return;

	glass = show((wchar_t []){ character, 0 });
	if (*glass != '{' || !strncmp(glass, "{0000000000000000}", GLYPH_LENGTH))
		return;
	if (glyph_count == COUNT(glyphs))
		errx(2, "too many glyphs");
	memcpy(glyphs[glyph_count].dots, glass, GLYPH_LENGTH);
	glyphs[glyph_count++].character = character;
}

/* The alphabet goes first, because shared dots count as the first character that had them. */
static void learn_glyphs(void)
{
	for (size_t i = 0; i < letter_count; i++)
		learn(letters[i].character);
	for (size_t i = 0; i < letter_count; i++)
		for (int j = 0; j < letters[i].count; j++)
			if (letters[i].looks[j] >= FIRST_GLYPH)
				learn(letters[i].looks[j] - FIRST_GLYPH);
}

static int next_look(const char **glass)
{
	const char *cell = *glass;

	if (!*cell || *cell == '\n')
		errx(2, "a row is wider than the glass");
	if (*cell == '{' && strspn(cell + 1, "0123456789ABCDEF") == GLYPH_LENGTH - 2) {
		*glass += GLYPH_LENGTH;
		for (size_t i = 0; i < glyph_count; i++)
			if (!memcmp(glyphs[i].dots, cell, GLYPH_LENGTH))
				return FIRST_GLYPH + glyphs[i].character;
		return UNKNOWN_GLYPH;
	}
	if (*cell == '<' && strspn(cell + 1, "0123456789ABCDEF") == 2 && cell[3] == '>') {
		*glass += CODE_LENGTH;
		return strtol(cell + 1, NULL, 16);
	}
	return *(*glass)++;
}

/* The ASCII that both ROMs have */
static bool is_plain(wchar_t character)
{
	return character <= 'z' && character != '\\';
}

/* Signs and foreign letters have no labels, and are not judged. */
static bool misleads(wchar_t character, int look)
{
	const struct letter *letter = find_letter(character);

	if (!letter)
		return is_plain(character) && look != (int)character;
	for (int i = 0; i < letter->count; i++)
		if (letter->looks[i] == look)
			return false;
	return true;
}

static bool needs_slot(wchar_t character)
{
	const struct letter *letter = find_letter(character);

	if (!letter)
		return !is_plain(character);
	for (int i = 0; i < letter->count; i++)
		if (letter->looks[i] < FIRST_GLYPH)
			return false;
	return true;
}

static bool is_servable(const wchar_t *screen)
{
	int needed = 0;

	for (const wchar_t *c = screen; *c; c++)
		needed += wcschr(screen, *c) == c && needs_slot(*c);
	return needed <= SLOTS;
}

static void count_pair(wchar_t character, int look, const wchar_t *screen)
{
	struct pair *pair = pairs;

	while (pair < pairs + pair_count && (pair->character != character || pair->look != look))
		pair++;
	if (pair == pairs + COUNT(pairs))
		return;
	if (!pair->cells++) {
		pair_count++;
		pair->character = character;
		pair->look = look;
		for (size_t i = 0; screen[i]; i++)
			pair->example[i] = screen[i] == '\n' ? '|' : screen[i];
	}
}

static bool reads_well(const wchar_t *screen, bool count_pairs)
{
	const char *glass = show(screen);
	bool good = true;

	for (const wchar_t *c = screen; *c; c++) {
		int look;

		if (*c == '\n') {
			glass = strchr(glass, '\n') + 1;
			continue;
		}
		look = next_look(&glass);
		if (!misleads(*c, look))
			continue;
		good = false;
		if (count_pairs)
			count_pair(*c, look, screen);
	}
	return good;
}

static bool read_screen(wchar_t *screen, int rows)
{
	size_t length = 0;

	for (int row = 0; row < rows; row++) {
		char line[256];
		size_t size;

		if (!fgets(line, sizeof(line), stdin))
			return false;
		line[strcspn(line, "\n")] = '\0';
		size = mbstowcs(screen + length, line, MAX_COLUMNS + 1);
		if (size > MAX_COLUMNS)
			errx(2, "'%s' is no row", line);
		length += size;
		screen[length++] = row + 1 < rows ? '\n' : '\0';
	}
	return true;
}

static int commonest_first(const void *a, const void *b)
{
	return ((const struct pair *)b)->cells - ((const struct pair *)a)->cells;
}

static void print_pairs(void)
{
	qsort(pairs, pair_count, sizeof(*pairs), commonest_first);
	for (size_t i = 0; i < pair_count && i < PAIRS_SHOWN; i++) {
		const struct pair *pair = &pairs[i];

		printf("%lc as ", pair->character);
		if (pair->look == UNKNOWN_GLYPH)
			printf("an unknown glyph");
		else if (pair->look >= FIRST_GLYPH)
			printf("the glyph of %lc", pair->look - FIRST_GLYPH);
		else
			printf(is_plain(pair->look) && pair->look > ' ' ? "%c" : "<%02X>",
			       pair->look);
		printf(" in %d cells, as in |%ls|\n", pair->cells, pair->example);
	}
}

int main(int argc, char **argv)
{
	int screens = 0, servable = 0, served = 0, good = 0, rows;
	wchar_t screen[COUNT(pairs->example)];

	rom_only = argc > 1 && !strcmp(argv[1], "-r");
	argv += rom_only;
	if (argc - rom_only != 6)
		errx(2, "usage: read-screens [-r] LCD PANEL ROWS LABELS LANGUAGE <SCREENS");
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(2, "the locale C.UTF-8 is missing");

	lcd = must_open(argv[1], "", O_WRONLY);
	shapes = must_open(argv[2], "shapes", O_RDONLY);
	rows = number(argv[3]);
	if (rows < 1 || rows > MAX_ROWS)
		errx(2, "a screen has 1 to %d rows", MAX_ROWS);
	read_labels(argv[4], argv[5]);
	learn_glyphs();

	while (read_screen(screen, rows)) {
		bool can = is_servable(screen);
		bool did = reads_well(screen, can);

		screens++;
		servable += can;
		served += can && did;
		good += did;
	}

	printf("%d %d %d %d\n", screens, servable, served, good);
	print_pairs();
	return 0;
}
