person(eva; finn; gus).
drinks(tea; milk; juice).
1 { has(P,D) : drink(D) } 1 :- person(P).
:- has(P,D), has(Q,D), P != Q.
:- has(eva,tea).
