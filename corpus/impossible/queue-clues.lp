person("Ada";"Ben";"Cal";"Dot";"Eve").
place(1..5).
ahead("Ada","Ben").
ahead("Ben","Dot").
directly_ahead("Dot","Cal").
not_at("Eve",1).
is_at("Cal",3).
{ stands(P,N) : place(N) } = 1 :- person(P).
P = Q :- stands(P,N), stands(Q,N).
M < N :- ahead(P,Q), stands(P,M), stands(Q,N).
N = M+1 :- directly_ahead(P,Q), stands(P,M), stands(Q,N).
:- not_at(P,N), stands(P,N).
:- is_at(P,N), not stands(P,N).
#show stands/2.
