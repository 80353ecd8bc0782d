"""Under pytest, with a fixture that writes a file which is gone afterwards."""

import pytest
from clingo import Control, Function


@pytest.fixture
def menu(tmp_path):
    file = tmp_path / "menu.lp"
    file.write_text("#external vegan.\n1 { dish(fish;stew) } 1.\n:- vegan, dish(_).\n")
    control = Control()
    control.load(str(file))
    file.unlink()
    control.ground([("base", [])])
    return control


@pytest.mark.parametrize("vegan", [False, True])
def test_there_is_a_dish(menu, vegan):
    menu.assign_external(Function("vegan"), vegan)
    assert menu.solve().satisfiable
