# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What the host scripts share: messages, the cache, locks and apt.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${EPD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/linux-epd}
PATH=$PATH:/usr/sbin:/sbin
export TOP CACHE
# shellcheck disable=SC2034
EPDCTL_LIBRARIES=(libpng-dev zlib1g-dev libjpeg62-turbo-dev libgif-dev libnetpbm-dev
	libexif-dev libwebp-dev libfreetype-dev libbrotli-dev)
# Debian's names of the architectures, and what compilers and Kbuild call them
declare -gA TRIPLET=([arm64]=aarch64-linux-gnu [armhf]=arm-linux-gnueabihf [amd64]=x86_64-linux-gnu)
# shellcheck disable=SC2034
declare -gA KBUILD_ARCH=([arm64]=arm64 [armhf]=arm [amd64]=x86)
# A calling make's variables and job server are not meant for Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	echo "${0##*/}: $*" >&2
}

die() {
	say "$@"
	exit 125
}

# locked PATH COMMAND...: run COMMAND while no other script works on PATH.
locked() {
	local lock=$1.lock
	shift
	mkdir -p "${lock%/*}"
	(
		flock 9
		"$@"
	) 9>"$lock"
}

# once DIR COMMAND...: have COMMAND fill DIR, unless it has done so before.
once() {
	[[ -e $1/.complete ]] || locked "$1" fill_once "$@"
}

fill_once() {
	local dir=$1
	shift
	[[ ! -e $dir/.complete ]] || return 0
	rm -rf "$dir"
	mkdir -p "$dir"
	"$@"
	touch "$dir/.complete"
}

# lacking PACKAGE...: print those that are neither installed nor provided by an
# installed package. Debian 13 has libelf1t64 in place of libelf1, for example.
lacking() {
	{ dpkg-query -Wf '${db:Status-Status} ${Package}, ${Provides}\n' 2>/dev/null || true; } |
		awk -v wanted="$*" '
			sub(/^(installed|triggers-[a-z]*) /, "") {
				gsub(/\([^)]*\)|,/, "")
				for (i = 1; i <= NF; i++) have[$i]
			}
			END {
				n = split(wanted, names)
				for (i = 1; i <= n; i++) if (!(names[i] in have)) print names[i]
			}'
}

# need PACKAGE...: install the Debian packages that the host lacks.
need() {
	local package missing=() apt=(env DEBIAN_FRONTEND=noninteractive apt-get
		-qq -o DPkg::Lock::Timeout=600)

	# Asking dpkg is slow, and every boot comes here several times.
	for package; do
		[[ -e /usr/share/doc/$package/copyright ]] &&
			compgen -G "/var/lib/dpkg/info/${package}[.:]*list" >/dev/null ||
			missing+=("$package")
	done
	((${#missing[@]} == 0)) || mapfile -t missing < <(lacking "${missing[@]}")
	((${#missing[@]})) || return 0
	command -v apt-get >/dev/null ||
		die "this needs Debian's apt to install: ${missing[*]}"
	if ((EUID)); then
		command -v sudo >/dev/null || die "as root, run: apt-get install ${missing[*]}"
		apt=(sudo "${apt[@]}")
	fi
	say "installing ${missing[*]}"
	"${apt[@]}" update >&2 || say "some apt sources could not be updated"
	"${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null ||
		die "apt could not install ${missing[*]}"
}

# need_compiler ARCH: a C compiler and library for a Debian architecture.
need_compiler() {
	if [[ $1 == $(dpkg --print-architecture) ]]; then
		need make gcc libc6-dev
	else
		need make gcc libc6-dev "gcc-${TRIPLET[$1]/_/-}" "libc6-dev-$1-cross"
	fi
}

# kernel_for KERNEL ARCH: the name that scripts/kernel has for a kernel of the VM.
kernel_for() {
	case $2/$1 in
	*/6.1-armhf | */6.12-armhf) die "choose the architecture with --arch or ARCH" ;;
	arm64/*) echo "$1" ;;
	armhf/6.1 | armhf/6.12) echo "$1-armhf" ;;
	armhf/*) die "the kernels for armhf are 6.12 and 6.1, not '$1'" ;;
	*) die "the architectures are arm64 and armhf, not '$2'" ;;
	esac
}

# kernel_arch DIR: Debian's name for the architecture of a built kernel.
kernel_arch() {
	sed -n 's/^CONFIG_ARM64=y/arm64/p; s/^CONFIG_ARM=y/armhf/p; s/^CONFIG_X86_64=y/amd64/p' \
		"$1/.config"
}

kernel_release() {
	cut -d'"' -f2 "$1/include/generated/utsrelease.h"
}

# apt_for ARCH TOOL ARG...: apt-get or apt-cache for any architecture. It reads
# the machine's sources, but keeps its state in the cache, so it needs no root.
apt_for() {
	local state=$CACHE/apt-$1 tool=$2
	local options=(-o "APT::Architecture=$1" -o "APT::Architectures=$1"
		-o "Dir::State::lists=$state/lists" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state" -o Dir::Cache::pkgcache=pkgcache.bin
		-o "APT::Sandbox::User=$(id -un)" -o Debug::NoLocking=1)
	shift 2

	locked "$state" apt_update "$state" "${options[@]}"
	"$tool" "${options[@]}" "$@"
}

apt_update() {
	local state=$1
	shift
	[[ -z $(find "$state/status" -mmin -600 2>/dev/null) ]] || return 0
	mkdir -p "$state/lists/partial" "$state/archives/partial"
	touch -d @0 "$state/status"
	if apt-get "$@" -qq update >&2; then
		touch "$state/status"
	else
		say "some apt sources could not be updated"
	fi
}

# unpack DIR ARCH PACKAGE...: download packages and extract them into DIR.
unpack() {
	local dir=$1 arch=$2 deb
	shift 2
	say "downloading ${*:1:12}${13:+ and $(($# - 12)) more} ($arch)"
	mkdir -p "$dir/debs"
	(cd "$dir/debs" && apt_for "$arch" apt-get -qq download "$@") ||
		die "apt could not download $*"
	for deb in "$dir"/debs/*.deb; do
		dpkg -x "$deb" "$dir"
	done
	rm -r "$dir/debs"
}

# unpack_root DIR ARCH PACKAGE...: packages and all that they depend on.
unpack_root() {
	local dir=$1 arch=$2 all
	shift 2
	all=$(apt_for "$arch" apt-get -qq --simulate --no-install-recommends install "$@") ||
		die "apt cannot install $* for $arch"
	# shellcheck disable=SC2046
	unpack "$dir" "$arch" $(awk '$1 == "Inst" { print $2 }' <<<"$all")
}

# copy_sources DIR: mirror the kernel code, since Kbuild before 6.13 writes an
# external module's objects beside its sources. A file that has not changed keeps
# its time, so DIR can serve one checkout after another.
copy_sources() {
	mkdir -p "$1"
	(cd "$TOP" && rsync -qrR --checksum --delete --exclude /kunit/system --include '*/' \
		--exclude '*.mod.c' --include '*.[ch]' --include Kbuild --exclude '*' \
		Kbuild drivers kunit scripts/guest "$1/")
}

# archive DIR: print its contents as an initramfs.
archive() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}

# The fixed names of the panels, one a line.
panels() {
	awk '!/^#/ { print $1 }' "$TOP/dt-bindings/panels.tsv"
}

# Wait until fewer than JOBS background jobs run; the default is one a core.
wait_for_core() {
	(($(jobs -rp | wc -l) < ${JOBS:-$(nproc)})) || wait -n
}
