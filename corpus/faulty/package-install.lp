pkg(editor;gui;tui;libx;liby;spell).
depends(editor,spell).
depends(gui,libx).
depends(tui,liby).
conflicts(libx,liby).
frontend(gui;tui).
wanted(editor).
{ install(P) } :- pkg(P).
:- wanted(P), not install(P).
:- install(P), depends(P,Q), not install(Q).
broken(P) :- conflicts(P,Q), pkg(Q).
:- broken(_).
:- install(editor), { install(F) : frontend(F) } 0.
#minimize { 1,P : install(P) }.
#show install/1.
