% Pair up students so that no two would both rather share with each other.
rank(a,b,1). rank(a,c,2). rank(a,d,3).
rank(b,c,1). rank(b,a,2). rank(b,d,3).
rank(c,a,1). rank(c,b,2). rank(c,d,3).
rank(d,a,1). rank(d,b,2). rank(d,c,3).
student(S) :- rank(S,_,_).
1 { shares(S,T) : rank(S,T,_) } 1 :- student(S).
:- shares(S,T), not shares(T,S).
tempted(S,T) :- shares(S,U), rank(S,T,I), rank(S,U,J), I < J.
:- tempted(S,T), tempted(T,S).
#show shares/2.
