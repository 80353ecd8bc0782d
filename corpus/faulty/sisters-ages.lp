% Three sisters are between 1 and 15 years old.
sister(una;vera;wren). years(1..15).
1 { age(S,A) : years(A) } 1 :- sister(S).
% Una is four years older than Vera.
:- age(una,U), age(vera,V), V != U+4.
% Vera is twice as old as Wren.
:- age(vera,V), age(wren,W), V != 2*W.
% Together they are 24.
:- #sum { A,S : age(S,A) } != 24.
#show age/2.
