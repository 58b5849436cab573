# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Waveform files, from a vendor's source through "epdctl lut pack" to the glass.
#
# vm: waveshare-2in9-v2 waveshare-7in5-v2 + gdep015oc1 jd79686a-648x480
# vm exact_bytes_reach_the_wire_once voltages_go_with_the_table: waveshare-2in9-v2 waveshare-7in5-v2 gdep015oc1 jd79686a-648x480
# vm temperature_chooses_the_entry: waveshare-2in9-v2 gdep015oc1 + waveshare-7in5-v2 jd79686a-648x480 --string thermal-zone=sim-thermal
# vm the_modes_on_offer_follow_the_file: waveshare-2in13-v3 gdep015oc1 jd79686a-648x480
# vm a_mode_that_the_file_lacks_falls_back: waveshare-2in9-v2 gdep015oc1 waveshare-7in5-v2
# vm every_chip_gets_the_table: il3829-400x300 waveshare-12in48
# vm red_entry_serves_only_red: jd79686a-648x480
# vm greys_and_back greys_from_a_file: waveshare-2in9-v2 waveshare-4in2-v2 waveshare-7in5-v2
# vm greys_come_and_go_with_the_file: waveshare-2in13-v3
# vm at_boot: waveshare-2in9-v2 --string firmware-name=boot.lut

SOURCE=/opt/tables.txt
FIRMWARE=/lib/firmware

# array NAME: the digits of an array in $SOURCE.
array() {
	sed -n "/ $1\[/,/}/p" $SOURCE | grep -o '0x..' | cut -c3- | tr -d '\n'
}

# uc_table DIGITS: filled up to 42 bytes.
uc_table() {
	printf '%-84s' "$1" | tr ' ' 0
}

# Choose a full waveform that the panel does not have built in. $WIRE is how
# command $OPCODE carries it. negative.hex and slow.hex are variations.
setup() {
	mkdir -p $FIRMWARE
	no_limits
	put color_mode mono
	put refresh_mode full

	case $(get controller) in
	*1680)
		ARRAYS=ssd1680_full_2in13 OPCODE=32
		WIRE=$(array $ARRAYS | cut -c1-306)
		echo "$WIRE" | sed -E 's/^(.{24})(.{24})(.{48})/\2\1\2\1/' >negative.hex
		echo "$WIRE" | sed -E 's/^(.{146})02/\13f/' >slow.hex
		;;
	*38*)
		ARRAYS=il3820_full OPCODE=32
		WIRE=$(array $ARRAYS)
		echo "$WIRE" | sed 's/^50aa55aa11/a055aa5522/' >negative.hex
		echo 0000000000000000000000000000 50aa55aa1100 ffffffffffffffffff0f >slow.hex
		SLOW_OPTIONS='--frame-rate 7f,0f'
		;;
	*)
		# The datasheet's sample is built in, so lengthen its phases by a frame.
		sed 's/0x19/0x1a/g' $SOURCE >vendor.c
		SOURCE=vendor.c ARRAYS='jd79686a_full_*' OPCODE=22
		WIRE=$(uc_table "$(array jd79686a_full_lut_bw)")
		for table in vcom bb wb bw ww; do
			uc_table "$(array "jd79686a_full_lut_$table")" && echo
		done >negative.hex
		for table in vcom ww bw wb bb; do
			uc_table "$(array "jd79686a_full_lut_$table")" | sed -E 's/^(.{22})02/\12f/'
			echo
		done >slow.hex
		;;
	esac
}

# pack FILE MODE ARGUMENT...
pack() {
	local file=$1 mode=$2
	shift 2
	epdctl lut pack --controller "$(get controller)" --mode "$mode" -o "$FIRMWARE/$file" "$@"
}

load_vendor_table() {
	pack vendor.lut full "$SOURCE:$ARRAYS"
	put waveform vendor.lut
}

# sent MARK [CHIP]: how often the table has gone out since then.
sent() {
	trace -f "$1" ${2:+-c "$2"} data "$OPCODE" | grep -cx "$WIRE" || true
}

last_refresh_ms() {
	echo $((($(sim waveform_end_us) - $(sim waveform_start_us)) / 1000))
}

test_exact_bytes_reach_the_wire_once() {
	setup
	mark start
	load_vendor_table
	is "$(get waveform)" vendor.lut
	show mono:1
	show mono:2
	show mono:3
	# An IL38xx gives no sign of a lost supply, so it is set up anew for each flash.
	case $(get controller) in
	il38*) is "$(sent start)" 3 ;;
	*) is "$(sent start)" 1 ;;
	esac
}

test_every_chip_gets_the_table() {
	setup
	mark start
	load_vendor_table
	show mono:1
	for chip in $(seq 0 $((OPCODE == 32 ? 1 : 3))); do
		is "$(sent start "$chip")" 1
	done
}

test_the_glass_shows_the_effect() {
	# The driver cannot know that this table leaves a negative on the glass.
	allow_violation 'flashing refresh against a wrong old picture'
	setup
	put invert 1
	show mono:1
	cp "$SIM/glass" negative.ppm
	put invert 0
	exact

	pack negative.lut full negative.hex
	put waveform negative.lut
	put clean 1
	epdtest wait idle
	epdtest same negative.ppm "$SIM/glass"

	put waveform ''
	is "$(get waveform)" ''
	put clean 1
	exact
}

test_voltages_go_with_the_table() {
	setup
	case $(get controller) in
	*1680) set -- 15 3f,a8,30 2c 03=15 04=3fa830 2c=2c ;;
	*38*) set -- c8 0b 9b 03=c8 04=0b 2c=9b ;;
	*) set -- 06 3e,3d,0b 21 01=..063e3d0b 82=21 ;;
	esac
	pack volts.lut full --gate "$1" --source "$2" --vcom "$3" "$SOURCE:$ARRAYS"
	shift 3
	put waveform volts.lut
	mark loaded
	show mono:1
	for register; do
		trace -f loaded data "${register%=*}" | tail -n 1 | grep -x "${register#*=}"
	done
}

test_it_takes_effect_between_refreshes() {
	setup
	pack negative.lut full negative.hex
	show mono:1
	draw mono:2
	epdtest wait refreshing
	until [ "$(sim refreshing)" != 0 ]; do sleep 0.01; done
	put waveform negative.lut
	exact
	draw mono:3
	epdtest wait idle
	not epdtest check
}

test_it_survives_sleep() {
	setup
	load_vendor_table
	show mono:1
	sleep 60
	[ "$(sim asleep)" != 0 ] || is "$(sim supply)" 0
	mark asleep
	show mono:2
	is "$(sent asleep)" 1
}

test_temperature_chooses_the_entry() {
	setup
	pack range.lut full --temperature 12:17 "$SOURCE:$ARRAYS"
	pack range.lut full --temperature 35: --append negative.hex
	put waveform range.lut

	for step in 25:0:exact 15:1:exact 40:0:negative; do
		echo "${step%%:*}000" >"$SIM/temperature"
		sleep 900
		mark "$step"
		draw "mono:${step%%:*}"
		epdtest wait idle
		is "${step%%:*}:$(sent "$step"):$(epdtest check >&2 && echo exact || echo negative)" "$step"
	done
}

test_a_mode_that_the_file_lacks_falls_back() {
	setup
	load_vendor_table
	show mono:1
	before=$(get partial_count)
	put refresh_mode partial
	mark partial
	show mono:2@8,8,32,32
	is "$(get partial_count)" $((before + 1))
	is "$(sent partial)" 0
}

test_red_entry_serves_only_red() {
	setup
	WIRE=$(array jd79686a_red_lutr)
	pack red.lut full --color red --source 3f,3f,1a "$SOURCE:jd79686a_red_*"
	put waveform red.lut
	mark loaded
	show mono:1
	is "$(sent loaded)" 0
	put color_mode red
	show red:2
	is "$(sent loaded)" 1
}

test_the_modes_on_offer_follow_the_file() {
	setup
	show mono:1
	not offers refresh_mode fast
	pack fast.lut fast "$SOURCE:$ARRAYS"
	put waveform fast.lut
	put refresh_mode fast
	mark fast
	show mono:2
	is "$(get fast_count):$(sent fast)" 1:1

	put waveform ''
	not offers refresh_mode fast
	grep -q '\[' "$EPD/refresh_mode"
	show mono:3
}

test_the_timeout_follows_the_table() {
	setup
	show mono:1
	usual=$(last_refresh_ms)

	# shellcheck disable=SC2086
	pack slow.lut full ${SLOW_OPTIONS-} slow.hex
	put waveform slow.lut
	show mono:2
	ms=$(epdctl lut show $FIRMWARE/slow.lut | sed -n 's/.*duration: \([0-9]*\).*/\1/p')
	between "$(last_refresh_ms)" $((ms * 95 / 100)) $((ms * 105 / 100 + 300))
	between "$ms" $((usual * 2)) 120000
	is "$(get error_count)" 0
}

# refused FILE CAUSE
refused() {
	not put waveform "$1" 2>/dev/null
	logged "$1.*$2"
	is "$(get waveform)" vendor.lut
}

# patched FILE OFFSET OCTAL: vendor.lut with another byte there.
patched() {
	cp $FIRMWARE/vendor.lut "$FIRMWARE/$1"
	printf '%b' "\\0$3" | dd of="$FIRMWARE/$1" bs=1 seek="$2" conv=notrunc 2>/dev/null
}

# Put the checksum right. gzip ends with the same CRC-32, then a length.
seal() {
	head -c -4 "$FIRMWARE/$1" >body
	{ cat body && gzip <body | tail -c 8 | head -c 4; } >"$FIRMWARE/$1"
}

test_a_bad_file_is_refused_and_the_waveform_stays() {
	setup
	pack vendor.lut full --vcom 28 "$SOURCE:$ARRAYS"
	put waveform vendor.lut
	size=$(wc -c <$FIRMWARE/vendor.lut)
	# The VCOM field: only the checksum follows it, and on an SSD1680 the end option.
	vcom=$((size - 8))
	[ "$(get controller)" != ssd1680 ] || vcom=$((vcom - 4))

	refused absent.lut 'not found'
	cp $SOURCE $FIRMWARE/text.lut
	refused text.lut magic
	head -c 60 $FIRMWARE/vendor.lut >$FIRMWARE/short.lut
	refused short.lut truncated
	head -c 65537 /dev/zero >$FIRMWARE/huge.lut
	refused huge.lut '64 KiB'
	patched flipped.lut 45 177
	refused flipped.lut checksum
	patched future.lut 8 002
	refused future.lut 'version 2'
	epdctl lut pack -c ssd1683 -m full -o $FIRMWARE/other.lut $SOURCE:ssd1683_gray4
	refused other.lut 'controller ssd1683'
	patched volts.lut $((vcom + 3)) 377 && seal volts.lut
	refused volts.lut 'VCOM.*out of range'
	patched opcode.lut $vcom 060 && seal opcode.lut
	refused opcode.lut 'unknown field'
	# The other controller's table under this one's name
	cp $FIRMWARE/other.lut $FIRMWARE/length.lut
	dd if=$FIRMWARE/vendor.lut of=$FIRMWARE/length.lut bs=16 skip=1 seek=1 count=1 \
		conv=notrunc 2>/dev/null
	seal length.lut
	refused length.lut 'length is 227 bytes, expected'

	mark refused
	show mono:1
	is "$(sent refused)" 1
}

test_at_boot() {
	logged 'boot.lut.*not found'
	setup
	is "$(get waveform)" ''
	show mono:1

	pack boot.lut full "$SOURCE:$ARRAYS"
	unbind
	mark boot
	bind
	rm $FIRMWARE/boot.lut
	is "$(get waveform)" boot.lut
	show mono:2
	is "$(sent boot)" 1
}

test_greys_and_back() {
	no_limits
	show mono:1
	put color_mode gray4
	show gray4:2
	show gray4:3@8,8,40,40

	put refresh_mode auto
	put color_mode mono
	exact
	put refresh_mode partial
	before=$(get partial_count)
	show mono:4@16,16,32,32
	show mono:5
	is "$(get partial_count)" $((before + 2))
}

# grey_row FRAMES: a UC8179 table that clears to white, then darkens for so long.
grey_row() {
	uc_table "603c3c00000140${1}00000001" && echo
}

test_greys_from_a_file() {
	mkdir -p $FIRMWARE
	no_limits
	case $(get controller) in
	ssd*)
		# Another VCOM tells the file from the built-in table.
		pack grey.lut gray4 --vcom 24 "$SOURCE:$(get controller)_gray4"
		set -- 2c 24
		;;
	*)
		{
			uc_table '' && echo
			for frames in 00 07 03 0b; do grey_row $frames; done
		} >grey.hex
		pack grey.lut gray4 --vcom 24 grey.hex
		set -- 82 24
		;;
	esac
	put waveform grey.lut
	mark grey
	put color_mode gray4
	show gray4:1
	is "$(trace -f grey data "$1" | tail -n 1)" "$2"
}

test_greys_come_and_go_with_the_file() {
	mkdir -p $FIRMWARE
	not offers color_mode gray4
	pack grey.lut gray4 $SOURCE:ssd1680_gray4
	put waveform grey.lut
	put color_mode gray4
	show gray4:1

	put waveform ''
	not offers color_mode gray4
	is "$(get color_mode)" mono
	exact
}
