% Schedule unit tasks on one machine with precedences and deadlines.
task(a;b;c;d).
time(1..4).
before(a,b). before(b,d).
deadline(a,1). deadline(c,3).
{at(J,T) : time(T)} = 1 :- task(J).
T1 = T2 :- at(A,T1), at(B,T2), A != B.
T1 < T2 :- before(A,B), at(A,T1), at(B,T2).
T > D :- deadline(J,D), at(J,T).
#show at/2.
