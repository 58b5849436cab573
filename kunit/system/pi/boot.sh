# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A Pi's boot: Debian's udev with its rules for seats and with ours, a panel and a monitor.
#
# vm: waveshare-2in9-v2 --no-probe --console --dts trees/monitor.dtso --add ../../scripts/setup --packages udev,systemd,util-linux

MONITOR=5ff00000.monitor
MONITOR_DRIVER=/sys/bus/platform/drivers/simple-framebuffer

install_udev() {
	mkdir -p /etc /usr/lib /run/udev/rules.d /usr/local/lib/linux-epd
	ln -s "$ROOT"/lib/ld-linux* "$ROOT"/lib/*-linux-gnu* /lib/
	ln -s "$ROOT"/usr/lib/*-linux-gnu* /usr/lib/
	ln -s "$ROOT/bin/udevadm" "$ROOT/usr/bin/flock" /bin/
	ln -s "$ROOT/bin/udevadm" /bin/systemd-udevd
	printf 'root:x:0:\nvideo:x:44:\n' >/etc/group
	cp "$ROOT"/lib/udev/rules.d/7[13]-seat*.rules /run/udev/rules.d
	cp /opt/setup/epd-udev /usr/local/lib/linux-epd
	sed 's|@PREFIX@|/usr/local|' /opt/setup/udev.rules >/run/udev/rules.d/60-linux-epd.rules
	cp /opt/setup/udev-seat.rules /run/udev/rules.d/72-linux-epd-seat.rules
}

# start [LINE...]: udev runs with this setup.conf, and there is no display yet.
start() {
	[ -e /bin/udevadm ] || install_udev
	[ ! -e $MONITOR_DRIVER/$MONITOR ] || echo $MONITOR >$MONITOR_DRIVER/unbind
	rm -rf /etc/epd /run/epdctl /run/udev/data /run/udev/links /run/udev/control /dev/fb-epd0
	mkdir /etc/epd
	printf '%s\r\n' "$@" >/etc/epd/setup.conf
	SYSTEMD_LOG_TARGET=console systemd-udevd --children-max=3 &
	until [ -e /run/udev/control ]; do
		kill -0 $! || fail 'udev has ended'
		sleep 0.1
	done
	udevadm control --ping
}

add_panel() {
	load_driver
	bind
	udevadm settle
}

add_monitor() {
	echo $MONITOR >$MONITOR_DRIVER/bind
	udevadm settle
}

# console_on DISPLAY: panel, monitor or none. The terminal has the width of its display.
console_on() {
	local found=none

	if grep -qs 1 /sys/class/vtconsole/vtcon1/bind; then
		found=panel
		[ "$(stty -F /dev/tty1 size | cut -d' ' -f2)" != 20 ] || found=monitor
	fi
	is $found "$1"
}

# How many of the panel's devices have a property that matches
with_property() {
	for device in "$EPD"/graphics/fb* "$EPD"/drm/card* "$EPD"/drm/card*/card*; do
		udevadm info -q property "$device"
	done | grep -c "$1" || true
}

# The first two need a kernel whose console has not been moved yet.
test_upgraded_system() {
	start EPD_CONSOLE=kernel EPD_DESKTOP=on
	add_panel
	console_on panel
	is "$(with_property '^SYSTEMD_WANTS\|^ID_SEAT=')" 0
}

test_new_system() {
	start
	dmesg -c >/dev/null
	add_panel
	dmesg | grep "Console: switching to colour frame buffer"
	console_on none
	is "$(with_property '^ID_SEAT=seat-epd$')" 3
	is "$(with_property '^CURRENT_TAGS=.*master-of-seat')" 0
	show mono:1
	echo 'a late message' >/dev/tty1
	sleep 2
	exact mono:1

	# This one is /dev/fb1, which the kernel would pass over.
	add_monitor
	console_on monitor
	exact mono:1
}

test_saved_settings() {
	start
	# As on a Pi, /dev/fb0 is not the panel's.
	add_monitor
	add_panel
	epdctl set --save color_mode gray4
	epdctl set --save on_shutdown keep
	unbind
	udevadm settle

	# A program that starts as soon as the panel has its name
	(until [ -e /dev/fb-epd0 ]; do sleep 0.01; done && get color_mode >seen) &
	add_panel
	wait $!
	is "$(cat seen)" gray4
	is "$(refreshes)" 0
	console_on monitor

	put color_mode mono
	udevadm trigger --action=change --settle "$EPD"/graphics/fb*
	is "$(get color_mode)" mono
}

test_console_and_desktop_asked_for() {
	start EPD_CONSOLE=on 'EPD_DESKTOP="on"'
	add_monitor
	add_panel
	console_on panel
	is "$(with_property '^SYSTEMD_WANTS=linux-epd-console.service$')" 1
	is "$(with_property ^ID_SEAT=)" 0
	between "$(with_property '^CURRENT_TAGS=.*master-of-seat')" 1 3

	# The GPU's driver replaces the firmware's framebuffer later in the boot.
	echo $MONITOR >$MONITOR_DRIVER/unbind
	add_monitor
	console_on panel
}
