package(editor;spell;gui;qt;gtk;dict).
requires(editor,gui).
requires(editor,spell).
requires(spell,dict).
one_of(gui,qt).
one_of(gui,gtk).
conflicts(qt,gtk).
request(editor).
:- request(P), not install(P).
:- install(P), requires(P,Q), not install(Q).
met(P) :- one_of(P,Q), install(Q).
:- install(P), one_of(P,_), not met(P).
:- conflicts(P,Q), install(P), install(Q).
#show install/1.
