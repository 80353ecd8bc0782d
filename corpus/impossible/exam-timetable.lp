% Give each exam a slot so that no student sits two at once.
exam(math). exam(art). exam(bio). exam(law).
slot(1..3).
takes(s1,math). takes(s1,art). takes(s1,bio).
takes(s2,math). takes(s2,law). takes(s2,bio).
takes(s3,law). takes(s3,art).
clash(E,F) :- takes(S,E), takes(S,F), E < F.
1 { at(E,T) : slot(T) } 1 :- exam(E).
:- clash(E,F), at(E,T), at(F,T).
#show at/2.
