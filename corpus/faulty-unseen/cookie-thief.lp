% One child took the cookie and just one tells the truth.
% Al: Bo took it. Bo: Di took it. Cy: I did not. Di: Bo lies.
child(al;bo;cy;di).
{ took(C) : child(C) } = 1.
took(bo).
took(di).
truthful(cy) :- not took(cy).
truthful(di) :- not truthful(bo).
:- #count { C : truthful(C) } != 1.

#show took/1.
