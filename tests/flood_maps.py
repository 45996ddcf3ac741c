"""Small flood maps in every form, and four stations that stand in 0, 0.15, 0.6 and 1.4 m."""

import numpy as np
from osgeo import gdal, osr

from support import UTM, X0, Y0, layer, point, raster, run

DEPTHS = [0, 0.15, 0.6, 1.4]


def four():
    return layer([point(10 + 20 * n, 10) for n in range(4)], name=list("ABCD"))


def stripes(values):
    """Cells of 1 m, in a stripe of 20 by 20 for each value."""
    return np.tile(np.repeat(values, 20), (20, 1))


def striped(path, values=DEPTHS, **more):
    return raster(path, stripes(values), cell=1.0, **more)


def exposure(depth, stations=None, **parameters):
    maps = depth if isinstance(depth, list) else [depth]
    maps = [own if hasattr(own, "crs") else str(own) for own in maps]
    return run("exposure", INPUT=stations or four(), DEPTH=maps, **parameters)


def banded(path, bands, dtype=gdal.GDT_Float32, names=(), options=()):
    """A GeoTIFF with a band for each list of stripes."""
    cells = np.array([stripes(values) for values in bands])
    count, height, width = cells.shape
    made = gdal.GetDriverByName("GTiff").Create(
        str(path), width, height, count, dtype, list(options)
    )
    made.SetGeoTransform((X0, 1, 0, Y0 + height, 0, -1))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(UTM)
    made.SetSpatialRef(reference)
    for number, band in enumerate(cells, 1):
        made.GetRasterBand(number).WriteArray(band)
    for number, name in enumerate(names, 1):
        made.GetRasterBand(number).SetDescription(name)
    return str(path)


def changed(path, change):
    """Calls `change` with the file's first band."""
    dataset = gdal.Open(str(path), gdal.GA_Update)
    change(dataset.GetRasterBand(1))
    return str(path)


def mesh_file(path, xy, faces, bed=None):
    """A 2DM mesh of triangles and quadrilaterals, numbered from 0 here."""
    bed = np.zeros(len(xy)) if bed is None else bed
    lines = ["MESH2D"]
    for number, face in enumerate(faces, 1):
        card = "E3T" if len(face) == 3 else "E4Q"
        lines.append(f"{card} {number} {' '.join(str(vertex + 1) for vertex in face)} 1")
    lines += [f"ND {n} {x:.17g} {y:.17g} {z:.17g}" for n, ((x, y), z) in enumerate(zip(xy, bed), 1)]
    path.write_text("\n".join(lines) + "\n")
    return path


def result_file(path, name, steps, counts, active=None):
    """An SMS text file. `steps` maps hours to values: on faces if its name has `_els`."""
    is_vector = np.ndim(next(iter(steps.values()))) == 2
    vertices, faces = counts
    lines = ["DATASET", 'OBJTYPE "mesh2d"', "BEGVEC" if is_vector else "BEGSCL"]
    lines += [f"ND {vertices}", f"NC {faces}", f'NAME "{name}"', "TIMEUNITS hours"]
    for hour, values in steps.items():
        lines.append(f"TS {int(active is not None)} {hour}")
        lines += [str(int(flag)) for flag in (() if active is None else active)]
        lines += [" ".join(f"{own:.17g}" for own in np.ravel(value)) for value in values]
    path.write_text("\n".join([*lines, "ENDDS"]) + "\n")
    return path


def strip_mesh(path, bed=None):
    """Four squares of 20 m, one under each station; 10 vertices, the southern row first."""
    xy = [(X0 + 20 * column, Y0 + 20 * row) for row in range(2) for column in range(5)]
    return mesh_file(path, xy, [(n, n + 1, n + 6, n + 5) for n in range(4)], bed)
