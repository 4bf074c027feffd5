# SPDX-License-Identifier: GPL-2.0
"""Sphinx configuration for the manual; tools/lint/docs runs the build.

The pages are also read as files on a forge, which knows nothing of Sphinx. They
therefore use plain relative links, such as `Wiring <wiring.rst>`_. This file
checks those links and points them at the built pages.
"""

import html
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util import logging

MANUAL: Path = Path(__file__).resolve().parent
LOGGER: logging.SphinxLoggerAdapter = logging.getLogger("textlcd")

# These files are not reStructuredText. Each gets a page that shows it as it is.
VERBATIM: list[Path] = sorted(
    [*MANUAL.glob("ABI/*/*"), *MANUAL.glob("devicetree/**/*.yaml")]
)

MAN_PAGE: Path = MANUAL.parent / "tools/lcdctl/lcdctl.1"
# These pages have no reStructuredText, so no toctree can hold them.
REFERENCE: dict[str, str] = {"ABI/testing/sysfs-class-textlcd": "sysfs", "lcdctl": "lcdctl"}

project: str = "textlcd"
highlight_language: str = "none"
smartquotes: bool = False
html_title: str = "textlcd"
html_show_copyright: bool = False
html_show_sourcelink: bool = False
html_use_index: bool = False
html_theme_options: dict[str, str] = {
    "page_width": "1100px",
    "code_font_size": "0.8em",  # The ABI file's lines must fit.
}


def page_name(file: Path) -> str:
    """Return Sphinx's name for the page that shows a file of the manual."""
    return file.relative_to(MANUAL).as_posix().removesuffix(".rst")


def add_toctree(app: Sphinx, docname: str, source: list[str]) -> None:
    """Make the sidebar from the index's links, so that the pages are listed once.

    Sphinx then warns of any page that the index leaves out.
    """
    if docname == app.config.root_doc:
        pages = re.findall(r"<([\w/-]+)\.rst>`_", source[0])
        for caption, nested in ("For users", False), ("For developers", True):
            source[0] += f"\n.. toctree::\n   :hidden:\n   :caption: {caption}\n\n"
            source[0] += "".join(f"   {page}\n" for page in pages if ("/" in page) == nested)


def add_reference(app: Sphinx, page: str, template: str, context: dict[str, Any],
                  doctree: nodes.document | None) -> None:
    """Put the reference pages at the end of the sidebar."""
    toctree = context["toctree"]
    links = "".join(f'<li class="toctree-l1"><a href="{context["pathto"](name)}">{title}</a></li>'
                    for name, title in REFERENCE.items())
    reference = f'<p class="caption">Reference</p><ul>{links}</ul>'
    context["toctree"] = lambda **options: toctree(**options) + reference


def resolve_links(app: Sphinx, doctree: nodes.document) -> None:
    """Point each relative link at its built page, and warn of those that have none."""
    docname = app.env.docname

    for xref in doctree.findall(addnodes.pending_xref):
        if xref["reftype"] == "doc":
            LOGGER.warning(
                ":doc: does not work on a forge; write `Title <%s.rst>`_",
                xref["reftarget"],
                location=xref,
            )

    for link in doctree.findall(nodes.reference):
        uri = link.get("refuri", "")
        url = urlsplit(uri)
        if url.scheme or url.netloc or not url.path:
            continue

        target = ((MANUAL / docname).parent / unquote(url.path)).resolve()
        is_page = target.suffix == ".rst" and target.is_relative_to(MANUAL)
        if not target.exists():
            LOGGER.warning("the target of a link does not exist: %s", uri, location=link)
        elif not is_page and target not in VERBATIM:
            LOGGER.warning("the target of a link is not in the manual: %s", uri, location=link)
        elif url.fragment and url.fragment not in anchors(target):
            LOGGER.warning("no heading has this anchor: %s", uri, location=link)
        else:
            link["refuri"] = app.builder.get_relative_uri(docname, page_name(target))
            if url.fragment:
                link["refuri"] += f"#{url.fragment}"


def anchors(page: Path) -> set[str]:
    """Return the anchors of a page's headings."""
    titles = re.findall(r"^(\S.*)\n[=~^-]{3,}$", page.read_text("utf-8"), re.MULTILINE)
    return {nodes.make_id(title) for title in titles}


def verbatim_pages(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    """Yield a page for lcdctl, for the ABI file and for each binding."""
    mandoc = subprocess.run(["mandoc", "-T", "html", "-O", "fragment", MAN_PAGE],
                            check=True, capture_output=True, encoding="utf-8")
    yield "lcdctl", {"title": "lcdctl", "body": mandoc.stdout}, "page.html"

    for file in VERBATIM:
        title = html.escape(file.name)
        body = f"<h1>{title}</h1>\n<pre>{html.escape(file.read_text('utf-8'))}</pre>"
        yield page_name(file), {"title": title, "body": body}, "page.html"


def setup(app: Sphinx) -> None:
    """Sphinx calls this, as it does for an extension."""
    app.connect("source-read", add_toctree)
    app.connect("doctree-read", resolve_links)
    app.connect("html-page-context", add_reference)
    app.connect("html-collect-pages", verbatim_pages)
