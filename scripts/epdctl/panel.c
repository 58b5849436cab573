// SPDX-License-Identifier: GPL-2.0-only
/* Finds panels, and reads and writes their attributes. */
#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "panel.h"

const struct setting settings[] = {
	{ "refresh_mode", SETTING_CHOICE },
	{ "color_mode", SETTING_CHOICE },
	{ "dither", SETTING_CHOICE },
	{ "invert", SETTING_NUMBER, "0 or 1" },
	{ "partial_limit", SETTING_NUMBER, "a number of refreshes, or 0 for no limit" },
	{ "min_interval_ms", SETTING_NUMBER, "milliseconds, or 0 for no interval" },
	{ "max_age_s", SETTING_NUMBER, "seconds, or 0 for never" },
	{ "on_shutdown", SETTING_CHOICE },
	{ "waveform", SETTING_TEXT },
	{ "clean", SETTING_ACTION, "1" },
	{}
};

struct value panel_path(const struct panel *panel, const char *attribute)
{
	struct value path = {};

	snprintf(path.text, sizeof(path.text), SPI_DEVICES "/%s/%s", panel->device, attribute);
	return path;
}

struct value panel_get(const struct panel *panel, const char *attribute)
{
	struct value value;
	int len = read_text(panel_path(panel, attribute).text, value.text, sizeof(value.text));

	value.error = len < 0 ? -len : 0;
	return value;
}

/* The word in brackets of an attribute with choices; the whole text of any other. */
struct value panel_choice(const struct panel *panel, const char *attribute)
{
	struct value all = panel_get(panel, attribute), current = all;
	const char *bracket = strchr(all.text, '[');

	if (bracket)
		snprintf(current.text, sizeof(current.text), "%.*s",
			 (int)strcspn(bracket + 1, "]"), bracket + 1);
	return current;
}

long long panel_number(const struct panel *panel, const char *attribute)
{
	return strtoll(panel_choice(panel, attribute).text, NULL, 10);
}

/* The first path below the panel's directory that matches; empty if none does. */
static struct value first_match(const struct panel *panel, const char *pattern)
{
	struct value path = {};
	glob_t found;

	if (!glob(panel_path(panel, pattern).text, 0, NULL, &found))
		snprintf(path.text, sizeof(path.text), "%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static int child_number(const struct panel *panel, const char *pattern)
{
	struct value path = first_match(panel, pattern);

	return path.text[0] ? atoi(strpbrk(strrchr(path.text, '/'), "0123456789")) : -1;
}

bool panel_temperature(const struct panel *panel, long *millicelsius)
{
	char text[32];

	if (read_text(first_match(panel, "hwmon/hwmon*/temp1_input").text, text, sizeof(text)) <= 0)
		return false;
	*millicelsius = strtol(text, NULL, 10);
	return true;
}

static bool panel_init(struct panel *panel, const char *device)
{
	char mode[64];

	*panel = (struct panel){};
	snprintf(panel->device, sizeof(panel->device), "%.31s", device);
	if (!exists(panel_path(panel, "controller").text) ||
	    read_text(panel_path(panel, "panel").text, panel->name, sizeof(panel->name)) < 0)
		return false;
	panel->fb = child_number(panel, "graphics/fb[0-9]*");
	panel->card = child_number(panel, "drm/card[0-9]*");

	/* The connector says "128x296" once a client has asked; fbdev says "128,296". */
	if (read_text(first_match(panel, "drm/card*/card*/modes").text, mode, sizeof(mode)) <= 0)
		read_text(first_match(panel, "graphics/fb*/virtual_size").text, mode, sizeof(mode));
	if (sscanf(mode, "%d%*[x,]%d", &panel->width, &panel->height) != 2)
		panel->width = 0;
	return true;
}

/* A panel answers to its name, its overlay's name and its SPI device. */
static bool answers_to(const struct panel *panel, const char *wanted)
{
	return !strcmp(wanted, panel->name) || !strcmp(wanted, panel->device) ||
	       (!strncmp(wanted, "epd-", 4) && !strcmp(wanted + 4, panel->name));
}

/* Fills @panels with those called @wanted, or with all. Finding none ends the program. */
int panels_find(const char *wanted, struct panel *panels)
{
	struct dirent **entries = NULL;
	int devices = scandir(SPI_DEVICES, &entries, NULL, versionsort);
	int count = 0, matches = 0;

	for (int i = 0; i < devices; i++) {
		if (count < MAX_PANELS && panel_init(&panels[count], entries[i]->d_name))
			count++;
		free(entries[i]);
	}
	free(entries);
	if (!count)
		explain_no_panel();

	for (int i = 0; i < count; i++)
		if (!wanted || answers_to(&panels[i], wanted))
			panels[matches++] = panels[i];
	if (matches)
		return matches;

	warnx("no panel is called '%s'; these are present:", wanted);
	for (int i = 0; i < count; i++)
		fprintf(stderr, "  %s (%s)\n", panels[i].name, panels[i].device);
	explain_unbound();
	exit(EXIT_FAILURE);
}

/* Takes a hyphen for an underscore. */
static const struct setting *find_setting(const char *name)
{
	char spelt[32];

	snprintf(spelt, sizeof(spelt), "%s", name);
	for (char *hyphen = spelt; (hyphen = strchr(hyphen, '-'));)
		*hyphen = '_';
	for (const struct setting *setting = settings; setting->name; setting++)
		if (!strcmp(setting->name, spelt))
			return setting;

	warnx("there is no setting '%s'; these exist:", name);
	for (const struct setting *setting = settings; setting->name; setting++)
		fprintf(stderr, "  %s\n", setting->name);
	exit(EXIT_USAGE);
}

void panel_set(const struct panel *panel, const char *name, const char *value)
{
	const struct setting *setting = find_setting(name);
	int error = -write_text(panel_path(panel, setting->name).text, value);

	if (!error)
		return;
	if (error == ENOENT && !exists(panel_path(panel, setting->name).text))
		die("%s: this panel has no %s", panel->name, setting->name);
	if (error == EACCES || error == ENODEV)
		die("%s: cannot set %s: %s", panel->name, setting->name, describe_errno(error));

	if (setting->kind == SETTING_TEXT) {
		warnx("%s: waveform '%s' is not loaded: %s", panel->name, value,
		      error == ENOENT ? "there is no such file in /lib/firmware" :
		      error == EINVAL ? "the driver refuses the file" : strerror(error));
		if (error != ENOENT)
			print_kernel_log(panel->device, 1);
		exit(EXIT_FAILURE);
	}
	if (error == EINVAL || error == ERANGE)
		die("%s: %s cannot be '%s'; this panel takes: %s", panel->name, setting->name,
		    value, setting->takes ?: panel_get(panel, setting->name).text);
	die("%s: cannot set %s: %s", panel->name, setting->name, strerror(error));
}
