% 'T-1' may be meant in place of 'T'
tick(1..3). lit(0).
{ blow(T) } :- tick(T).
lit(T) :- tick(T), lit(T), not blow(T).
:- blow(T), not lit(T-1).
:- not lit(2).
