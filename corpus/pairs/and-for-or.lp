% if either is enough, each needs a rule of its own
1 { bus; tram } 1.
arrives :- bus; tram.
:- not arrives.
