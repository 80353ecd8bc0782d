% Form a small committee that has all required skills.
skill(ana,law;ana,tax).
skill(bob,it).
skill(cho,hr;cho,law).
skill(dev,tax).
required(law;tax;it;hr).
seats(2).
{ member(P) : skill(P,_) } N :- seats(N).
has(S) :- member(P), skill(P,S).
:- required(S), not has(S).

#show member/1.
