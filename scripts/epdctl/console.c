// SPDX-License-Identifier: GPL-2.0-only
/* `console on` and `console off`: moves fbcon to a panel, and back to where it was. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "font.h"

#define UNDO_DIR	ROOT "/run/epdctl"
#define UNDO_FILE	UNDO_DIR "/console"
#define NO_FB		(-1)

/* What `console on` found. There is one console, so one record, which lasts until reboot. */
struct undo {
	struct panel panel;		/* the one that has the console */
	bool invert;			/* that panel's */
	int fb[MAX_NR_CONSOLES];	/* of each terminal */
	struct font font;
};

/* The path of fbcon's bind attribute; empty if the kernel has no fbcon. */
static struct value bind_path(void)
{
	struct value path = {};
	char name[64];
	glob_t found;

	if (glob(ROOT "/sys/class/vtconsole/vtcon*/name", 0, NULL, &found))
		found.gl_pathc = 0;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *file = found.gl_pathv[i];

		if (read_text(file, name, sizeof(name)) > 0 && strstr(name, "frame buffer"))
			snprintf(path.text, sizeof(path.text), "%.*sbind",
				 (int)(basename(file) - file), file);
	}
	globfree(&found);
	return path;
}

static bool is_bound(void)
{
	char text[8];

	return read_text(bind_path().text, text, sizeof(text)) > 0 && text[0] == '1';
}

static void set_bound(bool bound)
{
	int ret = is_bound() == bound ? 0 : write_text(bind_path().text, bound ? "1" : "0");

	if (ret || is_bound() != bound)
		die("cannot %s the framebuffer console: %s", bound ? "bind" : "unbind",
		    ret ? strerror(-ret) : "a graphical session may hold the terminal");
}

static int get_map(int fd, int terminal)
{
	struct fb_con2fbmap map = { .console = terminal };

	return ioctl(fd, FBIOGET_CON2FBMAP, &map) ? NO_FB : (int)map.framebuffer;
}

static void set_map(int fd, int terminal, int fb)
{
	struct fb_con2fbmap map = { .console = terminal, .framebuffer = fb };

	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		die("cannot move tty%d to /dev/fb%d: %s", terminal, fb,
		    bind_path().text[0] ? strerror(errno) : "the kernel has no fbcon");
}

static bool fb_exists(int fb)
{
	char path[64];

	snprintf(path, sizeof(path), ROOT "/sys/class/graphics/fb%d", fb);
	return exists(path);
}

bool console_is_on(const struct panel *panel)
{
	bool on = false;
	char path[32];
	int fd;

	snprintf(path, sizeof(path), ROOT "/dev/fb%d", panel->fb);
	fd = is_bound() ? open(path, O_RDONLY) : -1;
	if (fd < 0)
		return false;
	for (int terminal = 1; terminal <= MAX_NR_CONSOLES && !on; terminal++)
		on = get_map(fd, terminal) == panel->fb;
	close(fd);
	return on;
}

static bool load_undo(struct undo *undo)
{
	FILE *file = fopen(UNDO_FILE, "r");
	bool loaded = file && fread(undo, sizeof(*undo), 1, file);

	if (file)
		fclose(file);
	return loaded;
}

static void save_undo(const struct undo *undo)
{
	FILE *file;

	mkdir(ROOT "/run", 0755);
	mkdir(UNDO_DIR, 0755);
	file = fopen(UNDO_FILE, "w");
	if (!file || !fwrite(undo, sizeof(*undo), 1, file) || fclose(file))
		die(UNDO_FILE ": %s", strerror(errno));
}

/* Without the wipe, the last text would stay behind on a black page. */
static void release_panel(const struct panel *panel, bool invert)
{
	panel_set(panel, "invert", invert ? "1" : "0");
	wipe_panel(panel);
}

static void require_root(void)
{
	if (geteuid())
		die("only root can move the console; use sudo");
}

void console_on(const struct panel *panel, const char *font_name)
{
	const struct font_choice *font = font_choose(font_name, panel->width, panel->height);
	struct undo undo = {}, previous;
	bool moved;
	int fd;

	require_root();
	fd = open_fbdev(panel);
	moved = load_undo(&previous) && exists(panel_path(&previous.panel, "invert").text) &&
		console_is_on(&previous.panel);
	if (moved) {
		undo = previous;
	} else {
		bool bound = is_bound();

		for (int i = 0; i < MAX_NR_CONSOLES; i++)
			undo.fb[i] = bound ? get_map(fd, i + 1) : NO_FB;
		font_save(&undo.font);
	}
	if (!moved || strcmp(previous.panel.device, panel->device)) {
		undo.panel = *panel;
		undo.invert = panel_number(panel, "invert");
	}
	save_undo(&undo);

	for (int terminal = 1; terminal <= MAX_NR_CONSOLES; terminal++)
		set_map(fd, terminal, panel->fb);
	set_bound(true);
	panel_set(panel, "invert", "1");
	if (font)
		font_apply(font);
	if (moved && strcmp(previous.panel.device, panel->device))
		release_panel(&previous.panel, previous.invert);
	close(fd);
}

/* A framebuffer that is no panel, such as HDMI's, for a console that has nowhere to return to. */
static int other_fb(void)
{
	char path[64];

	for (int fb = 0; fb < FB_MAX; fb++) {
		snprintf(path, sizeof(path), ROOT "/sys/class/graphics/fb%d/device/panel", fb);
		if (fb_exists(fb) && !exists(path))
			return fb;
	}
	return NO_FB;
}

void console_off(const struct panel *panel)
{
	int fd, fallback = other_fb();
	struct undo undo;
	bool recorded;

	require_root();
	fd = open_fbdev(panel);
	recorded = load_undo(&undo) && !strcmp(undo.panel.device, panel->device);
	if (!recorded) {
		undo = (struct undo){ .panel = *panel, .invert = panel_number(panel, "invert") };
		for (int i = 0; i < MAX_NR_CONSOLES; i++)
			undo.fb[i] = panel->fb;
	}

	if (console_is_on(panel)) {
		bool unbind = false;

		for (int i = 0; i < MAX_NR_CONSOLES; i++) {
			int fb = undo.fb[i];

			if (get_map(fd, i + 1) != panel->fb)
				continue;
			if (fb == panel->fb || (fb != NO_FB && !fb_exists(fb)))
				fb = fallback;
			if (fb == NO_FB)
				unbind = true;
			else
				set_map(fd, i + 1, fb);
		}
		if (unbind)
			set_bound(false);
		else if (recorded)
			font_restore(&undo.font);
		release_panel(panel, undo.invert);
	}
	if (recorded)
		unlink(UNDO_FILE);
	close(fd);
}
