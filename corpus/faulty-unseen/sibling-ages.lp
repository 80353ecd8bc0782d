% Ann is twice as old as Ben, Cy is three years older than Ben, and the ages add up to 27.
person(ann;ben;cy).
years(1..10).
1 { age(P,A) : years(A) } 1 :- person(P).
:- age(ann,A), age(ben,B), A != 2*B.
:- age(cy,C), age(ben,B), C != B+3.
total(T) :- T = #sum { A,P : age(P,A) }.
:- total(T), T != 27.

#show age/2.
