# read-vtu.py PATTERN FILE... prints what meshio reads, with the fields that match, as JSON. NaN becomes null.
import json
import re
import sys

import meshio


def read(path):
    mesh = meshio.read(path)
    return {
        "points": mesh.points.tolist(),
        "cells": [cell for block in mesh.cells for cell in block.data.tolist()],
        "parts": [part for block in mesh.cell_data["part"] for part in block.tolist()],
        "fields": {name: values.tolist() for name, values in mesh.point_data.items() if re.match(sys.argv[1], name)},
    }


print(json.dumps([read(path) for path in sys.argv[2:]]).replace("NaN", "null"))
