% The least incoherent program, whose time is that of starting paracoh.
a :- not a.
