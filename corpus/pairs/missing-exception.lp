% even where -swims(F) holds
fowl(duck; hen). dry(hen).
swims(F) :- fowl(F).
-swims(F) :- dry(F), fowl(F).
