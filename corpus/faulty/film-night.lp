viewer(gil;hana;ian;joy).
film(western;comedy;thriller;musical).
age(20;25;30;35).
1 { chose(V,F) : film(F) } 1 :- viewer(V).
1 { aged(V,A) : age(A) } 1 :- viewer(V).
:- chose(V,F), chose(W,F), V != W.
:- aged(V,A), aged(W,A), V != W.
c(1) :- chose(V,thriler), aged(V,30).
c(2) :- aged(gil,A), aged(joy,B), A = B+10.
c(3) :- aged(hana,35), not chose(hana,western).
c(4) :- chose(V,comedy), aged(V,A), aged(hana,B), A > B.
c(5) :- chose(ian,western).
:- not c(I), I = 1..5.
#show chose/2.
#show aged/2.
