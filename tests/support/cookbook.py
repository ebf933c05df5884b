"""The templates of the manual's cookbook."""

import re
from functools import cache

from solver.templates.loading import parse_template
from tests.support.servers import ROOT

_BLOCKS = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/cookbook.md").read_text("utf-8"), re.S)
RECIPES = {re.search(r"slug: (.*)", block)[1]: block for block in _BLOCKS}


@cache
def recipe(slug):
    return parse_template(RECIPES[slug], slug)
