// SPDX-License-Identifier: GPL-2.0-only
/* Waiting for the state attribute, by poll() alone: a lost notification shows. */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "epdtest.h"

/* "rest" is idle or error. A wait for "idle" ends at an error; one for "recovery" goes on. */
bool wait_for_state(const char *wanted, double seconds)
{
	struct pollfd file = { .fd = open_in("EPD", "state", O_RDONLY), .events = POLLPRI };
	__s64 deadline = now_us() + seconds * 1e6, left;
	bool reached, error;
	char state[16];

	do {
		ssize_t length = pread(file.fd, state, sizeof(state), 0);

		if (length < 1)
			err(TROUBLE, "reading state");
		state[length - 1] = '\0';
		error = !strcmp(state, "error");
		if (!strcmp(wanted, "rest"))
			reached = error || !strcmp(state, "idle");
		else
			reached = !strcmp(state, strcmp(wanted, "recovery") ? wanted : "idle");
		left = deadline - now_us();
	} while (!reached && !(error && !strcmp(wanted, "idle")) && left > 0 &&
		 poll(&file, 1, left / 1000 + 1) > 0);

	close(file.fd);
	if (!reached)
		warnx("waited for %s, but the state is %s. %s", wanted, state,
		      attribute("last_error"));
	return reached;
}

int cmd_wait(int argc, char **argv)
{
	return wait_for_state(argc > 1 ? argv[1] : "idle", argc > 2 ? atof(argv[2]) : 600) ?
		0 : UNTRUE;
}
