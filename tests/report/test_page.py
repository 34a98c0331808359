"""The whole report, on a phone and on paper."""

import html
import json
import re

import pytest
from pypdf import PdfReader

import mpcontrol
from mpcontrol.experiments.gathering import gather
from mpcontrol.report.stored import report_on
from tests.browser import chromium, needs_chromium

pytestmark = needs_chromium

# Chromium's window cannot be as narrow as a phone, but a frame in it can.
_PHONE = """<!doctype html><meta charset="utf-8">
<iframe width="390" height="800" style="border:0" srcdoc="{page}"></iframe>
<script>
onload = () => {{
  const page = frames[0].document, broken = [];
  for (const details of page.querySelectorAll("details")) details.open = true;
  for (const cell of page.querySelectorAll("th, td, h1, h2, summary")) {{
    const text = cell.firstChild, range = page.createRange();
    for (const word of text?.data?.matchAll(/[A-Za-z]+/g) ?? []) {{
      range.setStart(text, word.index);
      range.setEnd(text, word.index + word[0].length);
      if (range.getClientRects().length > 1) broken.push(word[0]);
    }}
  }}
  const root = page.documentElement, button = page.querySelector("figure button");
  button.click();
  document.title = JSON.stringify({{
    broken, overflow: root.scrollWidth - root.clientWidth, button: button.textContent,
  }});
}};
</script>"""


@pytest.fixture(scope="module")
def report(zoo, tmp_path_factory):
    home = tmp_path_factory.mktemp("page")
    for name in ("fixed-time", "max-pressure"):
        mpcontrol.run(zoo("cross"), controller=name, end=150, out=home / "runs" / name)
    (found,) = gather([home / "runs"])
    return report_on(found, home / "report.html", title="Main Street")


def test_a_phone_shows_whole_words_and_plays_the_animation(report):
    phone = report.with_name("phone.html")
    phone.write_text(_PHONE.format(page=html.escape(report.read_text("utf-8"))), encoding="utf-8")
    seen = json.loads(re.search("<title>(.*?)</title>", chromium(phone, "--dump-dom"))[1])
    assert seen == {"broken": [], "overflow": 0, "button": "Pause"}


def test_the_printed_report_has_every_table_and_starts_its_appendix_on_a_new_page(report):
    pdf = report.with_suffix(".pdf")
    chromium(report, "--no-pdf-header-footer", f"--print-to-pdf={pdf}")
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages]
    assert pages[0].startswith("Main Street") and "person delay" in pages[0]
    assert any("Whole intersection" in page for page in pages)
    assert any(page.startswith("Appendix") for page in pages)
    assert "All settings" not in "".join(pages)
