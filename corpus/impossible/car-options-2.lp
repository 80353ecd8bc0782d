% Extend a car order to a consistent set of options.
option(sunroof;roof_rack;rails;glass_roof;luxury;leather;towbar).
requires(luxury,leather). requires(luxury,sunroof).
requires(sunroof,glass_roof). requires(roof_rack,rails).
excludes(rails,glass_roof).
ordered(luxury). ordered(roof_rack).
{ fitted(O) : option(O) }.
:- ordered(O), not fitted(O).
:- fitted(O), requires(O,P), not fitted(P).
:- excludes(O,P), fitted(O), fitted(P).
#show fitted/1.
