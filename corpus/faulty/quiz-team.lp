pupil(ann,11;bob,12;col,11;dot,13;ed,12;flo,13).
good_at(ann,history;bob,science;col,sport;dot,science;ed,music;flo,history).
topic(T) :- good_at(_,T).
4 { picked(P) : pupil(P,_) } 4.
quarrel(ann,bob).
:- quarrel(A,B), picked(A), picked(B).
:- topic(T), #count { P : picked(P), good_at(P,T) } < 2.
:- #count { A : picked(P), pupil(P,A) } < 3.
#show picked/1.
