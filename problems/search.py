"""Find problems by words and by topic."""

import re

from problems.models import ProblemVersion
from problems.topics import name_topic
from solver.notation.characters import fold_for_search

MAX_QUERY = 200
SHORT = 4


def search_versions(
    *, versions: list[ProblemVersion], query: str, topic: str, lang: str
) -> list[ProblemVersion]:
    """Every word must be found, in either language and whatever its accents. Titles rank first."""
    words = fold_for_search(query[:MAX_QUERY]).split()
    ranked = []
    for version in versions:
        template = version.template
        title = fold_for_search(" ".join([template.slug, *template.title.by_language.values()]))
        texts = [template.statement, *(part.ask for part in template.parts.values())]
        rest = [*(t for text in texts for t in text.by_language.values()), *template.topics]
        whole = fold_for_search(" ".join([title, *rest, *map(name_topic, template.topics)]))
        if all(_is_found(word, title, whole) for word in words) and (
            not topic or topic in template.topics
        ):
            misses = sum(word not in title for word in words)
            ranked.append(((misses, fold_for_search(template.title[lang])), version))
    return [version for _, version in sorted(ranked, key=lambda pair: pair[0])]


def _is_found(word: str, title: str, whole: str) -> bool:
    """Outside the title, a short word must stand whole: “fin” is not in every “find”."""
    if word in title or len(word) > SHORT:
        return word in whole
    return bool(re.search(rf"(?<!\w){re.escape(word)}s?(?!\w)", whole))


def list_topics(*, versions: list[ProblemVersion]) -> list[tuple[str, str]]:
    """Each with its name, in the order of the names."""
    topics = {topic: name_topic(topic) for v in versions for topic in v.template.topics}
    return sorted(topics.items(), key=lambda pair: fold_for_search(pair[1]))
