% Three people hold six jobs, two each. The chef is not the nurse; Rae is neither pilot nor actor; Sol is the chef.
person(rae;sol;tam).
job(chef;nurse;pilot;actor;clerk;guard).
1 { has(P,J) : person(P) } 1 :- job(J).
1 { has(P,J) : job(J) } 1 :- person(P).
:- has(P,chef), has(P,nurse).
:- has(rae,pilot).
:- has(rae,actor).
:- not has(sol,chef).

#show has/2.
