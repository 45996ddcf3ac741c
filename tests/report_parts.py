"""Reads an HTML report back: its texts, its tables, and the water on its maps."""

import html
import re
from base64 import b64decode

import numpy as np
from qgis.PyQt.QtGui import QImage
from small_study import plain


def text_of(markup):
    return plain(html.unescape(re.sub("<[^>]+>", "", markup.replace("<br>", "\n")))).strip()


def headings(report):
    return list(map(text_of, re.findall("<section><h2>(.*?)</h2>", report)))


def finding(report):
    return text_of(re.search('class="finding">(.*?)</p>', report)[1])


def part_under(report, heading):
    """Up to the end of its section."""
    return re.search(f"<h[23]>{re.escape(heading)}</h[23]>(.*?)</section>", report, re.DOTALL)[1]


def table_under(report, heading, position=0):
    """Its rows of texts, the header first."""
    table = re.findall("<table.*?</table>", part_under(report, heading), re.DOTALL)[position]
    rows = re.findall("<tr>(.*?)</tr>", table, re.DOTALL)
    return [list(map(text_of, re.findall("<t[dh][^>]*>(.*?)</t[dh]>", row))) for row in rows]


def euros(text):
    return int(text.removesuffix("€").replace(" ", ""))


def drawings(report):
    return [b64decode(own).decode() for own in re.findall(r"svg\+xml;base64,([^\"]*)", report)]


def words_on(drawing):
    """matplotlib draws letters as paths, and puts the text before them as a comment."""
    return [plain(html.unescape(own)) for own in re.findall("<!-- (.*) -->", drawing)]


def water_on(drawing):
    """The picture of each of its maps, by row and column, as colours of the form 0xAARRGGBB."""
    pictures = []
    for encoded in re.findall(r"image/png;base64,([^\"]*)", drawing):
        image = QImage.fromData(b64decode(encoded)).convertToFormat(QImage.Format.Format_ARGB32)
        cells = image.constBits().asstring(4 * image.width() * image.height())
        pictures.append(np.frombuffer(cells, np.uint32).reshape(image.height(), image.width()))
    return pictures
