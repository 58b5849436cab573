// SPDX-License-Identifier: GPL-2.0-only
/* Commands and their parameters, by a model's tables. */

#include <linux/kernel.h>

#include "panel.h"

void sim_incomplete(struct sim_chip *chip, u8 op, unsigned int got, unsigned int need)
{
	struct sim_part *part = to_part(chip);

	if (!part->cut || !part->resetting)
		sim_violation(chip, "command %02Xh is incomplete: %u of %u bytes", op, got, need);
}

static const struct sim_cmd *decode_find(const struct sim_model *model, u8 op)
{
	const struct sim_cmd *cmd;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(model->cmds); i++)
		for (cmd = model->cmds[i]; cmd && cmd->name; cmd++)
			if (cmd->op == op)
				return cmd;

	return NULL;
}

void sim_decode_command(struct sim_chip *chip, u8 op)
{
	const struct sim_cmd *cmd = decode_find(chip->board->model, op);
	struct sim_part *part = to_part(chip);

	if (chip->cmd && chip->nargs < chip->cmd->min)
		sim_incomplete(chip, chip->cmd->op, chip->nargs, chip->cmd->min);

	chip->cmd = NULL;
	chip->nargs = 0;
	part->nread = 0;
	part->dropping = true;

	if (cmd && cmd->flags & SIM_CMD_OTP) {
		sim_violation(chip, "command %02Xh (%s) programs OTP", op, cmd->name);
		return;
	}
	if ((!cmd || !(cmd->flags & SIM_CMD_BUSY_OK) || chip->asleep) && !sim_accepts(chip, op))
		return;
	if (!cmd) {
		sim_violation(chip, "unknown or reserved command %02Xh", op);
		return;
	}

	chip->cmd = cmd;
	part->dropping = false;
	if (!cmd->min && cmd->run)
		cmd->run(chip);
}

void sim_decode_data(struct sim_chip *chip, const u8 *buf, size_t len)
{
	const struct sim_cmd *cmd = chip->cmd;
	struct sim_part *part = to_part(chip);

	if (part->dropping)
		return;
	if (!cmd) {
		sim_violation(chip, "data without a command");
		part->dropping = true;
		return;
	}

	for (; len && chip->nargs < cmd->max; len--) {
		if (chip->nargs < ARRAY_SIZE(cmd->zero) && *buf & cmd->zero[chip->nargs])
			sim_violation(chip, "command %02Xh (%s) has reserved bits set", cmd->op,
				      cmd->name);
		chip->args[chip->nargs++] = *buf++;
		if (chip->nargs >= cmd->min && cmd->run)
			cmd->run(chip);
	}
	if (!len)
		return;

	if (cmd->stream) {
		cmd->stream(chip, buf, len);
		chip->nargs += len;
	} else {
		sim_violation(chip, "command %02Xh (%s) has more than %u bytes", cmd->op, cmd->name,
			      cmd->max);
		part->dropping = true;
	}
}

u8 sim_decode_read(struct sim_chip *chip)
{
	struct sim_part *part = to_part(chip);

	if (chip->cmd && chip->cmd->read)
		return chip->cmd->read(chip, part->nread++);

	if (!part->dropping)
		sim_violation(chip, "read that the chip has no answer to");
	part->dropping = true;
	return 0xff;
}
