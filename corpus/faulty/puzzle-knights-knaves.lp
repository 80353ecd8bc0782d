% Knights tell the truth, knaves lie. Who is what?
person("A";"B";"C").
role("knight";"knave").
{ is(P,R) : role(R) } = 1 :- person(P).
% A says that B is a knave.
true_claim("A") :- is("B","knave").
% B says that A and C are of the same kind.
true_claim("B") :- is("A",R), is("C",R).
% C says that B is a knight.
true_claim("C") :- is("B","knight").
:- is(P,"knight"), not true_claim(P).
:- is(P,"knave"), not true_claim(P).
#show is/2.
