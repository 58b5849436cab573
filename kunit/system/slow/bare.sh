# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The bare compatibles of the smaller UltraChips and of the older Solomon chips.
#
# vm: waveshare-1in02 --string compatible=ultrachip,uc8175 --prop width=80 --prop height=128
# vm: waveshare-2in9b --string compatible=ultrachip,uc8151 --prop width=128 --prop height=296 --string colors=black-white-red
# vm: waveshare-4in2 --string compatible=ultrachip,uc8176 --prop width=400 --prop height=300
# vm: waveshare-4in2c --string compatible=ultrachip,uc8176 --prop width=400 --prop height=300 --string colors=black-white-yellow
# vm: waveshare-4in2b-v2-uc --string compatible=ultrachip,uc8276 --prop width=400 --prop height=300 --string colors=black-white-red
# vm: waveshare-3in52 --string compatible=ultrachip,uc8253 --prop width=240 --prop height=360
# vm: waveshare-4in37b --string compatible=ultrachip,uc8253 --prop width=176 --prop height=480 --string colors=black-white-red
# vm: waveshare-7in5b --string compatible=ultrachip,uc8159c --prop width=640 --prop height=384 --string colors=black-white-red
# vm: waveshare-2in7 --string compatible=gooddisplay,il91874 --prop width=176 --prop height=264
# vm: waveshare-2in7b --string compatible=gooddisplay,il91874 --prop width=176 --prop height=264 --string colors=black-white-red
# vm: waveshare-1in54b --string compatible=gooddisplay,il0376f --prop width=200 --prop height=200 --string colors=black-white-red
# vm: waveshare-2in13 --string compatible=gooddisplay,il3895 --prop width=122 --prop height=250
# vm: waveshare-7in5b-hd --string compatible=solomon,ssd1677 --prop width=880 --prop height=528 --string colors=black-white-red
# vm: waveshare-2in13-v2 waveshare-3in7

# shellcheck source=kunit/system/panels/bare.sh
. "$TESTS/panels/bare.sh"
