// SPDX-License-Identifier: GPL-2.0-only
/* Probing the panel again and again, while each allocation fails in turn. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "epdtest.h"

/* Returns whether the probe came as far as its allocation number @victim. */
static bool probe_without(int victim, const char *device)
{
	int probe = open("/sys/bus/spi/drivers_probe", O_WRONLY);
	int nth = open("/proc/thread-self/fail-nth", O_RDWR);
	char text[16] = "";

	if (probe < 0 || nth < 0 || write(nth, text, sprintf(text, "%d", victim)) < 0)
		err(TROUBLE, "injecting a fault");

	/* The write itself fails only if its own buffer is the victim. */
	if (write(probe, device, strlen(device)) < 0)
		warn("probing");
	if (pread(nth, text, sizeof(text) - 1, 0) < 0 || write(nth, "0", 1) < 0)
		err(TROUBLE, "ending the fault");

	close(probe);
	close(nth);
	return !atoi(text);
}

/* Returns whether a driver was bound. */
static bool unbind(const char *device)
{
	int dir = open_in("EPD", NULL, O_RDONLY), fd = openat(dir, "driver/unbind", O_WRONLY);

	close(dir);
	if (fd < 0)
		return false;
	if (write(fd, device, strlen(device)) < 0)
		err(UNTRUE, "unbinding");
	close(fd);
	return true;
}

/* Prints how many allocations there are, and how many of them the probe cannot do without. */
int cmd_starve(int argc, char **argv)
{
	const char *slash = strrchr(getenv("EPD") ?: "", '/');
	int count = 0, refused = 0;

	if (argc > 1 || !slash)
		errx(TROUBLE, "%s takes no arguments, and needs $EPD", argv[0]);

	for (; probe_without(count + 1, slash + 1); count++)
		refused += !unbind(slash + 1);
	if (!unbind(slash + 1))
		errx(UNTRUE, "the probe fails although no allocation does");

	printf("%d %d\n", count, refused);
	return 0;
}
