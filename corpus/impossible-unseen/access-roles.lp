% Grant roles that give users their permissions and keep duties separate.
grants(clerk,enter;clerk,view).
grants(manager,approve;manager,view).
grants(auditor,audit).
needs(una,enter).
needs(vic,approve;vic,audit).
needs(una,approve).
separate(clerk,manager).
{ role(U,R) : grants(R,_) } :- needs(U,_).
can(U,P) :- role(U,R), grants(R,P).
:- needs(U,P), not can(U,P).
:- separate(A,B), role(U,A), role(U,B).

#show role/2.
