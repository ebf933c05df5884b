"""When two student numbers are one."""


def number_key(number: str) -> str:
    """The same with or without the leading zeros that a spreadsheet drops."""
    return (number.lstrip("0") or "0") if number.isdecimal() else number.casefold()


def fuller_number(known: str, given: str) -> str:
    """The number given, unless it is empty, or the known one without its zeros."""
    is_same = number_key(known) == number_key(given)
    return known if not given or (is_same and len(known) >= len(given)) else given
