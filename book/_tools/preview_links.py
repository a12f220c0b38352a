"""Sphinx extension for previews: links to the pages left out lead nowhere, quietly."""

import posixpath

from docutils import nodes
from shellnb._chapters.contents import pages
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform


class Unlink(SphinxPostTransform):
    default_priority = 5  # before the links are resolved

    def run(self) -> None:
        absent = set(pages()) - self.env.found_docs
        labels = tuple(
            f"{posixpath.basename(page)}-{kind}-"
            for page in absent
            for kind in ("figure", "table")
        )
        for link in list(self.document.findall(addnodes.pending_xref)):
            target = link["reftarget"].partition("#")[0]
            path = posixpath.join(
                "/", posixpath.dirname(link.get("refdoc", "")), target
            )
            page = posixpath.splitext(posixpath.normpath(path))[0][1:]
            if page in absent or target.startswith(labels):
                words = link.children if link.astext() else [nodes.Text(target)]
                link.replace_self(nodes.reference("", "", *words, refuri="#"))


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_post_transform(Unlink)
    return {"parallel_read_safe": True}
