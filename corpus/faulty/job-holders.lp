% Three people hold six jobs, two each.
person(rob;sue;tia).
job(chef;guard;nurse;clerk;actor;boxer).
1 { holds(P,J) : person(P) } 1 :- job(J).
1 { holds(P,J) : job(J) } 1 :- person(P).
% The actor is Rob.
:- not holds(rob,actor).
% The chef is not the clerk.
:- holds(P,chef), holds(P,clerk).
% Sue does not box.
:- holds(sue,boxer).
