feature(sunroof;roofrack;towbar;hybrid;sport;bigwheels;spare).
implies(sport,bigwheels).
implies(towbar,spare).
implies(roofrack,towbar).
excludes(hybrid,spare).
excludes(sunroof,sport).
ordered(roofrack).
ordered(hybrid).
ordered(sport).
{ fitted(F) } :- feature(F).
fitted(F) :- ordered(F).
fitted(G) :- fitted(F), implies(F,G).
-fitted(G) :- fitted(F), excludes(F,G).
#show fitted/1.
