% orders names by the alphabet
month(jan; feb). fair(books; toys).
1 { held(F,M) : month(M) } 1 :- fair(F).
:- not held(books,jan).
ahead :- held(books,M), held(toys,N), M < N.
:- not ahead.
