# SPDX-License-Identifier: GPL-2.0-only
"""Tests of "epdctl lut", as TAP. Usage: lut.py EPDCTL [SEEDS]

The folder SEEDS receives every input and output, for the fuzzer to start from.
Files are decoded and built here from the specification, not with epdctl's code.
"""
import hashlib
import os
import re
import struct
import subprocess
import sys
import tempfile
import traceback
import zlib
from pathlib import Path

EPDCTL = os.path.abspath(sys.argv[1])
DATA = Path(__file__).resolve().parent / 'lut'
SOURCE = DATA / 'tables.txt'
TABLES = {name: bytes(int(x, 16) for x in re.findall(r'0x(..)', body)).ljust(int(size), b'\0')
          for name, size, body in re.findall(r'(\w+)\[(\d+)\] = {(.*?)}', SOURCE.read_text(), re.S)}
SSD = TABLES['ssd1680_full']
IL = TABLES['il3829_full_gdep015oc1']
UC_NAMES = ['vcom', 'ww', 'bw', 'wb', 'bb']
UC = [bytes([0x10 * i, 10 + i, 10 + i, 0, 0, 1]).ljust(42, b'\0') for i in range(6)]
OUT = Path('out.lut')
SEEDS = Path(sys.argv[2]).resolve() if len(sys.argv) > 2 else None


def keep(data):
    if SEEDS:
        SEEDS.mkdir(exist_ok=True)
        (SEEDS / hashlib.sha1(data).hexdigest()).write_bytes(data)
    return data


def lut(*args, stdin=None):
    run = subprocess.run([EPDCTL, 'lut', *map(str, args)], input=stdin, capture_output=True)
    text = (run.stdout + run.stderr).decode(errors='replace')
    assert run.returncode in (0, 1, 2) and 'Sanitizer' not in text, text
    assert 'runtime error' not in text, text
    return run.returncode, text


def decode(data):
    magic, version, count, size, name = struct.unpack_from('<8sHHI16s', data)
    assert (magic, version, size) == (b'\x89EPDLUT\n', 1, len(data))
    assert data[-4:] == struct.pack('<I', zlib.crc32(data[:-4]))
    at, entries = 32, []
    for _ in range(count):
        *use, field_count = struct.unpack_from('<BBbbB', data, at)
        at, fields = at + 5, {}
        for _ in range(field_count):
            tag, length = struct.unpack_from('<BH', data, at)
            fields[tag] = data[at + 3:at + 3 + length]
            at += 3 + length
        entries.append((tuple(use), fields))
    assert at == len(data) - 4
    return name.rstrip(b'\0').decode(), entries


def run_pack(inputs, args, controller, mode):
    """Inputs are the contents of one file, or a dict of names and contents."""
    files = inputs if isinstance(inputs, dict) else {'in': inputs}
    for name, data in files.items():
        Path(name).write_bytes(keep(data if isinstance(data, bytes) else data.encode()))
    return lut('pack', '--controller', controller, '--mode', mode, '-o', OUT, *args, *files)


def pack(inputs, *args, controller='ssd1680', mode='full'):
    status, text = run_pack(inputs, args, controller, mode)
    assert status == 0, (inputs, text)
    return decode(keep(OUT.read_bytes()))[1][-1][1]


def refuse(words, inputs, *args, controller='ssd1680', mode='full'):
    before = OUT.read_bytes() if OUT.exists() else None
    status, text = run_pack(inputs, args, controller, mode)
    assert status != 0, inputs
    assert all(word in text for word in words.split('|')), text
    assert (OUT.read_bytes() if OUT.exists() else None) == before


def join(data, form='0x%02X', sep=', ', width=12, end=',\n'):
    return ''.join(sep.join(form % b for b in data[i:i + width]) + end
                   for i in range(0, len(data), width))


def c_array(data, name='lut', size=''):
    return f'const uint8_t {name}[{size}] = {{\n{join(data)}}};\n'


def ssd_fields(data):
    n = len(data) - 6
    return {0: data[:n], 9: data[n:n + 1], 6: data[n + 1:n + 2], 7: data[n + 2:n + 5], 8: data[-1:]}


def test_every_known_table_packs_to_its_own_bytes():
    for name, data in TABLES.items():
        controller, mode = name.split('_')[:2]
        if controller != 'jd79686a':
            fields = pack({}, f'{SOURCE}:{name}', controller=controller.upper(), mode=mode)
            assert fields == (ssd_fields(data) if len(data) in (159, 233) else {0: data}), name


def test_the_jd79686a_samples_pack():
    fields = pack({}, SOURCE, '-a', 'jd79686a_full_*', controller='jd79686a')
    assert fields == {i: TABLES['jd79686a_full_lut_' + n] for i, n in enumerate(UC_NAMES)}
    fields = pack({}, SOURCE, '-a', 'jd79686a_red_*', '--color', 'red', controller='jd79686ab')
    assert fields == {i: TABLES['jd79686a_red_lut' + n] for i, n in zip((0, 2, 3, 4), 'crwb')}


def test_source_forms():
    bare = join(SSD, '%02x', ' ', end='\n')
    for text in [
        c_array(SSD, 'WS_20_30', 159),
        '/* 0x11, {1, 2, 3, 4, 5, 6} */\nUBYTE E::t_2IN9[0x9f] PROGMEM =\n{ // 5 Hz\n'
        + join(SSD, '0x%X', ',\t', end=", //L0 it's 0x12\n") + '};\nint n = t[3];',
        'constexpr std::array<uint8_t, 159> t{' + join(SSD, '%du') + '};',
        '#define LUT { \\\n' + join(SSD, end=', \\\n') + '}\n',
        'pub const T: [u8; 159] = [' + join(SSD) + '];',
        '"""1, 2 [3]"""\n# if 5 /* \nclass E:\n  t = [\n' + join(SSD, '%d', end=', # 7\n') + ']',
        't = bytes([' + join(SSD) + '])',
        't = (' + join(SSD) + ')',
        't = (\n' + join(SSD, '\\x%02x', '', end='"\nb"').join(['b"', '")']),
        f't = bytes.fromhex("{SSD.hex(" ")}")',
        f't = {SSD!r}',
        f't = {list(SSD[:48])} + [0] * 12 + {list(SSD[60:])}',
        '{"lut": %s}' % list(SSD),
        '/ { d@0 { #size-cells = <0>; reg = <0>;\nsolomon,lut = [' + bare + ']; }; };',
        f'lut = [{SSD[:153].hex()}], [{SSD[153:].hex()}];',
        'lut = /bits/ 8 <' + join(SSD, sep=' ', end='\n') + '>;',
        '```c\n' + c_array(SSD) + '```\n',
    ]:
        assert pack(text) == ssd_fields(SSD), text


def listing(data, offset, tail=''):
    lines, last = [], None
    for i in range(0, len(data), 16):
        row = data[i:i + 16]
        if row != last:
            lines.append(offset % i + ' ' + row.hex(' ') + tail)
        elif lines[-1] != '*':
            lines.append('*')
        last = row
    assert '*' in lines
    return '\n'.join(lines + [offset % len(data), ''])


def test_dump_forms():
    xxd = ''.join(f'{i:08x}: {SSD[i:i + 16].hex(" ", -2):39}  12 {{"#/*\n'
                  for i in range(0, 159, 16))
    for text in [join(SSD), join(SSD, '%x', ' ', end='\n'), join(SSD, '%02X', ',', end=' # 1\n'),
                 join(SSD, '%02Xh'), join(SSD, '%d'), SSD.hex(), SSD.hex(':'), xxd, SSD,
                 join(SSD, '"0x%02x"', ';', end='\n'),
                 listing(SSD, '%08x', '  |12 [|'), listing(SSD, '%07o')]:
        assert pack(text) == ssd_fields(SSD), text
    partial = TABLES['il3829_partial']
    assert pack(join(partial, '%x'), '--hex', controller='il3829') == {0: partial}


def test_numbers_that_may_be_hex_or_decimal():
    table = bytes([16, 24, 24, 8] + [0] * 16 + [19, 20, 68, 18] + [0] * 6)
    for form, gap in ('%s', ', '), ('%s', ' '), ('%s', '\r\n'), ('"%s"', ';'):
        for digits, option in ('%d', '--decimal'), ('%x', '--hex'):
            text = gap.join(form % (digits % value) for value in table)
            status, said = run_pack(text, [], 'il3829', 'full')
            assert status == 1 and '--hex or --decimal' in said, said
            assert pack(text, option, controller='il3829') == {0: table}
    for text in table.hex(' '), f'lut = [{table.hex(" ")}];', str(list(table)):
        assert pack(text, controller='il3829') == {0: table}
    refuse('not a decimal byte', SSD.hex(' '), '--decimal')


def test_encodings():
    text = '// 波形 25°C\n' + c_array(SSD)
    for data in [text.replace('\n', '\r\n'), text.replace('\n', '\r'), text + '\x1a',
                 text.replace(' ', '\xa0').replace(',', '，').replace('0x', '0×'),
                 *(text.encode(code) for code in
                   ('utf-8-sig', 'utf-16', 'utf-16-le', 'utf-16-be', 'utf-32', 'gbk')),
                 ('\ufeff' + text).encode('utf-16-be')]:
        assert pack(data) == ssd_fields(SSD), data


def test_raw_bytes_that_start_like_a_byte_order_mark():
    table = b'\xff\xfe' + SSD[2:153]
    assert pack(table) == {0: table}


def test_command_byte():
    assert pack(c_array(b'\x32' + SSD)) == ssd_fields(SSD)
    assert pack(b'\x32' + SSD[:153]) == {0: SSD[:153]}
    assert pack(b'\x32' + SSD[1:153]) == {0: b'\x32' + SSD[1:153]}
    assert pack(join(b'\x32' + IL), controller='il3820') == {0: IL}
    refuse('154|153|0x32', c_array(b'\x33' + SSD[:153]))


def test_older_solomon_chips():
    table = bytes([0x40]).ljust(35, b'\0') + bytes([10]).ljust(35, b'\0')
    assert pack(c_array(table + bytes.fromhex('1541a832300a')), controller='ssd1619a') == {
        0: table, 6: b'\x15', 7: b'\x41\xa8\x32', 10: b'\x30\x0a'}
    # 10 frames of 200 gate and 48 dummy lines, 58 us each
    assert 'duration: 144 ' in lut('show', OUT)[1]

    table = bytes([0x40]).ljust(50, b'\0') + bytes([10, 0, 0, 0, 2]).ljust(50, b'\0') + b'\x22' * 5
    assert pack(c_array(table + bytes.fromhex('1741a832300000')), controller='ssd1677') == {
        0: table, 6: b'\x17', 7: b'\x41\xa8\x32', 8: b'\x30'}
    assert 'duration: 600 ' in lut('show', OUT)[1]

    # The top bits of byte 16 repeat the first two phases once.
    table = bytes([0x18]).ljust(16, b'\0') + bytes([0x2f, 1]).ljust(13, b'\0')
    assert pack(c_array(b'\x32' + table), controller='il3895') == {0: table}
    assert pack(c_array(table + b'\0'), controller='il3895') == {0: table + b'\0'}
    assert 'duration: 449 ' in lut('show', OUT)[1]
    refuse('reserved', c_array(table + b'\1'), controller='il3895')


def test_wrong_lengths_give_expected_and_found():
    refuse('found 152|expected 153|159', c_array(SSD[:152], size=153))
    refuse('found 159|expected 30', SSD, controller='il3829')
    refuse('found 0|expected 153', '// nothing\n')
    refuse('found 4000|expected 153', c_array(bytes(4000)))
    refuse('found 42|5 or 6', UC[1], controller='uc8179')


def test_what_is_unclear_is_refused_with_its_line():
    refuse("line 3|'0xZZ'", 't[] = {\n1, 2, 3,\n0xZZ, 5, 6 };')
    refuse('line 2|256', 't[] = {1, 2, 3,\n256, 5, 6};')
    refuse('line 2|comma', 't[] = {1, 2, 3, 4, 5, 6\n7, 8};')
    refuse('never closed', c_array(SSD)[:-3])
    refuse("'T1'|-D", 't[] = {0, T1, 2, 3, 4, 5};')
    refuse('hex or decimal', '0x80, 10, 0x00')
    refuse('suggests hex', 't = [10, 18, 18, 00, 00, 13]')
    refuse("line 1|'Full'", 'Full table\n' + join(SSD))
    refuse('swapped', '0000000 6680 0000\n')
    refuse('offset', '00000000  80 66\n00000010  00\n')
    refuse('added', f't = {list(SSD[:153])} + voltages')


def test_several_arrays():
    text = c_array(SSD, 'full') + c_array(TABLES['ssd1680_fast'], 'quick') + c_array(SSD, 'dup') * 2
    refuse('4 arrays|full|quick|159 bytes', text)
    assert pack(text, '--array', 'quick') == ssd_fields(TABLES['ssd1680_fast'])
    refuse("no array is named 'slow'|quick", text, '-a', 'slow')
    refuse('dup@LINE', text, '-a', 'dup')
    assert pack(text, '-a', 'dup@33') == ssd_fields(SSD)
    tree = f'a,one = [{bytes(153).hex()}]; a,two-x = [{SSD.hex()}];'
    assert pack(tree, '-a', 'a,two-x') == ssd_fields(SSD)


def test_macros_and_conditionals():
    body = join(SSD[1:])
    text = '#define A 0x40 // 1\n#define B (A << 1)\n'
    text += f't[] = {{\n#if 0\n1,\n#else\nB,\n#endif\n{body}}};'
    assert pack(text) == ssd_fields(SSD)
    text = f't[] = {{\n#ifdef OLD\n0x40,\n#else\n0x80,\n#endif\n{body}}};'
    refuse('#if|-D', text)
    assert pack(text, '-U', 'OLD')[0][0] == 0x80
    assert pack(text, '-D', 'OLD')[0][0] == 0x40
    text = f'#if V == 2\n#define X 0x40\n#else\n#define X 0x80\n#endif\nt[] = {{ X, {body}}};'
    refuse("'X'", text)
    assert pack(text, '-DV=2')[0][0] == 0x40
    assert pack(text, '-DX=0x20')[0][0] == 0x20
    assert pack('#ifndef H\n#define H\n' + c_array(SSD) + '#endif\n') == ssd_fields(SSD)


def test_separate_tables():
    five, six = dict(enumerate(UC[:5])), dict(enumerate(UC))
    named = list(zip(UC_NAMES, UC))
    for inputs, fields in [
        ({f't{i}': UC[i] for i in range(6)}, six),
        ({f'{name}.hex': data.hex() for name, data in sorted(named)}, five),
        ({f't{i}': join(bytes([0x20 + i]) + UC[i]) for i in (4, 0, 3, 1, 2)}, five),
        (''.join(c_array(data, f'EPD_lut_{name}1') for name, data in sorted(named)), five),
        (''.join(c_array(data[:6], f'lut_{name}', 42) for name, data in named), five),
        ('t[5][42] = {' + ''.join(f'{{{join(data[:6])}}},' for data in UC[:5]) + '};', five),
        (''.join(c_array(UC[i], f'lut_2{i}') for i in reversed(range(6))), six),
        (''.join(c_array(bytes([0x20 + i]) + UC[i], f't{i}') for i in range(5)), five),
        ({f'panel_bw_{i}': UC[i] for i in range(5)}, five),
        (''.join(c_array(data, f'lut_{name}', 44) for name, data in named), five),
        (b''.join(UC), six),
    ]:
        assert pack(inputs, controller='uc8179') == fields, inputs


def test_tables_of_other_lengths():
    long_vcom = [UC[0] + bytes(2), *UC[1:5]]
    sevens = [bytes([1, 0x40 + 9, 0x80 + 9, 0, 0, 1, 1]).ljust(56, b'\0')] * 5
    for controller, tables in [('uc8151', long_vcom), ('uc8176', long_vcom),
                               ('il91874', long_vcom), ('uc8253', sevens)]:
        sent = [bytes([0x20 + i]) + table for i, table in enumerate(tables)]
        for inputs in [b''.join(tables), b''.join(sent), b''.join(reversed(sent)),
                       {f't{i}': join(sent[i]) for i in reversed(range(5))}]:
            assert pack(inputs, controller=controller) == dict(enumerate(tables)), inputs
    refuse('found 210|VCOM: 44', b''.join(UC[:5]), controller='il91874')
    refuse('found 212|42 or 60', b''.join(long_vcom), controller='uc8179')


def test_separate_tables_that_are_unclear():
    unnamed = ''.join(c_array(data, f't{i}') for i, data in enumerate(UC[:5]))
    refuse('5 arrays|t4', unnamed, controller='uc8179')
    assert pack(unnamed, '-a', 't0,t1,t2,t4,t3,t1', controller='uc8179')[3] == UC[4]
    refuse('found 3 tables', unnamed, '-a', 't0,t1,t2', controller='uc8179')
    refuse('in the place', dict(zip(['bb', 'a', 'c', 'd', 'e'], UC)), controller='uc8179')
    refuse('no border table', b''.join(UC), controller='jd79686')


def test_padding():
    short = ''.join(c_array(data[:6], f'lut_{name}') for name, data in zip(UC_NAMES, UC))
    refuse('found 6|42 or 60|--pad', short, controller='uc8179')
    assert pack(short, '--pad', controller='uc8179') == dict(enumerate(UC[:5]))
    assert pack(IL[:29], '--pad', controller='il3829') == {0: IL}


def test_register_options():
    fields = pack(SSD, '--vcom', '0x28', '--source', '41,a8,32')
    assert fields == {**ssd_fields(SSD), 8: b'\x28', 7: b'\x41\xa8\x32'}
    assert pack(IL, '--frame-rate', '1a,08', controller='il3829')[10] == b'\x1a\x08'
    refuse('VSH1|out of range', SSD[:155] + b'\x4c' + SSD[156:])
    refuse('VG_LVL|out of range', b''.join(UC), '--gate', '87', controller='uc8179')
    refuse('hex', SSD, '--vcom', '-1.5')
    refuse('drives nothing', bytes(153))


def test_append():
    pack(SSD, '--temperature', ':9')
    pack(SSD, '--append', '--temperature', '10:50', '--color', 'mono')
    pack(TABLES['ssd1680_gray4'], '--append', mode='gray4')
    pack(SSD[:153], '--append', '--temperature', ':9')
    name, entries = decode(OUT.read_bytes())
    assert name == 'ssd1680' and entries[0][1] == {0: SSD[:153]}
    assert [use for use, _ in entries] == [(0, 0, -128, 9), (0, 1, 10, 50), (3, 0, -128, 127)]
    refuse('overlap entry 1', SSD, '--append', '--temperature', '-5:9')
    refuse('ssd1680, not il3829', IL, '--append', controller='il3829')
    OUT.write_text('notes')
    refuse('magic', SSD, '--append')


def test_output():
    pack(SSD)
    OUT.chmod(0o640)
    assert lut('pack', '-c', 'il3829', '-m', 'full', '-o', OUT, '-', stdin=IL)[0] == 0
    assert decode(OUT.read_bytes())[0] == 'il3829' and OUT.stat().st_mode & 0o777 == 0o640
    refuse('waveform file already', OUT.read_bytes())
    refuse('both an input and the output', {OUT.name: OUT.read_bytes()})
    refuse('cannot write missing/x', SSD, '-o', 'missing/x')
    assert sorted(os.listdir()) == ['in', OUT.name]


def test_usage_errors():
    for args in [[], ['frob'], ['show'], ['pack', 'x'], ['pack', '--frob'], ['pack', '-c'],
                 ['pack', '-c', 'ssd1306'], ['pack', '-m', 'slow'], ['pack', '--temperature', '5']]:
        assert lut(*args)[0] == 2, args


def show(name, controller, mode):
    pack(TABLES[name], controller=controller, mode=mode)
    status, text = lut('show', OUT)
    assert status == 0
    return text


def test_show_agrees_with_the_times_that_vendors_give():
    assert 'duration: 2280 ms' in show('ssd1680_gray4', 'ssd1680', 'gray4')
    assert 'duration: 1000 ms' in show('ssd1680_fast', 'ssd1680', 'fast')
    # 79 frames of 226 lines of 62 us; GxEPD2's author measured 1113 ms.
    assert 'duration: 1107 ms with 200' in show('il3829_full_gdep015oc1', 'il3829', 'full')


def test_show_gives_phases_charge_and_plot():
    text = show('ssd1680_fast', 'ssd1680', 'fast')
    assert f'|{"-" * 32}{"+" * 32}|\n    phases  group 0: -25 +25, at 50 Hz' in text
    row = show('ssd1680_partial', 'ssd1680', 'partial').split('white to black')[1]
    assert re.search(r'net charge (\S+)', row)[1] == '+9300'  # 31 frames of 20 ms at 15 V


def test_only_unbalanced_tables_get_a_warning():
    for name in ('ssd1680_full', 'ssd1680_gray4', 'ssd1683_gray4', 'il3820_full', 'il3829_partial'):
        assert 'warning' not in show(name, *name.split('_')), name
    assert 'DC-balanced: black to black' in show('ssd1680_partial', 'ssd1680', 'partial')
    one_way = bytes([0x04] + [0] * 19 + [5] + [0] * 9)
    status, text = run_pack(one_way, [], 'il3829', 'partial')
    assert status == 0 and 'DC-balanced: black to white and back' in text


def test_a_file_of_format_version_1_still_opens_whole():
    data = bytes.fromhex(re.sub('#.*', '', (DATA / 'version-1.hex').read_text()))
    OUT.write_bytes(data)
    status, text = lut('show', OUT)
    assert status == 0 and 'entry 2: gray4, any colour, any temperature' in text
    assert 'entry 1: full, mono colour, -5 to 40 C' in text
    pack(SSD, '--append', mode='fast')
    assert decode(OUT.read_bytes())[1][:2] == decode(data)[1]


def test_show_names_what_is_wrong_with_a_file():
    pack(SSD)
    good = OUT.read_bytes()
    for word, data in [('magic', b''), ('truncated', good[:-1]), ('too long', good + b'\0'),
                       ('checksum', good[:50] + b'\1' + good[51:]), ('64 KiB', good + bytes(65536)),
                       ('version 2', good[:8] + b'\2' + good[9:])]:
        OUT.write_bytes(data)
        status, text = lut('show', OUT)
        assert status == 1 and word in text, text


def main():
    tests = [(name, test) for name, test in globals().items() if name.startswith('test_')]
    failed = 0
    for number, (name, test) in enumerate(tests, 1):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            try:
                test()
                result = 'ok'
            except Exception:
                print(re.sub('(?m)^', '# ', traceback.format_exc().rstrip()))
                result, failed = 'not ok', 1
        print(f'{result} {number} - lut: {name[5:].replace("_", " ")}')
    print(f'1..{len(tests)}')
    return failed


sys.exit(main())
