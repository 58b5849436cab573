# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# shellcheck disable=SC2016,SC2119
# In the guest: take the measures that the arguments name, and print NAME VALUE lines.
set -eo pipefail
# shellcheck source=kunit/system/harness/lib.sh
. /opt/lib.sh

DEBUG=/sys/kernel/debug

# watched COMMAND...: the watcher takes time itself, so it is loaded for no timing.
watched() {
	insmod /opt/epd-bench-watch.ko
	"$@"
	cat $DEBUG/epd-bench-watch >events
	rmmod epd_bench_watch
}

# events KINDS [FROM TO]: the number and the total amount of such events.
events() {
	awk -v kinds="^($1)$" -v from="${2:-0}" -v to="${3:-1e18}" '
		$2 ~ kinds && $1 > from + 0 && $1 < to + 0 { count++; total += $3 }
		END { print count + 0, total + 0 }' events
}

count() {
	events "$@" | cut -d' ' -f1
}

total() {
	events "$@" | cut -d' ' -f2
}

# Each commit has a new atomic state, as with any DRM driver; that is not the refresh's.
allocations() {
	awk '$2 ~ /page|held|freed/ && $4 != "epd_crtc_duplicate_state"' events | wc -l
}

# The simulator's counters and trace start again.
zero() {
	echo zero >"$SIM/control"
	: >"$SIM/trace"
}

# A picture is on the glass, and the chips are awake and set up for this refresh.
warm_up() {
	no_limits
	put refresh_mode "$1"
	show mono:1
	draw mono:2@0,0,16,16
	epdtest wait idle
	zero
}

measure_cpu() {
	insmod /opt/epd-bench-cpu.ko
	cat $DEBUG/epd-bench-cpu
}

measure_small() {
	warm_up partial
	watched show mono:3@32,32,16,16
	is "$(sim partial) $(sim resets)" '1 0'
	echo "small_bytes $(sim bytes)"
	echo "small_allocations $(allocations)"
}

# since MARK: the time from there to the start of the last waveform.
since() {
	echo $(($(sim waveform_start_us) - $(awk -v name="$1" '$3 == name { print $2 }' "$SIM/trace")))
}

# The longest time for which BUSY was asserted before that waveform.
power_on_us() {
	trace -f "$1" events | awk -v start="$(sim waveform_start_us)" '
		$2 == "busy" && $4 == 1 { since = $1 }
		$2 == "busy" && $4 == 0 && $1 <= start + 0 && $1 - since > most { most = $1 - since }
		END { print most }'
}

# The reset lasts from the supply's coming on to the first command.
measure_asleep() {
	warm_up partial
	sleep 60
	zero
	epdtest draw mono:3@32,32,16,16
	exact
	is "$(sim partial)" 1
	echo "asleep_bytes $(sim bytes)"
	sleep 60
	mark asleep
	printf '\0\0\0\0\377\377\377\0\0\0\0\0\377\377\377\0' >"$FB"
	exact
	echo "asleep_us $(since asleep)"
	trace -f asleep events | awk -v on="$(power_on_us asleep)" '
		$2 == "power" && !supplied { supplied = $1 }
		$2 == "cmd" && !first { first = $1 }
		END { print "wake_us", first - supplied + on }'
}

# One hour. The bits 40h and 02h of command 22h switch the high voltage on and off.
measure_clock() {
	show mono:1
	sleep 60
	zero
	# shellcheck disable=SC2046
	draw -p 60000 $(seq 2 61 | sed 's/.*/mono:&@32,32,16,16/')
	is "$(sim refreshes)" 60
	echo "clock_flashes $(($(sim full) + $(sim fast)))"
	echo "clock_bytes $(sim bytes)"
	cut -c 1-30 "$SIM/trace" | awk '
		$2 == "cmd" { command = $4 }
		$2 == "data" && command == 22 { sequence = $4 }
		$2 == "cmd" && $4 == 20 && sequence ~ /^[4-7c-f]/ && !on { on = $1 }
		$2 == "busy" && !$4 && on && sequence ~ /[2367abef]$/ { total += $1 - on; on = 0 }
		END { print "clock_voltage_us", total }'
	show mono:1@32,32,16,16
	echo "partial_us $(($(sim waveform_end_us) - $(sim waveform_start_us)))"
}

measure_full() {
	warm_up full
	watched show any:4
	is "$(sim full)" 1
	echo "full_bytes $(sim bytes)"
	echo "full_messages $(sim messages)"
	# The transfer that starts the waveform, and BUSY's first edge, wake the worker.
	echo "busy_wakes $(count wake $(($(sim waveform_start_us) + 1000)) "$(sim waveform_end_us)")"
	echo "full_allocations $(allocations)"
	[ "$(count wake)" -gt 0 ] || fail 'the watcher has missed the worker'
}

measure_rate() {
	warm_up partial
	# shellcheck disable=SC2046
	draw -p 20 $(seq 250 | sed 's/.*/mono:&@32,32,16,16/')
	exact
	is "$(sim refreshes)" "$(sim partial)"
	trace events | awk -v each=$(($(sim waveform_us) / $(sim partial))) '
		$2 == "busy" && $4 == 1 { last = $1; if (!starts++) first = $1 }
		$2 == "busy" && $4 == 0 { released = $1 }
		$2 == "cmd" && released { if ($1 - released > gap) gap = $1 - released; released = 0 }
		END {
			print "gap_us", gap
			print "rate", 1e6 * (starts - 1) / (last - first)
			print "waveform_rate", 1e6 / each
		}'
}

measure_commit() {
	warm_up full
	epdtest kms draw=any:5 commit 'run=sleep 4' \
		timed "run=grep -q 'refreshing 1' $SIM/status" exact >commits
	sed 's/.*=/commit_whole_us /' commits
}

# The whole ioctl, in instructions a pixel. A refresh keeps the worker out of the count.
measure_formats() {
	warm_up full
	for format in R1 R2 R4 R8 RG16; do
		epdtest kms info "format=$format" buffer draw=any:6 commit 'run=sleep 1' draw=any:7 \
			timed "run=grep -q 'refreshing 1' $SIM/status" exact >timing
		eval "$(cat timing)"
		# shellcheck disable=SC2154
		awk "BEGIN { print \"commit_$format\", 1000 * $commit_us / ($width * $height) }"
	done
}

probe_and_show() {
	bind
	epdtest wait idle
	show mono:1
}

# The fbdev emulation's share is the framebuffer.
measure_memory() {
	unbind
	watched probe_and_show
	cp events memory-events
	if [ "$(get color_mode)" = mono ]; then echo 'planes 1'; else echo 'planes 2'; fi
	# The framebuffer is a GEM object.
	awk '$2 == "held" && $4 !~ /^(epd_fb|epd_gem|drm_gem)/ { bytes += $3 }
		/\[epd_/ && !/epd_sim/ && sub(/.* pages=/, "") { bytes += 4096 * $1 }
		END { print "memory", bytes }' events /proc/vmallocinfo
	tr , ' ' <"/sys/class/graphics/${FB##*/}/virtual_size" |
		awk '{ print "plane", $1 * $2 / 8 }'
}

measure_idle() {
	warm_up partial
	sleep 60
	zero
	asleep=$(sim now_us)
	watched sleep 86400
	is "$(sim refreshes)" 1
	# The daily refresh starts with the driver's timer, and ends in deep sleep.
	due=$((asleep + (86400 - 70) * 1000000))
	[ "$(count timer $due)" -gt 0 ] || fail 'the watcher has missed the daily timer'
	echo "idle_wakes $(count 'timer|work|wake|delay' 0 $due)"
	echo "idle_traffic $(trace events | awk -v due=$due '$1 < due + 0' | wc -l)"
}

# keystroke NAME: the time from a character's echo to its waveform.
keystroke() {
	mark "$1"
	printf x >/dev/tty1
	epdtest wait idle
	echo "$1 $(since "$1")"
}

measure_typing() {
	epdctl console on >&2
	put refresh_mode auto
	printf '\033c$ ' >/dev/tty1
	exact
	keystroke first_us >/dev/null
	keystroke typing_us
	sleep 5
	is "$(sim high_voltage) $(sim asleep)" '0 0'
	keystroke pause_us
	echo "power_on_us $(power_on_us pause_us)"
	exact
}

for name; do
	"measure_$name"
done
is "$(cat "$SIM/violations")" ''
