# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for epdctl. Panels, and the choices of each setting, come from epdctl itself.

_epdctl_words() {
	mapfile -t COMPREPLY < <(compgen -W "$*" -- "${COMP_WORDS[COMP_CWORD]#=}")
}

_epdctl_files() {
	compopt -o default 2>/dev/null
}

# Arguments: the setting, then the options that choose the panel.
_epdctl_values() {
	case $1 in
	invert) echo 0 1 ;;
	clean) echo 1 ;;
	waveform) find /lib/firmware/ -maxdepth 1 -type f -printf '%f\n' 2>/dev/null ;;
	*) "${COMP_WORDS[0]}" status "${@:2}" 2>/dev/null |
		awk -v name="$1" '$1 == name && gsub(/[][]/, "") { $1 = ""; print }' ;;
	esac
}

_epdctl() {
	local word=${COMP_WORDS[COMP_CWORD]} option='' options='' args=() panel=() i
	COMPREPLY=()

	# What is left in $option still waits for its value.
	for ((i = 1; i < COMP_CWORD; i++)); do
		case $option,${COMP_WORDS[i]} in
		*,=) ;;
		-p,* | --panel,*) panel=(-p "${COMP_WORDS[i]}") option='' ;;
		-*) option='' ;;
		,-p | ,--panel | ,--rotate | ,--timeout | ,--font) option=${COMP_WORDS[i]} ;;
		,-*) ;;
		*) args+=("${COMP_WORDS[i]}") ;;
		esac
	done

	case $option in
	-p | --panel)
		_epdctl_words "$("${COMP_WORDS[0]}" list 2>/dev/null | grep -oE '^\S+ |\bspi\S+')" ;;
	--rotate) _epdctl_words 0 90 180 270 auto ;;
	--font) _epdctl_words 8x8 8x16 16x32 keep ;;
	esac
	[[ -z $option ]] || return 0

	if [[ $word == -* ]]; then
		case ${args[0]-} in
		list | status) options='--json' ;;
		show) options='--fit --fill --center --rotate --no-dither --full --timeout --no-wait' ;;
		clear) options='--timeout --no-wait' ;;
		wait) options='--timeout' ;;
		console) options='--font' ;;
		esac
		_epdctl_words "$options" --panel --help
		return
	fi

	case ${#args[@]},${args[0]-} in
	0,) _epdctl_words list status show clear wait set console lut ;;
	1,console) _epdctl_words on off ;;
	1,lut) _epdctl_words pack show ;;
	1,set) _epdctl_words refresh_mode color_mode dither invert partial_limit \
		min_interval_ms max_age_s on_shutdown waveform clean ;;
	2,set) _epdctl_words "$(_epdctl_values "${args[1]}" "${panel[@]}")" ;;
	1,show | *,lut) _epdctl_files ;;
	esac
}

complete -F _epdctl epdctl
