% Three siblings are aged between 1 and 12.
child(kai;lia;moe).
years(1..12).
1 { age(C,A) : years(A) } 1 :- child(C).
% Kai is twice as old as Lia.
clue1 :- kai = 2*lia.
% Moe is three years older than Lia.
clue2 :- moe = lia+3.
% Together they are 19.
clue3 :- #sum { A,C : age(C,A) } = 19.
solved :- clue1, clue2, clue3.
:- not solved.
#show age/2.
