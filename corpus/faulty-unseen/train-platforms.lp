% Three trains use platforms 1 to 3. The express is on 2, the local on a higher one, and the freight on 1.
train("express";"local";"freight").
platform(1..3).
1 { uses(T,P) : platform(P) } 1 :- train(T).
:- uses(T,P), uses(U,P), T != U.
clue1 :- uses("express","2").
clue2 :- uses("local",P), uses("express",Q), P > Q.
clue3 :- uses("freight","1").
solved :- clue1, clue2, clue3.
:- not solved.

#show uses/2.
