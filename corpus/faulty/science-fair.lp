student(mia;ned;oli;pia).
project(volcano;robot;magnet;prism).
rank(1..4).
1 { built(S,P) : project(P) } 1 :- student(S).
1 { built(S,P) : student(S) } 1 :- project(P).
1 { came(S,R) : rank(R) } 1 :- student(S).
1 { came(S,R) : student(S) } 1 :- rank(R).
:- not came(pia,2).
:- not built(mia,robot); not built(mia,prism).
:- built(S,volcano), not came(S,(1;4)).
:- built(S,robot), came(S,A), came(ned,B), A >= B.
:- built(oli,P), P != magnet.
:- came(oli,A), came(mia,B), A < B.
#show built/2.
#show came/2.
