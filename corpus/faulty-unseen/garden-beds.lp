% Each of three beds has one flower and one herb. Roses share with mint, sage is in bed 1, and tulips are right of roses.
bed(1..3).
item(flower,rose;flower,tulip;flower,iris;herb,mint;herb,sage;herb,dill).
category(flower;herb).
1 { grows(B,X) : item(C,X) } 1 :- bed(B).
:- item(_,X), #count { B : grows(B,X) } != 1.
:- grows(B,rose), not grows(B,mint).
:- not grows(1,sage).
:- grows(A,rose), grows(B,tulip), B < A.

#show grows/2.
