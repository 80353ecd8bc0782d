car(audi;fiat;kia).
bay(1..3).
lift(1;2).
job(audi,brakes;fiat,lights;kia,exhaust).
underside(brakes;exhaust).
1 { put(C,B) : bay(B) } 1 :- car(C).
:- put(C,B), put(D,B), C != D.
raised(C), secured(C) :- put(C,B), lift(B).
safe(C) :- raised(C), secured(C).
:- job(C,J), underside(J), not safe(C).
#show put/2.
