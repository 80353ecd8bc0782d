% #sum adds up the first terms
jar(fig; jam; oil).
{ take(J) } :- jar(J).
:- #sum { J : take(J) } < 2.
