"""The labels and words that mean male, female and both sexes."""

MALE, FEMALE, BOTH = "male", "female", "both"

BOTH_SEXES = frozenset({"total", "both", "both sexes", "all", "persons", "all persons", "t"})
"""The labels, in lower case, of a row that adds up the sexes."""
_PLAIN = {"male": MALE, "males": MALE, "men": MALE, "m": MALE} | dict.fromkeys(BOTH_SEXES, BOTH)
_PLAIN |= {"female": FEMALE, "females": FEMALE, "women": FEMALE, "f": FEMALE}

_WORDS = {
    MALE: "male males men man boys homme hommes masculin mann manner maenner mannlich maennlich "
    "maend mand menn hombre hombres varones homens masculino maschi maschio uomini mannen miehet "
    "mezczyzni muzi erkek barbati мужчины 男 男性 남자",
    FEMALE: "female females fem women woman girls femme femmes feminin frau frauen weiblich "
    "kvinder kvinde kvinner kvinnor mujer mujeres mulheres feminino femenino femmine femmina donne "
    "vrouw vrouwen naiset kobiety zeny kadın femei женщины 女 女性 여자",
    BOTH: "persons person people both both_sexes ambos",
}
SEX_WORDS = {word.replace("_", " "): sex for sex, own in _WORDS.items() for word in own.split()}
"""Publishers' words, without case or accents, which the readers turn into the three labels."""
SEX_LETTERS = dict.fromkeys("mh", MALE) | dict.fromkeys("fwkv", FEMALE) | dict.fromkeys("tpb", BOTH)
"""Publishers' letters. Only the readers use them, as a letter may depend on those beside it."""


def plain_sex(label: object) -> str | None:
    """The sex of a label that is plain English, and so needs no context; otherwise None.

    >>> plain_sex(" Women"), plain_sex("All persons"), plain_sex("H")
    ('female', 'both', None)
    """
    return _PLAIN.get(str(label).strip().lower())
