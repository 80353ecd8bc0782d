% Install the requested packages with their dependencies and no conflicts.
package(editor;gtk;qt;libc;spell).
request(editor).
depends(editor,toolkit). depends(gtk,c). depends(qt,c). depends(editor,words).
provides(gtk,toolkit). provides(qt,toolkit). provides(libc,c). provides(spell,words).
conflicts(qt,spell).
{ install(P) } :- package(P).
available(F) :- installed(P), provides(P,F).
:- request(P), not install(P).
:- install(P), depends(P,F), not available(F).
:- install(P), install(Q), conflicts(P,Q).
#show install/1.
