% J is local to the braces
jar(fig; jam).
1 { full(J); empty(J) } :- jar(J).
:- 2 { full(J); empty(J) }.
