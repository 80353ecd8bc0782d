switch(1..3).
{ on(S) } :- switch(S).
bright :- on(1), on(2).
:- not on(1).
:- not on(2).
:- bright.
#show bright/0.
