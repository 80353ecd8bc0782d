% wet/2 holds for one step only
bed(a; b; c). step(0..2).
1 { water(B,T) : bed(B) } 1 :- step(T).
wet(B,T+1) :- water(B,T).
:- bed(B), not wet(B,3).
