"""A WFS 2.0 of the tests' own, on loopback: 60 synthetic stations in pages of 20.

The first part of the URL's path says how its third page fails; see `TROUBLES`. With a second
part `uncounted`, it does not say how many features it has.
"""

import subprocess
import sys
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

COUNT, PAGE = 60, 20
TROUBLES = ("unavailable", "exception", "cut_off", "empty", "login_page")
_NAMESPACES = (
    'xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:ows="http://www.opengis.net/ows/1.1" '
    'xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:net="http://example.org/net"'
)
_CRS = "urn:ogc:def:crs:EPSG::25832"
_CAPABILITIES = f"""<wfs:WFS_Capabilities version="2.0.0" {_NAMESPACES}>
<ows:OperationsMetadata>
<ows:Operation name="GetFeature"><ows:Parameter name="resultType"><ows:AllowedValues>
<ows:Value>results</ows:Value><ows:Value>hits</ows:Value>
</ows:AllowedValues></ows:Parameter></ows:Operation>
<ows:Constraint name="ImplementsResultPaging"><ows:NoValues/>
<ows:DefaultValue>TRUE</ows:DefaultValue></ows:Constraint>
<ows:Constraint name="CountDefault"><ows:NoValues/>
<ows:DefaultValue>{PAGE}</ows:DefaultValue></ows:Constraint>
</ows:OperationsMetadata>
<wfs:FeatureTypeList><wfs:FeatureType><wfs:Name>net:stations</wfs:Name>
<wfs:DefaultCRS>{_CRS}</wfs:DefaultCRS>
<ows:WGS84BoundingBox><ows:LowerCorner>8.9 48.7</ows:LowerCorner>
<ows:UpperCorner>9.1 48.8</ows:UpperCorner></ows:WGS84BoundingBox>
</wfs:FeatureType></wfs:FeatureTypeList></wfs:WFS_Capabilities>"""
_SCHEMA = f"""<xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema" {_NAMESPACES}
elementFormDefault="qualified" targetNamespace="http://example.org/net">
<xsd:import namespace="http://www.opengis.net/gml/3.2"/>
<xsd:complexType name="stationsType"><xsd:complexContent>
<xsd:extension base="gml:AbstractFeatureType"><xsd:sequence>
<xsd:element name="geom" type="gml:PointPropertyType"/>
<xsd:element name="residents" type="xsd:int"/>
</xsd:sequence></xsd:extension></xsd:complexContent></xsd:complexType>
<xsd:element name="stations" substitutionGroup="gml:AbstractFeature" type="net:stationsType"/>
</xsd:schema>"""
_EXCEPTION = f"""<ows:ExceptionReport version="2.0.0" {_NAMESPACES}>
<ows:Exception exceptionCode="NoApplicableCode"><ows:ExceptionText>The pool is empty
</ows:ExceptionText></ows:Exception></ows:ExceptionReport>"""


def _features(numbers):
    members = "".join(
        f'<wfs:member><net:stations gml:id="stations.{n}"><net:geom>'
        f'<gml:Point gml:id="p{n}" srsName="{_CRS}"><gml:pos>{500_000 + n} 5400000</gml:pos>'
        f"</gml:Point></net:geom><net:residents>{n}</net:residents></net:stations></wfs:member>"
        for n in numbers
    )
    counts = f'numberMatched="{COUNT}" numberReturned="{len(numbers)}"'
    return f"<wfs:FeatureCollection {_NAMESPACES} {counts}>{members}</wfs:FeatureCollection>"


def _answer(trouble, query):
    if query["request"].lower() == "getcapabilities":
        return 200, _CAPABILITIES
    if query["request"].lower() == "describefeaturetype":
        return 200, _SCHEMA
    if query.get("resulttype") == "hits":
        return 200, _features([])
    start = int(query.get("startindex", 0))
    page = _features(range(COUNT)[start : start + min(int(query.get("count", PAGE)), PAGE)])
    if start < 2 * PAGE or trouble not in TROUBLES:
        return 200, page
    return {
        "unavailable": (503, "Try again later"),
        "exception": (200, _EXCEPTION),
        "cut_off": (200, page[: len(page) // 2]),
        "empty": (200, _features([])),
        "login_page": (200, "<html><body>Please sign in</body></html>"),
    }[trouble]


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        query = {key.lower(): value for key, value in parse_qsl(url.query)}
        status, text = _answer(url.path.split("/")[1], query)
        if url.path.endswith("/uncounted"):
            text = text.replace("<ows:Value>hits</ows:Value>", "")
            text = text.replace(f'numberMatched="{COUNT}"', 'numberMatched="unknown"')
        self.send_response(status)
        self.send_header("Content-Type", "text/xml")
        self.end_headers()
        self.wfile.write(text.encode())

    def log_message(self, *arguments):
        """Keeps the tests' output clean."""


@contextmanager
def server():
    """Gives its address. It is a process, since QGIS may wait for it while holding the GIL."""
    with subprocess.Popen([sys.executable, __file__], stdout=subprocess.PIPE, text=True) as process:
        try:
            yield f"http://127.0.0.1:{int(process.stdout.readline())}"
        finally:
            process.terminate()


if __name__ == "__main__":
    listening = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
    print(listening.server_port, flush=True)
    listening.serve_forever()
