#const end=9.
op(cut,saw,2).
op(drill,press,3).
op(sand,belt,2).
op(trim,saw,3).
op(punch,press,2).
before(cut,drill).
before(drill,sand).
before(trim,punch).
1 { start(O,0..end-D) } 1 :- op(O,_,D).
finish(O,S+D) :- start(O,S), op(O,_,D).
:- before(A,B), finish(A,F), start(B,S), S < F.
:- op(A,M,_), op(B,M,_), A != B, start(B,S), finish(A,F), S < F.
:- start(O,S), op(O,belt,_), S < 6.
#show start/2.
