% Pay out a withdrawal exactly from the notes in stock.
stock(100,2).
stock(50,3).
stock(20,2).
withdrawal(160).
max_notes(6).
{ pay(V,N) : N = 0..S } = 1 :- stock(V,S).
:- withdrawal(A), #sum { V*N,V : pay(V,N) } != A.
:- max_notes(M), #sum { N,V : pay(V,N) } > M.
#show pay/2.
