# Prints what meshio reads in each VTU file, as JSON. NaN becomes null.
import json
import sys

import meshio


def read(path):
    mesh = meshio.read(path)
    return {
        "points": mesh.points.tolist(),
        "cells": [cell for block in mesh.cells for cell in block.data.tolist()],
        "parts": [part for block in mesh.cell_data["part"] for part in block.tolist()],
        "fields": {name: values.tolist() for name, values in mesh.point_data.items()},
    }


print(json.dumps([read(path) for path in sys.argv[1:]]).replace("NaN", "null"))
