% The editor and the viewer need different versions of one library.
wanted(editor; viewer).
version(editor, 1; viewer, 1; codec, 1..3).
needs(editor, codec, 3, 3).
needs(viewer, codec, 1, 2).

{ install(P, V) : version(P, V) } 1 :- version(P, _).
installed(P) :- install(P, _).
fits(P, Q) :- needs(P, Q, Low, High), install(Q, Low..High).
:- wanted(P), not installed(P).
:- installed(P), needs(P, Q, _, _), not fits(P, Q).

#show install/2.
