% Grant roles that give users what they need while separating duties.
grants(clerk,enter). grants(clerk,view). grants(manager,approve).
grants(treasurer,pay). grants(treasurer,approve). grants(auditor,view).
needs(u1,approve). needs(u2,enter). needs(u2,pay). needs(u3,view).
separate(enter,approve).
user(U) :- needs(U,_).
{ role(U,R) : grants(R,_) } :- user(U).
can(U,P) :- role(U,R), grants(R,P).
:- needs(U,P), not can(U,P).
:- separate(P,Q), can(U,P), can(U,Q).
#minimize { 1,U,R : role(U,R) }.
#show role/2.
