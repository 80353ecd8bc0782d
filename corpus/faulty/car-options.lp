feature(towbar;sunroof;roofrack;hybrid;diesel;petrol;sport).
engine(hybrid;diesel;petrol).
needs(towbar,diesel).
needs(sport,petrol).
excludes(sunroof,roofrack).
order(towbar).
order(roofrack).
{ has(F) : feature(F) }.
has(F) :- order(F).
:- not 1 { has(E) : engine(E) } 1.
has(G) :- needs(F,G).
:- excludes(F,G), has(F), has(G).
#show has/1.
