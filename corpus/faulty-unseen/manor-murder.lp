% Who did it, where and with what? The cook was not in the hall. The rope was not in the study.
% The maid had the rope. The butler was in the study. The culprit was in the cellar.
suspect(cook;maid;butler).
room(hall;study;cellar).
weapon(rope;knife;poker).
{ was(S,R,W) : room(R), weapon(W) } = 1 :- suspect(S).
:- was(S,R,_), was(T,R,_), S != T.
:- was(S,_,W), was(T,_,W), S != T.
R = hall :- was(cook,R,_).
R = study :- was(_,R,rope).
W = rope :- was(maid,_,W).
R = study :- was(butler,R,_).
culprit(S) :- was(S,cellar,_).

#show culprit/1.
