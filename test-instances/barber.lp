% The barber shaves exactly those villagers who do not shave themselves.
villager(barber; mayor; smith).
shaves(smith, smith).
shaves(barber, X) :- villager(X), not shaves(X, X).

#show shaves/2.
