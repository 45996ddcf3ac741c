"""The manual's pages, their links and pictures, and the help that is made of them."""

import re
import shutil
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from checkout import ROOT
from make_pictures import picture_names
from markdown_it import MarkdownIt
from qgis.PyQt.QtCore import QUrl
from qgis_profile import Profile

from gridrisk.processing_provider.manual import pages
from gridrisk.processing_provider.manual.markdown import anchor, to_html

DOCS = ROOT / "docs"
PAGES = {
    page: page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *DOCS.glob("*.md")]
}
each_page = pytest.mark.parametrize("page", sorted(PAGES), ids=lambda page: page.name)
REFERENCE = MarkdownIt("commonmark").enable("table")


class Parsed(HTMLParser):
    """The tags and words of some HTML, whatever its line breaks."""

    def __init__(self, text):
        super().__init__()
        self.content, self.targets, self.pictures, self.anchors = [], [], [], []
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        own = dict(attributes)
        self.targets += [own[name] for name in ("href", "src") if name in own]
        self.pictures += [own["src"]] if tag == "img" else []
        self.anchors += [own["id"]] if "id" in own else []
        target = unquote(own.get("href") or own.get("src") or "")
        self.content.append((tag, target, own.get("alt"), own.get("start")))

    def handle_endtag(self, tag):
        if tag != "img":
            self.content.append(f"/{tag}")

    def handle_data(self, data):
        self.content += data.split()


def file_of(url):
    return Path(QUrl(url).toLocalFile())


def dead_links(readme):
    """In the help that lies around this page."""
    written = {
        page.resolve(): Parsed(page.read_text(encoding="utf-8"))
        for page in readme.parent.rglob("*.html")
    }
    assert len(written) >= len(PAGES)
    dead = []
    for page, parsed in written.items():
        for target in map(urlsplit, parsed.targets):
            file = (page.parent / target.path).resolve() if target.path else page
            if target.scheme:
                continue
            if not file.is_file() or (
                target.fragment and target.fragment not in written[file].anchors
            ):
                dead.append(f"{page.name}: {target.geturl()}")
    return dead


@each_page
def test_the_help_reads_a_page_as_markdown_it_does(page):
    assert Parsed(to_html(PAGES[page])).content == Parsed(REFERENCE.render(PAGES[page])).content


def test_text_stays_text_and_anchors_are_githubs():
    assert to_html("<b> & `<i>`") == "<p>&lt;b&gt; &amp; <code>&lt;i&gt;</code></p>"
    assert anchor("The fitted model's file, größer?") == "the-fitted-models-file-größer"


@each_page
def test_a_page_begins_with_its_question_and_a_picture(page):
    opening = re.sub(r"<!--.*?-->", "", PAGES[page]).partition("\n## ")[0]
    _title, first_paragraph, *_ = filter(str.strip, opening.split("\n\n"))
    assert "?" in first_paragraph.partition(". ")[0]
    assert Parsed(to_html(opening)).pictures


def test_the_readme_lists_every_page():
    listed = re.findall(r"^\| \[.+?\]\((.+?)\) \|", PAGES[ROOT / "README.md"], re.MULTILINE)
    assert {ROOT / name for name in listed} == set(DOCS.glob("*.md"))


def test_the_pictures_shown_are_those_that_make_pictures_writes():
    shown = {
        page.parent / name
        for page, text in PAGES.items()
        for name in Parsed(to_html(text)).pictures
    }
    made = {DOCS / "images" / name for name in picture_names()}
    assert shown == made | set((DOCS / "drawings").glob("*.svg"))
    assert set((DOCS / "images").iterdir()) == made
    assert [path.name for path in shown if path.stat().st_size > 250_000] == []


def test_no_link_is_dead():
    tutorial = file_of(pages.tutorial_url())
    assert tutorial.name == "tutorial.html"
    assert dead_links(tutorial.parents[1] / "README.html") == []


def test_a_german_qgis_gets_the_german_tutorial(german):
    text = file_of(pages.tutorial_url()).read_text(encoding="utf-8")
    assert '<html lang="de">' in text and "Wie komme ich von Gefahrenkarten" in text


def test_each_algorithms_help_leads_to_its_section(plugin):
    for algorithm in plugin.provider.algorithms():
        page = file_of(algorithm.helpUrl())
        target = re.search(r'url=(.+?)"', page.read_text(encoding="utf-8"))[1]
        name, _, section = target.partition("#")
        text = (page.parent / name).read_text(encoding="utf-8")
        first_paragraph = text.partition(f'<h2 id="{section}">')[2].partition("</p>")[0]
        assert f"<code>{algorithm.id()}</code>" in first_paragraph


def test_the_shell_names_a_help_that_outlasts_it(plugin_zip, tmp_path):
    profile = Profile(tmp_path)
    profile.install(plugin_zip)
    described = profile.call("--json", "help", "gridrisk:outage").stdout
    url = re.search(r'"help_url": "(.+?)"', described)[1]
    assert "\n## outage\n" in file_of(url).read_text(encoding="utf-8")


def test_the_help_is_written_again_if_the_temporary_folder_was_cleared():
    tutorial = file_of(pages.tutorial_url())
    shutil.rmtree(tutorial.parents[1])
    assert file_of(pages.tutorial_url()).is_file()


def test_a_help_that_cannot_be_written_keeps_no_dialog_from_opening(plugin, monkeypatch, tmp_path):
    (no_folder := tmp_path / "file").touch()
    monkeypatch.setattr(pages, "_folder", lambda: no_folder)
    assert plugin.provider.algorithm("assess").helpUrl() == ""


def test_the_reference_explains_each_parameter_and_a_shared_one_once(plugin):
    reference = PAGES[DOCS / "algorithms.md"]
    sections = dict(re.findall(r"^#+ (.+)\n((?:(?!#).*\n)*)", reference, re.MULTILINE))
    for algorithm in plugin.provider.algorithms():
        own = sections[algorithm.name()]
        for parameter in algorithm.parameterDefinitions():
            name = f"`{parameter.name()}`"
            topic = re.search(rf"^- \[(.+?)\].*{name}", own, re.MULTILINE)
            rows = (sections[topic[1]] if topic else own).splitlines()
            (row,) = (row for row in rows if re.match(rf"\| \**{name}", row))
            assert f"| {parameter.description()} | {parameter.help()}" in row.replace("\\|", "|")
    assert reference.count("| `DECIMAL_MARK`") == 1
