% a comma in a head means "or"
lamp(hall).
lit(L), warm(L) :- lamp(L).
:- lamp(L), not lit(L).
:- lamp(L), not warm(L).
