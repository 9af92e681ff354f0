from distmort.core.sexes import BOTH_SEXES, plain_sex
from distmort.readers.vocabulary import sex_of


def test_the_readers_and_the_analyses_agree_on_plain_labels():
    for label in ["Male", "males", "MEN", "m", "Female", "females", "women", "F", *BOTH_SEXES]:
        assert plain_sex(label) == sex_of(label) is not None


def test_letters_that_depend_on_the_language_are_not_plain():
    assert [plain_sex(letter) for letter in "hkbp"] == [None] * 4
