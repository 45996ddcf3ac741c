"""A small web map service of the tests' own, on loopback."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import numpy as np
from qgis.core import QgsRasterLayer
from qgis.PyQt.QtCore import QBuffer
from qgis.PyQt.QtGui import QImage

from support import X0, Y0

CAPABILITIES = """<WMS_Capabilities version="1.3.0" xmlns="http://www.opengis.net/wms"
 xmlns:xlink="http://www.w3.org/1999/xlink"><Service><Name>WMS</Name><Title>Flood</Title></Service>
<Capability><Request><GetMap><Format>image/png</Format><DCPType><HTTP><Get>
<OnlineResource xlink:href="{url}?"/></Get></HTTP></DCPType></GetMap></Request>
<Layer><Name>depth</Name><Title>Depth</Title><CRS>EPSG:25832</CRS>
<BoundingBox CRS="EPSG:25832" minx="{left}" miny="{bottom}" maxx="{right}" maxy="{top}"/>
</Layer></Capability></WMS_Capabilities>"""
EXCEPTION = (
    b"<ServiceExceptionReport><ServiceException>busy</ServiceException></ServiceExceptionReport>"
)


class Service(ThreadingHTTPServer):
    """Draws a stripe for each of the `colours` (0xAARRGGBB), 1 km wide, from X0 to the east."""

    def __init__(self, colours):
        super().__init__(("127.0.0.1", 0), Handler)
        self.colours, self.boxes = np.array(colours, dtype=np.uint32), []
        self.fails_after, self.failure = None, "status"
        self.url = f"http://127.0.0.1:{self.server_port}/wms"

    def layer(self):
        source = f"crs=EPSG:25832&format=image/png&layers=depth&styles=&url={self.url}"
        made = QgsRasterLayer(source, "Hinweiskarte", "wms")
        assert made.isValid()
        return made

    def picture(self, query):
        left, _, right, _ = box = [float(own) for own in query["BBOX"].split(",")]
        width, height = int(query["WIDTH"]), int(query["HEIGHT"])
        self.boxes.append((*box, width, height))
        x = left + (np.arange(width) + 0.5) * (right - left) / width
        stripe = np.clip((x - X0) // 1000, 0, len(self.colours) - 1).astype(int)
        data = np.tile(self.colours[stripe], (height, 1)).tobytes()
        QImage(data, width, height, QImage.Format_ARGB32).save(buffer := QBuffer(), "PNG")
        return bytes(buffer.data())


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        service = self.server
        query = {key.upper(): value for key, value in parse_qsl(urlsplit(self.path).query)}
        if query.get("REQUEST") != "GetMap":
            extent = {"left": X0, "bottom": Y0, "right": X0 + 4000, "top": Y0 + 1000}
            self.answer(200, "text/xml", CAPABILITIES.format(url=service.url, **extent).encode())
        elif service.fails_after is None or len(service.boxes) < service.fails_after:
            self.answer(200, "image/png", service.picture(query))
        elif service.failure == "status":
            self.answer(503, "text/plain", b"busy")
        elif service.failure == "exception":
            self.answer(200, "text/xml", EXCEPTION)
        else:
            self.answer(200, "image/png", service.picture(query)[:60])

    def answer(self, status, kind, body):
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


@contextmanager
def serving(colours):
    with Service(colours) as service:
        threading.Thread(target=service.serve_forever, args=(0.02,), daemon=True).start()
        yield service
        service.shutdown()
