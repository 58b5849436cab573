/* SPDX-License-Identifier: GPL-2.0-only */
/* What the UC8179 and the JD79686 have in common. */
#ifndef EPD_ULTRACHIP_H
#define EPD_ULTRACHIP_H

#include "../core/epd.h"

#define UC_PSR		0x00
#define   UC_PSR_REG	BIT(5)
#define   UC_PSR_KW	BIT(4)
#define   UC_PSR_UD	BIT(3)
#define   UC_PSR_SHL	BIT(2)
#define   UC_PSR_SHD_N	BIT(1)
#define   UC_PSR_RST_N	BIT(0)
#define UC_PWR		0x01
#define UC_POF		0x02
#define UC_PON		0x04
#define UC_PMES		0x05
#define UC_BTST		0x06
#define UC_DSLP		0x07
#define   UC_DSLP_CHECK	0xa5
#define UC_DTM1		0x10
#define UC_DRF		0x12
#define UC_DTM2		0x13
#define UC_LUTC		0x20	/* the others follow in the order of enum epd_lut_field */
#define UC_PLL		0x30
#define UC_TSC		0x40
#define UC_CDI		0x50
#define UC_LPD		0x51
#define UC_TCON		0x60
#define UC_TRES		0x61
#define UC_REV		0x70
#define UC_VV		0x81
#define UC_VDCS		0x82
#define UC_PTL		0x90
#define   UC_PT_SCAN	BIT(0)
#define UC_PTIN		0x91
#define UC_PTOUT	0x92
#define UC_CCSET	0xe0
#define   UC_TSFIX	BIT(1)
#define   UC_CCEN	BIT(0)
#define UC_TSSET	0xe5

#define UC_VCOM_MAX_UV	(-100000)
#define UC_VCOM_STEP_UV	50000

/* A plane of the frame for DTM1 and for DTM2, or UC_NO_PLANE to leave that RAM alone. */
struct epd_uc_planes {
	int dtm1;
	int dtm2;
};

#define UC_NO_PLANE	(-1)

void epd_uc_init(struct epd *epd);
u8 epd_uc_psr(struct epd *epd, const struct epd_tile *tile);
void epd_uc_load_lut(struct epd *epd, u8 usual_rate);
void epd_uc_set_temperature(struct epd *epd, bool cascade);
struct epd_uc_planes epd_uc_planes(struct epd *epd, const struct epd_window *win,
				   enum epd_stage stage, bool copies);
void epd_uc_write(struct epd *epd, const struct epd_window *win, struct epd_uc_planes planes);
void epd_uc_refresh(struct epd *epd, const struct drm_rect *bounds);
void epd_uc_power_off(struct epd *epd);
void epd_uc_sleep(struct epd *epd);
int epd_uc_read_temperature(struct epd *epd);
void epd_uc_report(struct epd *epd, struct seq_file *m, size_t rev_len, u8 vv_mask, u8 pbc);

#endif
