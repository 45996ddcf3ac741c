"""A flood of four stripes with a station in each, and files that hold such stations."""

import numpy as np
from osgeo import ogr, osr

from support import UTM, raster

EASTINGS, NORTHING = [540_010.25, 540_030.25, 540_050.25, 540_070.25], 5_415_010.25
DEPTHS = [0, 0.15, 0.6, 1.4]


def reference(crs):
    made = osr.SpatialReference()
    made.SetFromUserInput(crs)
    made.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return made


def places(crs=UTM):
    """The stations' x and y, by GDAL."""
    way = osr.CoordinateTransformation(reference(UTM), reference(crs))
    return [way.TransformPoint(x, NORTHING)[:2] for x in EASTINGS]


def stripes(folder, crs=UTM, grid_of=None):
    """Each is 20 m wide. `grid_of` is the CRS of the coordinates, if the file says another."""
    x, y = places(grid_of or crs or UTM)[0]
    cells = np.tile(np.repeat(DEPTHS, 20), (20, 1))
    return raster(folder / "d.tif", cells, crs=crs, transform=(x - 10.25, 1, 0, y + 9.75, 0, -1))


def vector_file(path, shapes, crs=UTM, name=None):
    """Adds a layer of any geometry from WKT, with the names S0, S1 and so on."""
    driver = ogr.GetDriverByName({".gpkg": "GPKG", ".shp": "ESRI Shapefile"}[path.suffix])
    dataset = driver.Open(str(path), 1) if path.exists() else driver.CreateDataSource(str(path))
    made = dataset.CreateLayer(name or path.stem, reference(crs))
    made.CreateField(ogr.FieldDefn("name"))
    for number, shape in enumerate(shapes):
        feature = ogr.Feature(made.GetLayerDefn())
        feature["name"] = f"S{number}"
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape) if shape else None)
        made.CreateFeature(feature)
    return str(path)


def points(crs=UTM):
    return [f"POINT ({x} {y})" for x, y in places(crs)]


def dxf(path, *entities, blocks=""):
    """Each is a label `(x, y, text)`, a point `(x, y)`, a line `[corners]`, or DXF's own codes."""
    codes = [0, "SECTION", 2, "HEADER", 0, "ENDSEC"]
    codes += [0, "SECTION", 2, "BLOCKS", *blocks.split(), 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES"]
    for own in entities:
        if isinstance(own, str):
            codes += own.split()
        elif isinstance(own, list):
            closed = own[0] == own[-1]
            corners = own[:-1] if closed else own
            codes += [0, "LWPOLYLINE", 8, "ONS", 90, len(corners), 70, int(closed)]
            codes += [code for x, y in corners for code in (10, x, 20, y)]
        elif len(own) == 3:
            codes += [0, "TEXT", 8, "TEXT", 10, own[0], 20, own[1], 40, 1, 1, own[2]]
        else:
            codes += [0, "POINT", 8, "ONS", 10, own[0], 20, own[1]]
    path.write_text("\n".join(map(str, [*codes, 0, "ENDSEC", 0, "EOF", ""])))
    return str(path)
