% Find three people who all know each other.
person(ann;bob;cid;dee;eve).
knows(ann,bob). knows(bob,cid). knows(ann,cid).
knows(cid,dee). knows(dee,eve).

3 {group(P) : person(P)} 3.

% strangers are not together
:- group(X), group(Y), X != Y, not knows(X,Y).
#show group/1.
