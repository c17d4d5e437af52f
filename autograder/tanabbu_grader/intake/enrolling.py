"""Which person of the register each delivery is from: someone known, or someone new."""

from collections import Counter, defaultdict
from itertools import count

from tanabbu.language import Remark
from tanabbu_grader.common.names import words
from tanabbu_grader.common.remarks import note
from tanabbu_grader.intake.deliveries import Delivery
from tanabbu_grader.intake.register import Person, Register
from tanabbu_grader.intake.storing import files_digest
from tanabbu_grader.intake.worksheet import is_blind, is_hidden, same_name


def _is_from(delivery: Delivery, person: Person, digests: Counter[str]) -> bool:
    """The number is not enough: a team, or another Moodle site, may have it too."""
    if is_blind(delivery.name) or is_blind(person.name) or same_name(delivery.name, person.name):
        return True
    # The same files under a new name: the account was renamed.
    return digests[person.digest] == 1 and files_digest(delivery.files) == person.digest


def _known(register: Register, delivered: list[Delivery]) -> list[str | None]:
    numbered = defaultdict(list)
    for key, person in register.people.items():
        numbered[person.participant].append(key)
    digests = Counter(person.digest for person in register.people.values())
    return [
        next((key for key in numbered[one.participant] if _is_from(one, register.people[key], digests)), None)
        if one.participant is not None
        else one.key
        for one in delivered
    ]


def _renumbered(register: Register, delivered: list[Delivery]) -> dict[int, str]:
    """By delivery, who had its name before; empty unless most did, as in another Moodle assignment's zip."""
    before: dict[tuple[str, ...], list[str]] = {}
    for key, person in register.people.items():
        if person.participant is not None and not is_hidden(person.name):
            before.setdefault(tuple(words(person.name)), []).append(key)
    again = {
        at: keys.pop(0)
        for at, delivery in enumerate(delivered)
        if delivery.participant is not None and (keys := before.get(tuple(words(delivery.name))))
    }
    return again if len(again) > max(1, len(delivered) / 2) else {}


def enrol(register: Register, delivered: list[Delivery]) -> tuple[list[Person], list[Remark]]:
    """Each delivery's person. The same names under new numbers replace the zip that had them before."""
    keys = _known(register, delivered)
    renumbered = {} if any(keys) else _renumbered(register, delivered)
    people = []
    for at, (delivery, key) in enumerate(zip(delivered, keys, strict=True)):
        person = register.people.pop(renumbered[at]) if at in renumbered else Person(delivery.name)
        free = (f"{delivery.key}-{number}" if number > 1 else delivery.key for number in count(1))
        person = register.people.setdefault(key or next(k for k in free if k not in register.people), person)
        person.name, person.participant, person.prefix = delivery.name, delivery.participant, delivery.prefix
        person.in_table = delivery.in_table
        people.append(person)
    return people, [note("intake.class.other_activity")] if renumbered else []
