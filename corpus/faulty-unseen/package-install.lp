% Install the requested packages with their dependencies.
package(editor;gui;core;ssl;tls).
request(editor).
needs(editor,gui;gui,kore;editor,ssl).
conflict(ssl,tls).
size(editor,5;gui,9;core,3;ssl,2;tls,2).
{ install(P) } :- package(P).
:- request(P), not install(P).
:- install(P), needs(P,Q), not install(Q).
:- conflict(P,Q), install(P).
#minimize { S,P : install(P), size(P,S) }.

#show install/1.
