% Birds fly and penguins do not, but the first rule makes no exception.
bird(sparrow; emperor).
penguin(emperor).
flies(X) :- bird(X).
-flies(X) :- penguin(X).
