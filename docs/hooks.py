"""MkDocs hooks that show each notebook as a page, with a link to download it."""

import json
from pathlib import PurePosixPath

from mkdocs.structure.files import File

DOWNLOADS = "downloads"


class NotebookPage(File):
    def is_documentation_page(self):
        return True


def on_files(files, config):
    for file in [file for file in files if file.src_uri.endswith(".ipynb")]:
        path = PurePosixPath(file.src_uri)
        download = str(path.parent / DOWNLOADS / path.name)
        files.remove(file)
        files.append(NotebookPage(str(path), file.src_dir, file.dest_dir, file.use_directory_urls))
        files.append(File.generated(config, download, abs_src_path=file.abs_src_path))
    return files


def on_page_read_source(page, config):
    if not isinstance(page.file, NotebookPage):
        return None
    opening, *rest = map(_as_markdown, json.loads(page.file.content_string)["cells"])
    link = f"[Download this notebook]({DOWNLOADS}/{PurePosixPath(page.file.src_uri).name})"
    return "\n\n".join([opening, link, *rest])


def _as_markdown(cell):
    source = "".join(cell["source"])
    return f"```python\n{source}\n```" if cell["cell_type"] == "code" else source
