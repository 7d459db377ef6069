import pytest

from support.calc import Book, running_calc


@pytest.fixture(scope="module")
def calc():
    with running_calc() as running:
        yield running


@pytest.fixture
def book(calc):
    document = calc.new()
    yield Book(calc, document)
    document.close(True)


@pytest.fixture(scope="module")
def sheet(calc):
    """One document for all the tests of a file that leave nothing in it."""
    return Book(calc, calc.new())
