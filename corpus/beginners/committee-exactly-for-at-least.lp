member(a; b; c; d).
senior(a; b).
3 { serves(M) : member(M) } 3.
:- not serves(a).
:- not serves(b).
:- #count { M : serves(M), senior(M) } != 1.
