"""Decodes a candump log with canmatrix: decode-can.py LOG DBC... prints one JSON object a frame."""
import json
import sys

import canmatrix
import canmatrix.formats

frames = {}
for path in sys.argv[2:]:
    for frame in canmatrix.formats.loadp_flat(path).frames:
        frames[frame.arbitration_id.id, frame.arbitration_id.extended] = frame

with open(sys.argv[1], encoding="ascii") as log:
    for line in log:
        stamp, _, text = line.split()
        identifier, data = text.split("#")
        frame = frames[int(identifier, 16), len(identifier) > 3]
        values = {
            name: value.signal.values.get(value.raw_value, float(value.phys_value))
            for name, value in frame.decode(bytearray.fromhex(data)).items()
        }
        print(json.dumps({"at_s": float(stamp.strip("()")), "frame": frame.name, **values}))
