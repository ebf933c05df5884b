from itertools import combinations

from exams.paper.codes import LETTERS, make_code, read_code


def test_code_reads_as_people_and_scanners_type_it():
    code = make_code(seed="1")
    typed = (code.lower(), code.replace("-", " "), f"https://example.org/c/{code}/")
    assert [read_code(text=text) for text in typed] == [code] * 3


def test_any_wrong_character_and_any_swap_is_caught():
    for seed in range(30):
        code = make_code(seed=str(seed)).replace("-", "")
        wrong = {code[:n] + letter + code[n + 1 :] for n in range(8) for letter in LETTERS}
        for a, b in combinations(range(8), 2):
            wrong.add(code[:a] + code[b] + code[a + 1 : b] + code[a] + code[b + 1 :])
        assert {text for text in wrong if read_code(text=text)} == {code}
