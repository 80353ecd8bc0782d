exam(maths; art; music).
slot(1..slots).
shares(maths,art; art,music).
1 { at(E,S) : slot(S) } 1 :- exam(E).
:- shares(E,F), at(E,S), at(F,S).
