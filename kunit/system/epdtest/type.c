// SPDX-License-Identifier: GPL-2.0-only
/* Typing on the first virtual terminal, at a person's pace. */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "epdtest.h"

#define KEY_US 150000

static void press(int tty, char key)
{
	usleep(KEY_US);
	if (ioctl(tty, TIOCSTI, &key))
		err(TROUBLE, "typing");
}

int cmd_type(int argc, char **argv)
{
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY);

	if (tty < 0)
		err(TROUBLE, "/dev/tty1");
	for (int i = 1; i < argc; i++) {
		for (const char *key = argv[i]; *key; key++)
			press(tty, *key);
		press(tty, '\r');
	}
	return 0;
}
