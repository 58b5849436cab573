# SPDX-License-Identifier: GPL-2.0-only
"""Decoding, placing and dithering, with Pillow as the reference."""
import io
import random
import struct
import subprocess

from PIL import Image, ImageChops, ImageOps, ImageStat

from samples import (BLACK, MONO, RED, WHITE, bmp, exif, greys, interlaced_png16, noise,
                     plain_pnm, png, save)

FIT, FILL, CENTER = range(3)
SIZE = (37, 22)


def run(data, size=SIZE, levels=2, red=False, place=FIT, quarters=0, dither=True):
    numbers = (*size, levels, red, place, quarters, not dither)
    return subprocess.run(["render", "-", *(str(int(n)) for n in numbers)], input=data,
                          capture_output=True)


def render(data, size=SIZE, **options):
    if isinstance(data, Image.Image):
        data = save(data, "PPM")
    result = run(data, size, **options)
    assert result.returncode == 0, result.stderr
    return Image.frombytes("RGB", size, result.stdout, "raw", "BGRX")


def difference(one, other):
    assert one.size == other.size
    return ImageChops.difference(one.convert("L"), other.convert("L")).getextrema()[1]


def shows(data, expected, **options):
    got = render(data, expected.size, **options)
    assert got.tobytes() == expected.convert("RGB").tobytes()


def refused(data, cause):
    result = run(data)
    assert result.returncode == 1 and not result.stdout, result
    assert cause in result.stderr.decode() and result.stderr.count(b"\n") == 1, result.stderr


def every_format():
    image = noise(SIZE, greys(16))
    files = [save(image, kind) for kind in ("PNG", "JPEG", "BMP", "GIF", "PPM")]
    return files + [save(image, "JPEG", progressive=True, exif=exif(6)), interlaced_png16(image),
                    save(image.convert("1"), "BMP"), save(image.convert("1"), "PPM"),
                    plain_pnm("P2", SIZE, 255, image.convert("L").tobytes()),
                    bmp((8, 40), 8, 1, MONO, b"\x08\1\0\0" * 40 + b"\0\1")]


def test_a_picture_in_the_palette_is_untouched():
    for place in FIT, FILL, CENTER:
        for levels in 2, 4, 16:
            image = noise(SIZE, greys(levels))
            shows(image, image, levels=levels, place=place)
        image = noise(SIZE, MONO + [RED])
        shows(image, image, red=True, place=place)


def test_lossless_formats_are_exact():
    image = noise(SIZE, MONO + [RED])
    for kind, mode in (("PNG", "RGB"), ("PNG", "RGBA"), ("PNG", "P"), ("BMP", "RGB"),
                       ("BMP", "RGBA"), ("BMP", "P"), ("GIF", "P"), ("PPM", "RGB")):
        shows(save(image.convert(mode), kind), image, red=True)
    shows(save(image.convert("P"), "GIF", interlace=False), image, red=True)
    shows(interlaced_png16(image), image, red=True)
    shows(plain_pnm("P3", SIZE, 255, image.tobytes()), image, red=True)


def test_one_bit_files():
    image = noise(SIZE, MONO).convert("1")
    for kind in "PNG", "BMP", "GIF", "PPM":
        shows(save(image, kind), image)
    shows(plain_pnm("P1", SIZE, "", (int(not value) for value in image.getdata())), image)


def test_grey_files_of_any_depth():
    image = noise(SIZE, greys(16)).convert("L")
    for kind in "PNG", "BMP", "GIF", "PPM":
        shows(save(image, kind), image, levels=16)
    deep = b"".join(bytes([value, value]) for value in image.tobytes())
    shows(save(Image.frombytes("I;16", SIZE, deep), "PNG"), image, levels=16)
    shows(b"P5 37 22 65535\n" + deep, image, levels=16)
    shows(plain_pnm("P2", SIZE, 15, (value // 17 for value in image.getdata())), image, levels=16)


def test_bmp_headers_and_runs():
    expected = Image.new("RGB", (5, 2))
    expected.putdata([WHITE, BLACK, RED, WHITE, WHITE, RED, RED, RED, BLACK, WHITE])
    colors = MONO + [RED]
    bottom, top = b"\2\2\2\0\1\0\0\0", b"\1\0\2\1\1\0\0\0"
    for data in (bmp((5, -2), 8, 0, colors, top + bottom),
                 bmp((5, 2), 8, 0, colors, bottom + top, header_size=124),
                 bmp((5, 2), 8, 0, colors, bottom + top, header_size=12),
                 bmp((5, 2), 8, 1, colors, b"\3\2\0\2\1\0\1\1\0\0" b"\0\3\1\0\2\0\2\1\0\1"),
                 bmp((5, 2), 4, 2, colors, b"\3\x22\2\x01\0\0" b"\0\5\x10\x21\x10\0\0\1")):
        shows(data, expected, red=True)


def test_transparency_is_white():
    image = noise(SIZE, greys(16))
    clear = Image.new("RGBA", SIZE)
    clear.putalpha(ImageOps.invert(image.convert("L")))
    for mode in "RGBA", "LA":
        shows(save(clear.convert(mode), "PNG"), image, levels=16)
    image = noise(SIZE, MONO)
    keyed = image.convert("L").point(lambda value: value // 255)
    keyed.putpalette(BLACK + (0, 0, 9))
    for kind in "PNG", "GIF":
        shows(save(keyed, kind, transparency=1), image)


def test_a_gif_shows_its_first_frame_in_place():
    image = noise(SIZE, MONO)
    data = bytearray(save(image, "GIF", save_all=True, append_images=[ImageOps.invert(image)]))
    shows(data, image)
    struct.pack_into("<HH", data, data.index(b",\0\0\0\0") + 1, 3, 2)
    struct.pack_into("<HH", data, 6, 45, 27)
    shows(data, ImageOps.expand(image, (3, 2, 5, 3), WHITE))


def test_jpeg_kinds():
    image = Image.radial_gradient("L").resize(SIZE)
    for mode in "L", "RGB", "CMYK":
        for progressive in False, True:
            data = save(image.convert(mode), "JPEG", quality=95, progressive=progressive)
            assert difference(render(data, levels=16), image) <= 20, mode
    shows(save(Image.new("RGB", SIZE, RED), "JPEG"), Image.new("RGB", SIZE, RED), red=True,
          dither=False)


def test_exif_orientation():
    image = noise((5, 3), MONO).resize((40, 24), Image.NEAREST)
    for orientation in range(10):
        for kind in "JPEG", "PNG":
            data = save(image, kind, exif=exif(orientation))
            shows(data, ImageOps.exif_transpose(Image.open(io.BytesIO(data))), dither=False)


def test_rotation():
    image = noise(SIZE, MONO + [RED])
    mirrored = save(image, "PNG", exif=exif(2))
    for quarters in range(4):
        shows(mirrored, ImageOps.mirror(image).rotate(-90 * quarters, expand=True), red=True,
              quarters=quarters)
    shows(image, image, red=True, quarters=-1)
    shows(image, image.rotate(90, expand=True), red=True, quarters=-1)


def test_fit_fill_and_center():
    image = noise((20, 10), MONO)
    double = image.resize((40, 20), Image.NEAREST)
    shows(image, ImageOps.expand(double, (0, 5), WHITE), place=FIT)
    shows(image, double.crop((10, 0, 30, 20)), place=FILL)
    shows(image, ImageOps.expand(image, (7, 3), WHITE), place=CENTER)
    shows(image, image.crop((4, 2, 16, 8)), place=CENTER)
    shows(double, image)


def test_scaling_matches_pillow():
    image = noise((120, 90), greys(16))
    for size, method in ((40, 30), Image.BOX), ((160, 120), Image.BILINEAR):
        got = render(image, size, levels=16, dither=False)
        assert difference(got, image.resize(size, method)) <= 10, size


def test_a_jpeg_shrunk_by_its_decoder_keeps_its_geometry():
    image = noise((8, 6), MONO).resize((1001, 751), Image.BILINEAR)
    got = render(save(image, "JPEG"), (40, 30), levels=16, dither=False)
    assert difference(got, image.resize((40, 30), Image.BOX)) <= 14


def test_extreme_shapes():
    for size in (1, 1), (1, 50000), (50000, 1):
        shows(Image.new("L", size), Image.new("L", SIZE), place=FILL)
        assert BLACK in render(Image.new("L", size)).getdata()


def test_dithering_keeps_the_tone():
    for level in 20, 100, 128, 230:
        for levels, red in (2, False), (2, True), (4, False), (16, False):
            got = render(Image.new("L", (96, 96), level), (96, 96), levels=levels, red=red)
            assert set(got.getdata()) <= set(greys(levels))
            assert abs(ImageStat.Stat(got).mean[0] - level) < 3, (level, levels, red)


def test_only_reds_get_red_ink():
    for color, inks in (((255, 128, 128), {RED, WHITE}), ((128, 0, 0), {RED, BLACK}),
                        ((0, 200, 0), set(MONO)), ((0, 0, 255), set(MONO)),
                        ((255, 255, 0), set(MONO)), ((135, 128, 125), set(MONO))):
        assert set(render(Image.new("RGB", SIZE, color), red=True).getdata()) == inks, color


def test_truncated_files_are_refused():
    for data in every_format():
        for length in 20, len(data) // 2, len(data) - 8:
            refused(data[:length], "truncated")


def test_broken_files_are_refused():
    data = bytearray(save(noise(SIZE, MONO), "PNG"))
    data[60] ^= 1
    refused(data, "broken PNG")
    data = save(noise(SIZE, greys(16)), "JPEG")
    refused(data[:-200] + b"\xff\xd9", "broken JPEG")
    refused(b"P2 2 1 255 0 x 0 0", "broken PNM")
    refused(bmp((0, 4), 24, 0, [], b""), "broken BMP")
    refused(b"", "empty")
    refused(b"hello\n", "not a PNG, JPEG, BMP, GIF or PNM")
    refused(b"RIFF\0\0\0\0WEBPVP8 ", "WebP")


def test_the_header_alone_refuses_above_100_megapixels():
    size = (10001, 10000)
    jpeg = bytearray(save(Image.new("L", (8, 8)), "JPEG"))
    struct.pack_into(">HH", jpeg, jpeg.index(b"\xff\xc0") + 5, *size[::-1])
    for data in (png(size, 8, 0, []), jpeg, bmp(size, 24, 0, [], b""), b"P5 10001 10000 255\n",
                 b"GIF89a" + struct.pack("<HH3x", *size)):
        refused(data, "10001x10000 is above the limit of 100 megapixels")
    refused(b"P5 10000 10000 255\n", "truncated")


def test_damaged_files_never_crash():
    dice = random.Random(2)
    for data in every_format() * 6:
        data = bytearray(data)
        for _ in range(2):
            data[dice.randrange(2, dice.choice((60, len(data))))] = dice.randrange(256)
        result = run(data)
        assert (result.returncode, result.stderr.count(b"\n")) in ((0, 0), (1, 1)), result.stderr
