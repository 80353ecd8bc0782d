% Day, slot and hall are chosen apart, and the limit is a count over their conjunction.
#const over = 1.
talk(1..18+over).
1 { day(T,1..2) } 1 :- talk(T).
1 { slot(T,1..3) } 1 :- talk(T).
1 { hall(T,1..3) } 1 :- talk(T).
:- D = 1..2, S = 1..3, H = 1..3, 2 #count { T : day(T,D), slot(T,S), hall(T,H) }.
