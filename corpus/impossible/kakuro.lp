% Fill in digits so that each run has its total and no repeats.
digit(1..9).
run(across1,(a;b)). run(across2,(c;d)).
run(down1,(a;c)). run(down2,(b;d)).
total(across1,3). total(across2,7). total(down1,4). total(down2,7).
cell(C) :- run(_,C).
1 { fill(C,D) : digit(D) } 1 :- cell(C).
:- run(R,C), run(R,E), C < E, fill(C,D), fill(E,D).
:- total(R,S), not S = #sum { D,C : fill(C,D), run(R,C) }.
#show fill/2.
