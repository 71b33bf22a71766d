from tests.surface import released, surface


def test_nothing_released_is_gone_and_nothing_is_public_by_accident():
    assert surface() == released(), "restore what is gone; record what is meant to be new with: python -m tests.surface"
