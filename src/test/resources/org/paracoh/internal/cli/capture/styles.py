"""Each function drives clingo in another style, and has one call without an answer set."""

import os
import shutil
import sys

import clingo
from clingo import Control, Function, Number


def grounded(text, *arguments):
    control = Control(["--warn=none", *arguments])
    control.add("base", [], text)
    control.ground([("base", [])])
    return control


def assumptions():
    control = grounded("{ tea; milk; lemon }.\n:- milk, lemon.")
    lemon = control.symbolic_atoms[Function("lemon")].literal
    heard = []
    wishes = [(Function("milk"), True), lemon]
    with control.solve(wishes, on_finish=heard.append, async_=True) as handle:
        assert handle.get().unsatisfiable and heard
    assert control.solve().satisfiable


def application():
    class Application:
        def main(self, control, files):
            control.add("base", [], "#const n=1. p(1..n). :- p(3).")
            control.ground([("base", [])])
            control.solve()

    assert clingo.clingo_main(Application(), ["--const", "n=3", "--outf=3"]) == 20


def backend():
    control = grounded("{ z }.")
    with control.backend() as rules:
        assert isinstance(rules, clingo.Backend)
        z, helper = control.symbolic_atoms[Function("z")].literal, rules.add_atom()
        rules.add_rule([helper], [z])
        rules.add_rule([], [helper])
        rules.add_rule([], body=[-z])
    control.solve()


def syntax_tree():
    control, text = Control(), "p(1..2). #program k(n). :- p(n)."
    if hasattr(control, "builder"):
        with control.builder() as builder:
            clingo.parse_program(text, builder.add)
    else:
        from clingo import ast

        with ast.ProgramBuilder(control) as builder:
            ast.parse_string(text, builder.add)
    control.ground([("base", []), ("k", [Number(2)])])
    control.solve()


def late(text):
    control = grounded(text)
    control.add("more", [], "late.")
    control.ground([("more", [])])
    control.solve()


def order():
    late(":- not late.")


def order_beside_another_cause():
    late(":- late. { q }. :- q. :- not q.")


def propagator():
    class Refuser:
        def init(self, init):
            init.add_clause([])

    control = grounded("{ a }.")
    control.register_propagator(Refuser())
    control.solve()


def weight_rule():
    control = grounded(":- not a. #external a.")
    with control.backend() as rules:
        rules.add_weight_rule([], 1, [(1, 1)])
    control.solve()


def bound():
    grounded("1 { a; b }. #minimize { 1 : a; 1,b : b }.", "--opt-mode=opt,0").solve()


def loop():
    control = grounded("{ p(1..300) } 0.")
    for i in range(1, 301):
        control.solve([(Function("p", [Number(i)]), True)])


def lost_recorder():
    shutil.rmtree(os.environ["PYTHONPATH"].split(os.pathsep)[0])
    print(grounded(":- .").solve())


for style in sys.argv[1:]:
    globals()[style]()
sys.exit(7)
