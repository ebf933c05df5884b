"""What a reply says, whatever the lines and indents of its HTML."""

import re

from bs4 import BeautifulSoup


def parse(response):
    return BeautifulSoup(response.content, "html.parser")


def words(element):
    """Its text, with single spaces. A no-break space stays one."""
    return re.sub(r"[ \n]+", " ", element.get_text()).strip()


def read(response):
    return words(parse(response))


def read_all(response, selector):
    return [words(element) for element in parse(response).select(selector)]
