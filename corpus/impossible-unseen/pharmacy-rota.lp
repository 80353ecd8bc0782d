% Staff each day with the required number of people.
staff(ali;bea;col).
need(mon,2;tue,2;wed,1).
off(ali,tue).
off(bea,tue).
off(col,wed).
most(2).
N { work(S,D) : staff(S) } N :- need(D,N).
:- work(S,D), off(S,D).
:- staff(S), most(M), #count { D : work(S,D) } > M.

#show work/2.
