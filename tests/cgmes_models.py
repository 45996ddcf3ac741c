"""Writes small synthetic CGMES models, in version 2.4.15 or 3.0."""

import zipfile
from collections import defaultdict

_NAMESPACES = {
    "2.4.15": "http://iec.ch/TC57/2013/CIM-schema-cim16#",
    "3.0": "http://iec.ch/TC57/CIM100#",
}
_PROFILES = {
    "EQ": ("EquipmentCore/3/1", "CoreEquipment-EU/3.0"),
    "SSH": ("SteadyStateHypothesis/1/1", "SteadyStateHypothesis-EU/3.0"),
    "TP": ("Topology/4/1", "Topology-EU/3.0"),
    "GL": ("GeographicalLocation/2/1", "GeographicalLocation-EU/3.0"),
}


class Model:
    """Each node lies in a substation of its own. Attributes that begin in capitals are references.

    Without `breakers` it is a bus-branch model, which has only topological nodes.
    """

    def __init__(self, version="2.4.15", breakers=True):
        self.version, self.breakers = version, breakers
        self.objects = defaultdict(list)
        for kv in (110, 20):
            self.add("EQ", "BaseVoltage", f"kv{kv}", nominalVoltage=kv)
        self.add("EQ", "GeographicalRegion", "region", name="Region")
        self.add("EQ", "SubGeographicalRegion", "area", name="Area", Region="region")
        self.add("GL", "CoordinateSystem", "crs", crsUrn="urn:ogc:def:crs:EPSG::25832")

    def add(self, profile, kind, key, /, *, new=True, **attributes):
        def element(name, value):
            tag = f"cim:{kind}.{name}"
            if name == "mode":
                mode = f"{_NAMESPACES[self.version]}RegulatingControlModeKind.{value}"
                return f'<{tag} rdf:resource="{mode}"/>'
            if name[0].isupper():
                return f'<{tag} rdf:resource="#_{value}"/>'
            return f"<{tag}>{str(value).lower() if isinstance(value, bool) else value}</{tag}>"

        about = f'rdf:ID="_{key}"' if new else f'rdf:about="#_{key}"'
        body = "".join(element(*pair) for pair in attributes.items() if pair[1] is not None)
        self.objects[profile].append(f"<cim:{kind} {about}>{body}</cim:{kind}>")

    def node(self, name, x, y, kv=20):
        self.add("EQ", "Substation", f"s{name}", name=name, Region="area")
        self.add("EQ", "VoltageLevel", f"v{name}", BaseVoltage=f"kv{kv}", Substation=f"s{name}")
        within = {"name": name, "ConnectivityNodeContainer": f"v{name}"}
        self.add("TP", "TopologicalNode", f"t{name}", BaseVoltage=f"kv{kv}", **within)
        if self.breakers:
            self.add("EQ", "ConnectivityNode", name, **within)
            self.add("TP", "ConnectivityNode", name, new=False, TopologicalNode=f"t{name}")
        place = {"xPosition": 500_000 + x, "yPosition": 5_400_000 + y, "sequenceNumber": 1}
        self.add(
            "GL", "Location", f"l{name}", PowerSystemResources=f"s{name}", CoordinateSystem="crs"
        )
        self.add("GL", "PositionPoint", f"p{name}", Location=f"l{name}", **place)

    def equipment(self, kind, name, nodes, state=None, off=(), **attributes):
        """`off` are the nodes at which its terminal is disconnected."""
        self.add("EQ", kind, name, name=name, **attributes)
        in_service = {"inService": True} if self.version == "3.0" else {}
        self.add(
            "SSH", kind if state else "Equipment", name, new=False, **state or {}, **in_service
        )
        for number, node in enumerate(nodes, 1):
            key = f"{name}.{number}"
            own = {"ConductingEquipment": name, "sequenceNumber": number}
            self.add("EQ", "Terminal", key, ConnectivityNode=node if self.breakers else None, **own)
            self.add("TP", "Terminal", key, new=False, TopologicalNode=f"t{node}")
            self.add("SSH", "Terminal", key, new=False, connected=node not in off)

    def line(self, name, *nodes, km=1.0, off=()):
        ohms = {"r": 0.2 * (km or 3), "x": 0.1 * (km or 3), "bch": 0, "gch": 0}
        self.equipment("ACLineSegment", name, nodes, off=off, length=km, **ohms)

    def switch(self, kind, name, *nodes, is_open=False):
        self.equipment(kind, name, nodes, {"open": is_open})

    def load(self, node, mw):
        self.equipment("EnergyConsumer", f"load{node}", [node], {"p": mw, "q": 0})

    def infeed(self, node, kv=None):
        """It holds this voltage, or is a mere injection."""
        name = f"grid{node}"
        state = {"p": -1, "q": 0, "referencePriority": 1, "controlEnabled": kv is not None}
        self.equipment(
            "ExternalNetworkInjection", name, [node], state, RegulatingControl=f"c{name}"
        )
        self.add("EQ", "RegulatingControl", f"c{name}", mode="voltage", Terminal=f"{name}.1")
        target = {"enabled": kv is not None, "targetValue": kv, "discrete": False}
        self.add("SSH", "RegulatingControl", f"c{name}", new=False, **target)

    def transformer(self, name, high, low, held_kv):
        """Of 40 MVA from 110 to 20 kV, with a tap controller."""
        self.equipment("PowerTransformer", name, [high, low])
        for number, kv, ohm in ((1, 110, 36), (2, 20, 0)):
            own = {"PowerTransformer": name, "Terminal": f"{name}.{number}", "endNumber": number}
            data = {"ratedS": 40, "ratedU": kv, "r": ohm / 40, "x": ohm, "b": 0, "g": 0}
            self.add("EQ", "PowerTransformerEnd", f"{name}e{number}", **own, **data)
        steps = {"neutralStep": 0, "lowStep": -9, "highStep": 9, "stepVoltageIncrement": 1.5}
        links = {"TransformerEnd": f"{name}e1", "TapChangerControl": f"{name}c"}
        self.add("EQ", "RatioTapChanger", f"{name}t", **steps, **links)
        self.add("SSH", "RatioTapChanger", f"{name}t", new=False, step=0, controlEnabled=True)
        self.add("EQ", "TapChangerControl", f"{name}c", mode="voltage", Terminal=f"{name}.2")
        target = {"enabled": True, "discrete": True, "targetValue": held_kv, "targetDeadband": 0.4}
        self.add("SSH", "TapChangerControl", f"{name}c", new=False, **target)

    def files(self):
        return {f"net_{profile}.xml": self._xml(profile) for profile in _PROFILES}

    def _xml(self, profile):
        url = f"http://entsoe.eu/CIM/{_PROFILES[profile][self.version == '3.0']}"
        return "\n".join(
            [
                '<?xml version="1.0" encoding="utf-8"?>',
                f'<rdf:RDF xmlns:cim="{_NAMESPACES[self.version]}"',
                ' xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#"',
                ' xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
                f'<md:FullModel rdf:about="urn:uuid:{profile}">',
                f"<md:Model.profile>{url}</md:Model.profile></md:FullModel>",
                *self.objects[profile],
                "</rdf:RDF>",
            ]
        )


def zipped(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def node_breaker_model(version="2.4.15"):
    """A transformer and a feeder with full bays, a station, and a fused spur to another."""
    model = Model(version)
    model.node("HV", 0, 0, kv=110)
    places = {(0, 0): ("T", "UW", "U1", "U2"), (1000, 0): ("A", "A1", "A2"), (1000, 500): ("B",)}
    for xy, names in places.items():
        for name in names:
            model.node(name, *xy)
    model.infeed("HV", 110)
    model.transformer("T1", "HV", "T", held_kv=20.6)
    model.switch("Breaker", "QT", "T", "UW")
    model.equipment("BusbarSection", "SS", ["UW"])
    model.switch("Disconnector", "Q1", "UW", "U1")
    model.switch("Breaker", "Q0", "U1", "U2")
    model.line("K1", "U2", "A1")
    model.switch("LoadBreakSwitch", "QA", "A1", "A")
    model.switch("Fuse", "F", "A", "A2")
    model.line("K2", "A2", "B", km=0.5)
    model.load("A", 0.3)
    model.load("B", 0.1)
    return model
