% Switch off all lamps; each button toggles the lamps wired to it.
lamp(1..4).
wired(a,1). wired(a,2). wired(b,2). wired(b,3). wired(c,3). wired(c,4).
lit(1). lit(2). lit(3).
button(B) :- wired(B,_).
{ press(B) : button(B) }.
flipped(L) :- lamp(L), N = #count { B : press(B), wired(B,L) }, N\2 = 1.
:- lit(L), not flipped(L).
:- flipped(L), not lit(L).
#show press/1.
