/* SPDX-License-Identifier: GPL-2.0-only */
/* What epd-core offers to the driver of a controller family. */
#ifndef EPD_H
#define EPD_H

#include <linux/bitops.h>
#include <linux/ktime.h>
#include <linux/pm.h>
#include <linux/spi/spi.h>

#include <drm/drm_rect.h>

#include "frame.h"
#include "lut.h"

struct epd;
struct epd_kind;
struct seq_file;

#define EPD_MAX_TILES		4
#define EPD_MESSAGE_LEN		192

/* Waveforms that fake a temperature are not used below this one. */
#define EPD_COLD_CELSIUS	10

/**
 * struct epd_tile - one chip and its part of the glass
 * @area: its corners, in pixels
 * @name: as on the panel's drawing, for messages; may be NULL
 * @slave: takes its clock and voltages from another chip
 * @upside_down: mounted turned by 180 degrees
 */
struct epd_tile {
	struct drm_rect area;
	const char *name;
	bool slave;
	bool upside_down;
};

/* Which sort of panel a built-in waveform is for. */
enum epd_condition {
	EPD_ALWAYS,
	EPD_IF_NO_RED,		/* the glass has no red */
	EPD_IF_OTP_ASKED,	/* the device tree says otp-waveform */
	EPD_IF_ASKED_OR_COLD,	/* that, or it is below EPD_COLD_CELSIUS */
};

/**
 * enum epd_wear - what a partial refresh does beside the change, and so how it is counted
 * @EPD_WEARS_GLASS: it leaves ghosts where pixels change, and pushes all the others a little
 * @EPD_WEARS_WINDOW: it drives every pixel of the window that surrounds the change
 * @EPD_WEARS_CHANGE: it leaves ghosts where pixels change, and touches no others
 * @EPD_WEARS_NOTHING: it leaves no ghosts
 */
enum epd_wear {
	EPD_WEARS_GLASS,
	EPD_WEARS_WINDOW,
	EPD_WEARS_CHANGE,
	EPD_WEARS_NOTHING,
};

/**
 * struct epd_waveform - one way to refresh the glass
 * @lut: the table, or NULL for a waveform in the chip's OTP
 * @mode: what an OTP waveform is for; a table says that itself
 * @ms: how long an OTP waveform takes; 0 if only the device tree can offer it
 * @fake_celsius: the temperature that selects an OTP waveform; 0 for the true one
 * @red: a waveform of three colours, which reads red from the second plane
 * @condition: when it is offered
 * @colors: a bit for each colour mode that it serves; 0 if @mode and @red say it all
 * @wear: for a partial refresh
 * @windowed: &epd_ops.refresh confines this partial refresh to its bounds, so the
 *	RAM outside them need not hold the picture
 * @local: it drives only the damage, however large. Then the full refresh cleans
 *	region by region, and ghosts may wait for a pause. Set it for all or none.
 * @data: the family's own
 *
 * Of the waveforms that fit a refresh, the first in the panel's list is used.
 */
struct epd_waveform {
	const struct epd_lut *lut;
	enum epd_lut_mode mode;
	unsigned int ms;
	u8 fake_celsius;
	bool red;
	enum epd_condition condition;
	unsigned int colors;
	enum epd_wear wear;
	bool windowed;
	bool local;
	const void *data;
};

#define EPD_WAVEFORMS(...)								\
	.waveforms = (const struct epd_waveform[]){ __VA_ARGS__ },			\
	.num_waveforms = sizeof((const struct epd_waveform[]){ __VA_ARGS__ }) /		\
			 sizeof(struct epd_waveform)

#define EPD_BYTES(...)	{ (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }) }
/* A field of a &struct epd_lut, from an array or from its bytes. */
#define EPD_TABLE(_field, _array)	.field[EPD_LUT_##_field] = { _array, sizeof(_array) }
#define EPD_FIELD(_field, ...)		.field[EPD_LUT_##_field] = EPD_BYTES(__VA_ARGS__)
#define EPD_ANY_CELSIUS	.min_celsius = S8_MIN, .max_celsius = S8_MAX
/* For a quick table, which is too short for cold ink. */
#define EPD_NOT_COLD	.min_celsius = EPD_COLD_CELSIUS, .max_celsius = S8_MAX

enum epd_border {
	EPD_BORDER_WHITE,
	EPD_BORDER_BLACK,
	EPD_BORDER_FLOATING,
};

/**
 * enum epd_stage - why a window is being written
 * @EPD_STAGE_NEW: the next refresh is to show it
 * @EPD_STAGE_SHOWN: the refresh has shown it. Whatever the chip did with its
 *	RAM meanwhile, all of that RAM must now match the glass.
 * @EPD_STAGE_RESTORE: the glass shows it, but the chip has lost it. All of the
 *	RAM must be made to match the glass, for a partial refresh.
 */
enum epd_stage {
	EPD_STAGE_NEW,
	EPD_STAGE_SHOWN,
	EPD_STAGE_RESTORE,
};

/**
 * struct epd_window - part of a frame, on one chip
 * @frame: the picture
 * @tile: the chip
 * @chip: its bit, for epd_send()
 * @bytes: the part, in bytes from the tile's corner; at least 2 by 2
 * @whole: it is all of the tile
 */
struct epd_window {
	const struct epd_frame *frame;
	const struct epd_tile *tile;
	unsigned long chip;
	struct drm_rect bytes;
	bool whole;
};

/**
 * struct epd_ops - what a family does on the wire
 * @probe: optional; read the family's own properties and lines
 * @init: set the registers after a reset
 * @needs_reset: optional; whether the chip must be reset to get from its
 *	present waveform, if any, to @next
 * @needs_old: optional; whether @waveform, though it flashes, depends on the old
 *	picture. Before a whole frame the core then restores that, or white if it
 *	is not known, with %EPD_STAGE_RESTORE or &epd_controller.latch.
 * @select: prepare for &epd.waveform. An LCD also rewrites its registers here;
 *	this runs before each of its full refreshes.
 * @write: send a window, with epd_send_plane()
 * @power_on: start the high voltage; for an LCD, switch the display on
 * @refresh: start the refresh. @bounds surrounds what changed, in bytes.
 * @power_off: the reverse of @power_on
 * @sleep: enter deep sleep, if the chip has one, from which only a reset wakes it
 * @poll: optional; ask a chip whose BUSY is overdue for its status
 * @read_temperature: optional; in millidegrees Celsius. Runs right after @init.
 * @report: optional; print what can be read from the chip. Runs right after @init.
 *
 * The core waits for BUSY after @power_on, @refresh and @power_off, and never
 * runs two operations at once. They return no error: after the first failure
 * the helpers below do nothing, and the core deals with &epd.error.
 */
struct epd_ops {
	int (*probe)(struct epd *epd);
	void (*init)(struct epd *epd);
	bool (*needs_reset)(struct epd *epd, const struct epd_waveform *next);
	bool (*needs_old)(struct epd *epd, const struct epd_waveform *waveform);
	void (*select)(struct epd *epd);
	void (*write)(struct epd *epd, const struct epd_window *win, enum epd_stage stage);
	void (*power_on)(struct epd *epd);
	void (*refresh)(struct epd *epd, const struct drm_rect *bounds);
	void (*power_off)(struct epd *epd);
	void (*sleep)(struct epd *epd);
	void (*poll)(struct epd *epd);
	int (*read_temperature)(struct epd *epd);
	void (*report)(struct epd *epd, struct seq_file *m);
};

/* Where a chip needs its select to rise. */
enum epd_framing {
	EPD_SELECT_ANYWHERE,
	EPD_SELECT_EACH_BYTE,		/* after every byte */
	EPD_SELECT_EACH_COMMAND,	/* after a command's last byte, and not before */
	EPD_SELECT_BY_FAMILY,		/* as epd_bus_exchange() is told; there is no D/C */
};

/**
 * struct epd_controller - one kind of chip
 * @name: as in its compatible
 * @ops: the family's operations
 * @lut_format: its tables; NULL if it takes none
 * @min_width: of the glass; 0 for the usual 16
 * @min_height: likewise
 * @max_width: sources of one chip
 * @max_height: gates of one chip
 * @max_tiles: how many can work together
 * @write_hz: clock limit for writing
 * @read_hz: clock limit for reading; 0 if it cannot be read
 * @min_vcom_uv: most negative VCOM; 0 if vcom-microvolt does not apply
 * @max_vcom_uv: least negative VCOM
 * @packing: how pixels fill its RAM
 * @has_red: it can drive red glass
 * @has_ram_offset: the glass need not start at its first source
 * @can_turn: it can scan backwards, for an upside-down tile
 * @refresh_powers_on: &epd_ops.refresh starts the high voltage itself
 * @restarts_silently: BUSY does not move when its supply goes and comes back
 * @flashes_whole_frames: it is sent all of the frame for any refresh but a partial one
 * @latch: where the old picture cannot be written, a waveform that drives
 *	nothing and so only makes the new picture the old one
 * @lcd_colors: for an LCD, a bit for each &enum epd_color. An LCD has no BUSY
 *	and no waveforms, and its picture lasts only while it is switched on.
 * @kind: how it shows a picture, if that is neither as e-paper nor as an LCD
 * @framing: how its select moves
 * @data: the family's own
 */
struct epd_controller {
	const char *name;
	const struct epd_ops *ops;
	const struct epd_lut_format *lut_format;
	unsigned int min_width;
	unsigned int min_height;
	unsigned int max_width;
	unsigned int max_height;
	unsigned int max_tiles;
	u32 write_hz;
	u32 read_hz;
	int min_vcom_uv;
	int max_vcom_uv;
	enum epd_packing packing;
	bool has_red;
	bool has_ram_offset;
	bool can_turn;
	bool refresh_powers_on;
	bool restarts_silently;
	bool flashes_whole_frames;
	const struct epd_waveform *latch;
	unsigned int lcd_colors;
	const struct epd_kind *kind;
	enum epd_framing framing;
	const void *data;
};

/**
 * struct epd_panel - glass and its chips; the match data of a compatible
 * @name: the product; NULL for a bare controller, which the device tree describes
 * @controller: its chips
 * @width: in pixels
 * @height: in pixels
 * @width_mm: of the active area
 * @height_mm: of the active area
 * @ram_x_offset: the source at which the glass starts
 * @red: the glass has a third ink, in a plane of its own
 * @yellow: that ink is yellow
 * @inks: the colour mode to start in, for glass with more inks than those
 * @colors: a bit for each colour mode that its chips can take; 0 for any
 * @mirrored: the chips' rows run from right to left
 * @flipped: the chips' first row is the bottom one
 * @border: colour of the strip round the active area
 * @vcom_uv: 0 to leave the chip's own
 * @min_celsius: operating range; both 0 for the usual 0 to 50
 * @max_celsius: operating range
 * @partial_limit: default of the attribute; 0 for the usual 5
 * @min_interval_ms: default of the attribute
 * @max_age_s: default of the attribute; 0 for a day
 * @reset_us: length of the reset pulse; 0 for the usual 2 ms
 * @reset_wait_ms: the wait after it; 0 for the usual 10 ms
 * @resets_twice: its vendor pulses the reset line twice
 * @busy_rests: BUSY may stay asserted after power-off, until the next reset
 * @tiles: in reading order
 * @num_tiles: 0 for a single chip
 * @waveforms: see EPD_WAVEFORMS()
 * @num_waveforms: length of @waveforms
 * @data: the family's own
 */
struct epd_panel {
	const char *name;
	const struct epd_controller *controller;
	u32 width;
	u32 height;
	u32 width_mm;
	u32 height_mm;
	u32 ram_x_offset;
	bool red;
	bool yellow;
	enum epd_color inks;
	unsigned int colors;
	bool mirrored;
	bool flipped;
	enum epd_border border;
	int vcom_uv;
	int min_celsius;
	int max_celsius;
	u32 partial_limit;
	u32 min_interval_ms;
	u32 max_age_s;
	u32 reset_us;
	u32 reset_wait_ms;
	bool resets_twice;
	bool busy_rests;
	struct epd_tile tiles[EPD_MAX_TILES];
	unsigned int num_tiles;
	const struct epd_waveform *waveforms;
	unsigned int num_waveforms;
	const void *data;
};

/* The colour mode that shows all inks of the glass. */
static inline enum epd_color epd_panel_color(const struct epd_panel *panel)
{
	if (!panel->red)
		return panel->inks;

	return panel->yellow ? EPD_COLOR_YELLOW : EPD_COLOR_RED;
}

/**
 * struct epd - a panel as its family sees it; valid inside &epd_ops
 * @dev: the SPI device
 * @panel: the match data, completed from the device tree
 * @all: a bit for each tile
 * @masters: a bit for each tile that is no slave
 * @readable: the bus can read
 * @color: colours of the frame that is being shown
 * @waveform: the selected one; NULL after a reset. Its mode and ms are always set.
 * @leaves_voltage: set by &epd_ops.select if the waveform ends with voltage on the
 *	glass, so that the high voltage must not stay on for the next refresh
 * @ends_powered_off: set by &epd_ops.select or &epd_ops.refresh if the refresh
 *	switches the high voltage off by itself
 * @celsius: the panel's temperature, or room temperature if it is not known
 * @celsius_known: @celsius was measured
 * @celsius_external: and not by the chip's own sensor
 * @powered_off_at: when the high voltage last went off, in ktime_get_boottime()
 * @error: the first failure of the running sequence
 * @why: its cause
 * @priv: the family's own
 */
struct epd {
	struct device *dev;
	struct epd_panel panel;
	unsigned long all;
	unsigned long masters;
	bool readable;
	enum epd_color color;
	const struct epd_waveform *waveform;
	bool leaves_voltage;
	bool ends_powered_off;
	int celsius;
	bool celsius_known;
	bool celsius_external;
	ktime_t powered_off_at;
	int error;
	char why[EPD_MESSAGE_LEN];
	void *priv;
};

/* @chips has a bit for each tile that is to take the bytes, all at once. */
void epd_send(struct epd *epd, unsigned long chips, u8 cmd, const u8 *data, size_t len);

#define epd_command(epd, chips, cmd, ...)						\
	epd_send(epd, chips, cmd, (const u8[]){ __VA_ARGS__ },				\
		 sizeof((const u8[]){ __VA_ARGS__ }))

/* One row of a table of register values. A row without data ends the table. */
struct epd_register {
	u8 cmd;
	u8 flags;
	u8 len;
	const u8 *data;
};

#define EPD_TO_MASTERS	BIT(0)
#define EPD_TO_SLAVES	BIT(1)
#define EPD_THEN_WAIT	BIT(2)

/* The data start with a dummy byte, so that a command without parameters has a pointer too. */
#define EPD_REG_FLAGS(_flags, _cmd, ...)						\
	{ _cmd, _flags, sizeof((const u8[]){ 0, ##__VA_ARGS__ }) - 1,			\
	  (const u8[]){ 0, ##__VA_ARGS__ } + 1 }
#define EPD_REG(_cmd, ...)	EPD_REG_FLAGS(0, _cmd, ##__VA_ARGS__)
#define EPD_REGS(...)		((const struct epd_register[]){ __VA_ARGS__, { } })

/* Send each row of a table from EPD_REGS(), which may be NULL. */
void epd_send_registers(struct epd *epd, const struct epd_register *table);

/* Send a field of the selected table, if there is a table and it has the field. */
static inline void epd_send_field(struct epd *epd, unsigned long chips, u8 cmd,
				  enum epd_lut_field field)
{
	const struct epd_lut *lut = epd->waveform->lut;

	if (lut && lut->field[field].len)
		epd_send(epd, chips, cmd, lut->field[field].data, lut->field[field].len);
}

/* Planes of a frame; EPD_PLANE_RED is all zero where the frame has no red. */
#define EPD_PLANE_FIRST		0
#define EPD_PLANE_RED		1
#define EPD_PLANE_GRAY_HIGH	0
#define EPD_PLANE_GRAY_LOW	1
#define EPD_PLANE_INVERTED	BIT(7)

/* Send the window's bytes, line by line, as further data of the last command. */
void epd_send_plane(struct epd *epd, const struct epd_window *win, unsigned int plane);

/* The codes of a chip that takes 2 or 4 bits for each pixel of a frame in planes. */
struct epd_coding {
	u8 bpp;
	u8 black;
	u8 white;
	u8 third;
};

/*
 * A command whose data are put together piece by piece, and reach the wire in
 * large transfers. Send at least one byte, and nothing else until the end.
 */
void epd_send_begin(struct epd *epd, unsigned long chips, u8 cmd);
void epd_send_bytes(struct epd *epd, const u8 *data, size_t len);
/* The pixels from @x1 up to @x2 of row @y. Those beyond the frame's width are white. */
void epd_send_coded(struct epd *epd, const struct epd_frame *frame, unsigned int y,
		    unsigned int x1, unsigned int x2, const struct epd_coding *coding);
void epd_send_end(struct epd *epd);

/* Send @cmd with @len bytes of @data to one chip, and read its answer under the same select. */
void epd_query(struct epd *epd, unsigned long chip, u8 cmd, const u8 *data, size_t len,
	       u8 *answer, size_t answer_len);
/* Read the answer to the last command, after a wait. */
void epd_receive(struct epd *epd, unsigned long chip, u8 *answer, size_t len);
/* CRC-ITU-T, from 0xffff, of all bytes sent since a reset or a read; for an LCD only. */
u16 epd_sent_crc(struct epd *epd);

/* Wait out a short operation, which BUSY may or may not show. @what is for the log. */
void epd_wait(struct epd *epd, const char *what);

void epd_power_on(struct epd *epd);
void epd_power_off(struct epd *epd);

/* Fail the running sequence. The message names the cause and the likely remedy. */
__printf(3, 4) void epd_fail(struct epd *epd, int error, const char *fmt, ...);
/* The chip has lost its state: reset it before its next use. Any context. */
void epd_lost(struct epd *epd);

int epd_probe(struct spi_device *spi);
void epd_remove(struct spi_device *spi);
void epd_shutdown(struct spi_device *spi);
extern const struct dev_pm_ops epd_pm_ops;
extern const struct attribute_group *epd_groups[];

/* Further arguments are members of &struct device_driver. */
#define EPD_SPI_DRIVER(_name, _of_match, _ids, ...) {	\
	.driver = {					\
		.name = _name,				\
		.of_match_table = _of_match,		\
		.pm = pm_ptr(&epd_pm_ops),		\
		.dev_groups = epd_groups,		\
		__VA_ARGS__				\
	},						\
	.id_table = _ids,				\
	.probe = epd_probe,				\
	.remove = epd_remove,				\
	.shutdown = epd_shutdown,			\
}

#endif
