% Date the births in a family record; parents are at least 16 years older.
born(ida,1900,1905).
born(jon,1910,1930).
born(kit,1925,1930).
born(lea,1940,1970).
parent(ida,jon).
parent(jon,kit).
parent(jon,lea).
1 { year(P,A..B) } 1 :- born(P,A,B).
:- parent(P,C), year(P,X), year(C,Y), Y-X < 16.

#show year/2.
