#const room=20.
item("anvil";"hammer").
{ packed(I) } :- item(I).
:- item(I), not packed(I).
:- #sum { @weight(I),I : packed(I) } > room.
