// SPDX-License-Identifier: GPL-2.0-only
/* "epdctl lut": its commands, its help, and the names that they take. */

#include <err.h>
#include <getopt.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lut-main.h"
#include "lut-tool.h"

#define SSD1680_ROWS							\
	.gray4 = { "to white", "to light grey", "to dark grey", "to black" },	\
	.red = { "to black", "to white", "to red (black bit)", "to red (white bit)" }
#define WHITE_ONE_GRAY4 .gray4 = { "to black", "to dark grey", "to light grey", "to white" }
#define UC_ROWS WHITE_ONE_GRAY4, .red = { "to black", "to red", "to white" }

const struct lut_controller lut_controllers[] = {
	{ &epd_lut_ssd1680, SSD1680_ROWS },
	{ &epd_lut_ssd1681, SSD1680_ROWS },
	{ &epd_lut_ssd1683, WHITE_ONE_GRAY4 },
	{ &epd_lut_il3829, .aliases = { "il3820" } },
	{ &epd_lut_uc8179, UC_ROWS },
	{ &epd_lut_jd79686, .aliases = { "jd79686a", "jd79686ab" }, UC_ROWS },
	{ }
};

const char *const lut_mode_names[] = { "full", "fast", "partial", "gray4", NULL };
const char *const lut_color_names[] = { "any", "mono", "red", NULL };

const struct lut_controller *lut_find_controller(const char *name)
{
	for (const struct lut_controller *c = lut_controllers; c->format; c++) {
		if (!strcasecmp(name, c->format->name))
			return c;
		for (int i = 0; i < 2 && c->aliases[i]; i++)
			if (!strcasecmp(name, c->aliases[i]))
				return c;
	}

	return NULL;
}

int lut_help(void)
{
	puts("Usage: epdctl lut pack --controller NAME --mode MODE -o OUT [OPTION]... FILE...\n"
	     "       epdctl lut show [--gates N] FILE...\n"
	     "\n"
	     "pack makes a waveform file from a table in C, Python or device-tree source, a\n"
	     "hex dump or raw bytes. FILE may be - for standard input, or FILE:ARRAY.\n"
	     "\n"
	     "  -c, --controller NAME  ssd1680, ssd1681, ssd1683, il3829, il3820, uc8179,\n"
	     "                         jd79686a or jd79686ab\n"
	     "  -m, --mode MODE        full, fast, partial or gray4\n"
	     "  -o, --output OUT       the file to write\n"
	     "  -a, --array NAME,...   the arrays to take: names, NAME@LINE or * patterns\n"
	     "      --append           add the entry to those in OUT\n"
	     "      --color COLOR      any (default), mono or red\n"
	     "      --temperature MIN:MAX  in whole degrees Celsius; either may be left out\n"
	     "      --pad              fill short tables with zeros\n"
	     "  -D NAME[=VALUE], -U NAME   define or undefine a macro\n"
	     "      --gate HEX, --source HEX,..., --vcom HEX, --end-option HEX,\n"
	     "      --frame-rate HEX,...   the bytes of these registers\n"
	     "\n"
	     "show prints each entry's phases, duration and net charge.\n"
	     "\n"
	     "      --gates N          the panel's gate lines, for the IL3829's times (200)");

	return EXIT_SUCCESS;
}

int lut_usage(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vwarnx(fmt, args);
	va_end(args);
	fputs("Try 'epdctl lut --help'.\n", stderr);

	return LUT_EXIT_USAGE;
}

/* For getopt_long()'s ':' and '?'. */
int lut_bad_option(int option, char **argv)
{
	if (option == ':')
		return lut_usage("%s needs a value", argv[optind - 1]);
	if (optopt > ' ' && optopt <= '~')
		return lut_usage("unknown option -%c", optopt);

	return lut_usage("unknown option %s", argv[optind - 1]);
}

bool lut_fail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vwarnx(fmt, args);
	va_end(args);

	return false;
}

int lut_main(int argc, char **argv)
{
	if (argc < 2)
		return lut_usage("lut needs a command: pack or show");

	/* Zero makes getopt_long() start afresh. */
	optind = 0;
	if (!strcmp(argv[1], "pack"))
		return lut_pack(argc - 1, argv + 1);
	if (!strcmp(argv[1], "show"))
		return lut_show(argc - 1, argv + 1);
	if (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") || !strcmp(argv[1], "help"))
		return lut_help();

	return lut_usage("unknown lut command '%s': expected pack or show", argv[1]);
}
