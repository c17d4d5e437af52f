"""What the heading of a column means, in Arabic, French or English."""

import re
from collections.abc import Sequence

from tanabbu.reading.tables import Cell, cell_text
from tanabbu.reading.text import clean, fold


def _words(heading: str) -> list[str]:
    # "N°" and "Nº" both become "n", and the article goes, so that "رقم التسجيل" is "رقم تسجيل".
    words = re.findall(r"[^\W_]+", fold(heading.replace("º", "")))
    return [word.removeprefix("ال") for word in words if word not in ("d", "de", "du", "l", "s", "the")]


def _key(heading: str) -> str:
    return "".join(_words(heading))


NAME_PARTS = ("first_name", "name", "last_name")
_HEADINGS = {
    "number": """matricule, n° matricule, numéro matricule, mat, matricule étudiant, n° d'inscription,
        numéro d'inscription, num inscription, no inscription, inscription, n° étudiant, numéro étudiant,
        num étudiant, code étudiant, id étudiant, n° carte, numéro de carte, n° carte étudiant,
        numéro d'identification, student number, student no, student id, student code, id number,
        registration number, registration no, reg no, matriculation number, رقم التسجيل, رقم الطالب,
        رقم التسجيل الجامعي, الرقم الجامعي, رقم القيد, رقم البطاقة, رقم بطاقة الطالب, رقم التعريف,
        الرقم التعريفي, رقم المعرف, رقم الهوية""",
    "identifier": "id, identifier, identifiant, code, المعرف, الرمز",
    "counter": "n, no, num, number, numéro, الرقم",
    "username": "username, login, nom d'utilisateur, اسم المستخدم",
    "first_name": "first name, given name, forename, prénom, prénoms, الاسم الأول, الاسم الشخصي",
    "last_name": "last name, surname, family name, nom de famille, اللقب, اسم العائلة, الاسم الأخير, النسب",
    "name": "name, nom, الاسم",
    "full_name": """full name, student name, student, name and surname, nom complet, nom et prénom,
        nom prénom, nom et prénoms, noms et prénoms, prénom et nom, prénom nom, étudiant, nom de l'étudiant,
        الاسم الكامل, الاسم واللقب, اللقب والاسم, الاسم و اللقب, اللقب و الاسم, الاسم اللقب, اللقب الاسم,
        الاسم كاملا, first name / last name, first name / surname, اسم الطالب,
        الطالب, اسم ولقب الطالب, لقب واسم الطالب, الاسم بالكامل""",
    "email": """email, email address, mail, courriel, adresse de courriel, adresse email, adresse mail,
        adresse électronique, البريد, البريد الإلكتروني, عنوان البريد الإلكتروني""",
    "group": "group, groupe, section, الفوج, المجموعة",
    "time": """timestamp, time, date, start time, completion time, last modified time, submitted at,
        horodateur, horodatage, heure de début, heure de fin, طابع زمني, وقت البدء,
        وقت الإكمال, التاريخ""",
    "grade": "grade, note, الدرجة, العلامة, التقدير",
    "maximum": """maximum grade, note maximale, note maximum, أعلى تقدير, أقصى علامة, أقصى درجة, أعلى درجة,
        الدرجة القصوى, العلامة القصوى""",
    "comments": "feedback comments, feedback par commentaires, تعليقات الإفادة",
    "submitted": """last modified (submission), dernière modification (travail remis), آخر تعديل (التسليم)""",
}
_MEANINGS = {_key(heading): meaning for meaning, listed in _HEADINGS.items() for heading in listed.split(",")}
_ALPHABET = re.compile(r"\b(en |in )?(arabe|arabic|latin|francais|ar|fr|بالعربيه|باللاتينيه|بالفرنسيه)\b")
# A heading such as "Matricule BAC" or "N° d'inscription au bac" is made of these words and no others.
_MATRICULE = set(_words("matricule matricules matric matr mat immatriculation ماتريكول"))
_NUMBER = set(_words("n no nr num numéro number code id identifiant رقم"))
_OF_WHAT = set(
    _words("""inscription inscr insc ins étudiant étudiante étud carte bac baccalauréat progres student card
        registration enrolment enrollment matriculation تسجيل طالب طالبة بطاقة بكالوريا باكالوريا باك قيد""")
)
_FILLERS = set(_words("au e of universitaire université university national جامعي جامعة شهادة في"))


def _forms(heading: Cell) -> list[str]:
    """A heading may be in two languages, as "Nom / اللقب", or name one, as "Nom arabe"."""
    text = _ALPHABET.sub(" ", fold(cell_text(heading).replace("º", "")))
    return [text, re.sub("[\u0600-\u06ff]", " ", text), re.sub("[a-z]", " ", text)]


def _meaning(heading: Cell) -> str | None:
    forms = _forms(heading)
    if listed := next((_MEANINGS[key] for key in map(_key, forms) if key in _MEANINGS), None):
        return listed
    for words in (set(_words(form)) for form in forms):
        is_number = words & _MATRICULE or (words & _NUMBER and words & _OF_WHAT)
        if is_number and words <= _MATRICULE | _NUMBER | _OF_WHAT | _FILLERS:
            return "other_number"
    return None


def meaning(heading: Cell) -> str | None:
    """What a heading means, if it is known."""
    found = _meaning(heading)
    return "number" if found == "other_number" else found


def columns(row: list[Cell]) -> dict[str, list[int]]:
    """Places by meaning. `other_number` has such as "Matricule BAC", which yields to a plain "Matricule"."""
    found: dict[str, list[int]] = {}
    for place, heading in enumerate(row):
        if known := _meaning(heading):
            found.setdefault(known, []).append(place)
    return found


def text_at(row: Sequence[Cell], place: int | None) -> str:
    return clean(cell_text(row[place])) if place is not None and place < len(row) else ""
